import type { Rows } from '../../../model/grid.ts';
import { isOpen, roleOf } from '../../../model/tiles.ts';
import type { Board } from './board.ts';
import { countBits, type Plane } from './plane.ts';

/** One version of a room, by the roles of its tiles. Enemies and treasure stand on open tiles. */
export interface Layout {
  readonly open: Plane;
  readonly enemy: Plane;
  readonly treasure: Plane;
}

export const newLayout = (board: Board): Layout => ({
  open: board.newPlane(),
  enemy: board.newPlane(),
  treasure: board.newPlane(),
});

export const layoutOf = (board: Board, rows: Rows): Layout => ({
  open: board.planeOf(rows, isOpen),
  enemy: board.planeOf(rows, (tile) => roleOf(tile) === 'enemy'),
  treasure: board.planeOf(rows, (tile) => roleOf(tile) === 'treasure'),
});

export function copyLayout(to: Layout, from: Layout): void {
  for (let word = 0; word < to.open.length; word++) {
    to.open[word] = from.open[word]!;
    to.enemy[word] = from.enemy[word]!;
    to.treasure[word] = from.treasure[word]!;
  }
}

/** Copies only the tiles in `mask`. */
export function copyMasked(to: Layout, from: Layout, mask: Plane): void {
  for (let word = 0; word < mask.length; word++) {
    const bits = mask[word]!;
    to.open[word]! ^= (to.open[word]! ^ from.open[word]!) & bits;
    to.enemy[word]! ^= (to.enemy[word]! ^ from.enemy[word]!) & bits;
    to.treasure[word]! ^= (to.treasure[word]! ^ from.treasure[word]!) & bits;
  }
}

/** The tiles of a word whose roles differ. */
const changedBits = (a: Layout, b: Layout, word: number): number =>
  (a.open[word]! ^ b.open[word]!) |
  (a.enemy[word]! ^ b.enemy[word]!) |
  (a.treasure[word]! ^ b.treasure[word]!);

export function sameLayout(a: Layout, b: Layout): boolean {
  for (let word = 0; word < a.open.length; word++) if (changedBits(a, b, word) !== 0) return false;
  return true;
}

export function countChanges(a: Layout, b: Layout): number {
  let count = 0;
  for (let word = 0; word < a.open.length; word++) count += countBits(changedBits(a, b, word));
  return count;
}
