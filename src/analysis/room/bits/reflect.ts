import { HALF_TURN, LEFT_RIGHT, TOP_BOTTOM, type Board } from './board.ts';
import { clearPlane, shifted, type Plane } from './plane.ts';

function reverseBits(bits: number): number {
  const pairs = ((bits >>> 1) & 0x55555555) | ((bits & 0x55555555) << 1);
  const nibbles = ((pairs >>> 2) & 0x33333333) | ((pairs & 0x33333333) << 2);
  const bytes = ((nibbles >>> 4) & 0x0f0f0f0f) | ((nibbles & 0x0f0f0f0f) << 4);
  return (bytes >>> 24) | ((bytes >>> 8) & 0xff00) | ((bytes & 0xff00) << 8) | (bytes << 24);
}

/** A half turn reverses the reading order. */
function turn(board: Board, from: Plane, to: Plane): void {
  const ends = board.tileAt(0, 0) + board.tileAt(board.width - 1, board.height - 1);
  for (let word = board.firstWord; word < board.endWord; word++)
    to[word] = reverseBits(shifted(from, -word, ends - 31));
}

function flipRows(board: Board, from: Plane, to: Plane): void {
  const { width, height, stride } = board;
  clearPlane(to);
  for (let x = 0; x < width; x += 32) {
    const mask = -1 >>> (32 - Math.min(32, width - x));
    let source = board.tileAt(x, 0);
    let target = board.tileAt(x, height - 1);
    for (let y = 0; y < height; y++, source += stride, target -= stride) {
      const bits = shifted(from, 0, source) & mask;
      to[target >> 5]! |= bits << target;
      to[(target >> 5) + 1]! |= (bits >>> 1) >>> ~target;
    }
  }
}

/** A plane's mirror images, in the order of Board.images. */
export class Reflections {
  readonly images: readonly [Plane, Plane, Plane];
  private readonly board: Board;

  constructor(board: Board) {
    this.board = board;
    this.images = [board.newPlane(), board.newPlane(), board.newPlane()];
  }

  of(plane: Plane): readonly [Plane, Plane, Plane] {
    const { board, images } = this;
    flipRows(board, plane, images[TOP_BOTTOM]);
    turn(board, images[TOP_BOTTOM], images[LEFT_RIGHT]);
    turn(board, plane, images[HALF_TURN]);
    return images;
  }
}
