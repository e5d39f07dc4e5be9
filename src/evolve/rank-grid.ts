import { countCells, type Axis } from './axes.ts';

/** A value for each axis. */
export type Position = readonly number[];

/**
 * Prepares to find a position's cell by rank, for measures that differ too little for equal bins.
 * The last axis is cut so that each bin gets as many of the samples, and each bin is then cut along
 * the axis before. As many different samples as there are cells get a cell each.
 */
export function rankedCells(
  axes: readonly Axis[],
  samples: readonly Position[],
): (position: Position) => number {
  const last = axes.length - 1;
  if (last < 0) return () => 0;
  const { bins } = axes[last]!;
  const inner = axes.slice(0, last);
  const sorted = samples.toSorted((a, b) => a[last]! - b[last]!);
  const startOf = (bin: number): number => Math.round((bin * sorted.length) / bins);
  const slices = Array.from({ length: bins }, (_, bin) =>
    sorted.slice(startOf(bin), startOf(bin + 1)),
  );
  const finders = slices.map((slice) => rankedCells(inner, slice));
  return (position) => {
    const reached = slices.findLastIndex(([first]) => first && first[last]! <= position[last]!);
    const bin =
      reached >= 0
        ? reached
        : Math.max(
            0,
            slices.findIndex(({ length }) => length > 0),
          );
    return bin * countCells(inner) + finders[bin]!(position);
  };
}
