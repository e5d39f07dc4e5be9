import type { Board } from './bits/board.ts';
import { listTiles, type Plane } from './bits/plane.ts';
import { Walk } from './bits/walk.ts';

/** Turns a histogram of positions into each position's summed distance to all of them. */
function sumDistances(histogram: Int32Array, total: number): void {
  let sum = 0;
  for (let at = 0; at < histogram.length; at++) sum += at * histogram[at]!;
  for (let at = 0, behind = 0; at < histogram.length; at++) {
    behind += histogram[at]!;
    histogram[at] = sum;
    sum += 2 * behind - total;
  }
}

/** The adjacent groups of a plane's tiles. */
export class Clusters {
  count = 0;
  tileCount = 0;
  private readonly sizes: Int16Array;
  private readonly centres: Int16Array;
  private readonly board: Board;
  private readonly walk: Walk;
  private readonly tiles: Int16Array;
  private readonly byColumn: Int32Array;
  private readonly byRow: Int32Array;

  constructor(board: Board) {
    this.board = board;
    this.walk = new Walk(board);
    this.sizes = board.newList();
    this.centres = board.newList();
    this.tiles = board.newList();
    this.byColumn = new Int32Array(board.width);
    this.byRow = new Int32Array(board.height);
  }

  group(plane: Plane): this {
    const walk = this.walk.over(plane);
    this.tileCount = listTiles(plane, this.tiles);
    this.count = 0;
    for (let i = 0; i < this.tileCount; i++) {
      if (!walk.isUnvisited(this.tiles[i]!)) continue;
      this.sizes[this.count] = walk.from(this.tiles[i]!).length;
      this.centres[this.count++] = this.centreOf(walk.order, walk.length);
    }
    return this;
  }

  /** Takes every tile as a cluster of its own, as EDD does with walls. */
  scatter(plane: Plane): this {
    this.count = this.tileCount = listTiles(plane, this.centres);
    this.sizes.fill(1, 0, this.count);
    return this;
  }

  /** The mean size of the clusters, as a share of `fullSize`. */
  density(fullSize: number): number {
    let sum = 0;
    for (let i = 0; i < this.count; i++) sum += Math.min(1, this.sizes[i]! / fullSize);
    return this.count === 0 ? 0 : sum / this.count;
  }

  /** The mean distance between clusters, as a share of the room's width plus height. */
  sparsity(): number {
    const { count, centres, board } = this;
    if (count < 2) return 0;
    this.tabulate(centres, count);
    let sum = 0;
    for (let i = 0; i < count; i++) sum += this.distanceToAll(centres[i]!);
    return sum / (count * (count - 1) * (board.width + board.height));
  }

  /** The same, summed pair by pair: EDD's inner similarity turns on the rounding errors of that. */
  sparsityByPairs(): number {
    const { count, centres } = this;
    const { columnOf, rowOf, width, height } = this.board;
    let sum = 0;
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < count; j++) {
        const across = Math.abs(columnOf[centres[i]!]! - columnOf[centres[j]!]!);
        sum += (across + Math.abs(rowOf[centres[i]!]! - rowOf[centres[j]!]!)) / (width + height);
      }
    }
    return count < 2 ? 0 : sum / (count * (count - 1));
  }

  private centreOf(tiles: Int16Array, count: number): number {
    let centre = tiles[0]!;
    if (count < 3) return centre;
    this.tabulate(tiles, count);
    for (let i = 1; i < count; i++)
      if (this.distanceToAll(tiles[i]!) < this.distanceToAll(centre)) centre = tiles[i]!;
    return centre;
  }

  private tabulate(tiles: Int16Array, count: number): void {
    this.byColumn.fill(0);
    this.byRow.fill(0);
    for (let i = 0; i < count; i++) {
      this.byColumn[this.board.columnOf[tiles[i]!]!]!++;
      this.byRow[this.board.rowOf[tiles[i]!]!]!++;
    }
    sumDistances(this.byColumn, count);
    sumDistances(this.byRow, count);
  }

  private distanceToAll(tile: number): number {
    return this.byColumn[this.board.columnOf[tile]!]! + this.byRow[this.board.rowOf[tile]!]!;
  }
}
