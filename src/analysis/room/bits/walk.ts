import type { Board } from './board.ts';
import { bitAt, copyPlane, has, remove, type Plane } from './plane.ts';

/** A breadth-first walk, for when the order of the tiles or their distance matters. */
export class Walk {
  /** The tiles met so far, nearest first. */
  readonly order: Int16Array;
  /** For each tile met, the steps from the nearest start. Other entries mean nothing. */
  readonly steps: Int16Array;
  length = 0;
  private readonly stepsInOrder: Int16Array;
  private readonly unvisited: Plane;
  private readonly stride: number;

  constructor(board: Board) {
    this.order = board.newList();
    this.steps = board.newList();
    this.stepsInOrder = board.newList();
    this.unvisited = board.newPlane();
    this.stride = board.stride;
  }

  /** Forgets all earlier walks; the next ones keep to the tiles of `plane`. */
  over(plane: Plane): this {
    copyPlane(this.unvisited, plane);
    return this;
  }

  isUnvisited(tile: number): boolean {
    return has(this.unvisited, tile);
  }

  from(start: number): this {
    this.length = this.visit(start, 0, 0);
    return this.spread();
  }

  fromAll(starts: Int16Array): this {
    this.length = 0;
    for (let i = 0; i < starts.length; i++) this.length = this.visit(starts[i]!, 0, this.length);
    return this.spread();
  }

  private spread(): this {
    const { order, stride } = this;
    let end = this.length;
    for (let next = 0; next < end; next++) {
      const tile = order[next]!;
      const steps = this.stepsInOrder[next]!;
      this.steps[tile] = steps;
      end = this.visit(tile - 1, steps + 1, end);
      end = this.visit(tile + 1, steps + 1, end);
      end = this.visit(tile - stride, steps + 1, end);
      end = this.visit(tile + stride, steps + 1, end);
    }
    this.length = end;
    return this;
  }

  // Writes first and keeps the entry only if the tile is new: a branch here would be unpredictable.
  private visit(tile: number, steps: number, end: number): number {
    const isNew = bitAt(this.unvisited, tile);
    remove(this.unvisited, tile);
    this.order[end] = tile;
    this.stepsInOrder[end] = steps;
    return end + isNew;
  }
}
