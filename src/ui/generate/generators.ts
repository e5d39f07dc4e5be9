import { paneOf } from './GeneratorPane.tsx';
import { lockedDoorGenerator } from './locked-door.tsx';

export const GENERATORS = [paneOf(lockedDoorGenerator)] as const;
