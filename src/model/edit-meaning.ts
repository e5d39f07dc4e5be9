import type { Dungeon } from './dungeon.ts';
import type { Room } from './room.ts';

export type Meaning = Pick<Room, 'notes' | 'purpose' | 'kept'>;

/** An empty value takes the field away, so that a file which needs nothing new stays version 1. */
function withField<Owner extends Meaning, Field extends keyof Meaning>(
  owner: Owner,
  field: Field,
  value: Meaning[Field],
): Owner {
  const { [field]: old, ...rest } = owner;
  if (value) return value === old ? owner : { ...owner, [field]: value };
  return old ? (rest as Owner) : owner;
}

export const setDungeonNotes = (dungeon: Dungeon, notes: string): Dungeon =>
  withField(dungeon, 'notes', notes);

/** Sets the notes, the purpose or the kept mark of some rooms. */
export function setMeaning<Field extends keyof Meaning>(
  dungeon: Dungeon,
  roomIds: readonly string[],
  field: Field,
  value: Meaning[Field],
): Dungeon {
  const ids = new Set(roomIds);
  const rooms = dungeon.rooms.map((room) =>
    ids.has(room.id) ? withField(room, field, value) : room,
  );
  return rooms.every((room, at) => room === dungeon.rooms[at]) ? dungeon : { ...dungeon, rooms };
}
