import type { Dungeon } from '../model/dungeon.ts';

/** What every search for whole dungeons finds. Each adds the plan that the dungeon was built from. */
export interface Generated {
  readonly dungeon: Dungeon;
}
