import { useEffect, useRef, useState } from 'react';
import { sizeOf, type Rows, type Size } from '../../model/grid.ts';
import { OUTER_WALL } from '../../model/masonry.ts';
import { drawRoom, type Marker } from './draw-room.ts';
import { drawMosaic } from './mosaic.ts';
import { usePalette } from './palette.ts';

/** From this many pixels a tile, even tiles are worth the space that rounding down wastes. */
const WHOLE_PIXELS_FROM = 5;
const SHAPES_FROM = 3;

interface RoomThumbnailProps {
  readonly rows: Rows;
  readonly markers?: readonly Marker[];
}

/** A room, centred in the box of its parent, which must have a size of its own. */
export function RoomThumbnail({ rows, markers }: RoomThumbnailProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [pixels, setPixels] = useState<Size>({ width: 0, height: 0 });
  const palette = usePalette();

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      const { width = 0, height = 0 } = entry?.contentRect ?? {};
      setPixels({
        width: Math.round(width * devicePixelRatio),
        height: Math.round(height * devicePixelRatio),
      });
    });
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || pixels.width === 0 || pixels.height === 0) return;
    const { width, height } = sizeOf(rows);
    const walls = 2 * OUTER_WALL;
    const fit = Math.min(pixels.width / (width + walls), pixels.height / (height + walls));
    const scale = fit >= WHOLE_PIXELS_FROM ? Math.floor(fit) : fit;
    context.resetTransform();
    context.clearRect(0, 0, pixels.width, pixels.height);
    context.translate(
      Math.round((pixels.width - width * scale) / 2),
      Math.round((pixels.height - height * scale) / 2),
    );
    context.scale(scale, scale);
    if (scale < SHAPES_FROM) drawMosaic(context, rows, palette);
    else drawRoom(context, rows, { palette, markers });
  }, [rows, markers, palette, pixels]);

  return <canvas ref={canvas} className="room-thumbnail" aria-hidden {...pixels} />;
}
