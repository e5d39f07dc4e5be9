import type { Rect } from '../../model/grid.ts';
import type { Board } from './bits/board.ts';
import { bitAt, type Plane } from './bits/plane.ts';

/** Numbers the square patches of one size, so that a patch shares its number with its turns and flips. */
function classify(size: number): Uint8Array {
  const last = size - 1;
  const moved = (code: number, move: (x: number, y: number) => number): number => {
    let result = 0;
    for (let bit = 0; bit < size * size; bit++)
      result |= ((code >> bit) & 1) << move(Math.floor(bit / size), bit % size);
    return result;
  };
  const classes = new Uint8Array(1 << (size * size));
  for (let code = 1, count = 0; code < classes.length; code++) {
    if (classes[code] !== 0) continue;
    count++;
    for (let turn = 0, image = code; turn < 4; turn++) {
      image = moved(image, (x, y) => (last - y) * size + x);
      classes[image] = classes[moved(image, (x, y) => y * size + x)] = count;
    }
  }
  return classes;
}

/** By a patch's walls, a column in each few bits. Class 0 is the patch without any. */
const SMALL_CLASS = classify(2);
const LARGE_CLASS = classify(3);
/** The class of every patch along the outline that has no wall: its shape is not the designer's style. */
const BARE_RIM = Math.max(...LARGE_CLASS) + 1;
const CLASS_COUNT = BARE_RIM + 1;

const CENTRE = 1 << 4;
/** The bottom right 2x2 of a 3x3 patch. */
const cornerOf = (patch: number): number => ((patch >> 1) & 12) | (patch & 3);

/** How much each kind of patch counts towards likeness. */
const WEIGHTS = { small: 0.3, inner: 0.5, rim: 0.2 };

/** How often each patch with a wall in it occurs. */
class Tally {
  readonly counts = new Int32Array(CLASS_COUNT);
  /** The classes that occur, and their number. */
  readonly classes = new Uint8Array(CLASS_COUNT);
  classCount = 0;
  total = 0;

  clear(): void {
    for (let i = 0; i < this.classCount; i++) this.counts[this.classes[i]!] = 0;
    this.classCount = this.total = 0;
  }

  add(patch: number): void {
    if (patch === 0) return;
    if (this.counts[patch]!++ === 0) this.classes[this.classCount++] = patch;
    this.total++;
  }

  /** The share of patches that two tallies have in common. */
  overlap(other: Tally): number {
    if (this.total === 0 || other.total === 0) return Number(this.total === other.total);
    let shared = 0;
    for (let i = 0; i < this.classCount; i++) {
      const patch = this.classes[i]!;
      shared += Math.min(this.counts[patch]! * other.total, other.counts[patch]! * this.total);
    }
    return shared / (this.total * other.total);
  }

  countMissingFrom(a: Tally, b: Tally): number {
    let count = 0;
    for (let i = 0; i < this.classCount; i++) {
      const patch = this.classes[i]!;
      if (a.counts[patch]! + b.counts[patch]! === 0) count += this.counts[patch]!;
    }
    return count;
  }
}

function countDistinct(hashes: Int32Array): number {
  let count = 0;
  for (let i = 0; i < hashes.length; i++) {
    let first = 0;
    while (hashes[first] !== hashes[i]) first++;
    if (first === i) count++;
  }
  return count;
}

/** By how much the bare lines at one end outnumber those at the other. More than this looks meant. */
const SLIPS = [0, 1, 0.6];

function slipOf(hashes: Int32Array): number {
  let first = 0;
  let last = hashes.length - 1;
  while (first < last && hashes[first] === 0) first++;
  while (last > first && hashes[last] === 0) last--;
  const after = hashes.length - 1 - last;
  // Walls that stand on an edge are not meant to be centred.
  return first === 0 || after === 0 ? 0 : (SLIPS[Math.abs(first - after)] ?? 0);
}

/**
 * The way that the walls in a part of a room are drawn: which 2x2 and 3x3 patches they make, inside
 * it and along its rim, and how regularly and evenly they are spread.
 */
export class WallStyle {
  /** The share of the rows and columns that repeat no other: low for a lattice, 1 for a cave. */
  disorder = 0.5;
  /** How far the middle of the walls lies from that of the room, in widths and heights. */
  imbalance = 0.5;
  /** From 0 to 2: in how many directions the walls just miss being centred, which looks like a mistake. */
  slip = 0.5;

