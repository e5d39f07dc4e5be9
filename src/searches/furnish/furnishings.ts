import { findRoom, type Dungeon } from '../../model/dungeon.ts';
import { updateRoom } from '../../model/edit-room.ts';
import type { Rows } from '../../model/grid.ts';

export interface FurnishOrder {
  readonly dungeon: Dungeon;
  /** The default is every room. Kept rooms are passed over. */
  readonly roomIds?: readonly string[];
  readonly seed: number;
  /** For each room. */
  readonly evaluations: number;
  /** Whether to draw in the style of the dungeon's other rooms, where they have one. */
  readonly imitates?: boolean;
}

/** For each new room of a suggested dungeon, which is wanted at once. */
export const FINISHING_EVALUATIONS = 200;

export function roomsToFurnish({
  dungeon,
  roomIds,
}: Pick<FurnishOrder, 'dungeon' | 'roomIds'>): string[] {
  const chosen = roomIds && new Set(roomIds);
  return dungeon.rooms.flatMap(({ id, kept }) => (kept || chosen?.has(id) === false ? [] : id));
}

export interface Furnishing {
  readonly roomId: string;
  /** Null if the room must stay as it is: it is too tight, or too much of it is locked. */
  readonly rows: Rows | null;
}

/** What the furnishing worker offers through Comlink. */
export interface Furnisher {
  begin(order: FurnishOrder): void;
  /** Furnishes one more room; null when all are done. */
  next(): Furnishing | null;
  /** Furnishes all the rooms at once. */
  furnish(order: FurnishOrder): Dungeon;
}

export const applyFurnishings = (dungeon: Dungeon, furnishings: readonly Furnishing[]): Dungeon =>
  furnishings.reduce(
    (next, { roomId, rows }) =>
      rows ? updateRoom(next, roomId, { rows, locked: findRoom(next, roomId)?.locked }) : next,
    dungeon,
  );
