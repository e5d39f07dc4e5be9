import { contains, sizeOf, tileAt, type Point, type Rows } from '../../model/grid.ts';
import type { Kit } from '../../model/kit.ts';
import { TILE_LOCK_ART, UNREACHABLE_ART } from '../../model/marker-art.ts';
import { isLocked, type Room } from '../../model/room.ts';
import { tilesIn } from '../../model/shapes.ts';
import { VOID, type Tile } from '../../model/tiles.ts';
import {
  areaInView,
  outline,
  tint,
  translucent,
  withPixelPen,
  type Surface,
} from '../art/index.ts';

/** Below this many pixels a tile, a symbol in its corner cannot be made out. */
const BADGES_FROM = 20;

function tilesInView(
  { context }: Surface,
  rows: Rows,
  matches: (tile: Tile, at: Point) => boolean,
) {
  return tilesIn(areaInView(context, sizeOf(rows))).filter((point) =>
    matches(tileAt(rows, point), point),
  );
}

/** Void can be painted on, so it shows as a faint patch with a dot on each tile. */
export function drawVoid(surface: Surface, rows: Rows): void {
  const { palette } = surface;
  const tiles = tilesInView(surface, rows, (tile) => tile === VOID);
  tint(surface, tiles, palette.textMuted, 0.08);
  translucent(surface, 0.5, (pen) => {
    for (const { x, y } of tiles) pen.fill(palette.textMuted, x + 0.47, y + 0.47, 0.06, 0.06);
  });
}

export function drawGrid(surface: Surface, rows: Rows): void {
  const { width, height } = sizeOf(rows);
  const { text } = surface.palette;
  translucent(surface, 0.22, (pen) => {
    for (let x = 0; x <= width; x++) pen.fill(text, x, 0, 0, height);
    for (let y = 0; y <= height; y++) pen.fill(text, 0, y, width, 0);
  });
}

export function drawLocks(surface: Surface, room: Room): void {
  if (!room.locked) return;
  const { context, palette, zoom } = surface;
  const tiles = tilesInView(surface, room.rows, (_, point) => isLocked(room, point));
  tint(surface, tiles, palette.gold, 0.2);
  outline(surface, [tiles], palette.gold, zoom < BADGES_FROM ? 1 : 2);
  if (zoom < BADGES_FROM) return;
  withPixelPen(context, (pen) =>
    tiles.forEach(({ x, y }) => pen.stamp(TILE_LOCK_ART, palette, x, y)),
  );
}

export function drawUnreachable(surface: Surface, unreachable: readonly Point[]): void {
  const { context, palette } = surface;
  const view = areaInView(context);
  const tiles = unreachable.filter((tile) => contains(view, tile));
  tint(surface, tiles, palette.red, 0.28);
  withPixelPen(context, (pen) =>
    tiles.forEach(({ x, y }) => pen.stamp(UNREACHABLE_ART, palette, x, y)),
  );
  outline(surface, [tiles], palette.red, 2);
}

/** A room that nobody can enter is marked lightly, so that it can still be worked on. */
export function drawCutOff(surface: Surface, rows: Rows, { isOpen }: Kit): void {
  const tiles = tilesInView(surface, rows, isOpen);
  tint(surface, tiles, surface.palette.red, 0.1);
  outline(surface, [tiles], surface.palette.red, 2);
}

/** A dot in a corner of each tile, so that the design itself keeps its colours and outlines. */
export function drawDifferences({ context, palette, zoom }: Surface, tiles: readonly Point[]) {
  const size = Math.min(0.3, 5 / zoom);
  const rim = size / 4;
  withPixelPen(context, (pen) => {
    for (const { x, y } of tiles) {
      pen.fill(palette.surface, x + rim, y + rim, size + 2 * rim, size + 2 * rim);
      pen.fill(palette.accent, x + 2 * rim, y + 2 * rim, size, size);
    }
  });
}
