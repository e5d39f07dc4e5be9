import { doorTiles, MAX_DOOR_WIDTH } from './doors.ts';
import {
  endsOf,
  MAX_ROOMS,
  roomsById,
  spotId,
  type Dungeon,
  type Key,
  type Link,
  type Spot,
} from './dungeon.ts';
import { ATTRIBUTES, isAttribute, MAX_ATTRIBUTE, type Enemy } from './enemies.ts';
import { contains, sameSize, sizeOf, tileAt, type Rect, type Rows, type Size } from './grid.ts';
import { InputError } from './input-error.ts';
import { BUILT_IN_KIT, kitOf, type Kit } from './kit.ts';
import { NODE_TYPES, validateMission } from './mission.ts';
import { isWholeWithin } from './numbers.ts';
import { LOCK_MARK, MAX_ROOM_SIDE, MIN_ROOM_SIDE, type Room } from './room.ts';
import { DOOR, type Tile } from './tiles.ts';
import { validateKinds, whyNoValue } from './validate-kinds.ts';
import { counted, quoted } from './wording.ts';

/** How far from the origin a room may lie, in tiles. */
const MAX_COORDINATE = 1_000_000;

function refuse(place: string, cause: string): never {
  throw new InputError(`${place}: ${cause}`);
}

const sizeText = ({ width, height }: Size): string => `${width}x${height}`;
const spotText = ({ room, x, y }: Spot): string => `(${x}, ${y}) of room ${quoted(room)}`;
const tileName = (dungeon: Dungeon, tile: Tile): string =>
  kitOf(dungeon).kindOf(tile).name.toLowerCase();

export function validateRoomCount(count: number): void {
  if (count > MAX_ROOMS) throw new InputError(`${count} rooms, but the limit is ${MAX_ROOMS}`);
}

/** A rectangle of tiles, of any size. `placeOfRow` names a row as the user knows it. */
export function validateGrid(
  rows: Rows,
  placeOfRow: (y: number) => string,
  kit = BUILT_IN_KIT,
): void {
  const size = sizeOf(rows);
  rows.forEach((row, y) => {
    let column = 0;
    for (const character of row) {
      column++;
      if (kit.has(character)) continue;
      const known = kit.all.map(({ char }) => char).join(' ');
      const cause = `${quoted(character)} is not a tile (use ${known})`;
      refuse(`${placeOfRow(y)}, column ${column}`, cause);
    }
    if (row.length !== size.width)
      refuse(placeOfRow(y), `${counted(row.length, 'tile')}, but the first row has ${size.width}`);
  });
}

