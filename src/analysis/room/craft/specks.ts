import { LEFT_RIGHT, TOP_BOTTOM, type Board } from '../bits/board.ts';
import { beside, bitAt, firstTile, withoutFirst, type Plane } from '../bits/plane.ts';

/** Finds the lone walls that the designer did not draw and that no mirror image turns into a pair of pillars. */
export class Specks {
  readonly plane: Plane;
  private readonly board: Board;
  private readonly drawn: Plane;
  private readonly lone: Plane;

  constructor(board: Board, drawn: Plane) {
    this.board = board;
    this.drawn = drawn;
    this.plane = board.newPlane();
    this.lone = board.newPlane();
  }

  /** Fills `plane`, and returns their number. */
  find(walls: Plane): number {
    const { lone, plane } = this;
    const { firstWord, endWord, stride } = this.board;
    let count = 0;
    for (let word = firstWord; word < endWord; word++)
      lone[word] = walls[word]! & ~beside(walls, word, stride);
    for (let word = firstWord; word < endWord; word++) {
      plane[word] = 0;
      for (let bits = lone[word]! & ~this.drawn[word]!; bits !== 0; bits = withoutFirst(bits)) {
        if (this.isPaired(firstTile(word, bits))) continue;
        plane[word]! |= bits & -bits;
        count++;
      }
    }
    return count;
  }

  private isPaired(tile: number): boolean {
    const across = this.board.images[LEFT_RIGHT][tile]!;
    const down = this.board.images[TOP_BOTTOM][tile]!;
    return (
      (across !== tile && bitAt(this.lone, across) === 1) ||
      (down !== tile && bitAt(this.lone, down) === 1)
    );
  }
}
