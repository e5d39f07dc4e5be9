import type { Enemy } from './enemies.ts';
import type { Point, Rows } from './grid.ts';
import type { NodeType } from './mission.ts';
import type { ThingDetails } from './things.ts';

export const MIN_ROOM_SIDE = 3;
export const MAX_ROOM_SIDE = 64;

/** Marks a locked tile in `locked`; every other place holds a dot. */
export const LOCK_MARK = 'x';

/** A room's tiles, apart from its place in a dungeon. */
export interface RoomTiles {
  readonly rows: Rows;
  /** The same size as `rows`. Absent when nothing is locked. */
  readonly locked?: Rows;
  /** The same size as `rows`: what each thing stands on. Absent when all stand on plain floor. */
  readonly ground?: Rows;
}

/** Where a room's top left tile lies in the author's map: a cell of one of the art's levels. */
export interface Origin extends Point {
  readonly level: string;
}

/** `x` and `y` place the top left tile in the dungeon, in tiles. */
export interface Room extends RoomTiles, Point {
  readonly id: string;
  readonly name: string;
  /** The attributes of enemies on its tiles. Read them with `enemiesOf`. */
  readonly enemies?: readonly Enemy[];
  readonly things?: readonly ThingDetails[];
  readonly notes?: string;
  readonly purpose?: NodeType;
  /** No dungeon suggestion, and no furnishing, may change or move it. */
  readonly kept?: boolean;
  /** Absent if it has no place there: a new room, a copy, or one that was flipped or rotated. */
  readonly origin?: Origin;
}

export function withoutOrigin(room: Room): Room {
  const { origin, ...rest } = room;
  return origin ? rest : room;
}

export const isLocked = (room: RoomTiles, { x, y }: Point): boolean =>
  room.locked?.[y]?.[x] === LOCK_MARK;
