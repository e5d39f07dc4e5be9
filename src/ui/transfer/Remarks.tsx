import { Check, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const MOST_SHOWN = 12;
const ICONS = { note: Info, problem: TriangleAlert, fine: Check };

interface RemarkListProps {
  readonly title: string;
  readonly kind: keyof typeof ICONS;
  readonly remarks: readonly string[];
  readonly most?: number;
}

export function RemarkList({ title, kind, remarks, most = MOST_SHOWN }: RemarkListProps) {
  if (remarks.length === 0) return null;
  const Icon = ICONS[kind];
  const more = remarks.length - most;
  return (
    <section className={`remarks remarks-${kind}`} aria-label={title}>
      <h3 className="section-title">{title}</h3>
      <ul>
        {remarks.slice(0, most).map((remark, index) => (
          <li key={index}>
            <Icon aria-hidden />
            {remark}
          </li>
        ))}
        {more > 0 && <li className="muted">And {more} more.</li>}
      </ul>
    </section>
  );
}

interface RemarksProps extends RemarkListProps {
  readonly problemsTitle: string;
  readonly problems: readonly string[];
  /** Lists that come first. */
  readonly children?: ReactNode;
}

/** What there is to say of an import or an export, beside what is wrong with its dungeon. */
export function Remarks({ problemsTitle, problems, children, ...notes }: RemarksProps) {
  return (
    <div
      className="transfer-remarks"
      role="group"
      aria-label="Remarks"
      aria-live="polite"
      tabIndex={0}
    >
      {children}
      <RemarkList {...notes} />
      <RemarkList title={problemsTitle} kind="problem" remarks={problems} />
    </div>
  );
}
