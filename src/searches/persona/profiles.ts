import type { Random } from '../../evolve/random.ts';
import type { ProfileName } from '../../evolve/search.ts';
import type { Level } from '../../game/level.ts';
import { buildRows, contains, countInside, sizeOf, type Point } from '../../model/grid.ts';
import { isLocked, LOCK_MARK } from '../../model/room.ts';
import { FLOOR } from '../../model/tiles.ts';
import { followOf, MOST_TOUCHED } from '../follow.ts';
import type { Breeder } from './breeder.ts';
import type { Brief, Draft } from './brief.ts';
import { craftedBreeder } from './crafted.ts';
import { designersCritic } from './critic.ts';
import { simplicity } from './measures.ts';
import { publishedBreeder } from './published.ts';
import type { PersonaTarget } from './target.ts';
import type { Trial } from './trial.ts';
import { Walling } from './walling.ts';

export interface PersonaStrategy {
  readonly breeder: Breeder;
  /** What the levels of a cell are ranked by. */
  readonly critic: (trial: Trial) => number;
  /** Up to 1, for a level that changes no more of the room than it may. */
  readonly nearness: (draft: Draft) => number;
  /** Whether a level that was found for another target may take part. */
  readonly suits: (level: Level) => boolean;
}

export interface PersonaProfile {
  /** How many levels are made from nothing, or from the designer's room, before any is bred. */
  readonly seeds: number;
  /** The parents of one batch are all drawn before its first child is filed. */
  readonly batchSize: number;
  /** Whether a feasible level also needs a long enough walk, earned labels and no timeout. */
  readonly demandsSoundness: boolean;
  /** How often a parent is the elite nearest to an empty cell. */
  readonly pioneerShare: number;
  /** Locks whatever else of the target is to stay. */
  narrow(target: PersonaTarget): PersonaTarget;
  strategy(brief: Brief, random: Random): PersonaStrategy;
}

/** Walls that score less are in another style. */
const LEAST_STYLE = 0.5;

function touchUpNearness({ tiles }: Draft, { own, target }: Brief): number {
  const changed = tiles.filter((tile, at) => tile !== own.tiles[at]).length;
  return Math.min(1, (MOST_TOUCHED * countInside(target.rows)) / changed);
}

function withinRegion(target: PersonaTarget): PersonaTarget {
  const { rows, region } = target;
  if (!region) return target;
  const isKept = (point: Point): boolean => !contains(region, point) || isLocked(target, point);
  return {
    ...target,
    locked: buildRows(sizeOf(rows), (point) => (isKept(point) ? LOCK_MARK : FLOOR)),
  };
}

export const PERSONA_PROFILES: Readonly<Record<ProfileName, PersonaProfile>> = {
  designer: {
    seeds: 240,
    batchSize: 20,
    demandsSoundness: true,
    pioneerShare: 0.35,
    narrow: withinRegion,
    strategy(brief, random) {
      const walling = new Walling(brief, random);
      return {
        breeder: craftedBreeder(brief, walling, random),
        critic: designersCritic(brief, walling),
        nearness:
          followOf(brief.target) === 'close' ? (draft) => touchUpNearness(draft, brief) : () => 1,
        suits: ({ rows }) => walling.score(rows) >= LEAST_STYLE,
      };
    },
  },
  reference: {
    seeds: 60,
    batchSize: 60,
    demandsSoundness: false,
    pioneerShare: 0,
    narrow: (target) => target,
    strategy: (brief, random) => ({
      breeder: publishedBreeder(brief, random),
      critic: simplicity,
      nearness: () => 1,
      suits: () => true,
    }),
  },
};
