import { doorTiles, endAmong, tilesOfLink, withWidth } from './doors.ts';
import { endsOf, findRoom, sameSpot, spotId } from './dungeon.ts';
import type { Dungeon, Link, Spot } from './dungeon.ts';
import { carryEnemies } from './enemies.ts';
import { samePoint, sameRows, shifted, tileAt, withTile, type Point, type Rows } from './grid.ts';
import { kitOf, type Kit } from './kit.ts';
import { crowds, nearestFreeOffset } from './placement.ts';
import { LOCK_MARK, type Room, type RoomTiles } from './room.ts';
import { carryThings, type MoveTile } from './things.ts';
import { DOOR, FLOOR, VOID, type Tile } from './tiles.ts';

const stay: MoveTile = (point) => point;

/** Gives an edited room what hung on the old one's tiles: attributes, ground and details. */
const carryOver = (old: Room, room: Room, moveTile: MoveTile, kit: Kit): Room =>
  carryThings(old, carryEnemies(old, room, moveTile, kit), moveTile, kit);

/** Changes what does not concern a room's tiles or place. */
export function changeRoom(
  dungeon: Dungeon,
  roomId: string,
  change: (room: Room) => Room,
): Dungeon {
  const rooms = dungeon.rooms.map((room) => (room.id === roomId ? change(room) : room));
  return reuse(dungeon.rooms, rooms) === rooms ? { ...dungeon, rooms } : dungeon;
}

/** Sets tiles in any rooms, without regard to links or markers. */
export function setTiles(dungeon: Dungeon, spots: readonly Spot[], tile: Tile): Dungeon {
  if (spots.length === 0) return dungeon;
  const rooms = dungeon.rooms.map((room) => {
    const changed = spots.filter(
      (spot) => spot.room === room.id && tileAt(room.rows, spot) !== tile,
    );
    if (changed.length === 0) return room;
    const rows = changed.reduce((drawn, spot) => withTile(drawn, spot, tile), room.rows);
    return carryOver(room, { ...room, rows }, stay, kitOf(dungeon));
  });
  return { ...dungeon, rooms };
}

export const withoutKey = ({ key: _key, ...link }: Link): Link => link;

/** Removes keys. The links that needed them stand open. */
export function removeKeys(dungeon: Dungeon, keyIds: readonly string[]): Dungeon {
  const gone = new Set<string | undefined>(keyIds);
  if (!dungeon.keys.some((key) => gone.has(key.id))) return dungeon;
  return {
    ...dungeon,
    keys: dungeon.keys.filter((key) => !gone.has(key.id)),
    links: dungeon.links.map((link) => (gone.has(link.key) ? withoutKey(link) : link)),
  };
}

/** Removes the keys that these links needed, unless another link still does. */
export function removeSpareKeys(dungeon: Dungeon, formerLinks: readonly Link[]): Dungeon {
  const needed = new Set(dungeon.links.map((link) => link.key));
  const spare = formerLinks.flatMap(({ key }) => (key === undefined || needed.has(key) ? [] : key));
  return removeKeys(dungeon, spare);
}

/** Removes links and turns their doors to floor, except in `sparedRoom`. */
export function removeLinks(
  dungeon: Dungeon,
  linkIds: readonly string[],
  sparedRoom?: string,
): Dungeon {
  const ids = new Set(linkIds);
  const gone = dungeon.links.filter((link) => ids.has(link.id));
  if (gone.length === 0) return dungeon;
  const doors = gone
    .flatMap((link) => tilesOfLink(dungeon, link))
    .filter((door) => door.room !== sparedRoom);
  const links = dungeon.links.filter((link) => !ids.has(link.id));
  return removeSpareKeys(setTiles({ ...dungeon, links }, doors, FLOOR), gone);
}

/** Follows a spot to its new tile; null if that tile does not hold it. */
function follow<T extends Spot>(
  spot: T,
  room: Room,
  moveTile: MoveTile,
  holds: (tile: Tile) => boolean,
): T | null {
  if (spot.room !== room.id) return spot;
  const point = moveTile({ x: spot.x, y: spot.y });
  if (!point || !holds(tileAt(room.rows, point))) return null;
  return samePoint(point, spot) ? spot : { ...spot, x: point.x, y: point.y };
}

/** Keeps the old array if its items are the same, so that what is cached by it stays good. */
const reuse = <T>(old: readonly T[], next: readonly T[]): readonly T[] =>
  old.length === next.length && old.every((item, at) => item === next[at]) ? old : next;

