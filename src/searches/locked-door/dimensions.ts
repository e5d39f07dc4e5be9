import { cellFinder, equalBins, OFF_GRID, type Axis, type Cell } from '../../evolve/axes.ts';
import { dimensionNamed } from '../dimensions.ts';
import type { DimensionId } from './dimension-words.ts';
import { countQuietRooms, totalCover } from './measures.ts';
import type { Request } from './request.ts';
import type { Tree } from './tree.ts';

/** In tenths: where the paper's bands begin, and the width of all five. */
const LEAST_LENIENCY = 1;
const LEAST_EXPLORATION = 5;
const BANDS_WIDTH = 5;

/** In whole numbers, since shares such as 3 in 10 fall right on the edge of a band. */
function bandOf(part: number, whole: number, lowest: number, bins: number): number {
  const bin = Math.floor(((10 * part - lowest * whole) * bins) / (BANDS_WIDTH * whole));
  return bin >= 0 && bin < bins ? bin : OFF_GRID;
}

const binBetween = (value: number, low: number, high: number, bins: number): number =>
  equalBins((value - low) / (high - low), bins);

const BINS: Readonly<Record<DimensionId, (tree: Tree, bins: number) => number>> = {
  exploration: (tree, bins) =>
    bandOf(totalCover(tree), (tree.lockCount + 1) * tree.level.length, LEAST_EXPLORATION, bins),
  leniency: ({ level }, bins) => bandOf(countQuietRooms(level), level.length, LEAST_LENIENCY, bins),
  sequence: ({ chain, goal, lockCount }, bins) =>
    binBetween(chain[goal]!, 1, Math.max(2, lockCount), bins),
  depth: ({ depth, goal, level }, bins) =>
    binBetween((depth[goal]! + 1) / level.length, 0.15, 0.65, bins),
  density: ({ level, width, height }, bins) =>
    binBetween(level.length / (width * height), 0.3, 0.9, bins),
};

/** Finds the index of the cell of whichever level has been explored in the tree. */
export const locator = (tree: Tree, axes: readonly Axis[]): (() => number) =>
  cellFinder(axes, ({ dimension, bins }) => {
    const binOf = dimensionNamed(BINS, dimension);
    return () => binOf(tree, bins);
  });

/** On the paper's axes, its name for a cell, such as "L1-E5": it counts leniency from the top. */
export function cellName(cell: Cell, axes: readonly Axis[]): string {
  const [across, up] = axes;
  if (across?.dimension !== 'exploration' || up?.dimension !== 'leniency') return cell.join('-');
  return `L${up.bins - cell[1]!}-E${cell[0]! + 1}`;
}

/** With few enemies, more rooms must stay empty than the leniency axis reaches to. */
export function axisObstacle({ rooms, enemies }: Request, axes: readonly Axis[]): string | null {
  const mostQuiet = Math.ceil(((LEAST_LENIENCY + BANDS_WIDTH) * rooms) / 10) - 1;
  if (rooms - enemies <= mostQuiet || axes.every(({ dimension }) => dimension !== 'leniency'))
    return null;
  return `At least ${rooms - enemies} of the ${rooms} rooms would have no enemy, which is beyond the leniency axis. Ask for ${rooms - mostQuiet} enemies or more, or choose another axis.`;
}
