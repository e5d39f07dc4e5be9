import type { Dungeon } from '../../model/dungeon.ts';
import { isOnOutline } from '../../model/grid.ts';
import { roomLabel } from '../../model/losses.ts';
import { boundsOf, firstContact } from '../../model/placement.ts';
import type { Room } from '../../model/room.ts';
import { append } from './area-graph.ts';
import { terrainOf } from './areas.ts';
import type { Problem } from './problem.ts';

const BUCKET_SIDE = 32;

/** The squares of a coarse grid that a room touches. Only rooms that share one can overlap. */
function bucketsOf(room: Room): string[] {
  const { x, y, width, height } = boundsOf(room);
  const buckets: string[] = [];
  for (let row = Math.floor(y / BUCKET_SIDE); row * BUCKET_SIDE < y + height; row++)
    for (let column = Math.floor(x / BUCKET_SIDE); column * BUCKET_SIDE < x + width; column++)
      buckets.push(`${column},${row}`);
  return buckets;
}

/** One problem for each room that lies on an earlier one. */
export function overlapProblems({ rooms }: Dungeon): Problem[] {
  const earlier = new Map<string, Room[]>();
  const overlapOf = (room: Room, buckets: readonly string[]): Problem[] => {
    for (const bucket of buckets)
      for (const other of earlier.get(bucket) ?? []) {
        const tile = firstContact(room, other, 0);
        if (!tile) continue;
        const message = `${roomLabel(room)} overlaps ${roomLabel(other)}.`;
        const at = { room: room.id, x: tile.x - room.x, y: tile.y - room.y };
        return [{ kind: 'rooms-overlap', message, at }];
      }
    return [];
  };
  return rooms.flatMap((room) => {
    const buckets = bucketsOf(room);
    const problems = overlapOf(room, buckets);
    for (const bucket of buckets) append(earlier, bucket, room);
    return problems;
  });
}

export function strayDoorProblems({ rooms }: Dungeon): Problem[] {
  return rooms.flatMap((room): Problem[] => {
    const [door, ...more] = terrainOf(room.rows).doors.filter((at) => !isOnOutline(room.rows, at));
    if (!door) return [];
    const doors = more.length === 0 ? 'A door' : `${more.length + 1} doors`;
    const message = `${doors} in ${roomLabel(room)} ${more.length === 0 ? 'is' : 'are'} not on the room's outline.`;
    return [{ kind: 'door-off-outline', message, at: { room: room.id, ...door } }];
  });
}
