import { sameLayout } from '../../analysis/room/bits/layout.ts';
import { countDifferences, has } from '../../analysis/room/bits/plane.ts';
import { Reflections } from '../../analysis/room/bits/reflect.ts';
import { DIMENSIONS } from '../../analysis/room/dimensions/index.ts';
import { intricacy } from '../../analysis/room/dimensions/spatial.ts';
import { RoomFitness } from '../../analysis/room/fitness.ts';
import { CHAMBER } from '../../analysis/room/patterns/spatial.ts';
import { AROUND } from '../../model/grid.ts';
import { dimensionNamed } from '../dimensions.ts';
import { followOf } from '../follow.ts';
import { Placer } from './contents/placer.ts';
import { Wishes } from './contents/wishes.ts';
import {
  NO_THINGS,
  UNFIT,
  type Counts,
  type Draft,
  type Operators,
  type Scorer,
  type SearchContext,
  type Strategy,
} from './context.ts';
import { motifScorer } from './motifs/scorer.ts';
import { rangeFinder } from './ranges.ts';
import { closeness, spacingFor } from './spacing.ts';
import { styleScorer } from './style/scorer.ts';
import { wallOperators } from './walls/operators.ts';

/** The parts of a score. A surprise has no style to keep, and goes by EDD's fitness as well. */
const WEIGHTS = {
  style: { walls: 0.92, placement: 0.08, fitness: 0 },
  motifs: { walls: 0.25, placement: 0.03, fitness: 0.72 },
};
/** What a room loses for having the designer's own walls, for missing the chambers or the complexity asked for, and for each thing more or fewer. */
const COSTS = { copy: 0.4, chambers: 0.9, complexity: 1, count: 0.01 };
/** And for each wall that the designer's art cannot draw. */
const UNDRAWN_COST = 0.05;

/** Below this fitness a motif does not suit the room's goals, and each step down costs twice as much. */
const FAIR_FITNESS = 0.86;
const worthOf = (fitness: number): number => fitness - Math.max(0, FAIR_FITNESS - fitness);

/** How often a mutation moves the contents and leaves the walls, where that can win a cell. */
const REFURNISH_RATE = 0.25;
const REFURNISH_NOISE = 0.3;

/** Adds the contents to operators that draw walls. They are placed last, unless an axis needs them. */
function withContents(walls: Operators, placer: Placer, context: SearchContext): Operators {
  const { aims, axes, random, style, target } = context;
  const moved = axes.filter(
    ({ dimension }) => !dimensionNamed(DIMENSIONS, dimension).readsWallsAlone,
  );
  const isEager = moved.length > 0;
  const variesCounts = moved.some(({ dimension }) => dimension !== 'similarity');
  const refurnishRate = isEager || !style ? REFURNISH_RATE : 0;

  function vary(counts: Counts, reach: number): Counts {
    const varied = (name: keyof Counts): number => {
      const most = Math.max(2 * aims.counts[name], target.freeTiles.length / 8);
      const count = counts[name] + random.between(-reach, reach);
      return aims.chosen[name] === undefined && count >= 0 && count <= most ? count : counts[name];
    };
    return variesCounts ? { enemies: varied('enemies'), treasures: varied('treasures') } : counts;
  }
  function furnish(draft: Draft): void {
    if (draft.things === NO_THINGS) placer.furnish(draft, 0);
  }
  function finish(draft: Draft): void {
    if (isEager) furnish(draft);
  }

  return {
    seed(draft) {
      draft.counts = vary(aims.counts, Math.max(3, aims.counts.enemies));
      walls.seed(draft);
      finish(draft);
    },
    cross(draft, mate, isFirstChild) {
      walls.cross(draft, mate, isFirstChild);
      finish(draft);
    },
    mutate(draft) {
      if (random.chance(refurnishRate)) {
        draft.counts = vary(draft.counts, 1);
        placer.furnish(draft, REFURNISH_NOISE * random.fraction());
      } else walls.mutate(draft);
      finish(draft);
    },
    scramble(draft) {
      walls.scramble(draft);
      finish(draft);
    },
    refit(draft) {
      draft.counts = aims.counts;
      walls.refit(draft);
      furnish(draft);
    },
    furnish,
    reward: () => walls.reward?.(),
  };
}

