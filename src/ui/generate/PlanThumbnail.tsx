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

const shape = (mark: keyof typeof MARKS) => <path key={mark} d={MARKS[mark]} fillRule="evenodd" />;

const LEGEND = {
  start: [shape('start')],
  exit: [shape('exit')],
  way: [<path key="way" d="M-2 0H1.4" stroke="currentColor" strokeWidth={0.9} />],
  'lock, key': [shape('lock'), shape('key')],
  'small lock, key': [shape('smallLock'), shape('smallKey')],
  shutter: [shape('shutter')],
  'one way': [shape('oneWay')],
  secret: [
    <path
      key="secret"
      d="M-2 0H2"
      stroke="currentColor"
      strokeWidth={0.6}
      strokeDasharray="0.6 0.9"
    />,
  ],
};

export function PlanLegend() {
  return (
    <span className="plan-legend muted">
      {Object.entries(LEGEND).map(([name, marks]) => (
        <span key={name}>
          {marks.map((mark) => (
            <svg
              key={mark.key}
              viewBox="-1.7 -2.2 3.4 4.4"
              width={10}
              height={13}
              fill="currentColor"
              aria-hidden
            >
              {mark}
            </svg>
          ))}
          {name}
        </span>
      ))}
    </span>
  );
}
