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
  for (let room = 0; room < level.length; room++) count += Number(level[room]!.enemies === 0);
  return count;
}

export const countFights = (level: Level): number => level.length - countQuietRooms(level);

export const linearityOf = ({ level, parentCount }: Tree): number =>
  (level.length - 1) / parentCount;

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

export const explorationOf = (tree: Tree): number =>
  totalCover(tree) / ((tree.lockCount + 1) * tree.level.length);

function sparsityOf(level: Level, total: number): number {
  let sumX = 0;
  let sumY = 0;
  for (let room = 0; room < level.length; room++) {
    const { x, y, enemies } = level[room]!;
    sumX += enemies * x;
    sumY += enemies * y;
  }
  let sum = 0;
  for (let room = 0; room < level.length; room++) {
    const { x, y, enemies } = level[room]!;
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

function goalTerm(tree: Tree, request: Request, neededLocks: number, neededRooms: number): number {
  const { level, keyCount, lockCount } = tree;
  const miss =
    Math.abs(request.rooms - level.length) +
    Math.abs(request.keys - keyCount) +
    Math.abs(request.locks - lockCount) +
    Math.abs(request.linearity - linearityOf(tree));
  return 2 * miss + (0.8 * lockCount - neededLocks) + (level.length - neededRooms);
}

/** The fitness if the walkers were to need every room and lock. It is never above the true one, and far cheaper. */
export const hopedFitness = (tree: Tree, request: Request): number =>
  goalTerm(tree, request, tree.lockCount, tree.level.length) -
  sparsityOf(tree.level, request.enemies) +
  deviationOf(tree, request.enemies);

/** Measures whichever level is in the tree. It must have a lock and three rooms. */
export function measurer(tree: Tree, request: Request): () => Measures {
  const walker = new Walker(tree);
  return () => {
    const linearCoefficient = linearityOf(tree);
    const neededLocks = walker.neededLocks();
    const neededRooms = walker.neededRooms();
    const fGoal = goalTerm(tree, request, neededLocks, neededRooms);
    const sparsity = sparsityOf(tree.level, request.enemies);
    const std = deviationOf(tree, request.enemies);
    const fitness = fGoal - sparsity + std;
    return { linearCoefficient, neededLocks, neededRooms, sparsity, std, fGoal, fitness };
  };
}
