import { memo } from 'react';
import type { Rows } from '../../model/grid.ts';
import { OUTER_WALL } from '../../model/masonry.ts';
import { grown } from '../../model/rects.ts';
import { areaOf } from '../../model/shapes.ts';
import { drawRoom } from './draw-room.ts';
import { FittedCanvas } from './FittedCanvas.tsx';
import type { Marker } from './markers.ts';
import { drawMosaic } from './mosaic.ts';

/** From this many device pixels a tile, even tiles are worth the space that rounding down wastes. */
const WHOLE_PIXELS_FROM = 5;
const SHAPES_FROM = 3;

function evenZoom(fit: number): number {
  const pixels = fit * devicePixelRatio;
  return pixels >= WHOLE_PIXELS_FROM ? Math.floor(pixels) / devicePixelRatio : fit;
}

interface RoomThumbnailProps {
  readonly rows: Rows;
  readonly markers?: readonly Marker[];
}

export const RoomThumbnail = memo(function RoomThumbnail({ rows, markers }: RoomThumbnailProps) {
  return (
    <FittedCanvas
      content={grown(areaOf(rows), OUTER_WALL)}
      zoomFor={evenZoom}
      draw={({ context, zoom, palette }) =>
        zoom * devicePixelRatio < SHAPES_FROM
          ? drawMosaic(context, rows, palette)
          : drawRoom(context, rows, { palette, markers })
      }
    />
  );
});
