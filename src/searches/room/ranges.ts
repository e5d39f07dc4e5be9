import { DIMENSIONS } from '../../analysis/room/dimensions/index.ts';
import { deriveGoals, type Range } from '../../analysis/room/goals.ts';
import type { Axis } from '../../evolve/axes.ts';
import { dimensionNamed } from '../dimensions.ts';
import { mostWallsIn } from './constraints.ts';
import { newDraft, type Operators, type SearchContext } from './context.ts';
import type { Exemplar } from './style/exemplars.ts';

/** The motifs' complexity in a room of chambers. Large rooms are drawn more broadly. Beyond the most lie only mazes. */
const MOTIF_COMPLEXITY = { low: 0.06, high: 0.62, highInLargeRooms: 0.42, most: 0.72 };
const LARGE_AREA = 600;
/** A style stretches to these shares of its own complexity, within these limits. */
const STYLE_COMPLEXITY = { low: 0.55, high: 1.5, leastTop: 0.4, mostFall: 0.25, most: 0.8 };
/** What turning all chambers into corridors adds. */
const CORRIDOR_COMPLEXITY = 0.8;

/** Few walls may be allowed, as in a small room with a thick outer wall. Each shows about this many faces. */
const FACES_PER_WALL = 3;
/** The axis starts at no more than this share of where it ends. */
const LOWEST_SHARE = { style: 0.7, motifs: 0.6 };

/** With the exact symmetries in a bin each, and with more of the axis for irregular rooms. */
const REGULAR: Range = { low: 0.25, high: 1 };
const IRREGULAR: Range = { low: 0, high: 0.7 };
const LEAST_REGULAR = 0.45;

/** With a smaller share of its tiles free, a room's locks or outline narrow what can be reached. */
const AMPLE_FREEDOM = 0.8;

/** Where the range is not known, this many seeds are tried, of which this share may fall beyond each end. */
const SAMPLES = 48;
const OUTLIERS = 0.04;
const LEAST_WIDTH = 0.15;

function styleComplexity(exemplars: readonly Exemplar[]): Range {
  const { low, high, leastTop, mostFall, most } = STYLE_COMPLEXITY;
  const values = exemplars.map(({ complexity }) => complexity);
  const [bottom, top] = [Math.min(...values), Math.max(...values)];
  return {
    low: Math.max(low * bottom, bottom - mostFall, MOTIF_COMPLEXITY.low),
    high: Math.min(Math.max(high * top, leastTop), Math.max(most, 1.05 * top)),
  };
}

const motifComplexity = (area: number): Range => ({
  low: MOTIF_COMPLEXITY.low,
  high: area > LARGE_AREA ? MOTIF_COMPLEXITY.highInLargeRooms : MOTIF_COMPLEXITY.high,
});

/** A goal of more corridors takes more walls. */
function complexityRange({ style, target, aims }: SearchContext): Range {
  const { low, high } = style
    ? styleComplexity(style.exemplars)
    : motifComplexity(target.board.area);
  const usualShare = style ? deriveGoals(target.original).chamberShare : 1;
  const wanted = CORRIDOR_COMPLEXITY * (usualShare - aims.goals.chamberShare);
  const shift = Math.max(wanted, -low);
  // The margin round a selection has no walls.
  const field = Math.min(
    1,
    (target.frame.field.width * target.frame.field.height) / target.board.area,
  );
  const reachable = (FACES_PER_WALL * mostWallsIn(target)) / target.board.area;
  const top = Math.min(
    field * (high + shift),
    field * Math.max(high, (style ? STYLE_COMPLEXITY : MOTIF_COMPLEXITY).most),
    reachable,
  );
  return {
    low: Math.min(field * (low + shift), LOWEST_SHARE[style ? 'style' : 'motifs'] * top),
    high: top,
  };
}

/** A gauge that moves in steps needs at least one of them in each bin. */
function widenedFor({ low, high }: Range, steps: number, bins: number): Range {
  const count = Math.min(steps + 1, Math.max(bins, Math.round((high - low) * steps) + 1));
  const first = Math.min(Math.round(low * steps), steps + 1 - count);
  return { low: (first - 0.5) / steps, high: (first + count - 0.5) / steps };
}

/** Prepares to find the part of each dimension that the operators can reach. */
export function rangeFinder(context: SearchContext, operators: Operators) {
  const { style, target, room } = context;

  const { width, height } = target.frame.field;
  const isHemmedIn = target.freeTiles.length < AMPLE_FREEDOM * width * height;

  function sample(gauge: () => number): Range {
    const draft = newDraft(target.board);
    const values = Array.from({ length: SAMPLES }, () => {
      operators.seed(draft);
      room.load(draft.layout);
      return gauge() || 0;
    }).sort((a, b) => a - b);
    const skipped = Math.floor(OUTLIERS * SAMPLES);
    const low = Math.min(values[skipped]!, 1 - LEAST_WIDTH);
    return { low, high: Math.max(values.at(-1 - skipped)!, low + LEAST_WIDTH) };
  }

  function usualRange(dimension: string): Range | null {
    if (dimension === 'spatial') return complexityRange(context);
    if (dimension !== 'symmetry') return null;
    const isIrregular = style?.exemplars.every(({ symmetry }) => symmetry < LEAST_REGULAR);
    return isIrregular ? IRREGULAR : REGULAR;
  }

  return ({ dimension, bins }: Axis, gauge: () => number): Range => {
    const usual = usualRange(dimension);
    if (usual && !isHemmedIn) return usual;
    const sampled = sample(gauge);
    const steps = dimensionNamed(DIMENSIONS, dimension).steps?.(target.board);
    if (steps) return widenedFor(sampled, steps, bins);
    const low = Math.max(sampled.low, usual?.low ?? -Infinity);
    const high = Math.min(sampled.high, usual?.high ?? Infinity);
    return high - low >= LEAST_WIDTH ? { low, high } : sampled;
  };
}
