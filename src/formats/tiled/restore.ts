import { DOOR_SORTS } from '../../model/doors.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { neighbours, samePoint, shifted, type Point, type Rect } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { append } from '../../model/lists.ts';
import { tilesIn } from '../../model/shapes.ts';
import { DOOR, FLOOR, isBuiltIn, VOID, WALL, type Tile } from '../../model/tiles.ts';
import { counted, quoted } from '../../model/wording.ts';
import { middleCellOf } from '../grid/level.ts';
import { clueFromName, wordsOf } from '../grid/names.ts';
import { fitForXml } from '../markup.ts';
import type { DoorFacts } from '../round-trip/links.ts';
import { Rebuild, type Place } from '../round-trip/rebuild.ts';
import { STOWED_FIELD, unstow, type Stowed } from '../round-trip/stowed.ts';
import { isSet } from '../round-trip/values.ts';
import type { Reading } from '../source.ts';
import { DETAILS, isPlaced, typeOfKind } from '../tile-map/things.ts';
import { notesOnAddedProperties } from './added-properties.ts';
import { gidOf } from './cells.ts';
import { driftOf } from './drift.ts';
import { Ground } from './ground.ts';
import { hintOfLayer, tileHint } from './hints.ts';
import { tileOf, type MapLayer, type MapObject, type MapTile, type TiledMap } from './map.ts';
import { CHARACTER_FIELD } from './own-tileset.ts';
import { findWays, type Way } from './passages.ts';
import { textsOf } from './properties.ts';

/** An object, or a tile that is neither floor nor wall. */
interface Item extends Point {
  /** A tile, a marker, stairs or details. */
  readonly meaning: string | undefined;
  readonly name: string;
  readonly properties: ReadonlyMap<string, string>;
}

const isRoom = ({ type }: MapObject): boolean => type === 'room';
const objectsOf = ({ layers }: TiledMap): MapObject[] => layers.flatMap(({ objects }) => objects);

export const isOurExport = (map: TiledMap): boolean =>
  map.properties.has(STOWED_FIELD) && objectsOf(map).some(isRoom);

/** One of the designer's kinds, by its tile or else by its class. */
function ownKindOf(
  { type, properties }: Pick<MapTile, 'type' | 'properties'>,
  { all, has }: Kit,
): Tile | undefined {
  const tile = textsOf(properties).get(CHARACTER_FIELD);
  if (tile !== undefined && has(tile)) return tile;
  return all.find((kind) => !isBuiltIn(kind.char) && fitForXml(typeOfKind(kind)) === type)?.char;
}

function meaningOf(word: string): Item['meaning'] {
  const meaning = word === 'stairs' || word === DETAILS ? word : clueFromName(word).meaning;
  return meaning === 'ignore' ? undefined : meaning;
}

/** What a tile of another tileset is on this layer: ours say so, and so do the designer's for walls. */
function terrainOf(layer: MapLayer): Tile | undefined {
  if (layer.name === 'Floor') return FLOOR;
  return hintOfLayer(layer).collides ? WALL : undefined;
}

/** What a name lost on its way through XML is no edit. */
const nameKept = (shown: string, exported: string | undefined): string =>
  exported !== undefined && shown === fitForXml(exported) ? exported : shown;

