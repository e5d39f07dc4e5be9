import type { Point } from './grid.ts';
import type { Room } from './room.ts';

export const MAX_ROOMS = 1000;

/** A tile of a room, in that room's coordinates. */
export interface Spot extends Point {
  readonly room: string;
}

/** Joins two doors of different rooms, both ways. */
export interface Link {
  readonly id: string;
  readonly from: Spot;
  readonly to: Spot;
  /** The id of the key that opens it. */
  readonly key?: string;
}

export interface Key extends Spot {
  readonly id: string;
}

export interface Dungeon {
  readonly name: string;
  readonly start: Spot | null;
  readonly exit: Spot | null;
  readonly rooms: readonly Room[];
  readonly links: readonly Link[];
  readonly keys: readonly Key[];
}

export const findRoom = (dungeon: Dungeon, id: string | null): Room | undefined =>
  dungeon.rooms.find((room) => room.id === id);

/** The start, exit and keys that lie in a room. They must stay open and reachable. */
export const markersIn = (dungeon: Dungeon, roomId: string): Spot[] =>
  [dungeon.start, dungeon.exit, ...dungeon.keys].filter(
    (spot): spot is Spot => spot?.room === roomId,
  );
