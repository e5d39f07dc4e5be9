import { stepsFrom } from '../../../model/graph.ts';
import { isSmallKey, type Passage } from '../area-graph.ts';
import { after, bit, countBits, maskOf, stateId } from './rules.ts';
import type { Move, Region, Rules, State, Zone } from './rules.ts';

/** A way to group the states that have the same prospects, so that there are few enough to list. */
export interface Check {
  /** Whether a player may as well take every item that they pass. */
  readonly takesAll: boolean;
  /** The one state that stands for a group. */
  readonly settle: (state: State) => State;
  /** Whether nothing that the player does from here can lose the exit. */
  readonly isSafe: (settled: State) => boolean;
  /** Whether the exit is at hand, where the player may still walk on and lose it. */
  readonly isAtExit?: (settled: State) => boolean;
  readonly moves: (settled: State) => Move[];
}

/** The zones that can be walked to with these passages. */
function flood(rules: Rules, area: number, canPass: (passage: Passage) => boolean): Set<Zone> {
  const zones = new Set([rules.zoneOf(area)]);
  for (const { passages } of zones)
    for (const passage of passages) if (canPass(passage)) zones.add(rules.zoneOf(passage.to));
  return zones;
}

/**
 * Whether a player can always go back through each door, or round it by unlocked ones, or else
 * reach one of the `refuges` by unlocked ones.
 */
export function isHarmless(rules: Rules, refuges: readonly number[] = []): boolean {
  const reachesAny = (from: number, areas: readonly number[]): boolean => {
    const zones = flood(rules, from, (passage) => rules.isUnlocked(passage));
    return areas.some((area) => zones.has(rules.zoneOf(area)));
  };
  const leadsBack = (passage: Passage, back: Passage | undefined): boolean =>
    passage.from === rules.end ||
    passage.to === rules.end ||
    (back !== undefined && (rules.needsOf(back) & ~rules.needsOf(passage)) === 0n) ||
    reachesAny(passage.to, [passage.from, ...refuges]);
  return rules.graph.linkPassages.every(
    ([forward, back]) => leadsBack(forward!, back) && (!back || leadsBack(back, forward)),
  );
}

/** Where all doors are harmless, only the set of opened small-key doors matters. */
export function cheapCheck(rules: Rules, start: number): Check {
  const floodIn = (state: State): Set<Zone> =>
    flood(rules, start, (passage) => rules.canPass(state, passage));
  const keysToOpenAll = (state: State): number => rules.smallLockCount - countBits(state.opened);
  function withAllInReach(opened: bigint): State {
    for (let state = { area: start, taken: 0n, opened }; ;) {
      const taken = maskOf([...floodIn(state)].flatMap(({ items }) => items));
      if (taken === state.taken) return state;
      state = { ...state, taken };
    }
  }
  const settled = new Map<bigint, State>();
  return {
    takesAll: true,
    settle({ opened }) {
      if (!settled.has(opened)) settled.set(opened, withAllInReach(opened));
      return settled.get(opened)!;
    },
    // With a key for every door that is left, nothing is out of reach that ever was within it.
    isSafe: (state) =>
      floodIn(state).has(rules.zoneOf(rules.exit)) ||
      rules.spareKeys(state) >= keysToOpenAll(state),
    moves: (state) =>
      rules
        .doorMoves(
          state,
          [...floodIn(state)].flatMap(({ passages }) => passages),
        )
        .filter(({ kind }) => kind === 'unlock'),
  };
}

/**
 * Follows the player's place and every key taken or left lying. Regions only ever grow, so it is
 * enough to know the player's region, and how many small keys were taken from each.
 */
export function generalCheck(rules: Rules): Check {
  const smallKeyZones = rules.smallKeys.map((key) => rules.zoneNumberOf(rules.areaOf(key)));

  function withFirstSmallKeys(state: State): bigint {
    const regions = rules.regionsIn(state);
    const counts = new Map<Region, number>();
    let { taken } = state;
    rules.smallKeys.forEach((key, at) => {
      if ((taken & bit(key)) === 0n) return;
      const region = regions[smallKeyZones[at]!]!;
      counts.set(region, (counts.get(region) ?? 0) + 1);
      taken ^= bit(key);
    });
    rules.smallKeys.forEach((key, at) => {
      const region = regions[smallKeyZones[at]!]!;
      const count = counts.get(region) ?? 0;
      counts.set(region, count - 1);
      if (count > 0) taken |= bit(key);
    });
    return taken;
  }

  return {
    takesAll: false,
    settle: (state) => ({
      area: rules.regionOf(state)[0]!.areas[0]!,
      taken: withFirstSmallKeys(state),
      opened: state.opened,
    }),
    isSafe: ({ area }) => area === rules.end,
    isAtExit: (state) => rules.regionOf(state) === rules.regionOf(state, rules.exit),
    moves(state) {
      const region = rules.regionOf(state);
      const lying = region.flatMap(({ items }) =>
        items.filter((item) => !(state.taken & bit(item))),
      );
      const smallKey = lying.find((item) => isSmallKey(rules.graph, item));
      const passages = region.flatMap((zone) => zone.passages);
      return [
        ...lying
          .filter((item) => item === smallKey || !isSmallKey(rules.graph, item))
          .map((item): Move => ({ kind: 'take', item })),
        ...rules
          .doorMoves(state, passages)
          .filter(
            ({ kind, passage }) =>
              kind === 'unlock' || rules.regionOf(state, passage.to) !== region,
          ),
      ];
    },
  };
}

export interface SoftLocks {
  /** A soft-lock that is found is certain. One that is not may lie beyond the bound on states. */
  readonly verdict: 'safe' | 'unsafe' | 'undecided';
  /** The fewest settled moves from a state to one that has lost the exit; Infinity if none do. */
  readonly movesToLoss: (state: State) => number;
}

/** Lists the states forwards, then floods back from the safe ones. The exit must be reachable. */
export function findSoftLocks(check: Check, start: State, mostStates: number): SoftLocks {
  const states = [check.settle(start)];
  const numbers = new Map([[stateId(states[0]!), 0]]);
  const earlier: number[][] = [[]];
  const hopeful: number[] = [];
  let isComplete = true;
  for (const [number, state] of states.entries()) {
    const isSafe = check.isSafe(state);
    // What is not followed up may be safe, so it counts as such.
    if (isSafe || states.length >= mostStates) {
      hopeful.push(number);
      isComplete &&= isSafe;
      continue;
    }
    if (check.isAtExit?.(state)) hopeful.push(number);
    for (const move of check.moves(state)) {
      const next = check.settle(after(state, move));
      const id = stateId(next);
      if (!numbers.has(id)) numbers.set(id, states.push(next) - 1);
      (earlier[numbers.get(id)!] ??= []).push(number);
    }
  }

  const toHope = stepsFrom(earlier, hopeful);
  const lost = [...states.keys()].filter((number) => toHope[number] === Infinity);
  const toLoss = stepsFrom(earlier, lost);
  return {
    verdict: lost.length > 0 ? 'unsafe' : isComplete ? 'safe' : 'undecided',
    movesToLoss: (state) => toLoss[numbers.get(stateId(check.settle(state))) ?? -1] ?? Infinity,
  };
}
