import type { Dungeon } from '../../model/dungeon.ts';
import { kitOf } from '../../model/kit.ts';
import { roomLabel } from '../../model/labels.ts';
import { boundsOf, firstContact } from '../../model/placement.ts';
import type { Room } from '../../model/room.ts';
import { roomsIn } from '../../model/room-index.ts';
import { terrainOf } from './areas.ts';
import type { Problem } from './problem.ts';

/** One problem for each room that lies on an earlier one. */
export function overlapProblems(dungeon: Dungeon): Problem[] {
  const earlier = new Set<Room>();
  return dungeon.rooms.flatMap((room): Problem[] => {
    const near = roomsIn(dungeon, boundsOf(room)).filter((other) => earlier.has(other));
    earlier.add(room);
    for (const other of near) {
      const tile = firstContact(room, other, 0);
      if (!tile) continue;
      const message = `${roomLabel(room)} overlaps ${roomLabel(other)}.`;
      const at = { room: room.id, x: tile.x - room.x, y: tile.y - room.y };
      return [{ kind: 'rooms-overlap', message, at }];
    }
    return [];
  });
}

export function strayDoorProblems(dungeon: Dungeon): Problem[] {
  return dungeon.rooms.flatMap((room): Problem[] => {
    const [door, ...more] = terrainOf(room.rows, kitOf(dungeon)).strayDoors;
    if (!door) return [];
    const doors = more.length === 0 ? 'A door' : `${more.length + 1} doors`;
    const message = `${doors} in ${roomLabel(room)} ${more.length === 0 ? 'is' : 'are'} not on the room's outline.`;
    return [{ kind: 'door-off-outline', message, at: { room: room.id, ...door } }];
  });
}
