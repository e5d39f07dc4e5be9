import type { Rect } from '../../model/grid.ts';
import { mergeRooms } from '../../model/partition/merge-rooms.ts';
import { splitIntoRooms, splitRoom } from '../../model/partition/split-room.ts';
import { counted } from '../../model/wording.ts';
import { commit, currentDungeon, type Edit } from '../document.ts';
import { notify } from '../notices.ts';
import { attempt } from '../tools/explain.ts';
import { selectRooms } from './editor.ts';
import { selectedRoomIds } from './selection.ts';

/** Makes the change, and selects the rooms that it made. Returns how many; null if it is refused. */
function reshape(label: string, edit: Edit): number | null {
  const before = new Set(currentDungeon().rooms);
  // What seems to be lost has only passed to another room, so there is nothing to explain.
  if (!attempt(label, edit, commit)) return null;
  const made = currentDungeon().rooms.filter((room) => !before.has(room));
  if (made.length > 0) selectRooms(made.map(({ id }) => id));
  return made.length;
}

/** `area` is in the room's coordinates. Tells whether the room was split. */
export const splitOff = (roomId: string, area: Rect): boolean =>
  reshape('Split room', (dungeon) => splitRoom(dungeon, roomId, area)) !== null;

export function splitSelection(): void {
  const made = reshape('Split into rooms', (dungeon) => splitIntoRooms(dungeon, selectedRoomIds()));
  if (made === 0)
    notify('There is no door or narrow passage to split at. Use “Split room” to draw a cut.');
  else if (made) notify(`Split into ${counted(made, 'room')}.`, { tone: 'success' });
}

export function mergeSelection(): void {
  reshape('Merge rooms', (dungeon) => mergeRooms(dungeon, selectedRoomIds()));
}
