import type { Draft } from './brief.ts';
import type { Member } from './pools.ts';

/** Makes drafts. They may still need `Brief.repair`. */
export interface Breeder {
  seed(): Draft;
  mutate(parent: Member): Draft;
}
