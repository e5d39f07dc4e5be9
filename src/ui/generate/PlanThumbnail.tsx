import { memo } from 'react';
import type { Dungeon } from '../../model/dungeon.ts';
import { extentOf } from '../../state/dungeon/framing.ts';
import { FittedCanvas } from '../art/index.ts';
import { drawPlan } from './draw-plan.ts';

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
