import type { Generator } from './generator.ts';
import { lockedDoorGenerator } from './locked-door.ts';
import { personaGenerator } from './persona.ts';

export const GENERATORS: readonly Generator[] = [lockedDoorGenerator, personaGenerator];
