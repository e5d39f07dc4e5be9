import { Queue } from '../paths/queue.ts';
import { after, bit, countBits, startingAt, stateId } from './rules.ts';
import type { Move, Rules, State } from './rules.ts';
import { cheapCheck, findSoftLocks, generalCheck, isHarmless } from './soft-locks.ts';
import type { Check, SoftLocks } from './soft-locks.ts';

/** A door outweighs all that can be done without passing one. */
const DOOR_COST = 2 ** 12;
const DECISIVE = 2 ** 28;
/** Of the bound on states, for the shortest walk behind a verdict that is wanted at once. */
const HURRIED_SHARE = 0.05;

/** A walk from the start whose last move loses the exit. */
export interface LosingWalk {
  readonly moves: readonly Move[];
  readonly end: State;
  /** Whether no other passes fewer doors. */
  readonly isShortest: boolean;
}

interface Arrival {
  readonly id: string;
  readonly state: State;
  readonly cost: number;
  readonly move: Move | null;
  readonly previous: Arrival | null;
}

function movesFrom(rules: Rules, { takesAll }: Check, state: State): Move[] {
  const { items } = rules.zoneOf(state.area);
  const takes = (rules.graph.itemsIn.get(state.area) ?? [])
    .filter((item) => items.includes(item) && !(state.taken & bit(item)))
    .map((item): Move => ({ kind: 'take', item }));
  if (takesAll && takes.length > 0) return takes.slice(0, 1);
  return [...takes, ...rules.doorMoves(state, rules.passagesFrom(state.area))];
}

function movesOf(last: Arrival): Move[] {
  const moves: Move[] = [];
  for (let at: Arrival | null = last; at?.move; at = at.previous) moves.push(at.move);
  return moves.reverse();
}

/** Dijkstra's search for the shortest walk, which gives up at `mostStates`; without that, a greedy one for any. */
function search(
  rules: Rules,
  check: Check,
  { movesToLoss }: SoftLocks,
  start: State,
  mostStates = Infinity,
): LosingWalk | null {
  const isShortest = mostStates < Infinity;
  const arrivals: Arrival[] = [];
  const cheapest = new Map<string, number>();
  const queue = new Queue();
  const lost = new Set<Arrival>();
  const arrive = (
    state: State,
    cost: number,
    move: Move | null,
    previous: Arrival | null,
  ): void => {
    const id = stateId(state);
    if (cost >= (cheapest.get(id) ?? Infinity)) return;
    cheapest.set(id, cost);
    const distance = movesToLoss(state);
    if (distance === Infinity) return;
    const arrival = { id, state, cost, move, previous };
    if (distance === 0) lost.add(arrival);
    const progress = isShortest
      ? 0
      : distance * DOOR_COST - (check.takesAll ? countBits(state.taken) : 0);
    queue.push(arrivals.push(arrival) - 1, cost + progress * DECISIVE);
  };
  arrive(start, 0, null, null);
  while (queue.size > 0 && arrivals.length <= mostStates) {
    const here = arrivals[queue.pop()]!;
    if (lost.has(here)) return { moves: movesOf(here), end: here.state, isShortest };
    if (here.cost > cheapest.get(here.id)!) continue;
    for (const move of movesFrom(rules, check, here.state)) {
      const cost = here.cost + (move.kind === 'pass' ? DOOR_COST : 1);
      arrive(after(here.state, move), cost, move, here);
    }
  }
  return null;
}

type Outcome = LosingWalk | 'safe' | 'undecided';

function losingWalkBy(rules: Rules, check: Check, startArea: number, isHurried = false): Outcome {
  const start = startingAt(startArea);
  const found = findSoftLocks(check, start, rules.mostStates);
  if (found.verdict !== 'unsafe') return found.verdict;
  const mostStates = isHurried ? HURRIED_SHARE * rules.mostStates : rules.mostStates;
  return search(rules, check, found, start, mostStates) ?? search(rules, check, found, start)!;
}

/** By the cheap check where it applies, and else by the general one. The exit must be reachable. */
export const findLosingWalk = (rules: Rules, start: number, isHurried = false): Outcome =>
  losingWalkBy(
    rules,
    isHarmless(rules) ? cheapCheck(rules, start) : generalCheck(rules),
    start,
    isHurried,
  );

/**
 * Under rules where play goes on, for a dungeon without a soft-lock. A player who gets back to the
 * start can walk to the exit again, since doors that were passed stay open.
 */
export const findWalkPastExit = (rules: Rules, start: number): Outcome =>
  isHarmless(rules, [start, rules.exit]) ? 'safe' : losingWalkBy(rules, generalCheck(rules), start);
