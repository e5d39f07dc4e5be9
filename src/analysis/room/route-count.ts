import type { RoomAnalyser } from './analyser.ts';
import { add, clearPlane, countBits, has, shifted, surrounded, type Plane } from './bits/plane.ts';

/** Stands for the world beyond the doors, which joins them all. */
const OUTSIDE_DEPTH = 1;

/**
 * Counts the independent routes between a room's doors: one, and one more for each obstacle that a
 * walk from door to door can pass on either side. Lone pillars make no route, nor do loops that lie
 * in a dead end. With a single door, every loop counts.
 */
export class RouteCounter {
  private readonly room: RoomAnalyser;
  private readonly ground: Plane;
  private readonly through: Plane;
  private readonly depth: Int16Array;
  private readonly highest: Int16Array;
  private readonly nextSide: Int16Array;
  private readonly path: Int16Array;
  /** Tiles met and not yet found to lie in a dead end. */
  private readonly kept: Int16Array;
  private version = -1;
  private routes = 0;

  constructor(room: RoomAnalyser) {
    const { board } = room;
    this.room = room;
    this.ground = board.newPlane();
    this.through = board.newPlane();
    this.depth = board.newList();
    this.highest = board.newList();
    this.nextSide = board.newList();
    this.path = board.newList();
    this.kept = board.newList();
  }

  count(): number {
    if (this.version !== this.room.wallsVersion) this.routes = 1 + this.countObstacles();
    this.version = this.room.wallsVersion;
    return this.routes;
  }

  private countObstacles(): number {
    const { doors, firstWord, endWord, stride } = this.room.board;
    const reached = this.room.reached();
    for (let word = firstWord; word < endWord; word++)
      this.ground[word] = reached[word]! | surrounded(reached, word, stride);
    if (doors.length < 2 || this.room.isOneRegion()) {
      const loops = Math.min(1, this.room.openCount) - this.eulerNumber(this.ground);
      if (loops === 0 || doors.length < 2) return loops;
    }
    this.depth.fill(0);
    clearPlane(this.through);
    let regions = 0;
    for (const door of doors) {
      if (this.depth[door] !== 0) continue;
      this.markThroughTiles(door);
      regions++;
    }
    return regions - this.eulerNumber(this.through);
  }

  /** Regions less holes: tiles, less adjacent pairs, plus 2x2 blocks. */
  private eulerNumber(plane: Plane): number {
    const { firstWord, endWord, stride } = this.room.board;
    let sum = 0;
    for (let word = firstWord; word < endWord; word++) {
      const across = plane[word]! & shifted(plane, word, 1);
      const down = plane[word]! & shifted(plane, word, stride);
      const blocks = across & down & shifted(plane, word, stride + 1);
      sum += countBits(plane[word]!) - countBits(across) - countBits(down) + countBits(blocks);
    }
    return sum;
  }

  /** Tarjan's search for the block that holds the outside; without recursion, as paths run long. */
  private markThroughTiles(door: number): void {
    const { depth, highest, nextSide, path, kept } = this;
    const { sides } = this.room.board;
    let keptCount = 0;
    let top = 0;
    this.enter((path[0] = kept[keptCount++] = door), OUTSIDE_DEPTH + 1);
    while (top > 0 || nextSide[door]! < 4) {
      const tile = path[top]!;
      if (nextSide[tile]! < 4) {
        const next = tile + sides[nextSide[tile]!++]!;
        if (!has(this.ground, next)) continue;
        if (depth[next] === 0)
          this.enter((path[++top] = kept[keptCount++] = next), depth[tile]! + 1);
        else highest[tile] = Math.min(highest[tile]!, depth[next]!);
        continue;
      }
      const parent = path[--top]!;
      highest[parent] = Math.min(highest[parent]!, highest[tile]!);
      if (highest[tile]! >= depth[parent]!) keptCount = kept.lastIndexOf(tile, keptCount - 1);
    }
    for (let i = 0; i < keptCount; i++) add(this.through, kept[i]!);
  }

  private enter(tile: number, depth: number): void {
    this.depth[tile] = depth;
    this.highest[tile] = has(this.room.board.doorPlane, tile) ? OUTSIDE_DEPTH : depth;
    this.nextSide[tile] = 0;
  }
}
