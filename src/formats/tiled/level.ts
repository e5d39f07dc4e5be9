import { contains, shifted, type Rect } from '../../model/grid.ts';
import { enclose } from '../../model/rects.ts';
import { MAX_ROOM_SIDE } from '../../model/room.ts';
import { FLOOR, VOID, WALL } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { cellsUnder, clueFromName, NOTHING } from '../grid/level.ts';
import type { Clue, Legend, Level, Patch } from '../grid/level.ts';
import { meaningSuggestedBy, type Meaning } from '../grid/meanings.ts';
import type { Reading } from '../source.ts';
import { gidOf } from './cells.ts';
import { usedBox, type Chunk, type MapLayer, type MapObject, type TiledMap } from './parse.ts';
import type { TileFacts } from './tilesets.ts';

type Hint = Pick<Clue, 'meaning' | 'isKnown'>;

interface Role {
  readonly hint: Meaning | undefined;
  readonly isBottom: boolean;
}

/** A layer named for the ground often holds walls too, so that name alone tells nothing. */
function layerHint({ name, groups }: MapLayer): Meaning | undefined {
  const hint = [name, ...groups].map(meaningSuggestedBy).find(Boolean);
  return hint === FLOOR ? undefined : hint;
}

export function tileHint({ type, properties, collides }: TileFacts): Hint {
  const flags = [...properties].flatMap(([name, value]) => (value === 'true' ? name : []));
  const names = [type, properties.get('type'), properties.get('kind'), ...flags];
  const named = names.map((name) => clueFromName(name ?? '')).find(({ meaning }) => meaning);
  if (named?.isKnown || !collides) return named ?? {};
  return { meaning: WALL, isKnown: true };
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
  const hintOf = (layer: MapLayer): Meaning | undefined => {
    if (layer === backdrop) return VOID;
    return layerHint(layer) ?? (areWallsElsewhere && isGround(layer) ? FLOOR : undefined);
  };
  return new Map(tiled.map((each) => [each, { hint: hintOf(each), isBottom: each === bottom }]));
}

function describeTile(gid: number, map: TiledMap, { hint, isBottom }: Role) {
  const tile = map.tile(gid);
  const own = tileHint(tile);
  const passable = tile.collides === false ? (isBottom ? FLOOR : 'ignore') : undefined;
  const meaning = own.meaning ?? hint ?? passable;
  const label = `Tile ${gid}${tile.type && `: ${tile.type}`}`;
  return { label, meaning, isKnown: own.isKnown, sprite: tile.sprite };
}

function objectKind(object: MapObject, map: TiledMap, layer: MapLayer, legend: Legend): number {
  const { type, name, gid, properties } = object;
  const kind = type === 'enemy' ? properties.get('kind') : undefined;
  const word =
    kind || type || name.replace(/[ _-]?\d+$/, '') || `${layer.name}${gid ? ` ${gid}` : ''}`;
  return legend.kindOf(`object:${word}`, () => {
    const tile = gid === 0 ? undefined : map.tile(gid);
    const hints = [clueFromName(word), clueFromName(type), tile ? tileHint(tile) : {}];
    const hint = hints.find(({ meaning }) => meaning) ?? { meaning: layerHint(layer) ?? 'ignore' };
    return { label: `Object ${quoted(word)}`, ...hint, sprite: tile?.sprite };
  });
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
        const describe = () => describeTile(gid, map, roles.get(layer)!);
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
