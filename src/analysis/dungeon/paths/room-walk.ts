import { remembered } from '../../../model/remembered.ts';
import { sideSteps, SOLID, type Terrain } from '../areas.ts';
import { Queue } from './queue.ts';

/** What a step and a point of danger cost. One outweighs any amount of the other, which only breaks ties. */
export interface Prices {
  readonly step: number;
  readonly enemy: number;
}

const DECISIVE = 2 ** 25;
export const FEWEST_STEPS: Prices = { step: DECISIVE, enemy: 1 };
export const FEWEST_ENEMIES: Prices = { step: 1, enemy: DECISIVE };

/**
 * Half of an enemy's price is paid on entering and half on leaving, so both ways cost the same.
 * Danger is rounded up, since `traceBack` needs sums to be exact.
 */
const toll = (terrain: Terrain, cell: number, prices: Prices): number =>
  (Math.ceil(terrain.dangers[cell]!) * prices.enemy) / 2;

const MOST_CELLS = 66 * 66;
const costs = new Float64Array(MOST_CELLS);
const cameFrom = new Int16Array(MOST_CELLS);

/** Fills `costs` and `cameFrom` outwards from `source`, as far as the first goal; -1 if none. */
function spread(
  terrain: Terrain,
  prices: Prices,
  source: number,
  isGoal: (cell: number) => boolean,
): number {
  const steps = sideSteps(terrain);
  const queue = new Queue();
  costs.fill(Infinity, 0, terrain.ground.length);
  costs[source] = 0;
  queue.push(source, 0);
  while (queue.size > 0) {
    const cell = queue.pop();
    if (isGoal(cell)) return cell;
    const leaving = costs[cell]! + prices.step + toll(terrain, cell, prices);
    for (const step of steps) {
      const next = cell + step;
      const cost = leaving + toll(terrain, next, prices);
      if (terrain.ground[next] === SOLID || cost >= costs[next]!) continue;
      costs[next] = cost;
      cameFrom[next] = cell;
      queue.push(next, cost);
    }
  }
  return -1;
}

/** Of the equally cheap ways back from `goal`, takes one that keeps its direction. */
function traceBack(terrain: Terrain, prices: Prices, source: number, goal: number): number[] {
  const cells: number[] = [];
  for (let cell = goal, heading = 0; cell !== source; cell += heading) {
    cells.push(cell);
    const ahead = cell + heading;
    const price = prices.step + toll(terrain, cell, prices) + toll(terrain, ahead, prices);
    if (costs[ahead]! + price !== costs[cell]) heading = cameFrom[cell]! - cell;
  }
  return cells.reverse();
}

/** The cells after `source` on the cheapest way to the nearest goal in the room; null if none. */
export function walkInRoom(
  terrain: Terrain,
  prices: Prices,
  source: number,
  isGoal: (cell: number) => boolean,
): number[] | null {
  const goal = spread(terrain, prices, source, isGoal);
  return goal < 0 ? null : traceBack(terrain, prices, source, goal);
}

const knownCosts = remembered((_prices: Prices) =>
  remembered((_terrain: Terrain) => new Map<number, number>()),
);

/** The cost from `source` to each target. Answers are kept for as long as the room is unchanged. */
export function costsInRoom(
  terrain: Terrain,
  prices: Prices,
  source: number,
  targets: readonly number[],
): number[] {
  const known = knownCosts(prices)(terrain);
  const pair = (target: number): number =>
    Math.min(source, target) * MOST_CELLS + Math.max(source, target);
  const unknown = new Set(targets.filter((target) => !known.has(pair(target))));
  if (unknown.size > 0) {
    spread(terrain, prices, source, (cell) => {
      if (unknown.delete(cell)) known.set(pair(cell), costs[cell]!);
      return unknown.size === 0;
    });
  }
  return targets.map((target) => known.get(pair(target)) ?? Infinity);
}