/** A link on as many of these tiles as still make one door at each end; null if none is left. */
function fitLink(dungeon: Dungeon, link: Link, from: Spot[], to: Spot[]): Link | null {
  for (let width = Math.min(from.length, to.length); width > 0; width--) {
    const [first, second] = [endAmong(dungeon, from, width), endAmong(dungeon, to, width)];
    if (!first || !second) continue;
    const isSame =
      width === (link.width ?? 1) && sameSpot(first, link.from) && sameSpot(second, link.to);
    return isSame ? link : withWidth({ ...link, from: first, to: second }, width);
  }
  return null;
}

/** Links follow their door tiles. A wide one that loses some narrows, and the rest become floor. */
function carryLinks(before: Dungeon, dungeon: Dungeon, room: Room, moveTile: MoveTile): Dungeon {
  const taken = new Set<string>();
  const lost: Link[] = [];
  const spare: Spot[] = [];
  const links = before.links.flatMap((old) => {
    if (!endsOf(old).some((end) => end.room === room.id)) return old;
    const tilesOf = (end: Spot): Spot[] =>
      [end, ...doorTiles(before, old, end).filter((tile) => !sameSpot(tile, end))]
        .flatMap((tile) => follow(tile, room, moveTile, (held) => held === DOOR) ?? [])
        .filter((tile) => !taken.has(spotId(tile)));
    const [from, to] = [tilesOf(old.from), tilesOf(old.to)];
    const link = fitLink(dungeon, old, from, to);
    if (link) for (const tile of tilesOfLink(dungeon, link)) taken.add(spotId(tile));
    else lost.push(old);
    spare.push(...from, ...to);
    return link ?? [];
  });
  const freed = spare.filter((tile) => !taken.has(spotId(tile)));
  const carried = setTiles({ ...dungeon, links: reuse(before.links, links) }, freed, FLOOR);
  return removeSpareKeys(carried, lost);
}

function carryMarkers(dungeon: Dungeon, room: Room, moveTile: MoveTile): Dungeon {
  const { isOpen } = kitOf(dungeon);
  const carry = <T extends Spot>(spot: T | null) => spot && follow(spot, room, moveTile, isOpen);
  const lost = dungeon.keys.filter((key) => !carry(key)).map((key) => key.id);
  const keys = reuse(
    dungeon.keys,
    dungeon.keys.map((key) => carry(key) ?? key),
  );
  return removeKeys(
    { ...dungeon, start: carry(dungeon.start), exit: carry(dungeon.exit), keys },
    lost,
  );
}

const outlineOf = (rows: Rows): Rows =>
  rows.map((row) => row.replaceAll(new RegExp(`[^${VOID}]`, 'g'), FLOOR));

/** Moves a room aside if its new shape runs into a room that the old one kept clear of. */
function clearOfOthers(dungeon: Dungeon, old: Room, room: Room): Room {
  if (samePoint(old, room) && sameRows(outlineOf(old.rows), outlineOf(room.rows))) return room;
  const others = dungeon.rooms.filter((other) => other !== old);
  if (!others.some((other) => crowds(room, other) && !crowds(old, other))) return room;
  return shifted(room, nearestFreeOffset([room], others));
}

/**
 * Replaces a room's tiles and locks. Links, start, exit and keys follow `moveTile`; those whose
 * tile no longer holds them are dropped. `corner` is the room's new place in the dungeon.
 */
export function updateRoom(
  dungeon: Dungeon,
  roomId: string,
  tiles: Pick<RoomTiles, 'rows' | 'locked'>,
  moveTile: MoveTile = stay,
  corner?: Point,
): Dungeon {
  const old = findRoom(dungeon, roomId);
  if (!old) return dungeon;
  const { locked: oldLocks, ...unlocked } = old;
  const locked = tiles.locked?.some((row) => row.includes(LOCK_MARK)) ? tiles.locked : undefined;
  const rows = sameRows(old.rows, tiles.rows) ? old.rows : tiles.rows;
  const { x, y } = corner ?? old;
  const isSame =
    rows === old.rows && sameRows(oldLocks ?? [], locked ?? []) && samePoint(old, { x, y });
  const drawn = isSame
    ? old
    : clearOfOthers(dungeon, old, { ...unlocked, x, y, rows, ...(locked && { locked }) });
  const room = carryOver(old, drawn, moveTile, kitOf(dungeon));

  const rooms = reuse(
    dungeon.rooms,
    dungeon.rooms.map((other) => (other === old ? room : other)),
  );
  const next = carryMarkers(
    carryLinks(dungeon, { ...dungeon, rooms }, room, moveTile),
    room,
    moveTile,
  );
  const parts = ['rooms', 'links', 'keys', 'start', 'exit'] as const;
  return parts.every((part) => next[part] === dungeon[part]) ? dungeon : next;
}
