import type { Enemy } from './enemies.ts';
import type { Point, Rows } from './grid.ts';

export const MIN_ROOM_SIDE = 3;
export const MAX_ROOM_SIDE = 64;

/** Marks a locked tile in `locked`; every other place holds a dot. */
export const LOCK_MARK = 'x';

/** A room's tiles, apart from its place in a dungeon. */
export interface RoomTiles {
  readonly rows: Rows;
  /** The same size as `rows`. Absent when nothing is locked. */
  readonly locked?: Rows;
}

/** `x` and `y` place the top left tile in the dungeon, in tiles. */
export interface Room extends RoomTiles, Point {
  readonly id: string;
  readonly name: string;
  /** The attributes of enemies on its tiles. Read them with `enemiesOf`. */
  readonly enemies?: readonly Enemy[];
}

export const isLocked = (room: RoomTiles, { x, y }: Point): boolean =>
  room.locked?.[y]?.[x] === LOCK_MARK;
