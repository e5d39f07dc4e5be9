import { linkedDoors, sortsOf } from '../../model/doors.ts';
import {
  placeOf,
  spotId,
  type Dungeon,
  type Key,
  type Link,
  type Spot,
} from '../../model/dungeon.ts';
import { ATTRIBUTES, enemiesOf } from '../../model/enemies.ts';
import { findTiles, samePoint, shifted, tileAt, type Point } from '../../model/grid.ts';
import { keyName, keyNumber } from '../../model/keys.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { doorFacing } from '../../model/masonry.ts';
import type { Room } from '../../model/room.ts';
import { detailsAt, valuesOf, type PropertyValues } from '../../model/things.ts';
import { DOOR, isBuiltIn, type Kind, type Tile } from '../../model/tiles.ts';
import { isFurnishing, meaningNamed, wordFor } from '../grid/meanings.ts';
import type { Passage, TileMap } from './tile-map.ts';

const LONGEST_WITH_ONE_DOOR = 3;

/** The type of what only carries the notes and values of a tile of terrain. */
export const DETAILS = 'details';

/** What stands on a cell of the map. Games read `type` and `properties`, so their words stay. */
export interface Thing extends Point {
  /** start, exit, key, door, stairs, enemy, details, the word for another built-in tile, or the name of a kind. */
  readonly type: string;
  readonly name: string;
  readonly room: string;
  readonly properties: PropertyValues;
  readonly kind?: Kind;
  readonly link?: Link;
  /** Picks the look of a kept key, and of the lock on a door or stairs. */
  readonly keyNumber?: number;
  /** For a door, the step from its room to its cell, which lies in the wall. */
  readonly outward?: Point;
}

/** Whether exports place a tile as an object. Terrain goes into their layers. */
export const isPlaced = (tile: Tile, { isThing }: Kit): boolean =>
  isFurnishing(tile) || isThing(tile);

/** The name of one of our fields on a thing. A property of the designer's has first claim to it. */
export const ourField = ({ properties }: Pick<Kind, 'properties'>, name: string): string =>
  properties?.some((property) => property.name === name) ? `undercroft_${name}` : name;

/** A kind's name as a type. A capital keeps it apart from our own words. */
export function typeOfKind({ char, name }: Kind): string {
  if (isBuiltIn(char)) return wordFor(char);
  const isOurs = meaningNamed(name) !== undefined || ['room', 'stairs', DETAILS].includes(name);
  return isOurs ? name[0]!.toUpperCase() + name.slice(1) : name;
}

/** Our fields and the designer's properties together. */
export const withOurFields = (
  kind: Kind,
  ours: Partial<PropertyValues>,
  values: PropertyValues,
): PropertyValues => ({
  ...Object.fromEntries(
    Object.entries(ours).flatMap(([name, value]) =>
      value === undefined ? [] : [[ourField(kind, name), value]],
    ),
  ),
  ...values,
});

/** What a game must know of one of the designer's kinds. */
export function rulesOf({ char, role, danger = 1, playsAs = 'goblin' }: Kind): PropertyValues {
  if (isBuiltIn(char)) return {};
  return role === 'enemy' ? { role, danger, playsAs } : { role };
}

/** In the room's coordinates. */
export function furnishingsOf(room: Room, kit: Kit): Thing[] {
  const enemies = enemiesOf(room, kit);
  const points = findTiles(
    room.rows,
    (tile, at) => isPlaced(tile, kit) || detailsAt(room, at) !== undefined,
  );
  return points.map((point): Thing => {
    const kind = kit.kindOf(tileAt(room.rows, point));
    const details = detailsAt(room, point);
    const enemy = enemies.find((each) => samePoint(each, point));
    const isBuiltInEnemy = kind.role === 'enemy' && isBuiltIn(kind.char);
    const ours = {
      kind: isBuiltInEnemy ? wordFor(kind.char) : undefined,
      ...rulesOf(kind),
      ...(enemy && Object.fromEntries(ATTRIBUTES.map((name) => [name, enemy[name]]))),
      notes: details?.notes,
    };
    return {
      ...point,
      type: isBuiltInEnemy ? 'enemy' : isPlaced(kind.char, kit) ? typeOfKind(kind) : DETAILS,
      name: kind.name,
      room: room.id,
      kind,
      properties: withOurFields(kind, ours, valuesOf(kind, details)),
    };
  });
}

