import { dungeonGenerator } from './dungeon.ts';
import type { Generator } from './generator.ts';
import { layoutGenerator } from './layout.ts';
import { lockedDoorGenerator } from './locked-door.ts';
import { missionGenerator } from './mission.ts';
import { personaGenerator } from './persona.ts';

export const GENERATORS: readonly Generator[] = [
  dungeonGenerator,
  lockedDoorGenerator,
  missionGenerator,
  layoutGenerator,
  personaGenerator,
];
