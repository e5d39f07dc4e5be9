import type { Axis } from '../../evolve/axes.ts';
import type { SearchOptions } from '../../evolve/search.ts';
import { BaseRoomSearch, type Overrides } from './base-search.ts';
import type { RoomTarget } from './target.ts';
import { TouchUpMethod } from './touch-up/method.ts';

/** For a caller that wants one room, and a choice in case the best is like another. */
export const FEW_CELLS: readonly Axis[] = [{ dimension: 'symmetry', bins: 5 }];

/** Suggests versions of a room. */
export class RoomSearch extends BaseRoomSearch {
  constructor(options: SearchOptions<RoomTarget>, overrides?: Overrides) {
    super(options, overrides, TouchUpMethod);
  }
}
