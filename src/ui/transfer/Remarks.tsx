import { Check, Info, TriangleAlert } from 'lucide-react';

const MOST_SHOWN = 12;
const ICONS = { note: Info, problem: TriangleAlert, fine: Check };

interface RemarksProps {
  readonly title: string;
  readonly kind: keyof typeof ICONS;
  readonly remarks: readonly string[];
}

export function Remarks({ title, kind, remarks }: RemarksProps) {
  if (remarks.length === 0) return null;
  const Icon = ICONS[kind];
  const more = remarks.length - MOST_SHOWN;
  return (
    <section className={`remarks remarks-${kind}`} aria-label={title}>
      <h3 className="section-title">{title}</h3>
      <ul>
        {remarks.slice(0, MOST_SHOWN).map((remark, index) => (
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