/** A grid of a room's size. */
export function validateRows(
  rows: Rows,
  place: string,
  placeOfRow: (y: number) => string,
  kit = BUILT_IN_KIT,
): void {
  validateGrid(rows, placeOfRow, kit);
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

function validateGround(ground: Rows, size: Size, place: string, kit: Kit): void {
  validateGrid(ground, (y) => `${place}, row ${y + 1} of "ground"`, kit);
  if (!sameSize(sizeOf(ground), size))
    refuse(place, `"ground" is ${sizeText(sizeOf(ground))}, but the room is ${sizeText(size)}`);
  const wrong = Array.from(ground.join('')).find((tile) => !kit.isGround(tile));
  if (wrong) refuse(place, `nothing can stand on ${quoted(kit.kindOf(wrong).name)}, in "ground"`);
}

function validateThings({ rows, things = [] }: Room, place: string, kit: Kit): void {
  const tiles = new Set<string>();
  for (const { x, y, properties = {} } of things) {
    const tile = `(${x}, ${y})`;
    if (rows[y]?.[x] === undefined)
      refuse(place, `"things" names ${tile}, but there is no such tile`);
    if (tiles.has(tile)) refuse(place, `"things" names ${tile} twice`);
    tiles.add(tile);
    const kind = kit.kindOf(tileAt(rows, { x, y }));
    for (const [name, value] of Object.entries(properties)) {
      const property = kind.properties?.find((each) => each.name === name);
      const fault = property ? whyNoValue(property, value) : `it has no property ${quoted(name)}`;
      if (fault) refuse(`${place}, ${quoted(kind.name)} at ${tile}`, fault);
    }
  }
}

const isCoordinate = (at: number): boolean => isWholeWithin(at, -MAX_COORDINATE, MAX_COORDINATE);

function validateRoom(room: Room, kit: Kit): void {
  const place = `room ${quoted(room.id)}`;
  if (![room.x, room.y].every(isCoordinate))
    refuse(place, `its position must be in whole tiles, within ${MAX_COORDINATE} of the origin`);
  if (room.origin && ![room.origin.x, room.origin.y].every(isCoordinate))
    refuse(place, `its "origin" must be in whole cells, within ${MAX_COORDINATE} of the first`);
  validateRows(room.rows, place, (y) => `${place}, row ${y + 1}`, kit);
  if (room.locked) validateLocks(room.locked, sizeOf(room.rows), place);
  if (room.enemies) validateEnemies(room.enemies, place);
  if (room.ground) validateGround(room.ground, sizeOf(room.rows), place, kit);
  validateThings(room, place, kit);
  if (room.purpose !== undefined && !NODE_TYPES.includes(room.purpose))
    refuse(place, `${quoted(room.purpose)} is not a purpose (use ${NODE_TYPES.join(', ')})`);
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

function tileOfSpot(spot: Spot, dungeon: Dungeon, place: string): Tile {
  const room =
    roomsById(dungeon).get(spot.room) ?? refuse(place, `there is no room ${quoted(spot.room)}`);
  const size = sizeOf(room.rows);
  if (![spot.x, spot.y].every(Number.isInteger) || !contains({ x: 0, y: 0, ...size }, spot))
    refuse(place, `there is no tile ${spotText(spot)}, which is ${sizeText(size)}`);
  return tileAt(room.rows, spot);
}

function validateMarker(spot: Spot, dungeon: Dungeon, place: string): void {
  const tile = tileOfSpot(spot, dungeon, place);
  if (!kitOf(dungeon).isOpen(tile))
    refuse(place, `${spotText(spot)} is ${tileName(dungeon, tile)}, not an open tile`);
}

/** Returns the tiles of both ends. */
function validateEnds(link: Link, dungeon: Dungeon, place: string): Spot[] {
  const { from, to, width = 1 } = link;
  if (from.room === to.room) refuse(place, `both ends are in room ${quoted(from.room)}`);
  if (!isWholeWithin(width, 1, MAX_DOOR_WIDTH))
    refuse(place, `its width must be a whole number from 1 to ${MAX_DOOR_WIDTH}`);
  return endsOf(link).flatMap((end) => {
    const tile = tileOfSpot(end, dungeon, place);
    if (tile !== DOOR) refuse(place, `${spotText(end)} is ${tileName(dungeon, tile)}, not a door`);
    const tiles = doorTiles(dungeon, link, end);
    if (tiles.length < width)
      refuse(
        place,
        `it is ${width} tiles wide, but the door at ${spotText(end)} is ${tiles.length}`,
      );
    return tiles;
  });
}

function validateLinks(dungeon: Dungeon, keys: Map<string, Key>): void {
  const linkAtDoor = new Map<string, string>();
  for (const link of dungeon.links) {
    const place = `link ${quoted(link.id)}`;
    for (const door of validateEnds(link, dungeon, place)) {
      const other = linkAtDoor.get(spotId(door));
      if (other) refuse(place, `the door at ${spotText(door)} already carries ${other}`);
      linkAtDoor.set(spotId(door), place);
    }
    if (link.key === undefined) continue;
    const key = keys.get(link.key) ?? refuse(place, `there is no key ${quoted(link.key)}`);
    if (key.small)
      refuse(
        place,
        `${quoted(key.id)} is a small key, so write "smallKey": true in place of "key"`,
      );
  }
}

/**
 * Throws an InputError for the first broken invariant of the document. Flaws of design, such as
 * unreachable tiles or overlapping rooms, pass: real levels have them, and the checks report them.
 * Its art is for `validateArt`.
 */
export function validateDungeon(dungeon: Dungeon): void {
  validateRoomCount(dungeon.rooms.length);
  validateKinds(dungeon.kinds ?? []);
  indexById(dungeon.rooms, 'room');
  const keys = indexById(dungeon.keys, 'key');
  indexById(dungeon.links, 'link');
  for (const room of dungeon.rooms) validateRoom(room, kitOf(dungeon));
  validateLinks(dungeon, keys);
  if (dungeon.start) validateMarker(dungeon.start, dungeon, 'the start');
  if (dungeon.exit) validateMarker(dungeon.exit, dungeon, 'the exit');
  for (const key of dungeon.keys) validateMarker(key, dungeon, `key ${quoted(key.id)}`);
  if (dungeon.mission) validateMission(dungeon.mission);
}
