import grotto from '../../../examples/grotto.dungeon.json?raw';
import keep from '../../../examples/keep.dungeon.json?raw';
import { FIRST_EXAMPLE, readExample } from './beginnings.ts';

export const EXAMPLES = [
  { dungeon: FIRST_EXAMPLE, summary: 'A crypt of two loops and two keys' },
  { dungeon: readExample(grotto), summary: 'Winding caves of irregular shape' },
  { dungeon: readExample(keep), summary: 'A fortress of three keys' },
] as const;
