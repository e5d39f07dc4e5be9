import { FinishedDungeons } from './FinishedDungeons.tsx';
import { layoutGenerator } from './layout-generator.tsx';
import { missionGenerator } from './mission-generator.tsx';
import { paneOf } from './GeneratorPane.tsx';
import { lockedDoorGenerator } from './locked-door-generator.tsx';

export const GENERATORS = [
  {
    label: 'Finished dungeons',
    hint: 'From your dungeon, with the three methods below as sources',
    Pane: FinishedDungeons,
  },
  paneOf(lockedDoorGenerator),
  paneOf(missionGenerator),
  paneOf(layoutGenerator),
] as const;
