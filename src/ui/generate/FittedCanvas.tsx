import { useEffect, useRef, useState } from 'react';
import type { Rect, Size } from '../../model/grid.ts';
import { usePalette } from '../art/index.ts';
import type { Surface } from '../room/draw-marks.ts';

interface FittedCanvasProps {
  /** What there is to see, in tiles. */
  readonly content: Rect;
  /** In pixels: the space left round it, and the most that a tile may take. */
  readonly margin: number;
  readonly largestZoom: number;
  readonly draw: (surface: Surface) => void;
}

/** A still picture that fills its parent. It is drawn again at every render. */
export function FittedCanvas({ content, margin, largestZoom, draw }: FittedCanvasProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [size, setSize] = useState<Size | null>(null);
  const palette = usePalette();

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setSize(entry?.contentRect ?? null));
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !size) return;
    const zoom = Math.min(
      largestZoom,
      (size.width - 2 * margin) / content.width,
      (size.height - 2 * margin) / content.height,
    );
    if (zoom <= 0) return;
    context.canvas.width = Math.round(size.width * devicePixelRatio);
    context.canvas.height = Math.round(size.height * devicePixelRatio);
    context.translate(context.canvas.width / 2, context.canvas.height / 2);
    context.scale(zoom * devicePixelRatio, zoom * devicePixelRatio);
    context.translate(-content.x - content.width / 2, -content.y - content.height / 2);
    draw({ context, zoom, palette });
  });

  return <canvas ref={canvas} className="room-thumbnail" aria-hidden />;
}
