import { layoutGenerator } from './layout-generator.tsx';
import { missionGenerator } from './mission-generator.tsx';
import { paneOf } from './GeneratorPane.tsx';
import { lockedDoorGenerator } from './locked-door-generator.tsx';

export const GENERATORS = [
  paneOf(lockedDoorGenerator),
  paneOf(missionGenerator),
  paneOf(layoutGenerator),
] as const;
