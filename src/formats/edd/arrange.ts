import { endsOf, roomsById, type Dungeon, type Spot } from '../../model/dungeon.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { append } from '../../model/lists.ts';
import { doorFacing } from '../../model/masonry.ts';
import { crowds, WALL_GAP } from '../../model/placement.ts';
import type { Room } from '../../model/room.ts';
import { setAside } from '../tile-map/spread.ts';

/** Between doors that do not face each other, a corridor needs space to turn. */
const TURNING_GAP = 5;

/** `next`, with its door across from the door of `room`. */
function placedAcross(room: Room, door: Spot, next: Room, nextDoor: Spot, kit: Kit): Room {
  const way = doorFacing(room.rows, door, kit) ?? { x: 1, y: 0 };
  const back = doorFacing(next.rows, nextDoor, kit);
  const gap = back?.x === -way.x && back.y === -way.y ? WALL_GAP : TURNING_GAP;
  const along = (axis: 'x' | 'y', length: number): number => {
    if (way[axis] === 0) return room[axis] + door[axis] - nextDoor[axis];
    return room[axis] + door[axis] + (way[axis] > 0 ? gap + 1 : -gap - length);
  };
  return { ...next, x: along('x', next.rows[0]!.length), y: along('y', next.rows.length) };
}

/** Lays rooms out from the first along their links. Those that find no space go below. */
export function arrangeByLinks(dungeon: Dungeon): Dungeon {
  const exits = new Map<string, (readonly [Spot, Spot])[]>();
  for (const [a, b] of dungeon.links.map(endsOf)) {
    append(exits, a.room, [a, b]);
    append(exits, b.room, [b, a]);
  }
  const placed = new Map(dungeon.rooms.slice(0, 1).map((room) => [room.id, room]));
  for (const room of placed.values())
    for (const [door, nextDoor] of exits.get(room.id) ?? []) {
      const next = roomsById(dungeon).get(nextDoor.room)!;
      if (!placed.has(next.id))
        placed.set(next.id, placedAcross(room, door, next, nextDoor, kitOf(dungeon)));
    }
  const rooms = dungeon.rooms.map((room) => placed.get(room.id) ?? room);
  return { ...dungeon, rooms: setAside({ ...dungeon, rooms }, crowds) };
}
