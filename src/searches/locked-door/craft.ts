import { MOST_ROOMS, NO_KEY, type Level } from './level.ts';
import { linearityOf } from './measures.ts';
import type { Request } from './request.ts';
import type { Tree } from './tree.ts';

/** What each flaw costs, on the scale of the published fitness. */
const IDLE_LOCK = 0.5;
const KEY_AT_ITS_DOOR = 0.5;
const KEY_ON_THE_WAY = 0.3;
const KEY_IN_A_THOROUGHFARE = 0.08;
const KEY_BESIDE_KEY = 0.25;
const KEY_OUT_OF_TURN = 0.15;
const DOOR_AFTER_DOOR = 0.12;
const EXIT_NEAR_START = 0.4;
const LONG_STRAIGHT = 0.2;
const LINEARITY_MISS = 4;
const SPRAWL = 3;

/** The share of the keys that should each lie behind the door of the one before. */
const CHAINED_SHARE = 0.7;
const LONGEST_STRAIGHT = 3;
/** A map should fill this share of a box that is no longer than this many times its width. */
const LEAST_FILL = 0.52;
const MOST_ASPECT = 1.5;

const isNeeded = new Uint8Array(MOST_ROOMS);
/** For each room: the step into it, and how many like it came just before. */
const steps = new Int8Array(MOST_ROOMS);
const straight = new Uint8Array(MOST_ROOMS);

/** The locks that a player who knows the way never opens. */
function countIdleLocks({ level, order, goal, keyRoom }: Tree): number {
  let count = 0;
  isNeeded.fill(0, 0, level.length);
  isNeeded[goal] = 1;
  for (let turn = level.length - 1; turn > 0; turn--) {
    const room = order[turn]!;
    const { parent, lock } = level[room]!;
    if (isNeeded[room]) isNeeded[parent] = 1;
    if (lock === NO_KEY) continue;
    if (isNeeded[room]) isNeeded[keyRoom[lock]!] = 1;
    else count++;
  }
  return count;
}

/** Whether the parent, or the sibling before, holds a key as well. */
function isBesideKey(level: Level, room: number): boolean {
  const { parent } = level[room]!;
  const previous = level[room - 1]!;
  return level[parent]!.key !== NO_KEY || (previous.parent === parent && previous.key !== NO_KEY);
}

/** A lock is only a puzzle if its key has to be looked for. */
function keyFlaws(tree: Tree): number {
  const { level, keyRoom, depth, childCount } = tree;
  const shortfall = Math.ceil(CHAINED_SHARE * tree.lockCount) - tree.chain[tree.goal]!;
  let cost = IDLE_LOCK * countIdleLocks(tree) + KEY_OUT_OF_TURN * Math.max(0, shortfall);
  for (let room = 1; room <= tree.goal; room++) {
    const { lock, parent } = level[room]!;
    if (lock === NO_KEY) continue;
    const key = keyRoom[lock]!;
    const doors = tree.distance(key, room);
    if (doors <= 2) cost += KEY_AT_ITS_DOOR / doors;
    if (doors === depth[room]! - depth[key]!) cost += KEY_ON_THE_WAY;
    if (childCount[key]! > 0) cost += KEY_IN_A_THOROUGHFARE;
    if (isBesideKey(level, key)) cost += KEY_BESIDE_KEY;
    if (level[parent]!.lock !== NO_KEY) cost += DOOR_AFTER_DOOR;
  }
  return cost;
}

/** The published fitness pays for distance between enemies, so alone it draws a level out into a line. */
function shapeFlaws({ level, depth, goal, width, height }: Tree): number {
  let cost = EXIT_NEAR_START * Math.max(0, Math.sqrt(level.length) - depth[goal]!);
  for (let room = 1; room < level.length; room++) {
    const { x, y, parent } = level[room]!;
    steps[room] = x - level[parent]!.x + 2 * (y - level[parent]!.y);
    straight[room] = 1 + straight[parent]! * Number(steps[room] === steps[parent]);
    cost += LONG_STRAIGHT * Number(straight[room]! > LONGEST_STRAIGHT);
  }
  const long = Math.max(width, height);
  const short = Math.max(Math.min(width, height), long / MOST_ASPECT);
  const roominess = Math.sqrt((LEAST_FILL * long * short) / level.length);
  return cost + SPRAWL * Math.sqrt(level.length) * Math.max(0, roominess - 1);
}

/** What a designer would hold against the explored level, beyond its published fitness. */
export const craftCost = (tree: Tree, request: Request): number =>
  keyFlaws(tree) +
  shapeFlaws(tree) +
  LINEARITY_MISS * Math.abs(request.linearity - linearityOf(tree));
