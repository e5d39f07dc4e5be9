import type { Dungeon } from './dungeon.ts';
import { isOnOutline, type Point, type Rows } from './grid.ts';
import { redraw, type Change, type Redrawn } from './redraw.ts';
import type { Room } from './room.ts';
import { DOOR } from './tiles.ts';

/** What a stroke leaves behind: a tile, a lock, or both. */
export type Ink = Pick<Change, 'tile' | 'isLocked'>;

export const takesInk = (rows: Rows, point: Point, ink: Ink): boolean =>
  ink.tile !== DOOR || isOnOutline(rows, point);

export function paint(dungeon: Dungeon, room: Room, points: readonly Point[], ink: Ink): Redrawn {
  const { tile, isLocked } = ink;
  const changes = points
    .filter((point) => takesInk(room.rows, point, ink))
    .map(({ x, y }) => ({ x, y, tile, isLocked }));
  return redraw(dungeon, room, changes);
}
