import { after, maskOf, stateId, type Rules, type State, type Zone } from './rules.ts';

export interface ExactReach {
  /** For each area, 1 if some order of play gets there. */
  readonly reached: Uint8Array;
  /** False if the bound on states was met while wanted areas were still missing. */
  readonly isDecided: boolean;
}

/** Holding more never closes a door, so a player who wants to get somewhere takes all within reach. */
function takeAll(rules: Rules, from: State): State {
  for (let state = from; ;) {
    const region = rules.regionOf(state);
    const taken = state.taken | maskOf(region.flatMap(({ items }) => items));
    if (taken === state.taken) return { ...state, area: region[0]!.areas[0]! };
    state = { ...state, taken };
  }
}

/** Tries the orders of spending small keys and passing one-way doors, until all `wanted` is reached. */
export function reachInSomeOrder(
  rules: Rules,
  starts: readonly State[],
  wanted: readonly number[],
): ExactReach {
  const visited = new Set<Zone>();
  const missing = new Set(wanted.map((area) => rules.zoneOf(area)));
  const seen = new Set<string>();
  // Moves into new zones come first, newest first; the others wait, oldest first.
  const [promising, others] = [[...starts], [] as State[]];
  let next = 0;
  const isLeft = (): boolean => promising.length > 0 || next < others.length;
  while (missing.size > 0 && isLeft() && seen.size < rules.mostStates) {
    const state = takeAll(rules, promising.pop() ?? others[next++]!);
    if (seen.has(stateId(state))) continue;
    seen.add(stateId(state));
    const region = rules.regionOf(state);
    for (const zone of region) {
      visited.add(zone);
      missing.delete(zone);
    }
    const waysOut = region
      .flatMap(({ passages }) => passages)
      .filter(({ to }) => rules.regionOf(state, to) !== region);
    for (const move of rules.doorMoves(state, waysOut)) {
      const isNew = !visited.has(rules.zoneOf(move.passage.to));
      (isNew ? promising : others).push(after(state, move));
    }
  }
  const reached = new Uint8Array(rules.graph.areaCount);
  for (const { areas } of visited) for (const area of areas) reached[area] = 1;
  return { reached, isDecided: missing.size === 0 || !isLeft() };
}

/** False also where that is undecided. */
export const canReach = (rules: Rules, state: State, area: number): boolean =>
  reachInSomeOrder(rules, [state], [area]).reached[area] === 1;
