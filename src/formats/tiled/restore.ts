import type { Dungeon } from '../../model/dungeon.ts';
import { neighbours, type Point } from '../../model/grid.ts';
import { append } from '../../model/lists.ts';
import { tilesIn } from '../../model/shapes.ts';
import { DOOR, FLOOR, VOID, WALL } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { cellsUnder, clueFromName, middleCellOf } from '../grid/level.ts';
import { isFurnishing, type Meaning } from '../grid/meanings.ts';
import { fitForXml } from '../markup.ts';
import { Rebuild, type Place } from '../round-trip/rebuild.ts';
import { STOWED_FIELD, unstow } from '../round-trip/stowed.ts';
import type { Reading } from '../source.ts';
import { gidOf } from './cells.ts';
import { Ground } from './ground.ts';
import { tileHint } from './level.ts';
import type { MapObject, TiledMap } from './parse.ts';
import { findWays, type Way } from './passages.ts';
import type { PropertyMap } from './tilesets.ts';

/** An object, or a tile that is neither floor nor wall. */
interface Item extends Point {
  readonly meaning: Meaning | undefined;
  readonly name: string;
  readonly properties: PropertyMap;
}

const isRoom = ({ type }: MapObject): boolean => type === 'room';
const objectsOf = ({ layers }: TiledMap): MapObject[] => layers.flatMap(({ objects }) => objects);

export const isOurExport = (map: TiledMap): boolean =>
  map.properties.has(STOWED_FIELD) && objectsOf(map).some(isRoom);

const meaningOf = (word: string): Item['meaning'] =>
  word === 'stairs' ? word : clueFromName(word).meaning;

/** What a name lost on its way through XML is no edit. */
const nameKept = (shown: string, exported: string | undefined): string =>
  exported !== undefined && shown === fitForXml(exported) ? exported : shown;

/** Lays the floor and walls, and returns the other tiles. */
function layGround(map: TiledMap, ground: Ground, reading: Reading): Item[] {
  const items: Item[] = [];
  const meanings = new Map<number, Item['meaning']>();
  for (const { x, y, width, cells } of map.layers.flatMap(({ chunks }) => chunks))
    cells.forEach((cell, index) => {
      const gid = gidOf(cell);
      if (gid === 0) return;
      const tile = map.tile(gid);
      if (!meanings.has(gid)) meanings.set(gid, meaningOf(tile.type) ?? tileHint(tile).meaning);
      const meaning = meanings.get(gid);
      const point = { x: x + (index % width), y: y + Math.floor(index / width) };
      if (meaning === FLOOR || meaning === WALL || meaning === VOID) ground.lay(point, meaning);
      else if (meaning)
        items.push({ ...point, meaning, name: tile.type, properties: tile.properties });
      else reading.note('Tiles of other tilesets count as decoration, unless they collide.');
    });
  return items;
}

/** A tile that was swapped in Tiled shows what the designer means, whatever the object's type says. */
function itemOf(object: MapObject, map: TiledMap): Item {
  const { gid, type, name, properties } = object;
  const words = [gid === 0 ? '' : map.tile(gid).type, properties.get('kind') ?? '', type, name];
  const meaning = words.map(meaningOf).find(Boolean);
  return { ...middleCellOf(cellsUnder(object)), meaning, name: name || type, properties };
}

function frameRooms(frames: readonly MapObject[], ground: Ground, rebuild: Rebuild): void {
  for (const object of frames) {
    const id = object.properties.get('room') ?? '';
    const frame = cellsUnder(object);
    const room = rebuild.addRoom(id, nameKept(object.name, rebuild.pastOf(id)?.room.name), frame);
    // Where a room was void, its frame holds outer wall, corridors or other rooms.
    for (const point of tilesIn(frame))
      if (ground.at(point) !== VOID && room.before(point) !== VOID && !ground.placeAt(point))
        ground.give(point, room);
  }
}

const keyOf = ({ properties }: Item): string => properties.get('key') ?? '';

