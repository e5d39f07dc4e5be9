import { categoryOf, END_NODE, isLock, NODE_TYPES, type Mission } from '../../model/mission.ts';
import { roleOfLock } from './locks.ts';
import type { Survey } from './survey.ts';

/** More locks than one in this many nodes make a dungeon a chore. */
const NODES_PER_LOCK = 7;
/** A mission this large deserves a lock on the way to its end. */
const GATED_SIZE = 10;

/** The end should be a last room, behind the boss. */
function weakFinale({ mission: { nodes }, neighbours }: Survey): number {
  const before = neighbours[END_NODE]!;
  const hasBoss = nodes.some(({ type }) => type === 'boss');
  const isGuarded = before.some((node) => nodes[node]!.type === 'boss');
  return (Number(before.length > 1) + Number(!hasBoss) + 2 * Number(!isGuarded)) / 4;
}

/** A dead end is best as a reward or a vault. Any other has to be given a chest. */
function barrenDeadEnds({ mission: { nodes }, neighbours }: Survey): number {
  const barren = nodes.filter(
    (node, at) =>
      at > END_NODE &&
      neighbours[at]!.length === 1 &&
      categoryOf(node) !== 'reward' &&
      !isLock(node),
  );
  return Math.min(1, (3 * barren.length) / nodes.length);
}

function poorLocks(surveyed: Survey): number {
  const { nodes } = surveyed.mission;
  const locks = [...nodes.keys()].filter((node) => isLock(nodes[node]!));
  const surplus = Math.max(
    0,
    locks.length - Math.max(1, Math.round(nodes.length / NODES_PER_LOCK)),
  );
  const isUngated =
    nodes.length >= GATED_SIZE && !locks.some((lock) => roleOfLock(surveyed, lock) === 'main gate');
  return Math.min(1, surplus / 3 + Number(isUngated) / 2);
}

function repetition({ nodes }: Mission): number {
  const kinds = new Set(nodes.map(({ type }) => type)).size;
  return 1 - kinds / Math.min(nodes.length, NODE_TYPES.length - 1);
}

/** From 0 to 1: what a level designer would object to, and the five objectives do not see. */
export const flawsOf = (surveyed: Survey): number =>
  0.45 * weakFinale(surveyed) +
  0.1 * barrenDeadEnds(surveyed) +
  0.3 * poorLocks(surveyed) +
  0.15 * repetition(surveyed.mission);

/** How often each type of node, and each pair of types on an edge, occurs. */
export function traitsOf({ nodes, edges }: Mission): Map<number, number> {
  const types = nodes.map(({ type }) => NODE_TYPES.indexOf(type));
  const pairs = edges.map(([a, b]) => {
    const [low, high] = [Math.min(types[a]!, types[b]!), Math.max(types[a]!, types[b]!)];
    return (low + 1) * NODE_TYPES.length + high;
  });
  const traits = new Map<number, number>();
  for (const trait of [...types, ...pairs]) traits.set(trait, (traits.get(trait) ?? 0) + 1);
  return traits;
}

/** The share of the model's traits that the other lacks. */
export function lacking(model: Map<number, number>, other: Map<number, number>): number {
  let [missing, total] = [0, 0];
  for (const [trait, count] of model) {
    missing += Math.max(0, count - (other.get(trait) ?? 0));
    total += count;
  }
  return missing / total;
}
