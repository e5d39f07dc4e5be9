import { memo } from 'react';
import type { Dungeon } from '../../model/dungeon.ts';
import { extentOf } from '../../state/dungeon/framing.ts';
import { FittedCanvas } from '../art/index.ts';
import { drawPlan, MARKS } from './draw-plan.ts';

export const PlanThumbnail = memo(function PlanThumbnail({
  dungeon,
  before,
}: {
  readonly dungeon: Dungeon;
  /** If given, what differs from it stands out. */
  readonly before?: Dungeon | undefined;
}) {
  return (
    <FittedCanvas
      content={extentOf(dungeon)}
      margin={1}
      zoomFor={(fit) => Math.min(4, fit)}
      draw={(surface) => drawPlan(surface, dungeon, before)}
    />
  );
});

const LEGEND = {
  start: <polygon points={MARKS.start.join()} />,
  exit: <polygon points={MARKS.exit.join()} />,
  'way through': <path d="M-2 0H2" stroke="currentColor" strokeWidth={0.9} />,
  lock: <polygon points={MARKS.lock.join()} />,
  key: <polygon points={MARKS.key.join()} />,
  'one way': <polygon points={MARKS.oneWay.join()} />,
  secret: <path d="M-2 0H2" stroke="currentColor" strokeWidth={0.6} strokeDasharray="0.6 0.9" />,
};

export function PlanLegend() {
  return (
    <span className="plan-legend muted">
      {Object.entries(LEGEND).map(([name, mark]) => (
        <span key={name}>
          <svg viewBox="-2.2 -2.2 4.4 4.4" width={13} height={13} fill="currentColor" aria-hidden>
            {mark}
          </svg>
          {name}
        </span>
      ))}
    </span>
  );
}
