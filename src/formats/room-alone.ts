import type { Dungeon, Spot } from '../model/dungeon.ts';
import { roomLabel } from '../model/labels.ts';
import type { Room } from '../model/room.ts';

/** One room as a dungeon of its own, with the markers that lie in it. */
function roomAlone({ start, exit, keys, kinds, palette, art }: Dungeon, room: Room): Dungeon {
  const ifInside = (spot: Spot | null): Spot | null => (spot?.room === room.id ? spot : null);
  return {
    name: roomLabel(room),
    ...(kinds && { kinds }),
    ...(palette && { palette }),
    ...(art && { art }),
    start: ifInside(start),
    exit: ifInside(exit),
    rooms: [room],
    links: [],
    keys: keys.filter(ifInside),
  };
}

/** What to export, given the room that was chosen, if any; and a note on what that leaves out. */
export function partToExport(whole: Dungeon, room: Room | undefined) {
  if (!room) return { dungeon: whole, notes: [] };
  const note = 'The other rooms are left out, so this room’s doors lead nowhere.';
  return { dungeon: roomAlone(whole, room), notes: whole.rooms.length > 1 ? [note] : [] };
}
