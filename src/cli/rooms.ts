import { Option } from 'commander';
import { findRoom, type Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';
import type { Room } from '../model/room.ts';
import { listed, quoted } from '../model/wording.ts';
import { MOST_LISTED, printNote } from './output.ts';

export const roomOption = (help = 'which room, by its id or name (default: the first)'): Option =>
  new Option('--room <id>', help);

/** The room with this id, or the only one with this name. Without a wish, the first. */
export function chooseRoom(dungeon: Dungeon, wish: string | undefined, file: string): Room {
  const { rooms } = dungeon;
  if (rooms.length === 0) throw new InputError(`${file} has no rooms`);
  if (wish === undefined) return rooms[0]!;
  const named = rooms.filter(({ name }) => name.toLowerCase() === wish.toLowerCase());
  const room = findRoom(dungeon, wish) ?? (named.length === 1 ? named[0] : undefined);
  if (room) return room;
  const idsOf = (some: readonly Room[]): string =>
    listed(
      some.map(({ id }) => id),
      MOST_LISTED,
    );
  throw new InputError(
    named.length > 1
      ? `${file} has several rooms named ${quoted(wish)}; give one of the ids ${idsOf(named)}`
      : `${file} has no room ${quoted(wish)}; it has ${idsOf(rooms)}`,
  );
}

/** Says which room it took, if the choice among several was left to it. */
export function roomToWorkOn(dungeon: Dungeon, wish: string | undefined, file: string): Room {
  const room = chooseRoom(dungeon, wish, file);
  const { length } = dungeon.rooms;
  if (wish === undefined && length > 1 && process.stderr.isTTY)
    printNote(`This is ${quoted(room.name)}, the first of ${length} rooms: --room takes another.`);
  return room;
}
