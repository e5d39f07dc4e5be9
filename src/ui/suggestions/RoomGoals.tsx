import { SlidersHorizontal } from 'lucide-react';
import { useSteering } from '../../state/suggestions/room.ts';
import { Button, onDemand, Popover } from '../kit/index.ts';

const GoalSliders = onDemand(async () => (await import('./GoalSliders.tsx')).GoalSliders);

export function RoomGoals() {
  const count = Object.values(useSteering() ?? {}).filter((value) => value !== undefined).length;
  return (
    <Popover
      label="Goals"
      trigger={
        <Button variant="quiet" icon={SlidersHorizontal}>
          {count > 0 ? `Goals (${count} set)` : 'Goals'}
        </Button>
      }
    >
      <GoalSliders />
    </Popover>
  );
}
