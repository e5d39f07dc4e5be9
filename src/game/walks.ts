import type { Board } from './board.ts';
import { NOWHERE, type Terrain } from './terrain.ts';

export const UNREACHED = -1;

/**
 * The fewest moves from a tile to each other, or `UNREACHED`. `landingOf` gives the tile where a
 * step ends, or `NOWHERE` to forbid it.
 */
export function walkFrom(
  terrain: Terrain,
  origin: number,
  landingOf: (tile: number) => number = (tile) => tile,
): Int16Array {
  const moves = new Int16Array(terrain.size).fill(UNREACHED);
  const queue = [origin];
  moves[origin] = 0;
  for (const tile of queue) {
    for (let direction = 0; direction < 4; direction++) {
      const entered = terrain.beside(tile, direction);
      const next = entered === NOWHERE ? NOWHERE : landingOf(entered);
      if (next === NOWHERE || moves[next] !== UNREACHED) continue;
      moves[next] = moves[tile]! + 1;
      queue.push(next);
    }
  }
  return moves;
}

/** The fewest hero moves to the exit, through portals and past any monster, or `UNREACHED`. */
export function shortestWalk(board: Board, from = board.start): number {
  const { terrain, exit } = board;
  return walkFrom(terrain, from, (tile) => (tile === exit ? tile : board.landingOf(tile)))[exit]!;
}
