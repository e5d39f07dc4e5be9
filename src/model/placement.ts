import { shifted, sizeOf, type Point, type Rect, type Rows } from './grid.ts';
import { VOID } from './tiles.ts';

/** Tiles at a place in the dungeon. Void tiles take up no space, so rooms can interlock. */
interface Footprint extends Point {
  readonly rows: Rows;
}

/** Rooms keep this many tiles apart, for the wall that is drawn between them. */
export const WALL_GAP = 1;

export function boundsOf({ x, y, rows }: Footprint): Rect {
  const { width, height } = sizeOf(rows);
  return { x, y, width, height };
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
