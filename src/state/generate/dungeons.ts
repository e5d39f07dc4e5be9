import { create } from 'zustand';
import type { Dungeon } from '../../model/dungeon.ts';
import { kindRules } from '../../model/kit.ts';
import { DUNGEON_AXES, DUNGEON_DIMENSIONS } from '../../searches/dungeon/dimensions.ts';
import type { DungeonTarget } from '../../searches/dungeon/request.ts';
import type { DungeonSuggestion } from '../../searches/dungeon/suggestion.ts';
import { FINISHING_EVALUATIONS, type Furnisher } from '../../searches/furnish/furnishings.ts';
import { currentDungeon } from '../document.ts';
import { useDungeonEditor, type Selection } from '../dungeon/editor.ts';
import { roomsOf } from '../dungeon/selection.ts';
import { onOpening, settledDungeon } from '../library/session.ts';
import { notify } from '../notices.ts';
import { useFollow } from '../suggestions/follow-setting.ts';
import { followTarget } from '../suggestions/follow.ts';
import { rememberAxes } from '../suggestions/remembered-axes.ts';
import { SearchSession } from '../suggestions/session.ts';
import { inTurns } from '../workers/consultant.ts';
import { startFurnishWorker } from './furnishing.ts';
import { usePreview } from './preview.ts';
import { applyDungeon, previewDungeon } from './suggestion.ts';

export const dungeonSession = new SearchSession<DungeonTarget, DungeonSuggestion>({
  kind: 'dungeon',
  axes: DUNGEON_AXES,
  hasFollow: true,
  // The search keeps its grid varied as a whole, which the elites of other workers would spoil.
  usesOneWorker: true,
});

rememberAxes(dungeonSession, DUNGEON_DIMENSIONS);

/** What the designer has set. The rest follows the open dungeon. */
export const useDungeonRequest = create<
  Pick<DungeonTarget, 'rooms' | 'locks' | 'enemies' | 'screen'>
>(() => ({}));

export const resetDungeonRequest = (): void => useDungeonRequest.setState({}, true);

onOpening(resetDungeonRequest);

/** The ids of the only rooms that may change; none if all may. */
export const scopeOf = (dungeon: Dungeon, selection: Selection): string[] =>
  selection.kind === 'rooms' && selection.isLastVisited
    ? []
    : roomsOf(dungeon, selection).map(({ id }) => id);

function currentTarget(): DungeonTarget {
  const dungeon = settledDungeon();
  const scope = new Set(scopeOf(dungeon, useDungeonEditor.getState().selection));
  return {
    ...useDungeonRequest.getState(),
    ...useFollow.getState(),
    dungeon: { ...dungeon, ...kindRules(dungeon) },
    keep: scope.size > 0 ? dungeon.rooms.flatMap(({ id }) => (scope.has(id) ? [] : id)) : [],
  };
}

export const followDungeon = (): (() => void) =>
  followTarget(dungeonSession, [useDungeonRequest, useFollow, useDungeonEditor], currentTarget);

const askFurnisher = inTurns<Furnisher>(startFurnishWorker);
const finished = new WeakMap<DungeonSuggestion, Dungeon>();

/** Draws a suggestion's new rooms in a worker, once. Returns the withdrawal. */
function finish(suggestion: DungeonSuggestion, use: (dungeon: Dungeon | null) => void): () => void {
  const { dungeon, furnishing } = suggestion;
  return askFurnisher(async (remote) => {
    if (!finished.has(suggestion))
      finished.set(
        suggestion,
        await dungeonSession.pauseFor(
          remote.furnish({ dungeon, ...furnishing, evaluations: FINISHING_EVALUATIONS }),
        ),
      );
    return finished.get(suggestion)!;
  }, use);
}

const knownFinish = (suggestion: DungeonSuggestion): Dungeon | undefined =>
  suggestion.furnishing.roomIds?.length === 0 ? suggestion.dungeon : finished.get(suggestion);

/** Shows the plan at once, and its new rooms' walls when they are drawn. */
export function previewSuggestedDungeon(suggestion: DungeonSuggestion): () => void {
  const known = knownFinish(suggestion);
  if (known) return previewDungeon(known);
  let end = previewDungeon(suggestion.dungeon, false);
  const withdraw = finish(suggestion, (dungeon) => {
    if (!dungeon || usePreview.getState().dungeon === null) return;
    end();
    end = previewDungeon(dungeon);
  });
  return () => {
    withdraw();
    end();
  };
}

let withdrawApplying: (() => void) | undefined;

/** Only a finished dungeon is applied, and never over an edit made while it was being finished. */
export function applySuggestedDungeon(suggestion: DungeonSuggestion): void {
  withdrawApplying?.();
  const [before, known] = [currentDungeon(), knownFinish(suggestion)];
  if (known) return applyDungeon(known);
  withdrawApplying = finish(suggestion, (dungeon) => {
    if (!dungeon)
      notify('The new rooms could not be drawn, and nothing was changed.', { tone: 'error' });
    else if (currentDungeon() === before) applyDungeon(dungeon);
    else notify('Nothing was applied, because you changed the dungeon in the meantime.');
  });
}
