import type { Random } from '../../evolve/random.ts';
import { MAX_ATTRIBUTE, type Attributes } from '../../model/enemies.ts';
import { sumOf } from '../../model/numbers.ts';

export const DEFAULT_TARGET = 400;
export const MAX_TARGET = 10_000;
const ENEMIES_PER_ROOM = 4;
export const MAX_POOL = 4000;

/** Stands for the room of an enemy that is left in the pool. */
export const UNUSED = -1;

/** Enemies to share among rooms, each of which wants a total value. */
export interface EncounterProblem {
  readonly values: readonly number[];
  readonly targets: readonly number[];
  /** The most enemies that each room has space for. */
  readonly capacities: readonly number[];
}

/** The room of each enemy, or UNUSED. */
export type Assignment = Int16Array;

/** Twice what the default target takes, which leaves enough choice to meet it. */
export const poolSizeFor = (rooms: number): number => Math.min(MAX_POOL, ENEMIES_PER_ROOM * rooms);

function randomEnemy(random: Random): Attributes {
  const roll = (): number => random.between(0, MAX_ATTRIBUTE);
  return { health: roll(), damage: roll(), speed: roll(), cooldown: roll() };
}

export const randomPool = (size: number, random: Random): Attributes[] =>
  Array.from({ length: size }, () => randomEnemy(random));

export function totalsOf({ values, targets }: EncounterProblem, assignment: Assignment): number[] {
  const totals = targets.map(() => 0);
  for (let enemy = 0; enemy < assignment.length; enemy++)
    if (assignment[enemy] !== UNUSED) totals[assignment[enemy]!]! += values[enemy]!;
  return totals;
}

export const errorOf = (totals: readonly number[], targets: readonly number[]): number =>
  totals.reduce((sum, total, room) => sum + Math.abs(total - targets[room]!), 0);

/** 1 when every room is on its target. Grossly overfilled rooms take it below 0. */
export const fitnessOf = (totals: readonly number[], targets: readonly number[]): number =>
  1 - errorOf(totals, targets) / sumOf(targets);

/** No assignment scores more, for the pool holds no more. */
export const supplyBound = ({ values, targets }: EncounterProblem): number =>
  Math.min(1, sumOf(values) / sumOf(targets));

/** Withdraws, in place, the enemies for which their rooms have no space. */
export function withinCapacity(assignment: Assignment, capacities: readonly number[]): Assignment {
  const space = [...capacities];
  for (let enemy = 0; enemy < assignment.length; enemy++) {
    const room = assignment[enemy]!;
    // An assignment made for another dungeon may name a room that this one lacks.
    if (room !== UNUSED && (space[room] ?? 0) > 0) space[room]!--;
    else assignment[enemy] = UNUSED;
  }
  return assignment;
}

export function whyNoEncounters({ values, targets }: EncounterProblem): string | null {
  if (targets.length === 0) return 'The dungeon has no rooms to put enemies in.';
  if (sumOf(targets) === 0)
    return 'No room wants an enemy: each is too small, kept peaceful, or filled by its locked enemies.';
  return values.length === 0 ? 'The pool is empty. Add an enemy to it.' : null;
}
