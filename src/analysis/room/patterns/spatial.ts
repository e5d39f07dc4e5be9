import type { Board } from '../bits/board.ts';
import {
  beside,
  firstTile,
  has,
  remove,
  shifted,
  surrounded,
  withoutFirst,
  type Plane,
} from '../bits/plane.ts';

export const SPATIAL_KINDS = ['chamber', 'corridor', 'turn', 'intersection', 'nothing'] as const;
export type SpatialKind = (typeof SPATIAL_KINDS)[number];

export const CHAMBER = 0;
export const CORRIDOR = 1;
const TURN = 2;
const INTERSECTION = 3;
export const NOTHING = 4;

// A tile's state counts its neighbours in the growing chamber: all in the low four bits, those
// that share a side in the next three. The top bit marks it as solid or claimed.
const CORNER_VOTE = 0x01;
const SIDE_VOTE = 0x11;
const CLOSED = 0x80;
const JOINS_CHAMBER = Uint8Array.from({ length: 256 }, (_, state) =>
  Number(state < CLOSED && state >= 0x10 && (state & 0x0f) >= 3),
);

/** Divides the open tiles into corridors, connectors, chambers and the rest, claimed in that order. */
export class SpatialPatterns {
  count = 0;
  /** By pattern: its index in SPATIAL_KINDS, its tile count and its first tile in reading order. */
  readonly kind: Int16Array;
  readonly area: Int16Array;
  readonly first: Int16Array;
  /** By chamber: the area of its bounding box, and that box's shorter side. */
  readonly boxBreadth: Int16Array;
  readonly boxArea: Int16Array;
  /** By open tile: its pattern. Entries of solid tiles mean nothing. */
  readonly patternAt: Int16Array;

  private readonly board: Board;
  private readonly flanked: Plane;
  private readonly corridors: Plane;
  /** Tiles left for chambers and the rest. */
  private readonly roomy: Plane;
  private readonly state: Uint8Array;
  private readonly stateWords: Int32Array;
  private readonly queue: Int16Array;

  constructor(board: Board) {
    this.board = board;
    this.kind = board.newList();
    this.area = board.newList();
    this.first = board.newList();
    this.boxBreadth = board.newList();
    this.boxArea = board.newList();
    this.patternAt = board.newList();
    this.flanked = board.newPlane();
    this.corridors = board.newPlane();
    this.roomy = board.newPlane();
    this.state = new Uint8Array(board.size).fill(CLOSED);
    this.stateWords = new Int32Array(this.state.buffer);
    this.queue = board.newList();
  }

  find(open: Plane): void {
    const { firstWord, endWord } = this.board;
    this.count = 0;
    for (let word = firstWord; word < endWord; word++) this.markFlanked(open, word);
    for (let word = firstWord; word < endWord; word++) this.claimConnectors(open, word);
    for (let word = firstWord; word < endWord; word++) this.claimCorridors(word);
    for (let word = firstWord; word < endWord; word++) this.claimChambers(word);
    for (let word = firstWord; word < endWord; word++) this.claimRest(word);
  }

  countOf(kind: number): number {
    let found = 0;
    for (let pattern = 0; pattern < this.count; pattern++) if (this.kind[pattern] === kind) found++;
    return found;
  }

  private record(kind: number, first: number, area: number): void {
    this.kind[this.count] = kind;
    this.first[this.count] = first;
    this.area[this.count++] = area;
  }

  private markFlanked(open: Plane, word: number): void {
    const { stride } = this.board;
    const openAcross = shifted(open, word, -1) | shifted(open, word, 1);
    const openAlong = shifted(open, word, -stride) | shifted(open, word, stride);
    this.flanked[word] = open[word]! & ~(openAcross & openAlong);
  }

  private claimConnectors(open: Plane, word: number): void {
    const { flanked } = this;
    const { stride } = this.board;
    const left = shifted(open, word, -1);
    const right = shifted(open, word, 1);
    const up = shifted(open, word, -stride);
    const down = shifted(open, word, stride);
    const openCorner =
      (up &
        ((left & shifted(open, word, -stride - 1)) | (right & shifted(open, word, 1 - stride)))) |
      (down &
        ((left & shifted(open, word, stride - 1)) | (right & shifted(open, word, stride + 1))));
    const besideUnflanked =
      (left & ~shifted(flanked, word, -1)) |
      (right & ~shifted(flanked, word, 1)) |
      (up & ~shifted(flanked, word, -stride)) |
      (down & ~shifted(flanked, word, stride));

    const corridors = flanked[word]! & beside(flanked, word, stride);
    const turns = open[word]! & (left ^ right) & (up ^ down) & ~openCorner;
    const intersections = open[word]! & ~corridors & ~turns & ~besideUnflanked;
    this.corridors[word] = corridors;
    this.roomy[word] = open[word]! & ~(corridors | turns | intersections);
    this.claimSingles(TURN, word, turns);
    this.claimSingles(INTERSECTION, word, intersections);
    // Every tile ends a search closed, so only those that are free again need writing.
    for (let bits = this.roomy[word]!; bits !== 0; bits = withoutFirst(bits))
      this.state[firstTile(word, bits)] = 0;
  }

