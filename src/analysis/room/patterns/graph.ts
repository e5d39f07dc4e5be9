import type { Board } from '../bits/board.ts';
import { add, copyPlane, has, remove, type Plane } from '../bits/plane.ts';
import type { SpatialPatterns } from './spatial.ts';

/** Ends a node's list of half-edges. */
export const NO_EDGE = -1;

/**
 * The spatial patterns that can be reached, joined by an edge for each opening between them.
 * Edge n has the half-edges 2n and 2n + 1, one in the list of each end.
 */
export class PatternGraph {
  /** The patterns in the graph. The first `entryCount` hold the doors, in door order. */
  readonly nodes: Int16Array;
  nodeCount = 0;
  entryCount = 0;
  edgeCount = 0;
  /** By pattern: its first half-edge, and how many it has. */
  readonly firstHalf: Int16Array;
  readonly degree: Int16Array;
  /** By half-edge: the node it leads to, and the next one of the same node. */
  readonly leadsTo: Int16Array;
  readonly nextHalf: Int16Array;
  /** By edge: the tiles in the opening, and one of them. */
  readonly width: Int16Array;
  readonly openingAt: Int16Array;

  private readonly around: Int8Array;
  private readonly isQueued: Uint8Array;
  /** Open tiles that no node has walked over yet. */
  private readonly ahead: Plane;
  /** Tiles of later nodes that touch the present one, as a plane and in the order met. */
  private readonly touched: Plane;
  private readonly border: Int16Array;
  private readonly queue: Int16Array;

  constructor(board: Board) {
    const { size, stride } = board;
    this.nodes = board.newList();
    this.firstHalf = board.newList();
    this.degree = board.newList();
    this.leadsTo = new Int16Array(4 * size);
    this.nextHalf = new Int16Array(4 * size);
    this.width = new Int16Array(2 * size);
    this.openingAt = new Int16Array(2 * size);
    this.around = Int8Array.of(...board.sides, -stride - 1, 1 - stride, stride - 1, stride + 1);
    this.isQueued = new Uint8Array(size);
    this.ahead = board.newPlane();
    this.touched = board.newPlane();
    this.border = board.newList();
    this.queue = board.newList();
  }

  build(open: Plane, patterns: SpatialPatterns, entries: Int16Array): void {
    this.nodeCount = this.edgeCount = 0;
    for (let pattern = 0; pattern < patterns.count; pattern++) {
      this.isQueued[pattern] = this.degree[pattern] = 0;
      this.firstHalf[pattern] = NO_EDGE;
    }
    copyPlane(this.ahead, open);
    for (let i = 0; i < entries.length; i++) this.enqueue(patterns.patternAt[entries[i]!]!);
    this.entryCount = this.nodeCount;
    // The last node has no later one to meet.
    for (let next = 0; next < this.nodeCount && next < patterns.count - 1; next++) {
      const node = this.nodes[next]!;
      const borderLength = this.findBorder(node, patterns);
      for (let i = 0; i < borderLength; i++) {
        const tile = this.border[i]!;
        if (has(this.touched, tile)) this.addOpening(node, tile, patterns.patternAt);
      }
    }
  }

  private enqueue(pattern: number): void {
    if (this.isQueued[pattern] === 1) return;
    this.isQueued[pattern] = 1;
    this.nodes[this.nodeCount++] = pattern;
  }

  /** Walks the node in flood order, because the order of the later nodes decides the edges. */
  private findBorder(node: number, { first, patternAt }: SpatialPatterns): number {
    const { ahead, touched, queue, around } = this;
    let borderLength = 0;
    remove(ahead, (queue[0] = first[node]!));
    for (let next = 0, end = 1; next < end; next++) {
      for (let side = 0; side < 4; side++) {
        const tile = queue[next]! + around[side]!;
        if (!has(ahead, tile)) continue;
        if (patternAt[tile] === node) remove(ahead, (queue[end++] = tile));
        else if (!has(touched, tile)) add(touched, (this.border[borderLength++] = tile));
      }
    }
    return borderLength;
  }

  /** An opening is a cluster of one pattern's touched tiles, joined at sides or corners. */
  private addOpening(node: number, start: number, patternAt: Int16Array): void {
    const { touched, queue, around } = this;
    const other = patternAt[start]!;
    let end = 1;
    remove(touched, (queue[0] = start));
    for (let next = 0; next < end; next++) {
      for (let step = 0; step < 8; step++) {
        const tile = queue[next]! + around[step]!;
        if (has(touched, tile) && patternAt[tile] === other) remove(touched, (queue[end++] = tile));
      }
    }
    const edge = this.edgeCount++;
    this.width[edge] = end;
    this.openingAt[edge] = start;
    this.attach(2 * edge, node, other);
    this.attach(2 * edge + 1, other, node);
    this.enqueue(other);
  }

  private attach(half: number, from: number, to: number): void {
    this.leadsTo[half] = to;
    this.nextHalf[half] = this.firstHalf[from]!;
    this.firstHalf[from] = half;
    this.degree[from]!++;
  }
}
