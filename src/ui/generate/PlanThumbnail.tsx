import { memo } from 'react';
import type { Dungeon } from '../../model/dungeon.ts';
import { extentOf } from '../../state/dungeon/framing.ts';
import { FittedCanvas } from '../art/index.ts';
import { drawPlan } from './draw-plan.ts';

export const PlanThumbnail = memo(function PlanThumbnail({
  dungeon,
}: {
  readonly dungeon: Dungeon;
}) {
  return (
    <FittedCanvas
      content={extentOf(dungeon)}
      margin={1}
      zoomFor={(fit) => Math.min(4, fit)}
      draw={(surface) => drawPlan(surface, dungeon)}
    />
  );
});
