import type { Goals } from '../../analysis/room/goals.ts';
import type { Axis } from '../../evolve/axes.ts';
import type { Random } from '../../evolve/random.ts';
import type { Preset } from './presets.ts';
import { ROOM_PROFILES, type RoomProfile } from './profiles.ts';
import { RoomSearch } from './room-search.ts';
import type { RoomTarget } from './target.ts';

/** A few cells, so that there is a choice when the best is like another room. */
const AXES: readonly Axis[] = [{ dimension: 'symmetry', bins: 4 }];

export function drawGoals({ goals, deadEnds }: Preset, random: Random): Goals {
  const [deadEndBadness, deadEndFill] = random.pick(deadEnds);
  return { ...goals, deadEndBadness, deadEndFill };
}

interface Order extends Pick<RoomProfile, 'aims'> {
  readonly seed: number;
  /** The size of the first population. */
  readonly seedCount: number;
}

/** A small designer search towards aims of the caller's own, in place of those that the room gives. */
export const presetSearch = (target: RoomTarget, { aims, seed, seedCount }: Order): RoomSearch =>
  new RoomSearch(
    { target, axes: AXES, profile: 'designer', seed },
    { ...ROOM_PROFILES.designer, aims, seeds: [seedCount, 0] },
  );
