import { endsOf, placeOf, spotId, type Dungeon, type Spot } from '../../model/dungeon.ts';
import { ATTRIBUTES, enemiesOf, isEnemyTile } from '../../model/enemies.ts';
import { findTiles, samePoint, shifted, tileAt, type Point } from '../../model/grid.ts';
import { keyName, keyNumber } from '../../model/keys.ts';
import { BUILT_IN_KIT } from '../../model/kit.ts';
import { doorFacing } from '../../model/masonry.ts';
import type { Room } from '../../model/room.ts';
import { DOOR, type Tile } from '../../model/tiles.ts';
import { isFurnishing, wordFor } from '../grid/meanings.ts';
import type { Passage, TileMap } from './tile-map.ts';

const LONGEST_WITH_ONE_DOOR = 3;

export type Properties = Readonly<Record<string, string | number | boolean>>;

/** What stands on a cell of the map. Games read `type` and `properties`, so their words stay. */
export interface Thing extends Point {
  /** start, exit, key, door, stairs, enemy, or the word for another tile, such as treasure. */
  readonly type: string;
  readonly name: string;
  readonly room: string;
  readonly properties: Properties;
  readonly tile?: Tile;
  /** Picks the look of a key, and of the lock on a door or stairs. */
  readonly keyNumber?: number;
  /** For a door, the step from its room to its cell, which lies in the wall. */
  readonly outward?: Point;
}

/** In the room's coordinates. */
export function furnishingsOf(room: Room): Thing[] {
  const enemies = enemiesOf(room);
  return findTiles(room.rows, isFurnishing).map((point): Thing => {
    const tile = tileAt(room.rows, point);
    const thing = { ...point, tile, name: BUILT_IN_KIT.kindOf(tile).name, room: room.id };
    if (!isEnemyTile(tile)) return { ...thing, type: wordFor(tile), properties: {} };
    const enemy = enemies.find((each) => samePoint(each, point));
    const attributes = enemy && Object.fromEntries(ATTRIBUTES.map((name) => [name, enemy[name]]));
    return { ...thing, type: 'enemy', properties: { kind: wordFor(tile), ...attributes } };
  });
}

const keyed = (dungeon: Dungeon, key: string | undefined, others: Properties = {}) =>
  key === undefined
    ? { properties: others }
    : { properties: { ...others, key }, keyNumber: keyNumber(dungeon, key) };

const standing = (dungeon: Dungeon, spot: Spot) => ({ ...placeOf(dungeon, spot), room: spot.room });

function markersOf(dungeon: Dungeon): Thing[] {
  const marker = (type: string, name: string, spot: Spot | null, key?: string): Thing[] =>
    spot ? [{ type, name, ...standing(dungeon, spot), ...keyed(dungeon, key) }] : [];
  return [
    ...marker('start', 'Start', dungeon.start),
    ...marker('exit', 'Exit', dungeon.exit),
    ...dungeon.keys.flatMap((key) => marker('key', keyName(dungeon, key.id), key, key.id)),
  ];
}

function stairsOf(dungeon: Dungeon, { link }: Passage, pair: number): Thing[] {
  return endsOf(link).map((end) => ({
    type: 'stairs',
    name: `Stairs ${pair}`,
    ...standing(dungeon, end),
    ...keyed(dungeon, link.key, { pair }),
  }));
}

/** A long corridor has a door at each end. So has a wide one, or one could walk round a lock. */
function doorsOf(dungeon: Dungeon, { link, cells, isWide }: Passage): Thing[] {
  const door = (end: Spot, cell: Point): Thing => {
    const inside = placeOf(dungeon, end);
    const outward = { x: cell.x - inside.x, y: cell.y - inside.y };
    const lock = keyed(dungeon, link.key);
    return { type: 'door', name: 'Door', ...cell, room: end.room, outward, ...lock };
  };
  const first = door(link.from, cells[0]!);
  return cells.length > (isWide ? 1 : LONGEST_WITH_ONE_DOOR)
    ? [first, door(link.to, cells.at(-1)!)]
    : [first];
}

/** A door without a link stands in a wall that stays solid. */
function blindDoorsOf(dungeon: Dungeon): Thing[] {
  const linked = new Set(dungeon.links.flatMap(endsOf).map(spotId));
  return dungeon.rooms.flatMap((room) =>
    findTiles(
      room.rows,
      (tile, point) => tile === DOOR && !linked.has(spotId({ room: room.id, ...point })),
    ).map((point): Thing => {
      const outward = doorFacing(room.rows, point);
      const place = shifted(
        standing(dungeon, { room: room.id, ...point }),
        outward ?? { x: 0, y: 0 },
      );
      return { type: 'door', name: 'Door', ...place, outward, properties: { blind: true } };
    }),
  );
}

/** From back to front. */
export function thingsOn({ dungeon, passages }: TileMap): Thing[] {
  let pairs = 0;
  return [
    ...passages.flatMap((passage) =>
      passage.cells.length > 0 ? doorsOf(dungeon, passage) : stairsOf(dungeon, passage, ++pairs),
    ),
    ...blindDoorsOf(dungeon),
    ...dungeon.rooms.flatMap((room) => furnishingsOf(room).map((thing) => shifted(thing, room))),
    ...markersOf(dungeon),
  ];
}
