import { create } from 'zustand';
import { needsSearch, quickChecks, type Checks } from '../../analysis/dungeon/quick-checks.ts';
import type { ChecksAnswer, Journeys } from '../../analysis/dungeon/journeys.ts';
import type { Problem } from '../../analysis/dungeon/problem.ts';
import type { Mend } from '../../analysis/dungeon/progress/mends.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { remembered } from '../../model/remembered.ts';
import { commit, useDocument } from '../document.ts';
import { onOpening, settledDungeon } from '../library/session.ts';
import { inTurns } from '../workers/consultant.ts';

/** A verdict that is an edit behind stays up this long, so that it does not flicker. */
const PATIENCE_MS = 150;

const FAILURE: Problem = {
  kind: 'undecided',
  message: 'The order of keys and doors could not be checked. The next edit tries again.',
  at: null,
};

export interface ShownChecks extends Checks {
  /** The search for soft-locks has yet to answer, so there may be more problems. */
  readonly isPending?: boolean;
}

interface Searched {
  /** The latest state of the document that has its whole verdict. */
  readonly checks: Checks | null;
  readonly isOverdue: boolean;
  /** For the soft-lock of `checks`; null until they are worked out. */
  readonly mends: readonly Mend[] | null;
}

const useSearched = create<Searched>(() => ({ checks: null, isOverdue: false, mends: null }));

export const startJourneysWorker = (): Worker =>
  new Worker(new URL('../../../workers/journeys.ts', import.meta.url), { type: 'module' });

// Workers of their own, so that no verdict waits for a long path, or for the details of an earlier one.
const askAtOnce = inTurns<Journeys>(startJourneysWorker);
const askLater = inTurns<Journeys>(startJourneysWorker);

function completed(quick: Checks, answer: ChecksAnswer | null): Checks {
  if (!answer) return { ...quick, playable: false, problems: [...quick.problems, FAILURE] };
  const { reached, ...found } = answer;
  const reach = { ...quick.reach, reached };
  return { ...quick, ...found, playable: found.problems.length === 0, reach };
}

let withdraw = (): void => {};
let overdue: ReturnType<typeof setTimeout> | undefined;

const settle = (checks: Checks) => useSearched.setState({ checks, isOverdue: false, mends: null });

/** The verdict comes first, then the shortest walk to a soft-lock, and then its mends. */
function askForVerdict(dungeon: Dungeon, isHurried: boolean): void {
  withdraw = (isHurried ? askAtOnce : askLater)(
    (remote) => remote.checks(dungeon, { isHurried }),
    (answer) => {
      clearTimeout(overdue);
      settle(completed(quickChecks(dungeon), answer));
      if (!answer?.softLock) return;
      if (isHurried && !answer.softLock.isShortest) return askForVerdict(dungeon, false);
      withdraw = askLater(
        (remote) => remote.mends(dungeon),
        (mends) => useSearched.setState({ mends: mends ?? [] }),
      );
    },
  );
}

function search(dungeon: Dungeon): void {
  withdraw();
  clearTimeout(overdue);
  if (!needsSearch(dungeon)) return settle(quickChecks(dungeon));
  overdue = setTimeout(() => useSearched.setState({ isOverdue: true }), PATIENCE_MS);
  askForVerdict(dungeon, true);
}

useDocument.subscribe((state, before) => {
  if (settledDungeon(state) !== settledDungeon(before)) search(settledDungeon(state));
});
onOpening(() => {
  useSearched.setState({ checks: null });
  search(settledDungeon());
});
search(settledDungeon());

const pending = remembered((quick: Checks): ShownChecks => ({
  ...quick,
  playable: false,
  isPending: true,
}));

const isOf = (checks: Checks | null, dungeon: Dungeon): checks is Checks =>
  checks?.reach.graph.dungeon === dungeon;

/** The checks of a state of the open dungeon: whole once the search has answered, and the quick ones until then. */
export function useChecksOf(dungeon: Dungeon): ShownChecks {
  const searched = useSearched(({ checks }) => (isOf(checks, dungeon) ? checks : null));
  return searched ?? (needsSearch(dungeon) ? pending(quickChecks(dungeon)) : quickChecks(dungeon));
}

export const useChecks = (): ShownChecks => useChecksOf(useDocument((state) => state.dungeon));

/** For words and lists, where the last whole verdict stands in for a pending one for a moment. */
export function useVerdictOf(dungeon: Dungeon): ShownChecks {
  const checks = useChecksOf(dungeon);
  const last = useSearched(({ checks: whole, isOverdue }) => (isOverdue ? null : whole));
  return checks.isPending && last ? last : checks;
}

export const useVerdict = (): ShownChecks => useVerdictOf(useDocument((state) => state.dungeon));

/** Null while they are worked out, or are for an earlier state of the dungeon. */
export function useMends(): readonly Mend[] | null {
  const dungeon = useDocument((state) => state.dungeon);
  return useSearched(({ checks, mends }) => (isOf(checks, dungeon) ? mends : null));
}

export function applyMend({ label, links, keys }: Mend): void {
  commit(label, (dungeon) => ({
    ...dungeon,
    links: links ?? dungeon.links,
    keys: keys ?? dungeon.keys,
  }));
}
