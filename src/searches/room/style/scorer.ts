import type { RoomAnalyser } from '../../../analysis/room/analyser.ts';
import { countShared } from '../../../analysis/room/bits/plane.ts';
import { WallStyle } from '../../../analysis/room/wall-style.ts';
import type { Rect } from '../../../model/grid.ts';
import type { Draft } from '../context.ts';
import { aimlessnessFinder } from '../walls/aimlessness.ts';
import { shapeCounter } from '../walls/pieces.ts';
import { rimOf } from '../walls/rim.ts';
import type { Exemplar } from './exemplars.ts';

/** Beyond this, more likeness would only make a copy, and counts for little. */
const AMPLE_LIKENESS = 0.85;
const SURPLUS_WEIGHT = 0.25;
/** What a room loses for having more of each than its exemplar. */
const COSTS = {
  strangeness: 0.7,
  disorder: 0.45,
  imbalance: 0.5,
  nearMiss: 0.25,
  shapes: 0.3,
  slip: 0.12,
  aimless: 0.12,
  rim: 0.3,
};

const excess = (value: number, allowed: number): number => Math.max(0, value - allowed);

/** Scores the walls in an analyser against the exemplar that they are most like, which becomes the draft's family. */
export function styleScorer(
  room: RoomAnalyser,
  field: Rect,
  exemplars: readonly Exemplar[],
): (draft: Draft) => number {
  const style = new WallStyle(room.board, field);
  const countShapes = shapeCounter(room.board, field);
  const findAimlessness = aimlessnessFinder(room);
  const rim = rimOf(room.board, field);

  function scoreAgainst(
    exemplar: Exemplar,
    shapes: number,
    aimlessness: number,
    rimShare: number,
  ): number {
    const likeness = style.likeness(exemplar.style);
    return (
      (likeness - (1 - SURPLUS_WEIGHT) * excess(likeness, AMPLE_LIKENESS)) /
        (AMPLE_LIKENESS + SURPLUS_WEIGHT * (1 - AMPLE_LIKENESS)) -
      COSTS.strangeness * style.strangeness(exemplar.style) -
      COSTS.disorder * excess(style.disorder, exemplar.style.disorder) -
      COSTS.imbalance * excess(style.imbalance, exemplar.style.imbalance) -
      COSTS.slip * excess(style.slip, exemplar.style.slip) -
      COSTS.aimless * excess(aimlessness, exemplar.aimlessness) -
      COSTS.rim * excess(rimShare, exemplar.rimShare) -
      COSTS.nearMiss * excess(room.wallSymmetry().nearMiss, exemplar.nearMiss) -
      (COSTS.shapes * excess(shapes, exemplar.shapeCount)) / (shapes + 1)
    );
  }

  let best = -Infinity;
  let bestFamily = 0;
  let wallsVersion = -1;

  function findBest(): void {
    style.read(room.layout.open);
    const shapes = countShapes(room.walls);
    const aimlessness = findAimlessness(style);
    const rimShare = countShared(room.walls, rim) / Math.max(1, room.board.area - room.openCount);
    best = -Infinity;
    for (let family = 0; family < exemplars.length; family++) {
      const score = scoreAgainst(exemplars[family]!, shapes, aimlessness, rimShare);
      if (score > best) bestFamily = family;
      best = Math.max(best, score);
    }
  }

  return (draft) => {
    // The same walls are asked about twice: for a bound, and again once they are furnished.
    if (wallsVersion !== room.wallsVersion) findBest();
    wallsVersion = room.wallsVersion;
    draft.family = bestFamily;
    return best;
  };
}