/** How near the walls under analysis are to the designer's own, or to a mere flip of them. */
function copyFinder(context: SearchContext): () => number {
  const { room, target } = context;
  const { board, original } = target;
  // A few walls are a change enough from a bare room.
  const ownWalls = board.area - original.openCount;
  const spacing = Math.min(spacingFor(context), context.style ? Infinity : Math.max(1, ownWalls));
  const copies = [original.walls, ...new Reflections(board).of(original.walls)];
  return () => {
    let least = board.area;
    for (const walls of copies) least = Math.min(least, countDifferences(room.walls, walls));
    return closeness(least, spacing);
  };
}

function undrawnCounter({ room, target }: SearchContext): () => number {
  const { board, freeTiles, own } = target;
  if (!own.missingWalls) return () => 0;
  const isMissing = new Uint8Array(1 << AROUND.length);
  for (const walls of own.missingWalls) isMissing[walls] = 1;
  const steps = AROUND.map(({ x, y }) => y * board.stride + x);
  return () => {
    const { open } = room.layout;
    let count = 0;
    for (const tile of freeTiles) {
      if (has(open, tile)) continue;
      let walls = 0;
      for (let bit = 0; bit < steps.length; bit++)
        if (!has(open, tile + steps[bit]!)) walls |= 1 << bit;
      count += isMissing[walls]!;
    }
    return count;
  };
}

function chamberShareIn({ room }: SearchContext): number {
  const { count, kind, area } = room.patterns();
  let tiles = 0;
  for (let pattern = 0; pattern < count; pattern++)
    if (kind[pattern] === CHAMBER) tiles += area[pattern]!;
  return tiles / Math.max(1, room.openCount);
}

function designerScorer(context: SearchContext, placer: Placer): Scorer {
  const { room, target, style, aims } = context;
  const weights = style ? WEIGHTS.style : WEIGHTS.motifs;
  const scoreWalls = style
    ? styleScorer(room, target.frame.field, style.exemplars)
    : motifScorer(context);
  const findCopy = copyFinder(context);
  const countUndrawn = undrawnCounter(context);
  const fitness = new RoomFitness(room, aims.goals);
  const { chamberShare } = aims.chosen;
  const { complexity } = aims;

  const withoutContents = (draft: Draft): number =>
    weights.walls * scoreWalls(draft) -
    COSTS.copy * findCopy() -
    COSTS.complexity * (complexity === undefined ? 0 : Math.abs(intricacy(room) - complexity)) -
    COSTS.chambers *
      (chamberShare === undefined ? 0 : Math.abs(chamberShareIn(context) - chamberShare)) -
    COSTS.count * Math.abs(draft.counts.enemies - aims.counts.enemies) -
    COSTS.count * Math.abs(draft.counts.treasures - aims.counts.treasures);
  return {
    upperBound: (draft) =>
      withoutContents(draft) +
      weights.placement +
      (weights.fitness && weights.fitness * worthOf((1 + fitness.wallCeiling()) / 2)),
    score: (draft) =>
      sameLayout(draft.layout, target.original.layout)
        ? UNFIT
        : withoutContents(draft) -
          UNDRAWN_COST * countUndrawn() -
          (target.scenery?.costOf(draft.layout) ?? 0) +
          weights.placement * placer.rate(draft) +
          (weights.fitness && weights.fitness * worthOf(fitness.exact())),
  };
}

/** Walls in the designer's style, or from motifs, with the designer's contents placed in them. */
export function designerStrategy(context: SearchContext): Strategy {
  const { target, room, style, aims, random } = context;
  const wishes = new Wishes(target, followOf(target.frame.whole) !== 'free');
  const placer = new Placer(target, room, wishes, random);
  const operators = withContents(wallOperators(context), placer, context);
  return {
    operators,
    scorer: designerScorer(context, placer),
    rangeOf: rangeFinder(context, operators),
    familyCount: style?.exemplars.length ?? aims.motifs.length,
  };
}
