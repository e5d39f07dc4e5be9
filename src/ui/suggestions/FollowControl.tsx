import { useId, type ReactNode } from 'react';
import { FOLLOWS, type Follow } from '../../searches/follow.ts';
import { ariaShortcut } from '../../state/commands/shortcuts.ts';
import { followCommand } from '../../state/suggestions/commands.ts';
import { useFollow } from '../../state/suggestions/follow-setting.ts';
import type { SearchSession } from '../../state/suggestions/session.ts';
import { Tooltip } from '../kit/index.ts';
import './follow.css';

interface FollowControlProps<Target, Value> {
  readonly session: SearchSession<Target, Value>;
  /** What each mode does in this search. */
  readonly hints: Readonly<Record<Follow, string>>;
  /** A short line on the chosen mode, to go beside the control. */
  readonly children?: ReactNode;
}

/** Chooses how near a search's suggestions stay to the designer's work. */
export function FollowControl<Target, Value>(props: FollowControlProps<Target, Value>) {
  const { session, hints, children } = props;
  const chosen = useFollow((state) => state.follow);
  const isPublished = session.useState((state) => state.profile === 'reference');
  const id = useId();
  return (
    <div className="follow">
      <div
        role="radiogroup"
        className="follow-modes"
        aria-label="How near to stay"
        aria-describedby={isPublished ? id : undefined}
      >
        {FOLLOWS.map((follow) => {
          const { label, shortcuts: [shortcut] = [], run } = followCommand(follow);
          return (
            <label key={follow}>
              <Tooltip label={label} shortcut={shortcut} hint={hints[follow]} side="top">
                <input
                  type="radio"
                  name={id}
                  aria-keyshortcuts={shortcut && ariaShortcut(shortcut)}
                  checked={follow === chosen && !isPublished}
                  disabled={isPublished}
                  onChange={run}
                />
              </Tooltip>
              {label}
            </label>
          );
        })}
      </div>
      <div id={id} className="follow-note muted">
        {isPublished ? <span>The Reference method has no such choice</span> : children}
      </div>
    </div>
  );
}
