import { layoutGenerator } from '../planning/layout-generator.tsx';
import { missionGenerator } from '../planning/mission-generator.tsx';
import { paneOf } from './GeneratorPane.tsx';
import { lockedDoorGenerator } from './locked-door.tsx';

export const GENERATORS = [
  paneOf(lockedDoorGenerator),
  paneOf(missionGenerator),
  paneOf(layoutGenerator),
] as const;
