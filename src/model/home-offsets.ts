import { endsOf, placeOf, roomsById, type Dungeon } from './dungeon.ts';
import { pointId, shifted, type Point } from './grid.ts';
import { facingOf } from './link-course.ts';
import { firstContact } from './placement.ts';
import type { Room } from './room.ts';

const between = (a: Point, b: Point): Point => ({ x: b.x - a.x, y: b.y - a.y });

/** Where a room would have its level's first cell. */
const levelCorner = (room: Room): Point => between(room.origin!, room);

/**
 * The offsets that put rooms back as they lie in the author's map, where they may touch others:
 * among the rooms of their level, or door to door with a room of another level.
 */
export function homeOffsets(dungeon: Dungeon, roomIds: readonly string[]): Point[] {
  const ids = new Set(roomIds);
  const group = dungeon.rooms.filter(({ id }) => ids.has(id));
  if (!group.every(({ origin }) => origin)) return [];
  const others = dungeon.rooms.filter(({ id }) => !ids.has(id));
  const byLevel = new Map(group.map((room) => [room.origin!.level, room]));
  const inLevel = others.flatMap((other) => {
    const room = other.origin && byLevel.get(other.origin.level);
    return room ? between(levelCorner(room), levelCorner(other)) : [];
  });
  const acrossLevels = dungeon.links.flatMap((link) => {
    const [own, far] = ids.has(link.from.room) ? endsOf(link) : [link.to, link.from];
    const level = roomsById(dungeon).get(far.room)?.origin?.level;
    if (!ids.has(own.room) || ids.has(far.room) || level === undefined || byLevel.has(level))
      return [];
    const beyond = shifted(placeOf(dungeon, own), facingOf(dungeon, own, far));
    return between(beyond, placeOf(dungeon, far));
  });
  const offsets = new Map([...inLevel, ...acrossLevels].map((each) => [pointId(each), each]));
  return [...offsets.values()].filter((offset) =>
    group
      .map((room) => shifted(room, offset))
      .every((room) => others.every((other) => !firstContact(room, other, 0))),
  );
}
