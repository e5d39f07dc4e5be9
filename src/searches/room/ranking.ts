import type { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { countDifferences, countShared, countTiles } from '../../analysis/room/bits/plane.ts';
import { Masonry } from '../../analysis/room/craft/masonry.ts';
import { RoomFitness } from '../../analysis/room/fitness.ts';
import { deriveGoals } from '../../analysis/room/goals.ts';
import { miss } from '../../analysis/room/scores.ts';
import type { Quota } from './aims.ts';
import type { Workshop } from './workshop.ts';

/** Scores the feasible room in an analyser. */
export interface Ranking {
  /** Never below the merit and far cheaper, so that most candidates can be turned away early. */
  ceiling(): number;
  /** Call `ceiling` first. */
  merit(): number;
}

export function publishedRanking({ room, model }: Workshop): Ranking {
  const fitness = new RoomFitness(room, deriveGoals(model));
  return { ceiling: () => fitness.ceiling(), merit: () => fitness.exact() };
}

const FITNESS_WEIGHT = 0.57;
const MASONRY_WEIGHT = 0.26;
const FURNISHING_WEIGHT = 0.17;
/** What a room loses for having none of the designer's walls, and for being unlike the focus. */
const KINSHIP_WEIGHT = 0.025;
const FOCUS_WEIGHT = 0.9;

const quotaPenalty = (count: number, { wanted }: Quota): number =>
  (0.045 * miss(count, wanted.low, wanted.high) + 0.006 * Math.abs(count - (wanted.low + wanted.high) / 2)) / Math.max(1, wanted.high / 4);

/** A mirrored room with a tile or two out of place looks like a mistake. */
function nearMissPenalty(room: RoomAnalyser): number {
  const { value, wallValue } = room.symmetry();
  return (value >= 0.8 && value < 1 ? 0.06 : 0) + (wallValue > 0.8 && wallValue < 1 ? 0.03 : 0);
}

/** EDD's fitness, plus the craft that a designer would look for. */
export function craftRanking({ room, model, brief, aims, furnishing }: Workshop): Ranking {
  const fitness = new RoomFitness(room, aims.goals);
  const masonry = new Masonry(room, brief.original);
  const { area } = brief.board;
  const modelWalls = countTiles(model.walls);
  const hasFocus = model !== brief.original;
  // A wish for chambers or corridors has to outweigh the craft terms, which favour neither.
  const insistence = aims.insistsOnPatterns ? 0.3 : 0;
  const base = new Float64Array(1);

  const distancePenalty = (): number =>
    hasFocus
      ? (FOCUS_WEIGHT * countDifferences(room.walls, model.walls)) / area
      : (KINSHIP_WEIGHT * (modelWalls - countShared(room.walls, model.walls))) /
        Math.max(modelWalls, 0.08 * area);
  const weighFitness = (value: number): number =>
    FITNESS_WEIGHT * value + insistence * (fitness.chamber - 1);

  return {
    ceiling() {
      base[0] =
        MASONRY_WEIGHT * masonry.score() -
        distancePenalty() -
        nearMissPenalty(room) -
        quotaPenalty(room.enemyCount, aims.enemies) -
        quotaPenalty(room.treasureCount, aims.treasures) -
        (room.isOneRegion() ? 0 : 0.1);
      return base[0] + weighFitness(fitness.ceiling()) + FURNISHING_WEIGHT;
    },
    merit: () => base[0]! + weighFitness(fitness.exact()) + FURNISHING_WEIGHT * furnishing.score(),
  };
}
