import type { Board } from './board.ts';
import { firstTile, withoutFirst, type Plane } from './plane.ts';

/** In `steps`: a tile that the walk may not enter, and one that it has yet to reach. */
export const CLOSED = 0x3fff;
const UNVISITED = 0x3ffe;

/** A breadth-first walk, for when the order of the tiles or their distance matters. */
export class Walk {
  /** The tiles met so far, nearest first. */
  readonly order: Int16Array;
  /** By tile: the steps from the nearest start, or a number beyond any distance. */
  readonly steps: Int16Array;
  length = 0;
  private readonly board: Board;

  constructor(board: Board) {
    this.board = board;
    this.order = board.newList();
    this.steps = board.newList();
  }

  /** Forgets all earlier walks; the next ones keep to the tiles of `plane`. */
  over(plane: Plane): this {
    const steps = this.steps.fill(CLOSED);
    for (let word = this.board.firstWord; word < this.board.endWord; word++) {
      for (let bits = plane[word]!; bits !== 0; bits = withoutFirst(bits))
        steps[firstTile(word, bits)] = UNVISITED;
    }
    return this;
  }

  /** The same as `over`, and quicker, given a walk that is ready but has not set out. */
  like(other: Walk): this {
    this.steps.set(other.steps);
    return this;
  }

  isUnvisited(tile: number): boolean {
    return this.steps[tile] === UNVISITED;
  }

  from(start: number): this {
    this.steps[(this.order[0] = start)] = 0;
    return this.spread(1);
  }

  fromAll(starts: Int16Array): this {
    for (let i = 0; i < starts.length; i++) this.steps[(this.order[i] = starts[i]!)] = 0;
    return this.spread(starts.length);
  }

  private spread(startCount: number): this {
    const { order, steps } = this;
    const { stride } = this.board;
    let end = startCount;
    for (let next = 0; next < end; next++) {
      const tile = order[next]!;
      const further = steps[tile]! + 1;
      if (steps[tile - 1] === UNVISITED) steps[(order[end++] = tile - 1)] = further;
      if (steps[tile + 1] === UNVISITED) steps[(order[end++] = tile + 1)] = further;
      if (steps[tile - stride] === UNVISITED) steps[(order[end++] = tile - stride)] = further;
      if (steps[tile + stride] === UNVISITED) steps[(order[end++] = tile + stride)] = further;
    }
    this.length = end;
    return this;
  }
}
