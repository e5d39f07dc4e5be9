import { equalBins, indexOfCell, type Axis } from './axes.ts';
import type { DimensionWords } from './search.ts';

/** A dimension that is a whole number. Counts outside its range go to the nearest bin. */
export interface CountedDimension<Subject> extends DimensionWords {
  readonly count: (subject: Subject) => number;
  readonly range: (subject: Subject) => readonly [low: number, high: number];
}

/** With more bins than the range has counts, the range grows, so that no bin is skipped. */
function binOf(count: number, [low, high]: readonly [number, number], bins: number): number {
  return equalBins((count - low) / Math.max(bins, high - low + 1), bins);
}

/** The index of the cell that a subject falls in. */
export function countedCell<Subject>(
  dimensions: Readonly<Record<string, CountedDimension<Subject>>>,
  axes: readonly Axis[],
  subject: Subject,
): number {
  const cell = axes.map(({ dimension, bins }) => {
    const { count, range } = dimensions[dimension]!;
    return binOf(count(subject), range(subject), bins);
  });
  return indexOfCell(axes, cell);
}
