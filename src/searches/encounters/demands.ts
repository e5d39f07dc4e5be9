import { markersIn, type Dungeon } from '../../model/dungeon.ts';
import { enemiesOf, enemyValue, type Attributes } from '../../model/enemies.ts';
import { neighbourLists, stepsFrom } from '../../model/graph.ts';
import { findTiles, samePoint, type Point } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { sumBy, sumOf } from '../../model/numbers.ts';
import { isLocked, type Room } from '../../model/room.ts';
import type { EncounterProblem } from './problem.ts';

export const CURVES = ['flat', 'rising'] as const;

export interface Pacing {
  /** The mean value that a room should hold. */
  readonly target: number;
  /** Rising, the exit's room is three times as hard as the start's. */
  readonly curve: (typeof CURVES)[number];
  /** Rooms without an enemy stay so, as a mission's altar or riddle should. */
  readonly keepPeace?: boolean;
}

/** What one room asks of the pool. */
export interface Demand {
  readonly target: number;
  /** The value of the enemies that are locked or in a kept room, which stay as they are. */
  readonly held: number;
  readonly capacity: number;
  /** From 0 at the start to 1 at the exit. */
  readonly progress: number;
}

/** Whether balancing must leave a tile alone. */
export const isHeld = (room: Room, point: Point): boolean =>
  room.kept === true || isLocked(room, point);

/** A room with fewer free tiles is a mere passage, and gets no enemies. */
const LEAST_FLOOR = 3;

/** A fight needs space, so enemies take at most half of the free tiles. */
function capacityOf(dungeon: Dungeon, room: Room): number {
  const markers = markersIn(dungeon, room.id);
  const { isGround, roleOf } = kitOf(dungeon);
  const { length } = findTiles(
    room.rows,
    (tile, at) =>
      (isGround(tile) || roleOf(tile) === 'enemy') &&
      !isHeld(room, at) &&
      !markers.some((marker) => samePoint(marker, at)),
  );
  return length < LEAST_FLOOR ? 0 : Math.ceil(length / 2);
}

export const isPeaceful = ({ rows }: Room, kit: Kit): boolean => kit.count(rows, 'enemy') === 0;

/** The first room stands in for a missing start, and the furthest for an exit. */
function progressOf({ rooms, links, start, exit }: Dungeon): number[] {
  if (rooms.length === 0) return [];
  const indexes = new Map(rooms.map(({ id }, index) => [id, index]));
  const neighbours = neighbourLists(
    rooms.length,
    links.map(({ from, to }) => [indexes.get(from.room)!, indexes.get(to.room)!]),
  );
  const behind = stepsFrom(neighbours, start ? indexes.get(start.room)! : 0);
  const furthest = behind.indexOf(Math.max(...behind.filter(Number.isFinite)));
  const last = exit ? indexes.get(exit.room)! : furthest;
  const ahead = stepsFrom(
    neighbours,
    behind[last] === 0 || behind[last] === Infinity ? furthest : last,
  );
  return behind.map((steps, room) => {
    const share = steps / (steps + ahead[room]!);
    return Number.isNaN(share) ? 0.5 : share;
  });
}

function paced(rooms: readonly Omit<Demand, 'target'>[], { target, curve }: Pacing): Demand[] {
  const weights = rooms.map(({ capacity, held, progress }) =>
    capacity === 0 && held === 0 ? 0 : curve === 'flat' ? 1 : 0.5 + progress,
  );
  const mean = sumOf(weights) / weights.filter(Boolean).length || 1;
  return rooms.map((room, at) => ({ ...room, target: Math.round((target * weights[at]!) / mean) }));
}

/** One for each room, in the dungeon's order. */
export function demandsOf(dungeon: Dungeon, pacing: Pacing): Demand[] {
  const progress = progressOf(dungeon);
  const kit = kitOf(dungeon);
  const rooms = dungeon.rooms.map((room, at) => ({
    held: sumBy(enemiesOf(room, kit), (enemy) => (isHeld(room, enemy) ? enemyValue(enemy) : 0)),
    capacity: pacing.keepPeace && isPeaceful(room, kit) ? 0 : capacityOf(dungeon, room),
    progress: progress[at]!,
  }));
  return paced(rooms, pacing);
}

/** For rooms that exist only as a number: one after another, each with space for the whole pool. */
export const demandsOfChain = (count: number, poolSize: number, pacing: Pacing): Demand[] =>
  paced(
    Array.from({ length: count }, (_, at) => ({
      held: 0,
      capacity: Math.max(1, poolSize),
      progress: at / Math.max(1, count - 1),
    })),
    pacing,
  );

export const problemOf = (
  pool: readonly Attributes[],
  demands: readonly Demand[],
): EncounterProblem => ({
  values: pool.map(enemyValue),
  targets: demands.map(({ target, held, capacity }) =>
    capacity > 0 ? Math.max(0, target - held) : 0,
  ),
  capacities: demands.map(({ capacity }) => capacity),
});
