import { samePoint, tileAt, type Point, type Rows } from './grid.ts';
import type { Kit } from './kit.ts';
import { isWholeWithin } from './numbers.ts';
import { followThings, type MoveTile } from './things.ts';
import type { Tile } from './tiles.ts';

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

interface Peopled {
  readonly rows: Rows;
  readonly enemies?: readonly Enemy[];
}

/** The enemies of a room that have attributes. A painted enemy has none. */
export const enemiesOf = ({ rows, enemies = [] }: Peopled, kit: Kit): Enemy[] =>
  enemies.filter((enemy) => kit.roleOf(tileAt(rows, enemy)) === 'enemy');

/** The field is absent when the list is empty. */
export function withEnemies<Room extends Peopled>(room: Room, enemies: readonly Enemy[]): Room {
  if (enemies.length > 0) return { ...room, enemies };
  const { enemies: old, ...rest } = room;
  return old ? (rest as Room) : room;
}

/** Carries the attributes of `old` over to its edited self. */
export function carryEnemies<Room extends Peopled>(
  old: Peopled,
  room: Room,
  moveTile: MoveTile,
  kit: Kit,
): Room {
  if (!old.enemies) return room;
  const enemies = enemiesOf(old, kit);
  const isEnemy = (tile: Tile): boolean => kit.roleOf(tile) === 'enemy';
  const places = followThings(old.rows, room.rows, enemies, isEnemy, moveTile);
  const carried = enemies.flatMap((enemy, at) => (places[at] ? { ...enemy, ...places[at] } : []));
  const isSame =
    carried.length === room.enemies?.length &&
    carried.every((enemy, at) => samePoint(enemy, room.enemies![at]!));
  return isSame ? room : withEnemies(room, carried);
}
