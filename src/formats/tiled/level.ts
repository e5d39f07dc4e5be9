import { contains, shifted, type Rect } from '../../model/grid.ts';
import { enclose } from '../../model/rects.ts';
import { MAX_ROOM_SIDE } from '../../model/room.ts';
import { FLOOR, VOID, WALL } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { cellsUnder, NOTHING } from '../grid/level.ts';
import type { Legend, Level, Patch } from '../grid/level.ts';
import type { BuiltInMeaning } from '../grid/meanings.ts';
import { clueFromName, meaningSuggestedBy, namesCollisions, saysSomething } from '../grid/names.ts';
import { isVarietyOf, thingNamedBy, thingRoleOf, type Hint } from '../grid/names.ts';
import type { Reading } from '../source.ts';
import { gidOf } from './cells.ts';
import { usedBox, type Chunk, type MapLayer, type MapObject, type TiledMap } from './parse.ts';
import type { TileFacts } from './tilesets.ts';

interface Role {
  readonly hint: BuiltInMeaning | undefined;
  readonly isBottom: boolean;
}

/** A layer named for the ground often holds walls too, so that name alone tells nothing. */
function layerHint({ name, groups }: MapLayer): BuiltInMeaning | undefined {
  const hint = [name, ...groups].map(meaningSuggestedBy).find(Boolean);
  return hint === FLOOR ? undefined : hint;
}

/** A tile that merely lacks a collision property may still collide by its layer, or in the game's code. */
const isSaidToBeOpen = ({ properties }: TileFacts): boolean =>
  [...properties].some(([name, value]) =>
    value === 'false'
      ? /colli|solid|block/i.test(name)
      : value === 'true' && /walkable/i.test(name),
  );

export function tileHint(tile: TileFacts): Hint {
  const { type, properties, collides } = tile;
  const flags = [...properties].flatMap(([name, value]) => (value === 'true' ? name : []));
  const names = [type, properties.get('type'), properties.get('kind'), ...flags];
  const named = names.map((name) => clueFromName(name ?? '')).find(saysSomething);
  if (!collides) return { ...named, ...(isSaidToBeOpen(tile) && { collides: false }) };
  return named?.isKnown
    ? { ...named, collides }
    : { ...named, meaning: WALL, isKnown: true, collides };
}

/** One tile all over, behind the level. */
function isBackdrop({ name, chunks }: MapLayer): boolean {
  const first = chunks.map(({ cells }) => cells.find(Boolean)).find(Boolean);
  return (
    /back(ground|drop)|^bg|sky/i.test(name) &&
    chunks.every(({ cells }) => cells.every((cell) => cell === 0 || cell === first))
  );
}

/** What the place of each layer of tiles among the others suggests. */
function layerRoles(layers: readonly MapLayer[]): Map<MapLayer, Role> {
  const tiled = layers.filter(({ chunks }) => chunks.length > 0);
  const isGround = ({ name }: MapLayer): boolean => meaningSuggestedBy(name) === FLOOR;
  const backdrop = tiled.some(isGround) && isBackdrop(tiled[0]!) ? tiled[0] : undefined;
  const areWallsElsewhere = backdrop || layers.some((layer) => layerHint(layer) === WALL);
  const bottom = tiled.find((layer) => layer !== backdrop);
  const hintOf = (layer: MapLayer): BuiltInMeaning | undefined => {
    if (layer === backdrop) return VOID;
    return layerHint(layer) ?? (areWallsElsewhere && isGround(layer) ? FLOOR : undefined);
  };
  return new Map(tiled.map((each) => [each, { hint: hintOf(each), isBottom: each === bottom }]));
}

function describeTile(gid: number, map: TiledMap, layer: MapLayer, { hint, isBottom }: Role) {
  const tile = map.tile(gid);
  const own = tileHint(tile);
  const passable = tile.collides === false ? (isBottom ? FLOOR : 'ignore') : undefined;
  // A layer names its tiles only if they have no name. One that is decoration names none.
  const isUnnamed = !own.kind && (!own.meaning || (own.collides && !tile.type));
  const ofLayer = isUnnamed && hint !== 'ignore' ? clueFromName(layer.name).kind : undefined;
  return {
    label: `Tile ${gid}${tile.type && `: ${tile.type}`}`,
    name: tile.type || `Tile ${gid}`,
    meaning: own.meaning ?? hint ?? passable,
    isKnown: own.isKnown,
    kind: own.kind ?? (own.meaning ? undefined : thingNamedBy(tile.type, hint)) ?? ofLayer,
    collides: own.collides ?? (namesCollisions(layer.name) || undefined),
    sprite: tile.sprite,
  };
}

