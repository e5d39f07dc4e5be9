import { stepsFrom } from '../../model/graph.ts';
import { leastBy } from '../../model/lists.ts';
import { END_NODE, isLock, START_NODE, type MissionNode } from '../../model/mission.ts';
import type { Survey } from './survey.ts';

/** A gate cuts nodes off from the start, and a main gate the end. A vault guards only itself. */
type LockRole = 'main gate' | 'gate' | 'shortcut' | 'vault';

export interface Lock {
  readonly node: number;
  /** The node in which its key lies; null if it needs a key room, beside the start. */
  readonly keyNode: number | null;
  readonly role: LockRole;
}

/** A lock that spares a walk of this many edges is a shortcut. */
const DETOUR = 4;

export function roleOfLock({ neighbours }: Survey, lock: number): LockRole {
  const stepsAround = (origin: number) => stepsFrom(neighbours, origin, (node) => node !== lock);
  const steps = stepsAround(START_NODE);
  if (steps[END_NODE] === Infinity) return 'main gate';
  if (steps.some((count, node) => count === Infinity && node !== lock)) return 'gate';
  const sides = neighbours[lock]!;
  const isFar = (side: number): boolean => {
    const around = stepsAround(side);
    return sides.some((other) => around[other]! >= DETOUR);
  };
  return sides.some(isFar) ? 'shortcut' : 'vault';
}

/** The designer's wish comes first. A key won from the boss would send the player back after the climax. */
export const keyAppeal = ({ type, holdsKey }: MissionNode): number =>
  holdsKey ? 1 : type === 'boss' ? -1 : 0;

/** The first of the nodes whose ranks, compared in turn, are highest. */
function highest(nodes: readonly number[], ranks: readonly ((node: number) => number)[]) {
  const compare = (a: number, b: number): number =>
    ranks.reduce((order, rank) => order || rank(a) - rank(b), 0);
  return nodes.reduce<number | undefined>(
    (best, node) => (best === undefined || compare(node, best) > 0 ? node : best),
    undefined,
  );
}

/** Gives each lock a key that can be reached before it, in the order that they open. */
export function settleLocks(surveyed: Survey): Lock[] {
  const { mission, neighbours, depths } = surveyed;
  const { nodes } = mission;
  const all = [...nodes.keys()];
  const closed = new Set(all.filter((node) => isLock(nodes[node]!)));
  const locks: Lock[] = [];
  /** For each node that can be reached, how many locks had opened by then. */
  const joined = new Map<number, number>();
  const canHoldKey = (node: number): boolean =>
    node > END_NODE &&
    joined.has(node) &&
    !isLock(nodes[node]!) &&
    !locks.some(({ keyNode }) => keyNode === node);

  while (closed.size > 0) {
    stepsFrom(neighbours, START_NODE, (node) => !closed.has(node)).forEach((steps, node) => {
      if (steps < Infinity && !joined.has(node)) joined.set(node, locks.length);
    });
    const faced = [...closed].filter((node) => neighbours[node]!.some((next) => joined.has(next)));
    const lock = leastBy(faced, (node) => depths[node]!)!;
    const fromLock = stepsFrom(neighbours, lock);
    const keyNode = highest(all.filter(canHoldKey), [
      (node) => keyAppeal(nodes[node]!),
      (node) => joined.get(node)!,
      (node) => fromLock[node]!,
    ]);
    locks.push({ node: lock, keyNode: keyNode ?? null, role: roleOfLock(surveyed, lock) });
    closed.delete(lock);
  }
  return locks;
}

/** The nodes that a player reaches who never enters the lock `shunned`. */
export function reachedWithout({ neighbours }: Survey, locks: readonly Lock[], shunned: number) {
  const closed = new Set(locks.map(({ node }) => node));
  for (;;) {
    const steps = stepsFrom(neighbours, START_NODE, (node) => !closed.has(node));
    const opened = locks.filter(
      ({ node, keyNode }) =>
        node !== shunned && closed.has(node) && steps[keyNode ?? START_NODE]! < Infinity,
    );
    if (opened.length === 0) return steps.map((count) => count < Infinity);
    for (const { node } of opened) closed.delete(node);
  }
}
