import { MAX_ROOMS, spotId, type Dungeon, type Link, type Spot } from './dungeon.ts';
import { ATTRIBUTES, isAttribute, MAX_ATTRIBUTE, type Enemy } from './enemies.ts';
import { contains, sizeOf, tileAt, type Rect, type Rows, type Size } from './grid.ts';
import { InputError } from './input-error.ts';
import { validateMission } from './mission.ts';
import { LOCK_MARK, MAX_ROOM_SIDE, MIN_ROOM_SIDE, type Room } from './room.ts';
import { DOOR, TILE_KINDS, isOpen, isTile, type Tile } from './tiles.ts';
import { counted, quoted } from './wording.ts';

/** How far from the origin a room may lie, in tiles. */
const MAX_COORDINATE = 1_000_000;

type RoomsById = ReadonlyMap<string, Room>;

function refuse(place: string, cause: string): never {
  throw new InputError(`${place}: ${cause}`);
}

const sizeText = ({ width, height }: Size): string => `${width}x${height}`;
const spotText = ({ room, x, y }: Spot): string => `(${x}, ${y}) of room ${quoted(room)}`;
const tileName = (tile: Tile): string => TILE_KINDS[tile].name.toLowerCase();

export function validateRoomCount(count: number): void {
  if (count > MAX_ROOMS) throw new InputError(`${count} rooms, but the limit is ${MAX_ROOMS}`);
}

/** A rectangle of tiles, of any size. `placeOfRow` names a row as the user knows it. */
export function validateGrid(rows: Rows, placeOfRow: (y: number) => string): void {
  const size = sizeOf(rows);
  rows.forEach((row, y) => {
    let column = 0;
    for (const character of row) {
      column++;
      if (isTile(character)) continue;
      const cause = `${quoted(character)} is not a tile (use ${Object.keys(TILE_KINDS).join(' ')})`;
      refuse(`${placeOfRow(y)}, column ${column}`, cause);
    }
    if (row.length !== size.width)
      refuse(placeOfRow(y), `${counted(row.length, 'tile')}, but the first row has ${size.width}`);
  });
}

/** A grid of a room's size. */
export function validateRows(rows: Rows, place: string, placeOfRow: (y: number) => string): void {
  validateGrid(rows, placeOfRow);
  const size = sizeOf(rows);
  if ([size.width, size.height].some((side) => side < MIN_ROOM_SIDE || side > MAX_ROOM_SIDE))
    refuse(
      place,
      `${sizeText(size)} tiles, but a side must be ${MIN_ROOM_SIDE} to ${MAX_ROOM_SIDE}`,
    );
}

/** A rectangle of whole tiles within a room. */
export function validateRegion({ x, y, width, height }: Rect, rows: Rows, place: string): void {
  if (![x, y, width, height].every(Number.isInteger) || width < 1 || height < 1)
    refuse(place, 'x, y, width and height must be whole numbers, and the last two above 0');
  const size = sizeOf(rows);
  if (x < 0 || y < 0 || x + width > size.width || y + height > size.height) {
    const tiles = `${sizeText({ width, height })} tiles from (${x}, ${y})`;
    refuse(place, `${tiles} do not fit the room, which is ${sizeText(size)}`);
  }
}

function validateLocks(locked: Rows, { width, height }: Size, place: string): void {
  if (locked.length !== height)
    refuse(place, `"locked" has ${counted(locked.length, 'row')}, but the room has ${height}`);
  locked.forEach((row, y) => {
    const rowPlace = `${place}, row ${y + 1} of "locked"`;
    if (row.length !== width)
      refuse(rowPlace, `${counted(row.length, 'mark')}, but the room is ${width} wide`);
    for (const mark of row)
      if (mark !== LOCK_MARK && mark !== '.')
        refuse(rowPlace, `${quoted(mark)} is neither "${LOCK_MARK}" nor "."`);
  });
}

