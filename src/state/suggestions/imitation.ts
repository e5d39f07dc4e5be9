import type { Room } from '../../model/room.ts';
import { hasStyle } from '../../searches/room/target.ts';
import { currentDungeon } from '../document.ts';
import { roomSetting, subjectOf, type Subject } from '../subjects.ts';

/** The search compares every candidate with each of them. */
export const MOST_IMITATED = 6;

/** For each room, the rooms whose style the designer wants for it. */
export const imitation = roomSetting<readonly Subject[]>();

/** A chosen room that was deleted or emptied is left out, until an undo brings it back. */
export function imitatedRooms(): Room[] {
  const chosen = imitation.get() ?? [];
  if (chosen.length === 0) return [];
  const dungeon = currentDungeon();
  return dungeon.rooms.filter(
    (room) => chosen.includes(subjectOf(room)) && hasStyle(dungeon, room),
  );
}

export const imitate = (rooms: readonly Room[]): void => imitation.set(rooms.map(subjectOf));