/** All the doors of one link say the same, and name it where they must act as one. */
function lockOf(dungeon: Dungeon, link: Link, others: PropertyValues = {}) {
  const { id, key, from, oneWay, shutter } = link;
  const sorts = sortsOf(link);
  const properties = {
    ...others,
    ...(key !== undefined && { key }),
    ...Object.fromEntries(sorts.map((sort) => [sort, true])),
    ...((oneWay ?? shutter) && { from: from.room }),
    ...((sorts.length > 0 || link.width) && { link: id }),
  };
  return { link, properties, ...(key !== undefined && { keyNumber: keyNumber(dungeon, key) }) };
}

const standing = (dungeon: Dungeon, spot: Spot) => ({ ...placeOf(dungeon, spot), room: spot.room });

function markersOf(dungeon: Dungeon): Thing[] {
  const marker = (type: string, name: string, spot: Spot | null): Thing[] =>
    spot ? [{ type, name, ...standing(dungeon, spot), properties: {} }] : [];
  const key = ({ id, small, ...spot }: Key): Thing => ({
    type: 'key',
    name: small ? 'Small key' : keyName(dungeon, id),
    ...standing(dungeon, spot),
    ...(small
      ? { properties: { key: id, small } }
      : { properties: { key: id }, keyNumber: keyNumber(dungeon, id) }),
  });
  return [
    ...marker('start', 'Start', dungeon.start),
    ...marker('exit', 'Exit', dungeon.exit),
    ...dungeon.keys.map(key),
  ];
}

function stairsOf(dungeon: Dungeon, { link, ends }: Passage, pair: number): Thing[] {
  return ends.map((end) => ({
    type: 'stairs',
    name: `Stairs ${pair}`,
    ...standing(dungeon, end),
    ...lockOf(dungeon, link, { pair }),
  }));
}

/** A long corridor has a door at each end. So has a wide one, or one could walk round a lock, and a secret one, or it would show. */
function doorsOf(dungeon: Dungeon, { link, ends, cells, isWide }: Passage): Thing[] {
  const door = (end: Spot, cell: Point): Thing => {
    const inside = placeOf(dungeon, end);
    const outward = { x: cell.x - inside.x, y: cell.y - inside.y };
    return {
      type: 'door',
      name: 'Door',
      ...cell,
      room: end.room,
      outward,
      ...lockOf(dungeon, link),
    };
  };
  const standsOnFirst = samePoint(cells[0]!, placeOf(dungeon, ends[0]));
  const first = door(ends[standsOnFirst ? 1 : 0], cells[0]!);
  return cells.length > (isWide || link.secret ? 1 : LONGEST_WITH_ONE_DOOR)
    ? [first, door(ends[1], cells.at(-1)!)]
    : [first];
}

/** A door without a link stands in a wall that stays solid. */
function blindDoorsOf(dungeon: Dungeon): Thing[] {
  const linked = linkedDoors(dungeon);
  return dungeon.rooms.flatMap((room) =>
    findTiles(
      room.rows,
      (tile, point) => tile === DOOR && !linked.has(spotId({ room: room.id, ...point })),
    ).map((point): Thing => {
      const outward = doorFacing(room.rows, point, kitOf(dungeon));
      const place = shifted(
        standing(dungeon, { room: room.id, ...point }),
        outward ?? { x: 0, y: 0 },
      );
      return { type: 'door', name: 'Door', ...place, outward, properties: { blind: true } };
    }),
  );
}

/** The direction in which a door is passed from the room of its link's `from`. */
export function wayThrough({ link, room, outward = { x: 0, y: 1 } }: Thing): Point {
  return link?.to.room === room ? { x: -outward.x, y: -outward.y } : outward;
}

/** From back to front. */
export function thingsOn({ dungeon, passages }: TileMap): Thing[] {
  const kit = kitOf(dungeon);
  let pairs = 0;
  return [
    ...passages.flatMap((passage) =>
      passage.cells.length > 0 ? doorsOf(dungeon, passage) : stairsOf(dungeon, passage, ++pairs),
    ),
    ...blindDoorsOf(dungeon),
    ...dungeon.rooms.flatMap((room) =>
      furnishingsOf(room, kit).map((thing) => shifted(thing, room)),
    ),
    ...markersOf(dungeon),
  ];
}
