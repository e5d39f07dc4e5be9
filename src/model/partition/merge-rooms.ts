import { describeDoor, tilesOfLink, withWidth } from '../doors.ts';
import { endsOf, placeOf, roomsById, type Dungeon, type Link } from '../dungeon.ts';
import { buildRows, findTiles, pointId, shifted, type Point } from '../grid.ts';
import { InputError } from '../input-error.ts';
import { kitOf, type Kit } from '../kit.ts';
import { linkLabel, roomLabel } from '../labels.ts';
import { coursesOf } from '../link-course.ts';
import { mostBy } from '../lists.ts';
import { boundsOf, covers, firstContact } from '../placement.ts';
import { enclose, tileRect } from '../rects.ts';
import { MAX_ROOM_SIDE, type Origin, type Room } from '../room.ts';
import { tilesIn } from '../shapes.ts';
import { groundAround } from '../things.ts';
import { FLOOR, VOID, type Tile } from '../tiles.ts';
import { groundField } from './cut-out.ts';
import { isDirect, isPlain } from './direct-links.ts';
import { meaningOf, replaceRooms, within } from './replace-rooms.ts';

/** The tiles between the doors of a link that is to become floor. */
function corridorOf(dungeon: Dungeon, link: Link): Point[] {
  const door = `The door between ${linkLabel(dungeon, link)}`;
  if (!isPlain(link)) {
    const sorts = describeDoor(dungeon, withWidth(link, 1)).join(', ');
    throw new InputError(`${door} would be lost (${sorts}). Make it a plain door first.`);
  }
  if (isDirect(dungeon, link)) return [];
  const course = coursesOf(dungeon).find((each) => each.link === link);
  if (!course?.isCorridor)
    throw new InputError(
      `${door} has no corridor. Move the rooms so that its ends face each other.`,
    );
  return course.stretches.flatMap(tilesIn);
}

/** Where a place in the dungeon lies in the author's map, by all of the rooms that lie there. */
function originAt(rooms: readonly Room[], corner: Point): Origin | undefined {
  const [first, ...others] = rooms.flatMap((room) =>
    room.origin ? shifted(room.origin, within(room, { x: corner.x, y: corner.y })) : [],
  );
  if (others.some((other) => other.level !== first!.level || pointId(other) !== pointId(first!)))
    throw new InputError(
      'These rooms do not lie together like this in your map, so one room could not be written back to it.',
    );
  return first;
}

/** A split keeps the floor under a door as its ground. Later edits forget it, so a room without plain floor uses the floor round the door. */
function floorUnder(room: Room, door: Point, kit: Kit): Tile {
  const ground = room.ground?.[door.y]?.[door.x] ?? FLOOR;
  const hasPlainFloor = room.rows.some((row) => row.includes(FLOOR));
  return ground !== FLOOR || hasPlainFloor ? ground : groundAround(room.rows, door, kit);
}

function refuseOverlaps(rooms: readonly Room[]): void {
  for (const [at, room] of rooms.entries()) {
    const other = rooms.slice(0, at).find((earlier) => firstContact(room, earlier, 0));
    if (other)
      throw new InputError(`${roomLabel(room)} overlaps ${roomLabel(other)}. Move it first.`);
  }
}

/**
 * Makes one room of several, where they lie. The doors and corridors between them become floor. The
 * room with the most floor gives its id, name and purpose, and the notes of all are kept.
 */
export function mergeRooms(dungeon: Dungeon, roomIds: readonly string[]): Dungeon {
  const rooms = dungeon.rooms.filter(({ id }) => roomIds.includes(id));
  if (rooms.length < 2) return dungeon;
  refuseOverlaps(rooms);
  const inner = dungeon.links.filter((link) =>
    endsOf(link).every((end) => roomIds.includes(end.room)),
  );
  const corridors = inner.flatMap((link) => corridorOf(dungeon, link));
  const bounds = enclose([...rooms.map(boundsOf), ...corridors.map(tileRect)])!;
  if (Math.max(bounds.width, bounds.height) > MAX_ROOM_SIDE)
    throw new InputError(
      `Together they are ${bounds.width}x${bounds.height} tiles, but a room is at most ${MAX_ROOM_SIDE} a side.`,
    );

  const kit = kitOf(dungeon);
  const floors = new Map(corridors.map((place) => [pointId(place), FLOOR]));
  for (const door of inner.flatMap((link) => tilesOfLink(dungeon, link)))
    floors.set(
      pointId(placeOf(dungeon, door)),
      floorUnder(roomsById(dungeon).get(door.room)!, door, kit),
    );
  const joined = (field: 'rows' | 'ground', other: Tile) =>
    buildRows(bounds, (point) => {
      const place = shifted(point, bounds);
      const floor = floors.get(pointId(place));
      if (floor) return field === 'rows' ? floor : FLOOR;
      const room = rooms.find((each) => covers(each, place.x, place.y));
      return room?.[field]?.[place.y - room.y]?.[place.x - room.x] ?? other;
    });

  const largest = mostBy(rooms, ({ rows }) => findTiles(rows, kit.isOpen).length)!;
  const ordered = [largest, ...rooms.filter((room) => room !== largest)];
  const notes = [...new Set(ordered.flatMap((room) => room.notes || []))].join('\n\n');
  const purpose = ordered.find((room) => room.purpose)?.purpose;
  const origin = originAt(rooms, bounds);
  const merged: Room = {
    ...meaningOf(largest),
    x: bounds.x,
    y: bounds.y,
    rows: joined('rows', VOID),
    ...groundField(joined('ground', FLOOR)),
    ...(notes && { notes }),
    ...(purpose && { purpose }),
    ...(rooms.some(({ kept }) => kept) && { kept: true }),
    ...(origin && { origin }),
  };
  const links = dungeon.links.filter((link) => !inner.includes(link));
  return replaceRooms({ ...dungeon, links }, rooms, [merged]);
}
