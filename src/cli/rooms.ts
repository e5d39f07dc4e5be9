import { findRoom, type Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';
import type { Room } from '../model/room.ts';

const MOST_LISTED = 12;

/** The room with this id, or else the first. */
export function chooseRoom(dungeon: Dungeon, id: string | undefined, file: string): Room {
  const room = id === undefined ? dungeon.rooms[0] : findRoom(dungeon, id);
  if (room) return room;
  if (dungeon.rooms.length === 0) throw new InputError(`${file} has no rooms`);
  const ids = dungeon.rooms.slice(0, MOST_LISTED).map((each) => each.id);
  const more = dungeon.rooms.length > MOST_LISTED ? ' and more' : '';
  throw new InputError(`${file} has no room "${id}"; it has ${ids.join(', ')}${more}`);
}
