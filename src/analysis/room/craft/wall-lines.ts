import type { Board } from '../bits/board.ts';
import { countBits, shifted, type Plane } from '../bits/plane.ts';

/** The 32 columns of a room from `x` on, or as many as there are, as the bits of a word. */
const columnsFrom = (x: number, end: number): number =>
  x < end ? -1 >>> Math.max(0, 32 - (end - x)) : 0;

/** The lines between columns, and between rows, along which a wall begins or ends. Walls that line up share them. */
export function countWallLines(board: Board, walls: Plane): number {
  return countUprightLines(board, walls) + countLevelLines(board, walls);
}

function countUprightLines(board: Board, walls: Plane): number {
  const { width, height } = board;
  let count = 0;
  for (let x = 0; x < width; x += 32) {
    let edges = 0;
    for (let y = 0; y < height; y++) edges |= changesAt(walls, board.tileAt(x, y), 1);
    count += countBits(edges & columnsFrom(x, width - 1));
  }
  return count;
}

function countLevelLines(board: Board, walls: Plane): number {
  const { width, height, stride } = board;
  let count = 0;
  for (let y = 0; y < height - 1; y++) {
    let edges = 0;
    for (let x = 0; x < width; x += 32)
      edges |= changesAt(walls, board.tileAt(x, y), stride) & columnsFrom(x, width);
    if (edges !== 0) count++;
  }
  return count;
}

/** For 32 tiles from `tile` on: whether the one a `step` further is different. */
const changesAt = (plane: Plane, tile: number, step: number): number =>
  shifted(plane, 0, tile) ^ shifted(plane, 0, tile + step);
