import type { Board } from './board.ts';
import { add, beside, clearPlane, NO_TILE, nthTile, subtractPlanes, type Plane } from './plane.ts';

/** Spreads seeds through the open tiles of one word. */
function floodWord(seeds: number, open: number, stride: number): number {
  const vertical = stride < 32 ? stride : 1;
  let reached = seeds;
  for (let before = 0; reached !== before;) {
    before = reached;
    // The addition's carry runs along each open stretch, to its right-hand end.
    const spread =
      (((open + reached) | 0) ^ open) |
      (reached >>> 1) |
      (reached << vertical) |
      (reached >>> vertical);
    reached |= spread & open;
  }
  return reached;
}

function growWord(reached: Plane, open: Plane, word: number, stride: number): number {
  const before = reached[word]!;
  const fresh = beside(reached, word, stride) & open[word]! & ~before;
  if (fresh !== 0) reached[word] = floodWord(before | fresh, open[word]!, stride);
  return fresh;
}

/** Grows `reached` to all the open tiles that can be walked to from it. */
export function flood({ firstWord, endWord, stride }: Board, open: Plane, reached: Plane): void {
  for (;;) {
    let grown = 0;
    for (let word = firstWord; word < endWord; word++)
      grown |= growWord(reached, open, word, stride);
    if (grown === 0) return;
    grown = 0;
    for (let word = endWord - 1; word >= firstWord; word--)
      grown |= growWord(reached, open, word, stride);
    if (grown === 0) return;
  }
}

/** Sets `reached` to the open tiles that can be walked to from `start`. */
export function floodFrom(board: Board, open: Plane, start: number, reached: Plane): void {
  clearPlane(reached);
  add(reached, start);
  flood(board, open, reached);
}

/** The connected parts of a plane. */
export function splitIntoRegions(board: Board, open: Plane): Plane[] {
  const left = open.slice();
  const regions: Plane[] = [];
  for (let tile = nthTile(left, 0); tile !== NO_TILE; tile = nthTile(left, 0)) {
    const region = board.newPlane();
    floodFrom(board, open, tile, region);
    subtractPlanes(left, left, region);
    regions.push(region);
  }
  return regions;
}