  private readonly small = new Tally();
  private readonly inner = new Tally();
  private readonly rim = new Tally();
  private readonly patches: Int16Array;
  /** Each tile's patch in the room without any wall. */
  private readonly outlines: Int16Array;
  private readonly rowHashes: Int32Array;
  private readonly columnHashes: Int32Array;
  private readonly board: Board;
  private readonly field: Rect;

  constructor(board: Board, field: Rect) {
    this.board = board;
    this.field = field;
    this.patches = new Int16Array(field.width * field.height);
    this.outlines = this.findPatches(board.inside, this.patches.slice());
    this.rowHashes = new Int32Array(field.height);
    this.columnHashes = new Int32Array(field.width);
  }

  read(open: Plane): this {
    this.small.clear();
    this.inner.clear();
    this.rim.clear();
    const patches = this.findPatches(open, this.patches);
    for (let i = 0; i < patches.length; i++) this.tally(patches[i]!, this.outlines[i]!);
    return this.readSpread(open);
  }

  /** From 0 to 1, for the same patches in the same shares. */
  likeness(other: WallStyle): number {
    return (
      WEIGHTS.small * this.small.overlap(other.small) +
      WEIGHTS.inner * this.inner.overlap(other.inner) +
      WEIGHTS.rim * this.rim.overlap(other.rim)
    );
  }

  /** The share of its 3x3 patches that occur nowhere in the other. */
  strangeness({ inner, rim }: WallStyle): number {
    const strange = this.inner.countMissingFrom(inner, rim) + this.rim.countMissingFrom(inner, rim);
    return strange / Math.max(1, this.inner.total + this.rim.total - this.rim.counts[BARE_RIM]!);
  }

  /** Writes each tile's 3x3 patch, in reading order. */
  private findPatches(open: Plane, patches: Int16Array): Int16Array {
    const { x: left, y: top, width, height } = this.field;
    for (let y = 0; y < height; y++) {
      const first = this.board.tileAt(left, top + y);
      let patch = (this.columnAt(open, first - 1) << 3) | this.columnAt(open, first);
      for (let x = 0; x < width; x++)
        patches[y * width + x] = patch = ((patch << 3) | this.columnAt(open, first + x + 1)) & 511;
    }
    return patches;
  }

  private tally(patch: number, outline: number): void {
    if (outline === 0) this.inner.add(LARGE_CLASS[patch]!);
    else if ((outline & CENTRE) === 0)
      this.rim.add(patch === outline ? BARE_RIM : LARGE_CLASS[patch]!);
    if (cornerOf(outline) === 0) this.small.add(SMALL_CLASS[cornerOf(patch)]!);
  }

  /** The walls above, on and below a tile, as three bits. */
  private columnAt(open: Plane, tile: number): number {
    const { stride } = this.board;
    const above = bitAt(open, tile - stride);
    return 7 ^ ((above << 2) | (bitAt(open, tile) << 1) | bitAt(open, tile + stride));
  }

  /** Finds `disorder`, `imbalance` and `slip` alone. */
  readSpread(open: Plane): this {
    const { rowHashes, columnHashes, field } = this;
    const { width, height } = field;
    let walls = 0;
    let sumX = 0;
    let sumY = 0;
    for (let y = 0; y < height; y++) {
      const first = this.board.tileAt(field.x, field.y + y);
      let hash = 0;
      for (let x = 0; x < width; x++) {
        const wall = 1 - bitAt(open, first + x);
        hash = (Math.imul(hash, 3) + wall) | 0;
        columnHashes[x] = y === 0 ? wall : Math.imul(columnHashes[x]!, 3) + wall;
        walls += wall;
        sumX += wall * (2 * x + 1 - width);
        sumY += wall * (2 * y + 1 - height);
      }
      rowHashes[y] = hash;
    }
    this.disorder = (countDistinct(rowHashes) + countDistinct(columnHashes)) / (width + height);
    this.imbalance = (Math.abs(sumX) / width + Math.abs(sumY) / height) / Math.max(1, 2 * walls);
    this.slip = slipOf(columnHashes) + slipOf(rowHashes);
    return this;
  }
}
