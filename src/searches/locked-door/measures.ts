import { MOST_ROOMS, NO_KEY, NO_ROOM, type Level } from './level.ts';
import type { Request } from './request.ts';
import type { Tree } from './tree.ts';
import { Walker } from './walker.ts';

/** The measures of Viana, Pereira and Toledo, as their program takes them. */
export interface Measures {
  readonly linearCoefficient: number;
  readonly neededLocks: number;
  readonly neededRooms: number;
  readonly sparsity: number;
  readonly std: number;
  readonly fGoal: number;
  /** Lower is better. */
  readonly fitness: number;
}

export function countQuietRooms(level: Level): number {
  let count = 0;
  for (const { enemies } of level) if (enemies === 0) count++;
  return count;
}

const queue = new Int16Array(MOST_ROOMS);
const cameFrom = new Int16Array(MOST_ROOMS);

/** The rooms that a flood from one room covers, up to and including another. */
function cover({ level, firstChild, childCount }: Tree, from: number, to: number): number {
  queue[0] = from;
  cameFrom[0] = NO_ROOM;
  for (let next = 0, count = 1; ; next++) {
    const room = queue[next]!;
    if (room === to) return next + 1;
    const { parent } = level[room]!;
    if (parent !== NO_ROOM && parent !== cameFrom[next]) {
      cameFrom[count] = room;
      queue[count++] = parent;
    }
    for (let child = firstChild[room]!, end = child + childCount[room]!; child < end; child++) {
      if (child === cameFrom[next]) continue;
      cameFrom[count] = room;
      queue[count++] = child;
    }
  }
}

/** The rooms covered from the start to the goal, and from each key to its lock. */
export function totalCover(tree: Tree): number {
  const { level, goal, keyRoom } = tree;
  // A flood from the start takes the rooms in list order.
  let total = goal + 1;
  for (let room = 1; room <= goal; room++) {
    const { lock } = level[room]!;
    if (lock !== NO_KEY) total += cover(tree, keyRoom[lock]!, room);
  }
  return total;
}

function sparsityOf(level: Level, total: number): number {
  let [sumX, sumY, sum] = [0, 0, 0];
  for (const { x, y, enemies } of level) {
    sumX += enemies * x;
    sumY += enemies * y;
  }
  for (const { x, y, enemies } of level) {
    const dx = x - sumX / total;
    const dy = y - sumY / total;
    sum += Math.sqrt(enemies * (dx * dx + dy * dy));
  }
  return sum / total;
}

function deviationOf({ level, goal }: Tree, total: number): number {
  const count = level.length - 2;
  const mean = Math.floor(total / count);
  let sum = 0;
  for (let room = 1; room < level.length; room++) {
    const excess = level[room]!.enemies - mean;
    if (room !== goal) sum += excess * excess;
  }
  return Math.sqrt(sum / count);
}

/** Measures whichever level is in the tree. It must have a lock and three rooms. */
export function measurer(tree: Tree, request: Request): () => Measures {
  const walker = new Walker(tree);
  return () => {
    const { level, keyCount, lockCount } = tree;
    const linearCoefficient = (level.length - 1) / tree.parentCount;
    const miss =
      Math.abs(request.rooms - level.length) +
      Math.abs(request.keys - keyCount) +
      Math.abs(request.locks - lockCount) +
      Math.abs(request.linearity - linearCoefficient);
    const neededLocks = walker.neededLocks();
    const neededRooms = walker.neededRooms();
    const fGoal = 2 * miss + (0.8 * lockCount - neededLocks) + (level.length - neededRooms);
    const sparsity = sparsityOf(level, request.enemies);
    const std = deviationOf(tree, request.enemies);
    const fitness = fGoal - sparsity + std;
    return { linearCoefficient, neededLocks, neededRooms, sparsity, std, fGoal, fitness };
  };
}
