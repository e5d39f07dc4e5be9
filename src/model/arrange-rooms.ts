import { tilesOfLink } from './doors.ts';
import { endsOf, idMaker, MAX_ROOMS } from './dungeon.ts';
import type { Dungeon, Key, Link, Spot } from './dungeon.ts';
import { changeRoom, removeKeys, removeLinks, setTiles } from './edit-room.ts';
import { buildRows, samePoint, shifted, type Point, type Rect } from './grid.ts';
import { homeOffsets } from './home-offsets.ts';
import { InputError } from './input-error.ts';
import { leastBy } from './lists.ts';
import { boundsOf, crowds, nearestFreeOffset, WALL_GAP } from './placement.ts';
import { enclose } from './rects.ts';
import { clampSide } from './resize-room.ts';
import { withoutOrigin, type Room } from './room.ts';
import { FLOOR } from './tiles.ts';

function partition({ rooms }: Dungeon, roomIds: readonly string[]): [Room[], Room[]] {
  const ids = new Set(roomIds);
  return [rooms.filter(({ id }) => ids.has(id)), rooms.filter(({ id }) => !ids.has(id))];
}

export function requireSpaceFor(dungeon: Dungeon, count: number): void {
  if (dungeon.rooms.length + count > MAX_ROOMS)
    throw new InputError(`A dungeon holds at most ${MAX_ROOMS} rooms.`);
}

/** Turns "Hall" or "Hall 2" into the first of "Hall 2", "Hall 3"... that no room has. */
function nameMaker({ rooms }: Dungeon): (name: string, firstNumber: number) => string {
  const used = new Set(rooms.map((room) => room.name));
  return (name, firstNumber) => {
    const stem = name.replace(/ \d+$/, '') || 'Room';
    let number = firstNumber;
    while (used.has(`${stem} ${number}`)) number++;
    used.add(`${stem} ${number}`);
    return `${stem} ${number}`;
  };
}

/** Appends a room of bare floor, as near to `bounds` as the other rooms allow. */
export function addRoom(dungeon: Dungeon, bounds: Rect): Dungeon {
  requireSpaceFor(dungeon, 1);
  const size = { width: clampSide(bounds.width), height: clampSide(bounds.height) };
  const room: Room = {
    id: idMaker('r', dungeon.rooms)(),
    name: nameMaker(dungeon)('Room', dungeon.rooms.length + 1),
    x: bounds.x,
    y: bounds.y,
    rows: buildRows(size, () => FLOOR),
  };
  const placed = shifted(room, nearestFreeOffset([room], dungeon.rooms));
  return { ...dungeon, rooms: [...dungeon.rooms, placed] };
}

function shiftRooms(dungeon: Dungeon, group: readonly Room[], offset: Point): Dungeon {
  if (group.length === 0 || (offset.x === 0 && offset.y === 0)) return dungeon;
  const moving = new Set(group);
  const rooms = dungeon.rooms.map((room) => (moving.has(room) ? shifted(room, offset) : room));
  return { ...dungeon, rooms };
}

/** Moves rooms together, by the offset nearest to the one asked for that is free or leads home. */
export function moveRooms(dungeon: Dungeon, roomIds: readonly string[], offset: Point): Dungeon {
  if (offset.x === 0 && offset.y === 0) return dungeon;
  const [group, others] = partition(dungeon, roomIds);
  const choices = [...homeOffsets(dungeon, roomIds), nearestFreeOffset(group, others, offset)];
  const miss = ({ x, y }: Point): number => Math.hypot(x - offset.x, y - offset.y);
  return shiftRooms(dungeon, group, leastBy(choices, miss)!);
}

