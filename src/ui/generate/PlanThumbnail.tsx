import { memo } from 'react';
import type { Dungeon } from '../../model/dungeon.ts';
import { extentOf } from '../../state/dungeon/framing.ts';
import { drawPlan } from './draw-plan.ts';
import { FittedCanvas } from './FittedCanvas.tsx';

export const PlanThumbnail = memo(function PlanThumbnail({
  dungeon,
}: {
  readonly dungeon: Dungeon;
}) {
  return (
    <FittedCanvas
      content={extentOf(dungeon)}
      margin={1}
      largestZoom={4}
      draw={(surface) => drawPlan(surface, dungeon)}
    />
  );
});
