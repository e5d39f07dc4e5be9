import { EAST, NORTH, SOUTH, WEST } from './actions.ts';
import { NOWHERE, type Terrain } from './terrain.ts';

const LOOKING_ORDER = Uint8Array.of(NORTH, WEST, EAST, SOUTH);
const CLOSED = -1;

/** A frontier entry holds a tile below its estimate, by which alone entries are compared. */
const TILE_BITS = 13;
const TILE_MASK = (1 << TILE_BITS) - 1;
const isLess = (a: number, b: number): boolean => a >> TILE_BITS < b >> TILE_BITS;

/**
 * The game's A*. Its tie-breaks decide where monsters walk, so each detail is a rule, even the one
 * that now and then disorders the heap and yields a route longer than the shortest.
 */
export class RouteFinder {
  /** Of the last route found. */
  length = 0;
  firstMove = 0;
  private readonly terrain: Terrain;
  private readonly frontier: Int32Array;
  private frontierSize = 0;
  /** Steps from the origin, or `CLOSED`, for the tiles that the present search has met. */
  private readonly steps: Int16Array;
  private readonly firstMoves: Uint8Array;
  private readonly metInSearch: Int32Array;
  private search = 0;

  constructor(terrain: Terrain) {
    this.terrain = terrain;
    this.frontier = new Int32Array(terrain.size);
    this.steps = new Int16Array(terrain.size);
    this.firstMoves = new Uint8Array(terrain.size);
    this.metInSearch = new Int32Array(terrain.size);
  }

  /** Whether there is a route. */
  find(from: number, to: number): boolean {
    this.metInSearch[from] = ++this.search;
    this.steps[from] = this.frontierSize = 0;
    this.insert(from);
    while (this.frontierSize > 0) {
      const tile = this.extract() & TILE_MASK;
      if (tile === to) {
        this.length = this.steps[to]!;
        this.firstMove = this.firstMoves[to]!;
        return true;
      }
      this.close(tile, to);
    }
    return false;
  }

  private close(tile: number, goal: number): void {
    const { terrain, steps, firstMoves, metInSearch, search } = this;
    const count = steps[tile]! + 1;
    steps[tile] = CLOSED;
    for (let side = 0; side < 4; side++) {
      const direction = LOOKING_ORDER[side]!;
      const next = terrain.beside(tile, direction);
      if (next === NOWHERE) continue;
      const isNew = metInSearch[next] !== search;
      if (!isNew && count >= steps[next]!) continue;
      metInSearch[next] = search;
      steps[next] = count;
      firstMoves[next] = count === 1 ? direction : firstMoves[tile]!;
      const entry = ((count + terrain.manhattan(next, goal)) << TILE_BITS) | next;
      if (isNew) this.insert(entry);
      else this.improve(entry);
    }
  }

  private insert(entry: number): void {
    const { frontier } = this;
    let slot = this.frontierSize++;
    while (slot > 0 && isLess(entry, frontier[(slot - 1) >> 1]!)) {
      frontier[slot] = frontier[(slot - 1) >> 1]!;
      slot = (slot - 1) >> 1;
    }
    frontier[slot] = entry;
  }

  private extract(): number {
    const { frontier } = this;
    const first = frontier[0]!;
    const size = --this.frontierSize;
    const sinking = frontier[size]!;
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && isLess(frontier[child + 1]!, frontier[child]!)) child++;
      if (!isLess(frontier[child]!, sinking)) break;
      frontier[slot] = frontier[child]!;
      slot = child;
    }
    frontier[slot] = sinking;
    return first;
  }

  /** Moves along the array, not through the heap. */
  private improve(entry: number): void {
    const { frontier, frontierSize } = this;
    let slot = 0;
    while (((frontier[slot]! ^ entry) & TILE_MASK) !== 0) slot++;
    for (; slot > 0 && isLess(entry, frontier[slot - 1]!); slot--)
      frontier[slot] = frontier[slot - 1]!;
    for (; slot + 1 < frontierSize && isLess(frontier[slot + 1]!, entry); slot++)
      frontier[slot] = frontier[slot + 1]!;
    frontier[slot] = entry;
  }
}
