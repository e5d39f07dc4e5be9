import { Play, X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { countCells } from '../../evolve/axes.ts';
import { pauseCommand, restartCommand } from '../../state/suggestions/commands.ts';
import type { SearchSession, SessionState } from '../../state/suggestions/session.ts';
import { showSession } from '../../state/suggestions/shown.ts';
import { Button, CommandButton, IconButton } from '../kit/index.ts';
import { AxisControls } from './AxisControls.tsx';
import { SuggestionGrid, type GridProps, type SessionProps } from './SuggestionGrid.tsx';
import './suggestions.css';
import './cell.css';

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 2 });

function activityOf({ findings, isPaused, failure }: SessionState<unknown, unknown>): string {
  if (failure !== null || findings?.status.obstacle) return 'Stopped';
  if (isPaused) return 'Paused';
  return findings?.isResting ? 'Settled' : 'Searching';
}

function Progress<Target, Value>({ session }: { readonly session: SearchSession<Target, Value> }) {
  const state = session.useState();
  const { findings } = state;
  const activity = activityOf(state);
  return (
    <p
      className="search-progress muted"
      data-activity={activity}
      data-evaluations={findings?.status.evaluations}
    >
      <span role="status">{activity}</span>
      {findings &&
        activity !== 'Stopped' &&
        ` · ${findings.elites.size} of ${countCells(findings.axes)} · ${compact.format(findings.status.evaluations)} tried`}
    </p>
  );
}

/** Says why there is nothing to see, and offers the way on. */
function Hindrance<Target, Value>({ session }: { readonly session: SearchSession<Target, Value> }) {
  const failure = session.useState((state) => state.failure);
  const obstacle = session.useState((state) => state.findings?.status.obstacle);
  const isIdle = session.useState((state) => state.isPaused && !state.findings?.elites.size);
  if (failure !== null) {
    return (
      <div className="search-hindrance floating" role="alert">
        <p>The search keeps failing ({failure}). Your work is not affected.</p>
        <Button onClick={() => session.restart()}>Try again</Button>
      </div>
    );
  }
  if (!obstacle && !isIdle) return null;
  return (
    <div className="search-hindrance floating" role="status">
      <p>{obstacle ?? 'Suggestions are paused.'}</p>
      {!obstacle && (
        <Button icon={Play} onClick={() => session.setPaused(false)}>
          Resume
        </Button>
      )}
    </div>
  );
}

function FocusBar<Target, Value>({ session, presenter }: SessionProps<Target, Value>) {
  const focus = session.useState((state) => state.favourites.focus);
  if (focus === null) return null;
  return (
    <div className="search-focus">
      <span>More like</span>
      <span className="search-focus-picture">
        <presenter.Thumbnail value={focus} />
      </span>
      <IconButton label="Show all kinds again" icon={X} onClick={() => session.setFocus(null)} />
    </div>
  );
}

/** Modal dialogs, the game among them, are children of the body. Popovers lie deeper. */
function pauseUnderDialogs<Target, Value>(session: SearchSession<Target, Value>): () => void {
  const check = () => session.setCovered(document.querySelector('body > [role=dialog]') !== null);
  const observer = new MutationObserver(check);
  observer.observe(document.body, { childList: true });
  check();
  return () => observer.disconnect();
}

interface SearchPaneProps<Target, Value> extends GridProps<Target, Value> {
  /** In place of the heading. */
  readonly title?: ReactNode;
  /** Buttons for the header, and what goes above and below the grid. */
  readonly actions?: ReactNode;
  readonly above?: ReactNode;
  readonly footer?: ReactNode;
  /** In place of the choice of axes and bins. */
  readonly controls?: ReactNode;
}

/** The grid of any search, with its axes, progress and controls. */
export function SearchPane<Target, Value>({
  title = <h2>Suggestions</h2>,
  actions,
  above,
  footer,
  controls,
  slice,
  isRanked,
  ...shown
}: SearchPaneProps<Target, Value>) {
  const { session } = shown;
  useEffect(() => showSession(session), [session]);
  useEffect(() => pauseUnderDialogs(session), [session]);
  return (
    <section className="search-pane" aria-label="Suggestions">
      <header className="search-header">
        {title}
        <Progress session={session} />
        {actions}
        <CommandButton command={pauseCommand} />
        <CommandButton command={restartCommand} />
      </header>
      {above}
      {controls ?? <AxisControls {...shown} isRanked={isRanked} />}
      <div className="search-results">
        <SuggestionGrid {...shown} slice={slice} isRanked={isRanked} />
        <Hindrance session={session} />
      </div>
      <footer className="search-footer">
        {footer}
        <span className="search-touch-hint muted">Hold one to preview or lock it</span>
        <FocusBar {...shown} />
      </footer>
    </section>
  );
}