/** Moves rooms by one `step`, or by as many as it takes to get home or past the rooms in the way. */
export function nudgeRooms(dungeon: Dungeon, roomIds: readonly string[], step: Point): Dungeon {
  if (step.x === 0 && step.y === 0) return dungeon;
  const [group, others] = partition(dungeon, roomIds);
  const homes = homeOffsets(dungeon, roomIds);
  const isBlocked = (offset: Point): boolean =>
    !homes.some((home) => samePoint(home, offset)) &&
    group.map((room) => shifted(room, offset)).some((room) => others.some((o) => crowds(room, o)));
  let offset = step;
  while (isBlocked(offset)) offset = shifted(offset, step);
  return shiftRooms(dungeon, group, offset);
}

export const renameRoom = (dungeon: Dungeon, roomId: string, name: string): Dungeon =>
  changeRoom(dungeon, roomId, (room) => (room.name === name ? room : { ...room, name }));

/** Removes rooms with their links and markers. Doors that led to them become floor. */
export function removeRooms(dungeon: Dungeon, roomIds: readonly string[]): Dungeon {
  const [group, others] = partition(dungeon, roomIds);
  if (group.length === 0) return dungeon;
  const ids = new Set(roomIds);
  const isInside = (spot: Spot | null): boolean => spot !== null && ids.has(spot.room);
  const emptied = {
    ...dungeon,
    rooms: others,
    start: isInside(dungeon.start) ? null : dungeon.start,
    exit: isInside(dungeon.exit) ? null : dungeon.exit,
  };
  const links = dungeon.links.filter((link) => endsOf(link).some(isInside)).map(({ id }) => id);
  const keys = dungeon.keys.filter(isInside).map(({ id }) => id);
  return removeKeys(removeLinks(emptied, links), keys);
}

/**
 * Appends copies of rooms beside them, with their small keys and the links among them. A kept key
 * is copied if it lies in the group and opens one of those links; a copy of any other lock needs
 * the same key as the original. Doors that led out of the group become floor.
 */
export function duplicateRooms(dungeon: Dungeon, roomIds: readonly string[]): Dungeon {
  const [group] = partition(dungeon, roomIds);
  const bounds = enclose(group.map(boundsOf));
  if (!bounds) return dungeon;
  requireSpaceFor(dungeon, group.length);

  const offset = nearestFreeOffset(group, dungeon.rooms, { x: bounds.width + WALL_GAP, y: 0 });
  const [newRoomId, newName] = [idMaker('r', dungeon.rooms), nameMaker(dungeon)];
  const copies = new Map(
    group.map((room) => [
      room.id,
      { ...shifted(withoutOrigin(room), offset), id: newRoomId(), name: newName(room.name, 2) },
    ]),
  );
  const isInside = (spot: Spot): boolean => copies.has(spot.room);
  const inCopy = ({ room, x, y }: Spot): Spot => ({ room: copies.get(room)?.id ?? room, x, y });

  const inner = dungeon.links.filter((link) => endsOf(link).every(isInside));
  const [newKeyId, newLinkId] = [idMaker('k', dungeon.keys), idMaker('l', dungeon.links)];
  const newSmallKeyId = idMaker('s', dungeon.keys);
  const keys = new Map<string | undefined, Key>(
    dungeon.keys
      .filter((key) => isInside(key) && (key.small || inner.some((link) => link.key === key.id)))
      .map((key) => [
        key.id,
        { ...key, ...inCopy(key), id: key.small ? newSmallKeyId() : newKeyId() },
      ]),
  );
  const links = inner.map((link): Link => {
    const copy = {
      ...link,
      id: newLinkId(),
      from: inCopy(link.from),
      to: inCopy(link.to),
    };
    const key = keys.get(link.key);
    return key ? { ...copy, key: key.id } : copy;
  });
  const looseDoors = dungeon.links
    .filter((link) => isInside(link.from) !== isInside(link.to))
    .flatMap((link) => tilesOfLink(dungeon, link).filter(isInside).map(inCopy));

  const enlarged = {
    ...dungeon,
    rooms: [...dungeon.rooms, ...copies.values()],
    links: [...dungeon.links, ...links],
    keys: [...dungeon.keys, ...keys.values()],
  };
  return setTiles(enlarged, looseDoors, FLOOR);
}
