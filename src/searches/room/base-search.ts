import { GridSearch } from '../../evolve/grid-search.ts';
import { Random } from '../../evolve/random.ts';
import type { SearchOptions } from '../../evolve/search.ts';
import type { Rows } from '../../model/grid.ts';
import { followOf } from '../follow.ts';
import type { Aims } from './aims.ts';
import type { Member } from './context.ts';
import { Origins } from './origins.ts';
import type { PreparedTarget } from './prepared-target.ts';
import { ROOM_PROFILES, type RoomProfile } from './profiles.ts';
import { evolvingMethod } from './room-method.ts';
import { contextFor } from './search-context.ts';
import type { RoomTarget } from './target.ts';
import type { TouchUpMethod } from './touch-up/method.ts';

/** What a caller may set in place of what the profile and the room give. */
export interface Overrides {
  readonly seedCount?: number;
  readonly aims?: (target: PreparedTarget) => Partial<Aims>;
}

/** The room search, less the code for touching up, which the first screen does without. */
export class BaseRoomSearch extends GridSearch<RoomTarget, Rows, Member> {
  constructor(
    options: SearchOptions<RoomTarget>,
    { seedCount, aims }: Overrides = {},
    TouchUp?: typeof TouchUpMethod,
  ) {
    const usual = ROOM_PROFILES[options.profile];
    const profile: RoomProfile = { ...usual, seeds: seedCount ? [seedCount, 0] : usual.seeds };
    const origins = new Origins();
    let runs = 0;
    super(options, ({ target, axes, seed, favourites }, shared) => {
      // After a change it draws the seeds of a new search, so that the axes span what they would there.
      const random = profile.followsDesigner && runs++ > 0 ? new Random(seed) : shared;
      const given = contextFor({ target, axes, focus: favourites.focus }, profile, random);
      const context = { ...given, aims: { ...given.aims, ...aims?.(given.target) } };
      return TouchUp && profile.followsDesigner && followOf(target) === 'close'
        ? new TouchUp(context, profile, seed, origins)
        : evolvingMethod(context, profile, favourites, origins);
    });
  }
}
