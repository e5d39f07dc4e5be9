import { findRoom, type Dungeon } from '../../model/dungeon.ts';
import { updateRoom } from '../../model/edit-room.ts';
import type { Rows } from '../../model/grid.ts';

export interface Furnishing {
  readonly roomId: string;
  /** Null if the room must stay as it is: it is too tight, or too much of it is locked. */
  readonly rows: Rows | null;
}

export const applyFurnishings = (dungeon: Dungeon, furnishings: readonly Furnishing[]): Dungeon =>
  furnishings.reduce(
    (next, { roomId, rows }) =>
      rows ? updateRoom(next, roomId, { rows, locked: findRoom(next, roomId)?.locked }) : next,
    dungeon,
  );
