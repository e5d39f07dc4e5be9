import { Lock, LockOpen, Sparkles } from 'lucide-react';
import { memo, useLayoutEffect, type KeyboardEvent } from 'react';
import type { Suggestion } from '../../evolve/search.ts';
import { announce } from '../../state/announcements.ts';
import { shortcutsOf } from '../../state/commands/shortcuts.ts';
import type { SearchSession } from '../../state/suggestions/session.ts';
import { IconButton } from '../kit/index.ts';
import { Choice } from './Choice.tsx';
import type { Presenter } from './presenter.ts';
import { useHeld } from './use-held.ts';

export interface Placed<Value> extends Suggestion<Value> {
  /** Of a locked suggestion: the favourite that it stands for. */
  readonly favourite?: Value;
}

interface CellProps<Target, Value> {
  readonly session: SearchSession<Target, Value>;
  readonly presenter: Presenter<Value>;
  readonly suggestion: Placed<Value> | undefined;
  /** Its place in words, as in "Complexity 2 of 5, Symmetry 5 of 5". */
  readonly place: string;
  readonly emptyText: string;
  readonly holdsTarget: boolean;
  /** The one cell of the grid that Tab stops at. */
  readonly isTabStop: boolean;
}

function CellView<Target, Value>(props: CellProps<Target, Value>) {
  const { session, presenter, suggestion, place, emptyText, holdsTarget, isTabStop } = props;
  const { cell, shown, isHolding, isPinned, handlers } = useHeld(
    suggestion,
    presenter,
    suggestion?.favourite !== undefined,
  );
  const favourite = shown?.favourite ?? shown?.value;
  const isLocked = session.useState(({ favourites }) =>
    favourites.locked.some((value) => value === favourite),
  );
  const tabIndex = isTabStop ? 0 : -1;
  const score = shown && Math.round(100 * shown.score);

  // An empty cell holds the focus itself, and hands it to the suggestion that arrives.
  const isFilled = shown !== undefined;
  useLayoutEffect(() => {
    if (isFilled && cell.current === document.activeElement)
      cell.current?.querySelector('button')?.focus();
  }, [cell, isFilled]);

  function toggleLock() {
    if (favourite === undefined) return;
    if (isLocked) session.unlock(favourite);
    else session.lock(favourite);
    announce(isLocked ? 'Suggestion unlocked' : 'Suggestion locked');
  }

  function askForMore() {
    if (!shown) return;
    session.setFocus(shown.value);
    announce('Looking for more like this');
  }

  function handleKey(event: KeyboardEvent) {
    const action = { L: toggleLock, M: askForMore }[shortcutsOf(event)[0]!];
    if (!action) return;
    event.preventDefault();
    action();
  }

  return (
    <div
      ref={cell}
      role="gridcell"
      className="suggestion-cell"
      data-locked={isLocked || undefined}
      data-pinned={isPinned || undefined}
      aria-current={holdsTarget || undefined}
      aria-label={shown ? undefined : `${place}: ${emptyText || 'nothing yet'}`}
      tabIndex={shown ? -1 : tabIndex}
      title={shown ? shown.note : emptyText}
      onKeyDown={handleKey}
      {...handlers}
    >
      {shown ? (
        <>
          <Choice
            suggestion={shown}
            presenter={presenter}
            tabIndex={tabIndex}
            label={`${place}: score ${score}, ${shown.note}${isLocked ? ', locked' : ''}`}
            score={score}
            caption={presenter.caption?.(shown) ?? shown.caption ?? shown.note.split(', ')}
          />
          {(isHolding || isLocked) && (
            <span className="suggestion-actions">
              <IconButton
                label="More like this"
                shortcut="M"
                side="top"
                icon={Sparkles}
                tabIndex={-1}
                onClick={askForMore}
              />
              <IconButton
                label={isLocked ? 'Unlock suggestion' : 'Lock suggestion'}
                className="suggestion-lock"
                shortcut="L"
                side="top"
                icon={isLocked ? Lock : LockOpen}
                tabIndex={-1}
                onClick={toggleLock}
              />
            </span>
          )}
        </>
      ) : (
        <span className="suggestion-empty">{emptyText}</span>
      )}
      {holdsTarget && <span className="visually-hidden">Your {presenter.noun} falls here</span>}
    </div>
  );
}

export const SuggestionCell = memo(CellView) as typeof CellView;
