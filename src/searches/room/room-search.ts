import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import type { Axis } from '../../evolve/axes.ts';
import { GridSearch } from '../../evolve/grid-search.ts';
import type { Settings } from '../../evolve/method.ts';
import type { Random } from '../../evolve/random.ts';
import type { SearchOptions } from '../../evolve/search.ts';
import type { Rows } from '../../model/grid.ts';
import { followOf } from '../follow.ts';
import { deriveAims, type Aims } from './aims.ts';
import type { Member, SearchContext } from './context.ts';
import { crop } from './frame.ts';
import { Origins } from './origins.ts';
import { PreparedTarget } from './prepared-target.ts';
import { ROOM_PROFILES, type RoomProfile } from './profiles.ts';
import { evolvingMethod } from './room-method.ts';
import { Exemplar, findStyle, type Style } from './style/exemplars.ts';
import type { RoomTarget } from './target.ts';
import { TouchUpMethod } from './touch-up/method.ts';

/** What a caller may set in place of what the profile and the room give. */
export interface Overrides {
  readonly seedCount?: number;
  readonly aims?: (target: PreparedTarget) => Partial<Aims>;
}

/** For a caller that wants one room, and a choice in case the best is like another. */
export const FEW_CELLS: readonly Axis[] = [{ dimension: 'symmetry', bins: 5 }];

/** A suggestion that the designer wants more of sets the style, whatever else would. */
function styleFor({ frame }: PreparedTarget, focus: RoomAnalyser | null): Style | null {
  const exemplar = focus && new Exemplar(focus, frame.field);
  if (exemplar?.wallCount) return { source: 'chosen', exemplars: [exemplar] };
  return followOf(frame.whole) === 'free' ? null : findStyle(frame.whole, frame);
}

function contextFor(
  { target: whole, axes, favourites }: Settings<RoomTarget, Rows>,
  profile: RoomProfile,
  random: Random,
  aims: Overrides['aims'],
): SearchContext {
  const target = new PreparedTarget(profile.frameOf(whole));
  const { board, frame } = target;
  const focus = favourites.focus && RoomAnalyser.of(crop(frame, favourites.focus), board);
  return {
    target,
    model: focus ?? target.original,
    style: profile.seeksVariety ? styleFor(target, focus) : null,
    aims: { ...deriveAims(target), ...aims?.(target) },
    axes,
    random,
    room: new RoomAnalyser(board),
  };
}

/** Suggests versions of a room. */
export class RoomSearch extends GridSearch<RoomTarget, Rows, Member> {
  constructor(options: SearchOptions<RoomTarget>, { seedCount, aims }: Overrides = {}) {
    const usual = ROOM_PROFILES[options.profile];
    const profile: RoomProfile = { ...usual, seeds: seedCount ? [seedCount, 0] : usual.seeds };
    const origins = new Origins();
    super(options, (settings, random) => {
      const context = contextFor(settings, profile, random, aims);
      if (profile.seeksVariety && followOf(settings.target) === 'close')
        return new TouchUpMethod(context, profile, settings.seed, origins);
      return evolvingMethod(context, profile, settings.favourites, origins);
    });
  }
}
