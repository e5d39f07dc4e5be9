/** One bit for each tile of a board, so that one operation treats 32 tiles. */
export type Plane = Int32Array;

/** Stands for a tile where there is none. */
export const NO_TILE = -1;

export const bitAt = (plane: Plane, tile: number): number => (plane[tile >> 5]! >>> tile) & 1;

export const has = (plane: Plane, tile: number): boolean => bitAt(plane, tile) === 1;

export function add(plane: Plane, tile: number): void {
  plane[tile >> 5]! |= 1 << tile;
}

export function remove(plane: Plane, tile: number): void {
  plane[tile >> 5]! &= ~(1 << tile);
}

export function setBit(plane: Plane, tile: number, bit: number): void {
  plane[tile >> 5] = (plane[tile >> 5]! & ~(1 << tile)) | (bit << tile);
}

/** For each of the 32 tiles of a word, the bit of the tile `offset` further on. */
export function shifted(plane: Plane, word: number, offset: number): number {
  const from = word + (offset >> 5);
  return (plane[from]! >>> offset) | ((plane[from + 1]! << 1) << ~offset);
}

/** The tiles of a word that share a side with a tile of the plane. */
export const beside = (plane: Plane, word: number, stride: number): number =>
  shifted(plane, word, -1) |
  shifted(plane, word, 1) |
  shifted(plane, word, -stride) |
  shifted(plane, word, stride);

/** The tiles of a word that share a side or a corner with a tile of the plane. */
export const around = (plane: Plane, word: number, stride: number): number =>
  beside(plane, word, stride) |
  shifted(plane, word, -stride - 1) |
  shifted(plane, word, 1 - stride) |
  shifted(plane, word, stride - 1) |
  shifted(plane, word, stride + 1);

/** The tiles of a word whose eight neighbours are all in the plane. */
export const surrounded = (plane: Plane, word: number, stride: number): number =>
  shifted(plane, word, -1) &
  shifted(plane, word, 1) &
  threeAcross(plane, word, -stride) &
  threeAcross(plane, word, stride);

const threeAcross = (plane: Plane, word: number, offset: number): number =>
  shifted(plane, word, offset - 1) &
  shifted(plane, word, offset) &
  shifted(plane, word, offset + 1);

export function countBits(bits: number): number {
  const pairs = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  const nibbles = ((pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)) | 0;
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The first tile among the bits of a word. */
export const firstTile = (word: number, bits: number): number =>
  (word << 5) + 31 - Math.clz32(bits & -bits);

export const withoutFirst = (bits: number): number => bits & (bits - 1);

export function countTiles(plane: Plane): number {
  let count = 0;
  for (let word = 0; word < plane.length; word++)
    if (plane[word] !== 0) count += countBits(plane[word]!);
  return count;
}

/** Writes the plane's tiles to `tiles` in reading order, and returns their number. */
export function listTiles(plane: Plane, tiles: Int16Array): number {
  let count = 0;
  for (let word = 0; word < plane.length; word++) {
    for (let bits = plane[word]!; bits !== 0; bits = withoutFirst(bits))
      tiles[count++] = firstTile(word, bits);
  }
  return count;
}

/** The plane's tiles as a new array: for setting up, not for hot loops. */
export function tilesOf(plane: Plane): Int16Array {
  const tiles = new Int16Array(countTiles(plane));
  listTiles(plane, tiles);
  return tiles;
}

/** The tile that has `rank` tiles before it, or NO_TILE if the plane holds too few. */
export function nthTile(plane: Plane, rank: number): number {
  for (let word = 0, left = rank; word < plane.length; word++) {
    let bits = plane[word]!;
    const count = countBits(bits);
    if (left < count) {
      for (; left > 0; left--) bits = withoutFirst(bits);
      return firstTile(word, bits);
    }
    left -= count;
  }
  return NO_TILE;
}

// Loops beat the built-in `set` and `fill` on arrays of a few words.
export function copyPlane(to: Plane, from: Plane): void {
  for (let word = 0; word < to.length; word++) to[word] = from[word]!;
}

export function clearPlane(plane: Plane): void {
  for (let word = 0; word < plane.length; word++) plane[word] = 0;
}

export function addPlane(to: Plane, more: Plane): void {
  for (let word = 0; word < to.length; word++) to[word]! |= more[word]!;
}

/** Sets `to` to the tiles of `all` that are not in `less`. */
export function subtractPlanes(to: Plane, all: Plane, less: Plane): Plane {
  for (let word = 0; word < to.length; word++) to[word] = all[word]! & ~less[word]!;
  return to;
}

export function samePlane(a: Plane, b: Plane): boolean {
  let difference = 0;
  for (let word = 0; word < a.length; word++) difference |= a[word]! ^ b[word]!;
  return difference === 0;
}

export function countDifferences(a: Plane, b: Plane): number {
  let count = 0;
  for (let word = 0; word < a.length; word++) count += countBits(a[word]! ^ b[word]!);
  return count;
}

export function countShared(a: Plane, b: Plane): number {
  let count = 0;
  for (let word = 0; word < a.length; word++) count += countBits(a[word]! & b[word]!);
  return count;
}