function objectHint(word: string, type: string, tile: TileFacts | undefined, layer: MapLayer) {
  const ofTile = tile ? tileHint(tile) : {};
  const ofLayer = { meaning: layerHint(layer) ?? 'ignore', kind: clueFromName(layer.name).kind };
  const hint: Hint =
    [clueFromName(word), clueFromName(type), ofTile].find(saysSomething) ?? ofLayer;
  // The collision shape of an enemy or a treasure is where it is touched, and no wall.
  if (thingRoleOf(hint.meaning))
    return { ...hint, kind: thingNamedBy(word, hint.meaning) ?? hint.kind, collides: undefined };
  return { ...hint, collides: ofTile.collides ?? (namesCollisions(layer.name) || undefined) };
}

function objectKind(object: MapObject, map: TiledMap, layer: MapLayer, legend: Legend): number {
  const { type, name, gid, properties } = object;
  const kind = type === 'enemy' ? properties.get('kind') : undefined;
  const ownName = name.replace(/[ _-]?\d+$/, '');
  const word = kind || type || ownName || `${layer.name}${gid ? ` ${gid}` : ''}`;
  const describe = (called: string) => {
    const tile = gid === 0 ? undefined : map.tile(gid);
    const hint = objectHint(called, type, tile, layer);
    return { label: `Object ${quoted(called)}`, name: called, ...hint, sprite: tile?.sprite };
  };
  const id = `object:${word}`;
  return word === type && isVarietyOf(type, ownName)
    ? legend.kindOf(`${id}:${ownName}`, () => ({ ...describe(ownName), groupId: id }))
    : legend.kindOf(id, () => describe(word));
}

/** Layers for collisions are often hidden, and count all the same. */
function layersThatCount({ layers }: TiledMap, reading: Reading): MapLayer[] {
  return layers.filter((layer) => {
    if (layer.isVisible || layerHint(layer) === WALL) return true;
    if (layer.chunks.length + layer.objects.length > 0)
      reading.note(`Left out the hidden layer ${quoted(layer.name)}.`);
    return false;
  });
}

/** All of a map that fits one room; of a larger one, the part that is not empty. */
function usedPart(bounds: Rect, layers: readonly MapLayer[], objects: Rect[], reading: Reading) {
  if (Math.max(bounds.width, bounds.height) <= MAX_ROOM_SIDE) return bounds;
  const isInside = ({ x, y, width, height }: Rect): boolean =>
    contains(bounds, { x, y }) && contains(bounds, { x: x + width - 1, y: y + height - 1 });
  const tiles = layers.flatMap(({ chunks }) => chunks.flatMap(usedBox));
  const used = enclose([...tiles, ...objects.filter(isInside)]) ?? bounds;
  if (used.width < bounds.width || used.height < bounds.height)
    reading.note(
      `The map is ${bounds.width}x${bounds.height} cells, so it is cropped to the ${used.width}x${used.height} that are used.`,
    );
  return used;
}

/** A map that is not ours, as one level. */
export function levelOfMap(map: TiledMap, name: string, legend: Legend, reading: Reading): Level {
  const layers = layersThatCount(map, reading);
  const roles = layerRoles(layers);
  const kindsByGid = new Map([[0, NOTHING]]);
  const tilePatch = (chunk: Chunk, layer: MapLayer): Patch => {
    const kinds = new Int32Array(chunk.cells.length);
    chunk.cells.forEach((cell, index) => {
      const gid = gidOf(cell);
      if (!kindsByGid.has(gid)) {
        const describe = () => describeTile(gid, map, layer, roles.get(layer)!);
        kindsByGid.set(gid, legend.kindOf(String(gid), describe));
      }
      kinds[index] = kindsByGid.get(gid)!;
    });
    return { x: chunk.x, y: chunk.y, width: chunk.width, height: chunk.height, kinds };
  };
  const patches = layers.flatMap((layer) => [
    ...layer.chunks.map((chunk) => tilePatch(chunk, layer)),
    ...layer.objects.map((object) => ({
      ...cellsUnder(object),
      kinds: objectKind(object, map, layer, legend),
    })),
  ]);
  const objects = patches.filter(
    ({ kinds }) => typeof kinds === 'number' && legend.clues[kinds]!.meaning !== 'ignore',
  );
  const { x, y, width, height } = usedPart(map.bounds, layers, objects, reading);
  const inLevel = patches.map((patch) => shifted(patch, { x: -x, y: -y }));
  return { x: 0, y: 0, width, height, name, patches: inLevel, empty: legend.empty() };
}
