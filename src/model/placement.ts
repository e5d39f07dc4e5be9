import { sizeOf, type Point, type Rect, type Rows } from './grid.ts';
import { VOID } from './tiles.ts';

/** Tiles at a place in the dungeon. Void tiles take up no space, so rooms can interlock. */
export interface Footprint extends Point {
  readonly rows: Rows;
}

/** Rooms keep this many tiles apart, for the wall that is drawn between them. */
export const WALL_GAP = 1;

export function boundsOf({ x, y, rows }: Footprint): Rect {
  const { width, height } = sizeOf(rows);
  return { x, y, width, height };
}

export const grown = (rect: Rect, by: number): Rect => ({
  x: rect.x - by,
  y: rect.y - by,
  width: rect.width + 2 * by,
  height: rect.height + 2 * by,
});

export const intersects = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** The smallest rectangle around all of them; null for none. */
export function enclose(rects: readonly Rect[]): Rect | null {
  if (rects.length === 0) return null;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rects) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Whether the footprint has a tile at this place in the dungeon. */
export const covers = (room: Footprint, x: number, y: number): boolean =>
  (room.rows[y - room.y]?.[x - room.x] ?? VOID) !== VOID;

function coversNear(room: Footprint, x: number, y: number, gap: number): boolean {
  for (let dy = -gap; dy <= gap; dy++)
    for (let dx = -gap; dx <= gap; dx++) if (covers(room, x + dx, y + dy)) return true;
  return false;
}

/** The first tile of `a`, in dungeon coordinates, that is no more than `gap` from one of `b`. */
export function firstContact(a: Footprint, b: Footprint, gap: number): Point | null {
  const top = Math.max(a.y, b.y - gap);
  const bottom = Math.min(a.y + a.rows.length, b.y + b.rows.length + gap);
  if (top >= bottom) return null;
  const left = Math.max(a.x, b.x - gap);
  const right = Math.min(a.x + sizeOf(a.rows).width, b.x + sizeOf(b.rows).width + gap);
  for (let y = top; y < bottom; y++)
    for (let x = left; x < right; x++)
      if (covers(a, x, y) && coversNear(b, x, y, gap)) return { x, y };
  return null;
}

export const crowds = (a: Footprint, b: Footprint): boolean =>
  firstContact(a, b, WALL_GAP) !== null;

export const shifted = <T extends Point>(thing: T, by: Point): T => ({
  ...thing,
  x: thing.x + by.x,
  y: thing.y + by.y,
});

/** The offsets exactly `radius` away along either axis, nearest first. */
function ring(radius: number): Point[] {
  if (radius === 0) return [{ x: 0, y: 0 }];
  const offsets: Point[] = [];
  for (let along = 0; along <= radius; along++)
    for (const side of along === 0 ? [0] : [along, -along])
      offsets.push(
        { x: radius, y: side },
        { x: side, y: radius },
        { x: -radius, y: side },
        { x: side, y: -radius },
      );
  return offsets;
}

/** The offset nearest to `wanted` at which the group crowds none of the others. */
export function nearestFreeOffset(
  group: readonly Footprint[],
  others: readonly Footprint[],
  wanted: Point = { x: 0, y: 0 },
): Point {
  // Neighbouring offsets nearly always fail on the same pair of rooms, so that pair goes first.
  let blocked: readonly [Footprint, Footprint] | null = null;
  const isFree = (offset: Point): boolean => {
    if (blocked && crowds(shifted(blocked[0], offset), blocked[1])) return false;
    for (const room of group) {
      const moved = shifted(room, offset);
      const other = others.find((candidate) => crowds(moved, candidate));
      if (!other) continue;
      blocked = [room, other];
      return false;
    }
    return true;
  };
  for (let radius = 0; ; radius++)
    for (const nudge of ring(radius)) {
      const offset = shifted(wanted, nudge);
      if (isFree(offset)) return offset;
    }
}

export const centreOf = ({ x, y, width, height }: Rect): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

export const tileRect = ({ x, y }: Point): Rect => ({ x, y, width: 1, height: 1 });

/** The tiles from one corner to the other, both included. */
export const spanning = (a: Point, b: Point): Rect => ({
  x: Math.min(a.x, b.x),
  y: Math.min(a.y, b.y),
  width: Math.abs(a.x - b.x) + 1,
  height: Math.abs(a.y - b.y) + 1,
});

/** The tiles between two rectangles, across and down together. */
export const gapBetween = (a: Rect, b: Rect): number =>
  Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width) +
  Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height);