/** Lays the terrain of one layer, and returns its other tiles. */
function layGround(layer: MapLayer, map: TiledMap, ground: Ground, kit: Kit, reading: Reading) {
  const items: Item[] = [];
  const meanings = new Map<number, Item['meaning']>();
  const meaningOn = (tile: MapTile): Item['meaning'] => {
    const { meaning, isKnown } = tileHint(tile);
    const stated = tile.type === 'stairs' ? tile.type : isKnown ? meaning : undefined;
    return ownKindOf(tile, kit) ?? stated ?? terrainOf(layer) ?? meaningOf(tile.type);
  };
  for (const { x, y, width, cells } of layer.chunks)
    cells.forEach((cell, index) => {
      const gid = gidOf(cell);
      if (gid === 0) return;
      if (!meanings.has(gid)) meanings.set(gid, meaningOn(tileOf(map, gid)));
      const meaning = meanings.get(gid);
      const point = { x: x + (index % width), y: y + Math.floor(index / width) };
      if (meaning === FLOOR || meaning === WALL || meaning === VOID) ground.lay(point, meaning);
      else if (meaning && isOwnTerrain(meaning, kit))
        ground.lay(point, kit.isOpen(meaning) ? FLOOR : WALL, meaning);
      else if (meaning) {
        const { type, properties } = tileOf(map, gid);
        items.push({ ...point, meaning, name: type, properties: textsOf(properties) });
      } else reading.note(`The tiles on the layer ${quoted(layer.name)} count as decoration.`);
    });
  return items;
}

const isOwnTerrain = (tile: string, { has, isThing }: Kit): boolean =>
  has(tile) && !isBuiltIn(tile) && !isThing(tile);

/** A tile that was swapped in Tiled shows what the designer means, whatever the object's type says. */
function itemOf(object: MapObject, map: TiledMap, kit: Kit): Item {
  const { gid, type, name } = object;
  const properties = textsOf(object.properties);
  const tile = gid === 0 ? undefined : tileOf(map, gidOf(gid));
  const meaning =
    (tile && (ownKindOf(tile, kit) ?? meaningOf(tile.type))) ??
    ownKindOf(object, kit) ??
    [
      type === 'enemy' ? (properties.get('kind') ?? '') : '',
      type,
      properties.get('kind') ?? '',
      // One word of a longer name, as in "Boss arena", says too little.
      wordsOf(name).length === 1 ? name : '',
    ]
      .map(meaningOf)
      .find(Boolean);
  return { ...middleCellOf(object.cells), meaning, name: name || type, properties };
}

interface RoomFrame extends Rect {
  readonly id: string;
  readonly name: string;
  readonly properties: ReadonlyMap<string, string>;
}

function frameOf({ name, cells, properties }: MapObject): RoomFrame {
  const [{ x, y, width, height }, texts] = [cells, textsOf(properties)];
  return { x, y, width, height, name, id: texts.get('room') ?? '', properties: texts };
}

/** The export and its frames where its tiles are now. Frames that were left behind follow them. */
function afterDrift(stowed: Stowed, ground: Ground, frames: readonly RoomFrame[]) {
  const drift = driftOf(stowed, ground, frames);
  const wereLeft = frames.every((frame) => samePoint(frame, stowed.places.get(frame.id) ?? frame));
  const places = new Map([...stowed.places].map(([id, place]) => [id, shifted(place, drift)]));
  return {
    stowed: { ...stowed, places },
    frames: wereLeft ? frames.map((frame) => shifted(frame, drift)) : frames,
  };
}

function frameRooms(frames: readonly RoomFrame[], ground: Ground, rebuild: Rebuild): void {
  for (const { id, name, properties, ...frame } of frames) {
    const room = rebuild.addRoom(
      id,
      nameKept(name, rebuild.pastOf(id)?.room.name),
      frame,
      (field) => properties.get(field),
    );
    // Where a room was void, its frame holds outer wall, corridors or other rooms.
    for (const point of tilesIn(frame))
      if (ground.at(point) !== VOID && room.before(point) !== VOID && !ground.placeAt(point))
        ground.give(point, room);
  }
}

const keyOf = ({ properties }: Item): string => properties.get('key') ?? '';

function factsOf(door: Item): DoorFacts {
  const sorts = DOOR_SORTS.filter((sort) => isSet(door.properties.get(sort)));
  return { key: keyOf(door), sorts, from: door.properties.get('from') };
}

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
    rebuild.join(...ends, locks.map(factsOf));
  }
  return [...lone].filter((door) => !placeLoneDoor(door, ground, rebuild));
}