function validateEnemies(enemies: readonly Enemy[], place: string): void {
  const tiles = new Set<string>();
  for (const enemy of enemies) {
    const tile = `(${enemy.x}, ${enemy.y})`;
    if (![enemy.x, enemy.y].every(Number.isInteger)) refuse(place, `there is no tile ${tile}`);
    if (tiles.has(tile)) refuse(place, `two enemies stand at ${tile}`);
    tiles.add(tile);
    const wrong = ATTRIBUTES.find((attribute) => !isAttribute(enemy[attribute]));
    if (wrong)
      refuse(
        `${place}, enemy at ${tile}`,
        `${wrong} must be a whole number from 0 to ${MAX_ATTRIBUTE}`,
      );
  }
}

function validateRoom(room: Room): void {
  const place = `room ${quoted(room.id)}`;
  if (![room.x, room.y].every((at) => Number.isInteger(at) && Math.abs(at) <= MAX_COORDINATE))
    refuse(place, `its position must be in whole tiles, within ${MAX_COORDINATE} of the origin`);
  validateRows(room.rows, place, (y) => `${place}, row ${y + 1}`);
  if (room.locked) validateLocks(room.locked, sizeOf(room.rows), place);
  if (room.enemies) validateEnemies(room.enemies, place);
}

function indexById<T extends { id: string }>(items: readonly T[], kind: string): Map<string, T> {
  const byId = new Map<string, T>();
  items.forEach((item, index) => {
    if (item.id === '') refuse(`${kind} ${index + 1}`, 'its id is empty');
    if (byId.has(item.id)) throw new InputError(`two ${kind}s have the id ${quoted(item.id)}`);
    byId.set(item.id, item);
  });
  return byId;
}

function tileOfSpot(spot: Spot, rooms: RoomsById, place: string): Tile {
  const room = rooms.get(spot.room) ?? refuse(place, `there is no room ${quoted(spot.room)}`);
  const size = sizeOf(room.rows);
  if (![spot.x, spot.y].every(Number.isInteger) || !contains({ x: 0, y: 0, ...size }, spot))
    refuse(place, `there is no tile ${spotText(spot)}, which is ${sizeText(size)}`);
  return tileAt(room.rows, spot);
}

function validateMarker(spot: Spot, rooms: RoomsById, place: string): void {
  const tile = tileOfSpot(spot, rooms, place);
  if (!isOpen(tile)) refuse(place, `${spotText(spot)} is ${tileName(tile)}, not an open tile`);
}

function validateLinks(links: readonly Link[], rooms: RoomsById, keys: Map<string, Spot>): void {
  const linkAtDoor = new Map<string, string>();
  for (const link of links) {
    const place = `link ${quoted(link.id)}`;
    if (link.from.room === link.to.room)
      refuse(place, `both ends are in room ${quoted(link.from.room)}`);
    for (const end of [link.from, link.to]) {
      const tile = tileOfSpot(end, rooms, place);
      if (tile !== DOOR) refuse(place, `${spotText(end)} is ${tileName(tile)}, not a door`);
      const door = spotId(end);
      const other = linkAtDoor.get(door);
      if (other) refuse(place, `the door at ${spotText(end)} already carries ${other}`);
      linkAtDoor.set(door, place);
    }
    if (link.key !== undefined && !keys.has(link.key))
      refuse(place, `there is no key ${quoted(link.key)}`);
  }
}

/**
 * Throws an InputError for the first broken invariant of the document. Flaws of design, such as
 * unreachable tiles or overlapping rooms, pass: real levels have them, and the checks report them.
 */
export function validateDungeon(dungeon: Dungeon): void {
  validateRoomCount(dungeon.rooms.length);
  const rooms = indexById(dungeon.rooms, 'room');
  const keys = indexById(dungeon.keys, 'key');
  indexById(dungeon.links, 'link');
  dungeon.rooms.forEach(validateRoom);
  validateLinks(dungeon.links, rooms, keys);
  if (dungeon.start) validateMarker(dungeon.start, rooms, 'the start');
  if (dungeon.exit) validateMarker(dungeon.exit, rooms, 'the exit');
  for (const key of dungeon.keys) validateMarker(key, rooms, `key ${quoted(key.id)}`);
  if (dungeon.mission) validateMission(dungeon.mission);
}
