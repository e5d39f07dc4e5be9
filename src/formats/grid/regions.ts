import type { Size } from '../../model/grid.ts';

export interface Regions {
  /** For each cell its region, or -1. */
  readonly regions: Int32Array;
  /** For each region its number of cells. */
  readonly sizes: readonly number[];
}

/** Numbers the stretches of cells that pass the test and share sides. */
export function regionsOf({ width, height }: Size, isIn: (cell: number) => boolean): Regions {
  const regions = new Int32Array(width * height).fill(-1);
  const queue = new Int32Array(regions.length);
  const sizes: number[] = [];
  let size = 0;
  const add = (cell: number): void => {
    if (regions[cell] !== -1 || !isIn(cell)) return;
    regions[cell] = sizes.length;
    queue[size++] = cell;
  };
  for (let first = 0; first < regions.length; first++) {
    size = 0;
    add(first);
    for (let at = 0; at < size; at++) {
      const cell = queue[at]!;
      if (cell % width > 0) add(cell - 1);
      if (cell % width < width - 1) add(cell + 1);
      if (cell >= width) add(cell - width);
      if (cell + width < regions.length) add(cell + width);
    }
    if (size > 0) sizes.push(size);
  }
  return { regions, sizes };
}