function joinStairs(stairs: readonly Item[], ground: Ground, rebuild: Rebuild, reading: Reading) {
  const pairs = new Map<string, Item[]>();
  for (const each of stairs) append(pairs, each.properties.get('pair') ?? '', each);
  for (const [pair, ends] of pairs) {
    const [from, to] = ends.map((end) => ground.placeAt(end));
    if (from && to && ends.length === 2) rebuild.join(from, to, ends.map(factsOf));
    else reading.note(`Left out the stairs of pair ${quoted(pair)}: a pair is two, both in rooms.`);
  }
}

/** Tells whether the item has a meaning, and lies in a room. */
function placeItem(item: Item, ground: Ground, rebuild: Rebuild): boolean {
  const { meaning, properties } = item;
  const place = ground.placeAt(item);
  if (!place || !meaning) return false;
  const valueOf = (name: string) => properties.get(fitForXml(name));
  if (meaning === 'start' || meaning === 'exit') rebuild.mark(place, meaning);
  else if (meaning === 'key') rebuild.addKey(place, keyOf(item), isSet(properties.get('small')));
  else if (meaning === DETAILS) rebuild.describe(place, valueOf);
  else if (isPlaced(meaning, rebuild.kit)) rebuild.furnish(place, meaning, valueOf);
  else return false;
  return true;
}

/** Our own export as the dungeon that it was, with the edits made in Tiled. */
export function restoreFromTiled(map: TiledMap, title: string, reading: Reading): Dungeon {
  const properties = textsOf(map.properties);
  const exported = unstow(properties.get(STOWED_FIELD) ?? '', title);
  const kit = kitOf(exported.dungeon);
  const ground = new Ground(map.bounds);
  const objects = objectsOf(map);
  const things = objects
    .filter((object) => !isRoom(object))
    .map((object) => ({ object, item: itemOf(object, map, kit) }));
  const items = [
    ...things.map(({ item }) => item),
    ...map.layers.flatMap((layer) => layGround(layer, map, ground, kit, reading)),
  ];
  const { stowed, frames } = afterDrift(exported, ground, objects.filter(isRoom).map(frameOf));
  const rebuild = new Rebuild(stowed, reading);
  frameRooms(frames, ground, rebuild);
  const ways = findWays(ground, rebuild);

  const meaning = (wanted: Item['meaning']) => items.filter((item) => item.meaning === wanted);
  const others = items.filter((item) => ![DOOR, 'stairs', DETAILS].includes(item.meaning ?? ''));
  const lost = [
    ...others.filter((item) => !placeItem(item, ground, rebuild)),
    ...joinWays(ways, meaning(DOOR), ground, rebuild),
  ];
  joinStairs(meaning('stairs'), ground, rebuild, reading);
  lost.push(...meaning(DETAILS).filter((item) => !placeItem(item, ground, rebuild)));
  for (const item of lost) {
    const why = item.meaning ? 'it has no place in a room' : 'Undercroft has no such thing';
    reading.note(`Left out ${quoted(item.name)} at (${item.x}, ${item.y}): ${why}.`);
  }
  const kindOf = (item: Item) => {
    const place = ground.placeAt(item);
    const tile = item.meaning === DETAILS ? place?.room.at(place) : item.meaning;
    const isDoor = item.meaning === DOOR;
    return tile !== undefined && !isDoor && kit.has(tile) ? kit.kindOf(tile) : undefined;
  };
  const isLost = new Set(lost);
  const placed = things.flatMap(({ object, item }) =>
    isLost.has(item) ? [] : { object, kind: kindOf(item) },
  );
  for (const note of notesOnAddedProperties(map, objects.filter(isRoom), placed))
    reading.note(note);
  const strays = ground.countStrays();
  if (strays > 0)
    reading.note(`Left out ${counted(strays, 'tile')} of your kinds that lie in no room.`);
  const { name } = stowed.dungeon;
  return rebuild.finish(nameKept(properties.get('name') ?? name, name), properties.get('notes'));
}
