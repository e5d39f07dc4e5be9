// What Tiled's classes, properties and names say of one tile, object or layer.
import { WALL } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { titleOf } from '../file-name.ts';
import { saysSomething, type Hint } from '../grid/evidence.ts';
import { COLLISION_LAYER, layerHint } from '../grid/layer-hints.ts';
import type { Clue } from '../grid/level.ts';
import { clueFromName, isGeneral, isVarietyOf } from '../grid/names.ts';
import { hintFromWords, type ObjectFacts } from '../grid/object-hints.ts';
import { gidOf } from './cells.ts';
import { tileOf } from './map.ts';
import type { MapLayer, MapObject, Properties, TiledMap, TileEntry } from './map.ts';

const BLOCKING =
  /^(is|has|ge)?(collides?|collidable|collider|collision|solid|wall|blocked|blocks|blocking|obstacle|impassable)$/;
const PASSABLE = /^(is|can)?(walk|walkable|passable)$/;

const flagOf = (value: unknown): boolean | undefined =>
  typeof value === 'object'
    ? undefined
    : /^(true|1|yes)$/i.test(String(value as string)) ||
      (/^(false|0|no)$/i.test(String(value as string)) ? false : undefined);

/** Undefined if no property says whether their owner blocks the way. */
function collidesBy(properties: Properties): boolean | undefined {
  const said = [...properties].flatMap(([written, { value }]) => {
    const [name, flag] = [written.toLowerCase().replace(/[^a-z]/g, ''), flagOf(value)];
    if (flag === undefined) return [];
    return BLOCKING.test(name) ? flag : PASSABLE.test(name) ? !flag : [];
  });
  return said.length > 0 ? said.includes(true) : undefined;
}

const textOf = (properties: Properties, name: string): string => {
  const value = properties.get(name)?.value;
  return typeof value === 'string' ? value : '';
};

/** Properties that serve as a class: `type`, `kind`, and those that are ticked. */
const classesAmong = (properties: Properties): string[] => [
  textOf(properties, 'type'),
  textOf(properties, 'kind'),
  ...[...properties].flatMap(([name, { value }]) =>
    value === true || value === 'true' ? name : [],
  ),
];

/** `collides` is false only if the tile says so. One that is silent may collide by its layer. */
export function tileHint({ type, properties, collisionBox }: TileEntry): Hint {
  const named = hintFromWords([type, ...classesAmong(properties)], []);
  // A class may give every tile `collides: false`, so a shape that was drawn counts for more.
  const collides = collisionBox ? true : collidesBy(properties);
  if (!collides) return { ...named, collides };
  if (named.isKnown && named.meaning !== WALL) return { ...named, collides };
  return { kind: named.kind, meaning: WALL, isKnown: true, collides, evidence: 'collision-tile' };
}

export function hintOfLayer({ name, type, groups, properties }: MapLayer): Hint {
  const collides = collidesBy(properties);
  if (collides) return { ...COLLISION_LAYER, kind: clueFromName(name).kind };
  const hint = layerHint([type, name, ...groups]);
  if (collides === undefined) return hint;
  return hint.meaning === WALL || !saysSomething(hint)
    ? { collides, evidence: 'no-collision' }
    : { ...hint, collides };
}

export interface NamedObject
  extends ObjectFacts, Pick<Clue, 'id' | 'groupId' | 'label' | 'sprite'> {}

/** Whether an object's name says more than its class: "Bat" of an "enemy", or "exit" of a "marker". */
function tellsMore(name: string, type: string): boolean {
  if (isVarietyOf(type, name)) return true;
  const ofClass = clueFromName(type);
  const isVague = !saysSomething(ofClass) || (isGeneral(type) && !ofClass.isKnown);
  return isVague && saysSomething(clueFromName(name));
}

export function describeObject(object: MapObject, layer: MapLayer, map: TiledMap): NamedObject {
  const { type, properties, shape, template } = object;
  const gid = gidOf(object.gid);
  const tile = gid === 0 ? undefined : tileOf(map, gid);
  const ownName = (object.name || (template ? titleOf(template) : '')).replace(/[ _-]?\d+$/, '');
  const kind = type === 'enemy' ? textOf(properties, 'kind') : '';
  const word = kind || type || ownName || `${layer.name}${gid ? ` ${gid}` : ''}`;
  const isVariety = word === type && tellsMore(ownName, type);
  const name = isVariety ? ownName : word;

  const ofTile = tile ? tileHint(tile) : {};
  const stated = [kind, type, textOf(properties, 'type'), textOf(properties, 'kind')];
  const ofWords = isVariety
    ? [hintFromWords([], [ownName]), hintFromWords(stated, [])]
    : [hintFromWords(stated, [type === '' ? ownName : ''])];
  // In a collection of images, the name of a tile's file is often all that tells what it is.
  const ofImage = hintFromWords([], [tile?.image ? titleOf(tile.image.path) : '']);
  const named = [...ofWords, ofTile, ofImage].find(saysSomething) ?? {};
  const collides = collidesBy(properties) ?? ofTile.collides;
  const isWall = collides && (named.meaning ?? WALL) === WALL;
  const evidence = ofTile.collides ? 'collision-tile' : 'collision-shape';
  return {
    id: isVariety ? `object:${word}:${ownName}` : `object:${word}`,
    groupId: isVariety ? `object:${word}` : undefined,
    label: `Object ${quoted(name)}`,
    name,
    sprite: tile?.sprite,
    hint:
      isWall || (collides && named.meaning === 'ignore')
        ? { kind: named.kind, meaning: WALL, isKnown: true, collides, evidence }
        : { ...named, collides },
    propertyNames: [...properties.keys()],
    size: shape === 'polyline' || shape === 'text' ? undefined : object.cells,
  };
}
