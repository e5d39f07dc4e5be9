import type { Generator } from './generator.ts';
import { lockedDoorGenerator } from './locked-door.ts';

export const GENERATORS: readonly Generator[] = [lockedDoorGenerator];
