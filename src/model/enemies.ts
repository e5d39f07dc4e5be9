import { findTiles, samePoint, tileAt, type Point, type Rows } from './grid.ts';
import { isWholeWithin } from './numbers.ts';
import { roleOf, type Tile } from './tiles.ts';

export const ATTRIBUTES = ['health', 'damage', 'speed', 'cooldown'] as const;
export const MAX_ATTRIBUTE = 100;

export type Attribute = (typeof ATTRIBUTES)[number];

/** Whole numbers from 0 to `MAX_ATTRIBUTE`. */
export type Attributes = Readonly<Record<Attribute, number>>;

/** The attributes of the enemy on a tile, in its room's coordinates. */
export interface Enemy extends Point, Attributes {}

/** What an enemy adds to its room's encounter. */
export const enemyValue = ({ health, damage, speed, cooldown }: Attributes): number =>
  health + damage + speed + cooldown;

export const isAttribute = (value: number): boolean => isWholeWithin(value, 0, MAX_ATTRIBUTE);

export const isEnemyTile = (tile: Tile): boolean => roleOf(tile) === 'enemy';

interface Peopled {
  readonly rows: Rows;
  readonly enemies?: readonly Enemy[];
}

/** The enemies of a room that have attributes. A painted enemy has none. */
export const enemiesOf = ({ rows, enemies = [] }: Peopled): Enemy[] =>
  enemies.filter((enemy) => isEnemyTile(tileAt(rows, enemy)));

/** The field is absent when the list is empty. */
export function withEnemies<Room extends Peopled>(room: Room, enemies: readonly Enemy[]): Room {
  if (enemies.length > 0) return { ...room, enemies };
  const { enemies: old, ...rest } = room;
  return old ? (rest as Room) : room;
}

/**
 * Carries the attributes of `old` over to its edited self. They follow `moveTile`; those that lose
 * their tile pass to enemies that the edit brought in, as when a suggestion moves them about.
 */
export function carryEnemies<Room extends Peopled>(
  old: Peopled,
  room: Room,
  moveTile: (point: Point) => Point | null = (point) => point,
): Room {
  if (!old.enemies) return room;
  const free = findTiles(room.rows, isEnemyTile);
  const claim = (point: Point | null): Point | undefined => {
    const at = point ? free.findIndex((tile) => samePoint(tile, point)) : -1;
    return at < 0 ? undefined : free.splice(at, 1)[0];
  };
  const enemies = enemiesOf(old);
  const followed = enemies.map(({ x, y }) => claim(moveTile({ x, y })));
  for (const painted of findTiles(old.rows, isEnemyTile)) claim(moveTile(painted));
  const carried = enemies.flatMap((enemy, at) => {
    const place = followed[at] ?? free.shift();
    return place ? { ...enemy, ...place } : [];
  });
  const isSame =
    carried.length === room.enemies?.length &&
    carried.every((enemy, at) => samePoint(enemy, room.enemies![at]!));
  return isSame ? room : withEnemies(room, carried);
}
