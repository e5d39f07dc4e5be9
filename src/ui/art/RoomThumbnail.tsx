import { memo } from 'react';
import type { Rect, Rows } from '../../model/grid.ts';
import { OUTER_WALL } from '../../model/masonry.ts';
import { grown } from '../../model/rects.ts';
import { drawnAreaOf, surroundingsOf } from '../../model/shapes.ts';
import type { Room } from '../../model/room.ts';
import { currentDungeon, useDocument, useKit } from '../../state/document.ts';
import { drawRoom } from './draw-room.ts';
import { FittedCanvas } from './FittedCanvas.tsx';
import type { Marker } from './markers.ts';
import { drawMosaic } from './mosaic.ts';
import { ownArtOf } from './own-art.ts';
import { usePalette } from './palette.ts';
import type { Surface } from './surface.ts';
import { fadeAround, markChanges } from './thumbnail-marks.ts';

/** From this many device pixels a tile, even tiles are worth the space that rounding down wastes. */
const WHOLE_PIXELS_FROM = 5;
const SHAPES_FROM = 3;

function evenZoom(fit: number): number {
  const pixels = fit * devicePixelRatio;
  return pixels >= WHOLE_PIXELS_FROM ? Math.floor(pixels) / devicePixelRatio : fit;
}

interface RoomThumbnailProps {
  /** In the kinds of the open dungeon. */
  readonly rows: Rows;
  readonly ground?: Rows | undefined;
  /** The room that the rows are, or stand in for. */
  readonly room?: Pick<Room, 'id' | 'origin'> | undefined;
  readonly markers?: readonly Marker[];
  /** Shows only this part, and a little of its surroundings. */
  readonly region?: Rect;
  /** Marks the tiles that differ from these. */
  readonly changedFrom?: Rows;
}

export const RoomThumbnail = memo(function RoomThumbnail(props: RoomThumbnailProps) {
  const { rows, ground, room, markers, region, changedFrom } = props;
  const kit = useKit();
  // Of the dungeon's edits, only other art is worth drawing every thumbnail again for.
  useDocument(({ dungeon }) => dungeon.art);
  const isInArt = ownArtOf(currentDungeon(), usePalette()) !== undefined;
  const view = grown(
    region ? surroundingsOf(rows, region) : drawnAreaOf(rows),
    isInArt ? 1 : OUTER_WALL,
  );

  function draw(surface: Surface): void {
    const { context, zoom, palette } = surface;
    context.save();
    if (region) {
      context.beginPath();
      context.rect(view.x, view.y, view.width, view.height);
      context.clip();
    }
    if (zoom * devicePixelRatio < SHAPES_FROM && !isInArt) drawMosaic(context, rows, palette, kit);
    else
      drawRoom(context, rows, {
        palette,
        markers,
        kit,
        ground,
        place: { dungeon: currentDungeon(), room },
      });
    if (region) fadeAround(surface, [region], view);
    if (changedFrom) markChanges(surface, changedFrom, rows, view);
    context.restore();
  }

  return <FittedCanvas content={view} zoomFor={evenZoom} draw={draw} />;
});
