import type { Dungeon } from '../../model/dungeon.ts';
import { areaAt } from './area-graph.ts';
import type { Finding, Warning } from './problem.ts';
import {
  doorsOf,
  explainSoftLock,
  explainWalk,
  lastMoveOf,
  roomAt,
  type SoftLock,
} from './progress/explain.ts';
import { findLosingWalk, findWalkPastExit } from './progress/losing-walk.ts';
import { reachInSomeOrder } from './progress/reach.ts';
import { MOST_STATES, Rules, startingAt } from './progress/rules.ts';
import { needsSearch, problemsOf, quickChecks, type Checks } from './quick-checks.ts';
import type { Reach } from './reach-problems.ts';

const undecided = (question: string): Finding<'undecided'> => ({
  kind: 'undecided',
  message: `It is undecided whether ${question}: there are too many orders of keys and doors to try (the bound is ${MOST_STATES.toLocaleString('en')} states).`,
  at: null,
});

export interface CheckOptions {
  /** Gives the same verdict sooner, with a walk to a soft-lock that may not be the shortest. */
  readonly isHurried?: boolean;
}

function softLockIn(
  { graph, reached }: Reach,
  { isHurried }: CheckOptions,
): SoftLock | 'safe' | 'undecided' {
  const { start, exit } = graph.dungeon;
  if (!start || !exit || !reached[areaAt(graph, exit)]) return 'safe';
  const rules = new Rules(graph, areaAt(graph, exit));
  const walk = findLosingWalk(rules, areaAt(graph, start), isHurried);
  return typeof walk === 'string' ? walk : explainSoftLock(rules, start, walk);
}

/** Whether every open tile can be reached from the start, and the exit can never be lost; if not, why. */
export function checkDungeon(dungeon: Dungeon, options: CheckOptions = {}): Checks {
  const quick = quickChecks(dungeon);
  if (!needsSearch(dungeon)) return quick;
  const { graph, sources, reached: hoped } = quick.reach;
  const wanted = [...hoped.keys()].filter((area) => hoped[area]);
  const { reached, isDecided } = reachInSomeOrder(
    new Rules(graph),
    sources.map(startingAt),
    wanted,
  );
  const found = softLockIn({ ...quick.reach, reached }, options);
  const softLock = typeof found === 'string' ? undefined : found;
  const reach = isDecided ? { ...quick.reach, reached } : quick.reach;
  const problems = problemsOf(reach, softLock && [softLock.problem]);
  if (!isDecided) problems.push(undecided('every room can be reached'));
  else if (found === 'undecided') problems.push(undecided('a player can get stuck'));
  return { ...quick, playable: problems.length === 0, problems, reach, softLock };
}

/**
 * `checkDungeon` ends play in the exit's room. This also warns where a player who passes the exit's
 * tile by cannot come back to it. That takes a second search, and never changes the verdict.
 */
export function checkPastExit(dungeon: Dungeon, options?: CheckOptions): Checks {
  const checks = checkDungeon(dungeon, options);
  const { start, exit } = dungeon;
  if (!start || !exit || !needsSearch(dungeon)) return checks;
  const { graph, reached } = checks.reach;
  const isUndecided = checks.problems.some(({ kind }) => kind === 'undecided');
  if (checks.softLock || isUndecided || !reached[areaAt(graph, exit)]) return checks;

  const rules = new Rules(graph, areaAt(graph, exit), true);
  const walk = findWalkPastExit(rules, areaAt(graph, start));
  if (walk === 'safe') return checks;
  const warned = (warning: Warning) => ({ ...checks, warnings: [warning, ...checks.warnings] });
  if (walk === 'undecided')
    return warned(undecided('a player who walks past the exit can get stuck'));
  const pastExit = explainWalk(rules, start, walk);
  const { kind, passage } = lastMoveOf(walk);
  const at = doorsOf(graph, passage)[kind === 'pass' ? 1 : 0];
  const message = `A player who walks past the exit can get stuck in ${roomAt(graph, at)}. ${pastExit.steps.at(-1)!.text}`;
  return { ...warned({ kind: 'stuck-past-exit', message, at }), pastExit };
}
