import type { Random } from '../../evolve/random.ts';
import type { Point } from '../../model/grid.ts';

const EMPTY = -1;
export const FILLER = -2;

const LONGEST_ROUTE = 9;
/** Routes stay within this many cells of what is built. */
const MARGIN = 2;

/** Each cell that a route reaches, with the cell before it and the steps taken. */
export type Routes = Map<number, { readonly from: number; readonly steps: number }>;

/** The square grid on which a mission is laid out. Cells are numbered row by row. */
export class Ground {
  readonly origin: number;
  private readonly stride: number;
  private readonly sides: number[];
  /** A site's index, EMPTY or FILLER. */
  private readonly owners = new Map<number, number>();
  private left = Infinity;
  private top = Infinity;
  private right = -Infinity;
  private bottom = -Infinity;

  /** Each site and each way can push the bounds out by the margin, and no further. */
  constructor(parts: number) {
    const reach = MARGIN * (parts + 2);
    this.stride = 2 * reach + 1;
    this.origin = reach * this.stride + reach;
    this.sides = [-1, 1, -this.stride, this.stride];
  }

  pointOf(cell: number): Point {
    return { x: cell % this.stride, y: Math.floor(cell / this.stride) };
  }

  distance(a: number, b: number): number {
    const { stride } = this;
    return (
      Math.abs((a % stride) - (b % stride)) + Math.abs(((a / stride) | 0) - ((b / stride) | 0))
    );
  }

  take(cell: number, owner: number): void {
    const { x, y } = this.pointOf(cell);
    this.owners.set(cell, owner);
    this.left = Math.min(this.left, x);
    this.right = Math.max(this.right, x);
    this.top = Math.min(this.top, y);
    this.bottom = Math.max(this.bottom, y);
  }

  ownerOf(cell: number): number {
    return this.owners.get(cell) ?? EMPTY;
  }

  isBeside(cell: number, matches: (owner: number, cell: number) => boolean): boolean {
    return this.sides.some((side) => {
      const owner = this.ownerOf(cell + side);
      return owner >= 0 && matches(owner, cell + side);
    });
  }

  emptySides(cell: number): number {
    let count = 0;
    for (const side of this.sides) if (!this.owners.has(cell + side)) count++;
    return count;
  }

  /** How many of the eight cells around are taken. */
  crowding(cell: number): number {
    let count = 4 - this.emptySides(cell);
    for (const row of [cell - this.stride, cell + this.stride])
      count += Number(this.owners.has(row - 1)) + Number(this.owners.has(row + 1));
    return count;
  }

  /** A free cell apart from all that is built. */
  get outpost(): number {
    return this.top * this.stride + this.right + MARGIN;
  }

  /** The shortest routes from a cell, over empty cells that are not spared for others. */
  routesFrom(
    start: number,
    isSpared: (cell: number) => boolean,
    random: Random,
    longest = LONGEST_ROUTE,
    isLast?: (cell: number) => boolean,
  ): Routes {
    const routes: Routes = new Map([[start, { from: start, steps: 0 }]]);
    const turn = random.below(4);
    for (const [from, { steps }] of routes) {
      if (steps >= longest || isLast?.(from)) break;
      for (let side = 0; side < 4; side++) {
        const cell = from + this.sides[side ^ turn]!;
        if (routes.has(cell) || this.owners.has(cell) || !this.isNear(cell) || isSpared(cell))
          continue;
        routes.set(cell, { from, steps: steps + 1 });
      }
    }
    routes.delete(start);
    return routes;
  }

  /** The empty cells of a shortest route between two taken ones; null if there is none. */
  route(start: number, goal: number, isSpared: (cell: number) => boolean, random: Random) {
    if (this.distance(start, goal) === 1) return [];
    const isLast = (cell: number): boolean => this.distance(cell, goal) === 1;
    const routes = this.routesFrom(start, isSpared, random, LONGEST_ROUTE - 1, isLast);
    const last = [...routes.keys()].find(isLast);
    if (last === undefined) return null;
    const cells: number[] = [];
    for (let cell = last; cell !== start; cell = routes.get(cell)!.from) cells.unshift(cell);
    return cells;
  }

  private isNear(cell: number): boolean {
    const [x, y] = [cell % this.stride, (cell / this.stride) | 0];
    return (
      x >= this.left - MARGIN &&
      x <= this.right + MARGIN &&
      y >= this.top - MARGIN &&
      y <= this.bottom + MARGIN
    );
  }
}
