import type { PaintedLevel } from '../model/artwork.ts';
import { doorsIn, shifted, sizeOf, type Point, type Rect, type Rows } from '../model/grid.ts';
import type { Kit } from '../model/kit.ts';
import { doorFacing } from '../model/masonry.ts';
import { clamp } from '../model/numbers.ts';
import { DOOR, FLOOR, PORTAL, VOID } from '../model/tiles.ts';
import type { Terrains } from './terrains.ts';

export const NO_CELL = -1;

/** Rows with their first tile at (x, y). */
export interface PlacedRows extends Point {
  readonly rows: Rows;
  readonly ground?: Rows | undefined;
}

/**
 * A window on the cells that are to be tiled, with all that tilers may ask of them. It is placed
 * in the level's cells, or without a level in the room's.
 */
export interface Site extends Rect {
  readonly level: PaintedLevel | undefined;
  readonly terrain: Uint16Array;
  /** The terrain when the map was opened. Beyond a level's edge, both repeat its nearest cell. */
  readonly original: Uint16Array;
  /** The character code of what is on top, things included. */
  readonly top: Uint16Array;
  /** The cell's index in the level, or NO_CELL. */
  readonly cells: Int32Array;
  /** 1 beyond the level's edge, where no room has grown to. */
  readonly outside: Uint8Array;
}

export const indexIn = (area: Rect, x: number, y: number): number =>
  (y - area.y) * area.width + x - area.x;

/** Visits the cells that lie in both rectangles. `at` is the index in the first. */
export function forEachCell(
  area: Rect,
  part: Rect,
  visit: (at: number, x: number, y: number) => void,
): void {
  const right = Math.min(area.x + area.width, part.x + part.width);
  const bottom = Math.min(area.y + area.height, part.y + part.height);
  for (let y = Math.max(area.y, part.y); y < bottom; y++)
    for (let x = Math.max(area.x, part.x); x < right; x++) visit(indexIn(area, x, y), x, y);
}

export const boundsOfRows = ({ x, y, rows }: PlacedRows): Rect => ({ x, y, ...sizeOf(rows) });

const isInRoom = ({ rows, x: left, y: top }: PlacedRows, x: number, y: number): boolean =>
  (rows[y - top]?.[x - left] ?? VOID) !== VOID;

/** Whether a cell is the room's, or touches it, if only by a corner. */
export function isByRoom(room: PlacedRows, x: number, y: number): boolean {
  if (isInRoom(room, x, y)) return true;
  for (let down = -1; down <= 1; down++)
    for (let across = -1; across <= 1; across++)
      if (isInRoom(room, x + across, y + down)) return true;
  return false;
}

function emptySite({ x, y, width, height }: Rect, level?: PaintedLevel): Site {
  const length = width * height;
  return {
    x,
    y,
    width,
    height,
    level,
    terrain: new Uint16Array(length),
    original: new Uint16Array(length),
    top: new Uint16Array(length),
    cells: new Int32Array(length).fill(NO_CELL),
    outside: new Uint8Array(length),
  };
}

function layRoom(site: Site, room: PlacedRows, terrains: Terrains): void {
  forEachCell(site, boundsOfRows(room), (at, x, y) => {
    const tile = room.rows[y - room.y]![x - room.x]!;
    if (tile === VOID) return;
    site.top[at] = tile.charCodeAt(0);
    site.outside[at] = 0;
    // A door hides the ground that it was put on.
    const keepsGround =
      (tile === DOOR || tile === PORTAL) &&
      site.cells[at] !== NO_CELL &&
      terrains.isOpen(site.original[at]!);
    site.terrain[at] = keepsGround
      ? site.original[at]!
      : terrains.of(terrains.kindAt(room.rows, room.ground, x - room.x, y - room.y));
  });
}

/** A level with rooms laid over it, the last on top. Their void tiles leave it as it was. */
export function siteInLevel(
  area: Rect,
  level: PaintedLevel,
  rooms: readonly PlacedRows[],
  terrains: Terrains,
): Site {
  const site = emptySite(area, level);
  const { width, height } = sizeOf(level.rows);
  const original = terrains.ofLevel(level);
  const nearest = (x: number, y: number) => ({
    x: clamp(x, 0, width - 1),
    y: clamp(y, 0, height - 1),
  });
  forEachCell(site, site, (at, x, y) => {
    const edge = nearest(x, y);
    const cell = edge.y * width + edge.x;
    site.terrain[at] = site.original[at] = original[cell]!;
    if (edge.x !== x || edge.y !== y) site.outside[at] = 1;
    else [site.cells[at], site.top[at]] = [cell, level.rows[y]!.charCodeAt(x)];
  });
  for (const room of rooms) layRoom(site, room, terrains);
  const outgrown = rooms.filter(
    (room) =>
      Math.min(room.x, room.y) < 0 ||
      room.x + room.rows[0]!.length > width ||
      room.y + room.rows.length > height,
  );
  forEachCell(site, site, (at, x, y) => {
    if (!site.outside[at]) return;
    if (outgrown.some((room) => isByRoom(room, x, y))) {
      [site.terrain[at], site.outside[at]] = [terrains.wall, 0];
      return;
    }
    const edge = nearest(x, y);
    const [column, row] = [edge.x - site.x, edge.y - site.y];
    if (column >= 0 && column < site.width && row >= 0 && row < site.height)
      site.terrain[at] = site.terrain[indexIn(site, edge.x, edge.y)]!;
  });
  return site;
}

/** Rows that lie in no level, within a ring of wall that opens at their doors. */
export function siteApart(
  area: Rect,
  room: PlacedRows,
  { terrains, kit }: { readonly terrains: Terrains; readonly kit: Kit },
  facing?: (door: Point) => Point | undefined,
): Site {
  const site = emptySite(area);
  forEachCell(site, site, (at, x, y) => {
    site.terrain[at] = isByRoom(room, x, y) ? terrains.wall : terrains.beyond;
  });
  for (const door of doorsIn(room.rows)) {
    const side = facing?.(door) ?? doorFacing(room.rows, door, kit);
    // The way goes on out of sight, so that no wall is drawn across its end.
    for (let step = 1; side && step <= 3; step++) {
      const cell = shifted(shifted(door, room), { x: step * side.x, y: step * side.y });
      if (step > 1 && isByRoom(room, cell.x, cell.y)) break;
      forEachCell(site, { ...cell, width: 1, height: 1 }, (at) => {
        site.terrain[at] = terrains.of(FLOOR);
      });
    }
  }
  layRoom(site, room, terrains);
  return site;
}