/** A door that locks no way stands on its own tile, or in the wall just outside it. */
function placeLoneDoor(door: Item, ground: Ground, rebuild: Rebuild): boolean {
  const floorAt = (point: Point): Place[] => {
    const place = ground.placeAt(point);
    return place && ground.at(point) === FLOOR ? [place] : [];
  };
  const beside = neighbours(door).flatMap(floorAt);
  const exported = beside.filter((place) => place.room.before(place) === DOOR);
  const places = [floorAt(door), exported, beside.slice(0, 1)].find(({ length }) => length > 0);
  for (const place of places ?? []) rebuild.addDoor(place);
  return places !== undefined;
}

/** Returns the doors that found no place. */
function joinWays(ways: readonly Way[], doors: readonly Item[], ground: Ground, rebuild: Rebuild) {
  const byCell = new Map<number, Item[]>();
  for (const door of doors) append(byCell, ground.cellAt(door), door);
  const lone = new Set(doors);
  for (const { ends, thresholds } of ways) {
    const locks = [...thresholds, ...ends].flatMap((at) => byCell.get(ground.cellAt(at)) ?? []);
    for (const lock of locks) lone.delete(lock);
    rebuild.join(...ends, locks.map(keyOf));
  }
  return [...lone].filter((door) => !placeLoneDoor(door, ground, rebuild));
}

function joinStairs(stairs: readonly Item[], ground: Ground, rebuild: Rebuild, reading: Reading) {
  const pairs = new Map<string, Item[]>();
  for (const each of stairs) append(pairs, each.properties.get('pair') ?? '', each);
  for (const [pair, ends] of pairs) {
    const [from, to] = ends.map((end) => ground.placeAt(end));
    if (from && to && ends.length === 2) rebuild.join(from, to, ends.map(keyOf));
    else reading.note(`Left out the stairs of pair ${quoted(pair)}: a pair is two, both in rooms.`);
  }
}

/** Tells whether the item has a meaning, and lies in a room. */
function placeItem(item: Item, ground: Ground, rebuild: Rebuild): boolean {
  const { meaning, properties } = item;
  const place = ground.placeAt(item);
  if (!place || !meaning) return false;
  if (meaning === 'start' || meaning === 'exit') rebuild.mark(place, meaning);
  else if (meaning === 'key') rebuild.addKey(place, keyOf(item));
  else if (meaning === 'stairs' || !isFurnishing(meaning)) return false;
  else rebuild.furnish(place, meaning, (name) => properties.get(name));
  return true;
}

/** Our own export as the dungeon that it was, with the edits made in Tiled. */
export function restoreFromTiled(map: TiledMap, title: string, reading: Reading): Dungeon {
  const stowed = unstow(map.properties.get(STOWED_FIELD) ?? '', title);
  const rebuild = new Rebuild(stowed, reading);
  const ground = new Ground(map.bounds);
  const objects = objectsOf(map);
  const items = [
    ...objects.filter((object) => !isRoom(object)).map((object) => itemOf(object, map)),
    ...layGround(map, ground, reading),
  ];
  frameRooms(objects.filter(isRoom), ground, rebuild);
  const ways = findWays(ground, rebuild);

  const meaning = (wanted: Item['meaning']) => items.filter((item) => item.meaning === wanted);
  const others = items.filter((item) => item.meaning !== DOOR && item.meaning !== 'stairs');
  const lost = [
    ...others.filter((item) => !placeItem(item, ground, rebuild)),
    ...joinWays(ways, meaning(DOOR), ground, rebuild),
  ];
  joinStairs(meaning('stairs'), ground, rebuild, reading);
  for (const item of lost) {
    const why = item.meaning ? 'it has no place in a room' : 'Undercroft has no such thing';
    reading.note(`Left out ${quoted(item.name)} at (${item.x}, ${item.y}): ${why}.`);
  }
  const { name } = stowed.dungeon;
  return rebuild.finish(nameKept(map.properties.get('name') ?? name, name));
}
