import { linkAt } from '../model/doors.ts';
import { findRoom, type Dungeon } from '../model/dungeon.ts';
import { placeForMarker } from '../model/edit-markers.ts';
import type { Room } from '../model/room.ts';
import type { Quest } from './adventure.ts';
import { courseOf, type CourseChoice } from './course.ts';

type Way = Pick<Quest, 'start' | 'goal'>;

/**
 * Play that begins in a room. It goes on through linked doors to the dungeon's exit, unless the
 * room's way out is a door that leads nowhere. Null if the room has no open tile.
 */
export function wayFromRoom(dungeon: Dungeon, room: Room, choice?: CourseChoice): Way | null {
  const { from, to } = courseOf(dungeon, room, choice);
  const start = from ? { room: room.id, x: from.x, y: from.y } : placeForMarker(dungeon, room);
  const end = to && { room: room.id, x: to.x, y: to.y };
  const isLastDoor = end && !linkAt(dungeon, end) && dungeon.exit?.room !== room.id;
  return start && { start, goal: isLastDoor ? end : dungeon.exit };
}

/** Play from the dungeon's start, or without one from its first room. */
export function wayThroughDungeon(dungeon: Dungeon): Way | null {
  const { start, exit, rooms } = dungeon;
  if (start && exit) return { start, goal: exit };
  const room = findRoom(dungeon, start?.room ?? null) ?? rooms[0];
  const way = room && wayFromRoom(dungeon, room);
  return way ? { ...way, goal: exit ?? way.goal } : null;
}
