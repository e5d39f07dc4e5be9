import { DungeonCanvas } from './canvas/DungeonCanvas.tsx';
import { Properties } from './properties/Properties.tsx';

export function DungeonEditor() {
  return (
    <>
      <DungeonCanvas />
      <Properties />
    </>
  );
}
