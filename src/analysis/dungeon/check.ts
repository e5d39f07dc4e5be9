import type { Dungeon } from '../../model/dungeon.ts';
import { areaAt } from './area-graph.ts';
import type { Problem } from './problem.ts';
import { explainSoftLock, type SoftLock } from './progress/explain.ts';
import { findLosingWalk } from './progress/losing-walk.ts';
import { reachInSomeOrder } from './progress/reach.ts';
import { MOST_STATES, Rules, startingAt } from './progress/rules.ts';
import { needsSearch, problemsOf, quickChecks, type Checks } from './quick-checks.ts';
import type { Reach } from './reach-problems.ts';

const undecided = (question: string): Problem => ({
  kind: 'undecided',
  message: `It is undecided whether ${question}: there are too many orders of keys and doors to try (the bound is ${MOST_STATES.toLocaleString('en')} states).`,
  at: null,
});

function softLockIn({ graph, reached }: Reach): SoftLock | 'safe' | 'undecided' {
  const { start, exit } = graph.dungeon;
  if (!start || !exit || !reached[areaAt(graph, exit)]) return 'safe';
  const rules = new Rules(graph, areaAt(graph, exit));
  const walk = findLosingWalk(rules, areaAt(graph, start));
  return typeof walk === 'string' ? walk : explainSoftLock(rules, start, walk);
}

/** Whether every open tile can be reached from the start, and the exit can never be lost; if not, why. */
export function checkDungeon(dungeon: Dungeon): Checks {
  const quick = quickChecks(dungeon);
  if (!needsSearch(dungeon)) return quick;
  const { graph, sources, reached: hoped } = quick.reach;
  const wanted = [...hoped.keys()].filter((area) => hoped[area]);
  const { reached, isDecided } = reachInSomeOrder(
    new Rules(graph),
    sources.map(startingAt),
    wanted,
  );
  const found = softLockIn({ ...quick.reach, reached });
  const softLock = typeof found === 'string' ? undefined : found;
  const reach = isDecided ? { ...quick.reach, reached } : quick.reach;
  const problems = problemsOf(reach, softLock && [softLock.problem]);
  if (!isDecided) problems.push(undecided('every room can be reached'));
  else if (found === 'undecided') problems.push(undecided('a player can get stuck'));
  return { ...quick, playable: problems.length === 0, problems, reach, softLock };
}
