export const MIN_BINS = 2;
export const MAX_BINS = 10;

/** A dimension of the grid, and the number of bins that it is cut into. */
export interface Axis {
  readonly dimension: string;
  readonly bins: number;
}

/** A bin on each axis, counted from 0. */
export type Cell = readonly number[];

/** Stands for a bin, or a cell's index, where a value falls outside the grid. */
export const OFF_GRID = -1;

export type Binning = (value: number, bins: number) => number;

/** Equal bins from 0 to 1; values beyond go to the nearest. */
export const equalBins: Binning = (value, bins) =>
  Math.max(0, Math.min(bins - 1, (value * bins + 1e-9) | 0));

export const countCells = (axes: readonly Axis[]): number =>
  axes.reduce((cells, { bins }) => cells * bins, 1);

/** Cells are numbered with the first axis running fastest. */
export const indexOfCell = (axes: readonly Axis[], cell: Cell): number =>
  axes.reduceRight((index, { bins }, axis) => index * bins + cell[axis]!, 0);

export function cellAt(axes: readonly Axis[], index: number): Cell {
  return axes.map(({ bins }, axis) => Math.floor(index / countCells(axes.slice(0, axis))) % bins);
}

export const cellOrNull = (axes: readonly Axis[], index: number): Cell | null =>
  index === OFF_GRID ? null : cellAt(axes, index);

/** Prepares to find the index of a subject's cell, or OFF_GRID. `binnerOf` is asked once for each axis. */
export function cellFinder<Subject = void>(
  axes: readonly Axis[],
  binnerOf: (axis: Axis) => (subject: Subject) => number,
): (subject: Subject) => number {
  const binners = axes.map(binnerOf);
  return (subject) => {
    let index = 0;
    for (let axis = axes.length - 1; axis >= 0; axis--) {
      const bin = binners[axis]!(subject);
      if (bin === OFF_GRID) return OFF_GRID;
      index = index * axes[axis]!.bins + bin;
    }
    return index;
  };
}
