import { cellFinder, equalBins, type Axis } from '../evolve/axes.ts';
import type { DimensionWords } from '../evolve/search.ts';
import { InputError } from '../model/input-error.ts';

/** Looks up the dimension of an axis, which may come straight from a caller of the package. */
export function dimensionNamed<Dimension>(
  dimensions: Readonly<Record<string, Dimension>>,
  name: string,
): Dimension {
  if (Object.hasOwn(dimensions, name)) return dimensions[name]!;
  throw new InputError(
    `There is no dimension "${name}". Choose from ${Object.keys(dimensions).join(', ')}.`,
  );
}

/** A dimension that is a whole number. Counts outside its range go to the nearest bin. */
export interface CountedDimension<Subject> extends DimensionWords {
  readonly count: (subject: Subject) => number;
  readonly range: (subject: Subject) => readonly [low: number, high: number];
}

/** With more bins than the range has counts, the range grows, so that no bin is skipped. */
function binOf(count: number, [low, high]: readonly [number, number], bins: number): number {
  return equalBins((count - low) / Math.max(bins, high - low + 1), bins);
}

/** Prepares to find the index of the cell that a subject falls in. */
export const countedCellFinder = <Subject>(
  dimensions: Readonly<Record<string, CountedDimension<Subject>>>,
  axes: readonly Axis[],
): ((subject: Subject) => number) =>
  cellFinder(axes, ({ dimension, bins }) => {
    const { count, range } = dimensionNamed(dimensions, dimension);
    return (subject: Subject) => binOf(count(subject), range(subject), bins);
  });
