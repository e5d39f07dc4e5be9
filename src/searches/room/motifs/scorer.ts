import {
  beside,
  countBits,
  countShared,
  countTiles,
  shifted,
  subtractPlanes,
} from '../../../analysis/room/bits/plane.ts';
import type { RoomAnalyser } from '../../../analysis/room/analyser.ts';
import { Specks } from '../../../analysis/room/craft/specks.ts';
import { WallStyle } from '../../../analysis/room/wall-style.ts';
import type { Draft, SearchContext } from '../context.ts';
import { aimlessnessFinder } from '../walls/aimlessness.ts';
import { rimOf } from '../walls/rim.ts';
import { shapeCounter } from '../walls/pieces.ts';

/** What a room loses for each fault. */
const COSTS = {
  noMotif: 0.6,
  bare: 1,
  speck: 1,
  damage: 1.6,
  nearMiss: 0.5,
  imbalance: 0.4,
  pinch: 0.08,
  bulk: 0.6,
  disorder: 0.45,
  shapes: 0.45,
  slip: 0.4,
  aimless: 0.5,
  lining: 0.6,
};
/** The share of a room that walls may fill before they crowd it. */
const AMPLE_WALLS = 0.3;
/** The share of its walls that may lie along its edge. More only make the room smaller. */
const AMPLE_RIM = 0.5;
/** The share of its rows and columns that may be unlike all others, at no cost. */
const AMPLE_DISORDER = 0.3;

/** The places where two walls meet at a corner alone. A line of lone pillars is meant to. */
function countPinches({ board, walls, layout: { open } }: RoomAnalyser): number {
  const { stride } = board;
  let count = 0;
  for (let word = board.firstWord; word < board.endWord; word++) {
    const aboveFloor = walls[word]! & beside(walls, word, stride) & shifted(open, word, stride);
    count +=
      countBits(aboveFloor & shifted(open, word, 1) & shifted(walls, word, stride + 1)) +
      countBits(aboveFloor & shifted(open, word, -1) & shifted(walls, word, stride - 1));
  }
  return count;
}

/** Scores how deliberate the walls in the context's analyser look. */
export function tidinessScorer({ room, target }: SearchContext): () => number {
  const { board, original, fixed, frame } = target;
  const locked = original.walls.map((bits, word) => bits & fixed[word]!);
  const specks = new Specks(board, locked);
  const style = new WallStyle(board, frame.field);
  const countShapes = shapeCounter(board, frame.field);
  const findAimlessness = aimlessnessFinder(room);
  const rim = subtractPlanes(board.newPlane(), rimOf(board, frame.field), fixed);
  const lockedCount = countTiles(locked);
  // A large room has more of every slip.
  const leniency = Math.max(1, board.area / 200);
  return () => {
    const walls = board.area - room.openCount - lockedCount;
    const { imbalance, disorder, slip } = style.readSpread(room.layout.open);
    const shapes = Math.max(1, countShapes(room.walls));
    return (
      1 -
      COSTS.disorder * Math.max(0, disorder - AMPLE_DISORDER) -
      (COSTS.shapes * (shapes - 1)) / (shapes + 1) -
      (walls === 0 ? COSTS.bare : 0) -
      COSTS.speck * Math.min(1, specks.find(room.walls)) -
      (COSTS.pinch * countPinches(room)) / leniency -
      COSTS.slip * slip -
      COSTS.aimless * findAimlessness(style) -
      COSTS.lining * Math.max(0, countShared(room.walls, rim) / Math.max(1, walls) - AMPLE_RIM) -
      COSTS.nearMiss * room.wallSymmetry().nearMiss -
      COSTS.imbalance * imbalance -
      COSTS.bulk * Math.max(0, walls / board.area - AMPLE_WALLS)
    );
  };
}

/** Scores how cleanly they show a draft's motif. */
export function motifScorer(context: SearchContext): (draft: Draft) => number {
  const tidiness = tidinessScorer(context);
  const { room } = context;
  let score = 0;
  let wallsVersion = -1;
  return ({ drawing }) => {
    // The same walls are asked about twice: for a bound, and again once they are furnished.
    if (wallsVersion !== room.wallsVersion) score = tidiness();
    wallsVersion = room.wallsVersion;
    return score - (drawing ? COSTS.damage * drawing.damage : COSTS.noMotif);
  };
}
