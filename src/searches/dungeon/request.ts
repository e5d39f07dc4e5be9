import { countLocks } from '../../analysis/dungeon/structure/structure.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { countInside, sameSize, sizeOf, type Size } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { sumBy } from '../../model/numbers.ts';
import { WALL_GAP } from '../../model/placement.ts';
import type { Room } from '../../model/room.ts';
import type { Follow } from '../follow.ts';

export interface Counts {
  readonly rooms: number;
  /** Of either sort. Doors that share a kept key count once. */
  readonly locks: number;
  readonly enemies: number;
}

/** What the designer asks for. A count that is left out follows from their dungeon. */
export interface DungeonTarget extends Partial<Counts> {
  readonly dungeon?: Dungeon;
  readonly follow?: Follow;
  /** Makes every room this size, on a grid. */
  readonly screen?: Size;
  /** The ids of rooms to treat as kept, besides those marked so. */
  readonly keep?: readonly string[];
}

export const COUNT_LIMITS: Readonly<Record<keyof Counts, readonly [low: number, high: number]>> = {
  rooms: [2, 1000],
  locks: [0, 200],
  enemies: [0, 10_000],
};

/** The budget of a search that has an end. */
export const DUNGEON_EVALUATIONS = 2000;

export const SCREEN_SIDES = [5, 32] as const;

const USUAL: Counts = { rooms: 20, locks: 3, enemies: 20 };
const MOST_USUAL_LOCKS = 12;
/** Fewer rooms than this are only a beginning, and say nothing of the size that is wanted. */
const LEAST_OWN_ROOMS = 3;

export const countEnemies = (dungeon: Dungeon, rooms = dungeon.rooms): number =>
  sumBy(rooms, ({ rows }) => kitOf(dungeon).count(rows, 'enemy'));

/** Locks and enemies keep their proportion to the rooms. */
export function countsOf({ dungeon, ...asked }: DungeonTarget): Counts {
  const own = dungeon &&
    dungeon.rooms.length >= LEAST_OWN_ROOMS && {
      rooms: dungeon.rooms.length,
      locks: countLocks(dungeon.links),
      enemies: countEnemies(dungeon),
    };
  const model = own || USUAL;
  const rooms = asked.rooms ?? model.rooms;
  const scaled = (count: number): number => Math.round((count * rooms) / model.rooms);
  const mostLocks = Math.max(MOST_USUAL_LOCKS, model.locks);
  return {
    rooms,
    locks: asked.locks ?? Math.min(scaled(model.locks), mostLocks),
    enemies: asked.enemies ?? scaled(model.enemies),
  };
}

/** Whether a room is one whole screen, on the same grid as `first`. */
export function isScreen(room: Room, screen: Size, first: Room): boolean {
  const { width, height } = screen;
  return (
    sameSize(sizeOf(room.rows), screen) &&
    countInside(room.rows) === width * height &&
    (room.x - first.x) % (width + WALL_GAP) === 0 &&
    (room.y - first.y) % (height + WALL_GAP) === 0
  );
}

/** The size of a dungeon's rooms, if they are screens on a grid. */
export function screenOf({ rooms }: Dungeon): Size | undefined {
  if (rooms.length < LEAST_OWN_ROOMS) return undefined;
  const size = sizeOf(rooms[0]!.rows);
  const fits = [size.width, size.height].every(
    (side) => side >= SCREEN_SIDES[0] && side <= SCREEN_SIDES[1],
  );
  return fits && rooms.every((room) => isScreen(room, size, rooms[0]!)) ? size : undefined;
}