  private claimSingles(kind: number, word: number, tiles: number): void {
    for (let bits = tiles; bits !== 0; bits = withoutFirst(bits)) {
      const tile = firstTile(word, bits);
      this.patternAt[tile] = this.count;
      this.record(kind, tile, 1);
    }
  }

  private claimCorridors(word: number): void {
    const { corridors } = this;
    const { stride } = this.board;
    const starts =
      corridors[word]! & ~shifted(corridors, word, -1) & ~shifted(corridors, word, -stride);
    for (let bits = starts; bits !== 0; bits = withoutFirst(bits)) {
      const start = firstTile(word, bits);
      const step = has(corridors, start + 1) ? 1 : stride;
      let length = 0;
      for (let tile = start; has(corridors, tile); tile += step, length++)
        this.patternAt[tile] = this.count;
      this.record(CORRIDOR, start, length);
    }
  }

  private claimChambers(word: number): void {
    const { roomy } = this;
    for (;;) {
      const centres = roomy[word]! & surrounded(roomy, word, this.board.stride);
      if (centres === 0) return;
      this.measureChamber(this.growChamber(firstTile(word, centres)));
    }
  }

  /** Leaves the chamber's tiles in the queue, and returns their number. */
  private growChamber(centre: number): number {
    const { queue, state } = this;
    const { stride } = this.board;
    let end = 0;
    for (let row = centre - stride; row <= centre + stride; row += stride) {
      for (let tile = row - 1; tile <= row + 1; tile++) state[(queue[end++] = tile)] = CLOSED;
    }
    for (let next = 0; next < end; next++) {
      const tile = queue[next]!;
      end = vote(state, queue, end, tile - stride - 1, CORNER_VOTE);
      end = vote(state, queue, end, tile - stride, SIDE_VOTE);
      end = vote(state, queue, end, tile - stride + 1, CORNER_VOTE);
      end = vote(state, queue, end, tile - 1, SIDE_VOTE);
      end = vote(state, queue, end, tile + 1, SIDE_VOTE);
      end = vote(state, queue, end, tile + stride - 1, CORNER_VOTE);
      end = vote(state, queue, end, tile + stride, SIDE_VOTE);
      end = vote(state, queue, end, tile + stride + 1, CORNER_VOTE);
    }
    return end;
  }

  private measureChamber(area: number): void {
    const { columnOf, rowOf, stride, size } = this.board;
    const { queue, patternAt, roomy, count } = this;
    let first = size;
    let last = 0;
    let left = size;
    let right = 0;
    for (let i = 0; i < area; i++) {
      const tile = queue[i]!;
      const column = columnOf[tile]!;
      patternAt[tile] = count;
      remove(roomy, tile);
      if (tile < first) first = tile;
      if (tile > last) last = tile;
      if (column < left) left = column;
      if (column > right) right = column;
    }
    const width = right - left + 1;
    const height = rowOf[last]! - rowOf[first]! + 1;
    this.boxArea[this.count] = width * height;
    this.boxBreadth[this.count] = Math.min(width, height);
    this.record(CHAMBER, first, area);
    this.clearVotes(first - stride - 1, last + stride + 1);
  }

  /** The votes cast around one chamber must not count for the next. Four tiles at a time. */
  private clearVotes(from: number, to: number): void {
    const { stateWords } = this;
    for (let word = from >> 2; word <= to >> 2; word++) stateWords[word]! &= 0x80808080;
  }

  private claimRest(word: number): void {
    const { queue, roomy } = this;
    const { sides } = this.board;
    while (roomy[word] !== 0) {
      const first = firstTile(word, roomy[word]!);
      queue[0] = this.claim(first);
      let end = 1;
      for (let next = 0; next < end; next++) {
        this.state[queue[next]!] = CLOSED;
        for (let side = 0; side < 4; side++) {
          const tile = queue[next]! + sides[side]!;
          if (has(roomy, tile)) queue[end++] = this.claim(tile);
        }
      }
      this.record(NOTHING, first, end);
    }
  }

  private claim(tile: number): number {
    this.patternAt[tile] = this.count;
    remove(this.roomy, tile);
    return tile;
  }
}

/** Tells a tile of a new neighbour in the chamber, and queues it once it has enough of them. */
function vote(
  states: Uint8Array,
  queue: Int16Array,
  end: number,
  tile: number,
  weight: number,
): number {
  const state = states[tile]! + weight;
  const joins = JOINS_CHAMBER[state]!;
  states[tile] = state | (joins << 7);
  queue[end] = tile;
  return end + joins;
}
