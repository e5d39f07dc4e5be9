import type { Size } from '../../model/grid.ts';
import { mostBy } from '../../model/lists.ts';
import { NOTHING } from '../grid/level.ts';
import { regionsOf } from '../grid/regions.ts';

/** A stretch of spaces, and what it touches. */
interface Gap {
  readonly size: number;
  atEdge: boolean;
  atCorner: boolean;
  atWall: boolean;
  /** Beside something that is walked on or to. */
  atOpen: boolean;
}

function gapsIn(size: Size, kinds: Int32Array, isWall: (kind: number) => boolean) {
  const { width, height } = size;
  const { regions, sizes } = regionsOf(size, (cell) => kinds[cell] === NOTHING);
  const gaps = sizes.map((cells): Gap => {
    return { size: cells, atEdge: false, atCorner: false, atWall: false, atOpen: false };
  });
  const meet = (gap: Gap, kind = NOTHING): void => {
    if (kind !== NOTHING) gap[isWall(kind) ? 'atWall' : 'atOpen'] = true;
  };
  regions.forEach((region, cell) => {
    const gap = gaps[region];
    if (!gap) return;
    const [x, y] = [cell % width, Math.floor(cell / width)];
    const [atSide, atEnd] = [x === 0 || x === width - 1, y === 0 || y === height - 1];
    gap.atEdge ||= atSide || atEnd;
    gap.atCorner ||= atSide && atEnd;
    if (x > 0) meet(gap, kinds[cell - 1]);
    if (x < width - 1) meet(gap, kinds[cell + 1]);
    meet(gap, kinds[cell - width]);
    meet(gap, kinds[cell + width]);
  });
  return { regions, gaps };
}

/**
 * A space is the outside in one place, and floor in another. This tests a cell for the rarer use:
 * floor between the walls of a map that draws its floor, and the outside in a map that does not.
 */
export function oddSpaces(
  size: Size,
  kinds: Int32Array,
  isWall: (kind: number) => boolean,
  hasFloor: boolean,
): (cell: number) => boolean {
  const { regions, gaps } = gapsIn(size, kinds, isWall);
  const main = mostBy(gaps, (gap) => gap.size * (gap.atEdge ? 1 : 4) * (gap.atOpen ? 100 : 1));
  const isOdd = gaps.map((gap) =>
    hasFloor
      ? !gap.atEdge && gap.atWall && gap.atOpen
      : gap !== main && gap.atEdge && !gap.atOpen && (gap.atCorner || !main!.atEdge),
  );
  return (cell) => isOdd[regions[cell]!] === true;
}
