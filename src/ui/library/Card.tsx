import { FileWarning } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Dungeon } from '../../model/dungeon.ts';
import type { Entry } from '../../state/library/storage/records.ts';
import { counted } from '../../model/wording.ts';
import { DungeonThumbnail } from './DungeonThumbnail.tsx';

interface CardProps {
  /** Names the card for screen readers. */
  readonly label: string;
  /** Shown in place of the label. */
  readonly title?: ReactNode;
  readonly detail: string;
  readonly dungeon: Dungeon | undefined;
  readonly badge?: string | undefined;
  /** What a click on the picture or the name does. */
  readonly action?: { readonly label: string; readonly run: () => void } | undefined;
  /** Controls beside the title. */
  readonly children?: ReactNode;
}

export const dungeonOf = (entry: Entry): Dungeon | undefined =>
  entry.state === 'sound' ? entry.dungeon : undefined;

export const roomCount = (dungeon: Dungeon): string => counted(dungeon.rooms.length, 'room');

export function Card({ label, title, detail, dungeon, badge, action, children }: CardProps) {
  const picture = dungeon ? <DungeonThumbnail dungeon={dungeon} /> : <FileWarning aria-hidden />;
  return (
    <li className="library-card" aria-label={label}>
      {action ? (
        <button
          type="button"
          className="library-picture"
          aria-label={action.label}
          onClick={action.run}
        >
          {picture}
        </button>
      ) : (
        <div className="library-picture">{picture}</div>
      )}
      {badge && <span className="library-badge">{badge}</span>}
      <div className="library-caption">
        <div>
          {title ?? (
            <strong title={label} role="presentation" onClick={action?.run}>
              {label}
            </strong>
          )}
          <span className="muted" title={detail}>
            {detail}
          </span>
        </div>
        {children}
      </div>
    </li>
  );
}
