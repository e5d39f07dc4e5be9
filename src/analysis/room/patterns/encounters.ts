import type { Board } from '../bits/board.ts';
import type { Layout } from '../bits/layout.ts';
import { firstTile, has, withoutFirst, type Plane } from '../bits/plane.ts';
import { CHAMBER, type SpatialPatterns } from './spatial.ts';
import { NO_NODE } from './topology.ts';

export const NO_ENCOUNTER = 0;
export const TREASURE_ROOM = 1;
export const GUARD_ROOM = 2;
export const AMBUSH = 3;

function classify(enemies: number, treasures: number, doors: number): number {
  if (enemies === 0) return treasures >= 2 ? TREASURE_ROOM : NO_ENCOUNTER;
  if (doors > 0) return AMBUSH;
  return enemies >= 2 && treasures === 0 ? GUARD_ROOM : NO_ENCOUNTER;
}

function tally(plane: Plane, { count, patternAt }: SpatialPatterns, totals: Int16Array): void {
  for (let pattern = 0; pattern < count; pattern++) totals[pattern] = 0;
  for (let word = 0; word < plane.length; word++) {
    for (let bits = plane[word]!; bits !== 0; bits = withoutFirst(bits))
      totals[patternAt[firstTile(word, bits)]!]!++;
  }
}

/** What each spatial pattern holds, and the meso-pattern that this makes of a chamber. */
export class Encounters {
  /** The treasure rooms, guard rooms and ambushes together. */
  count = 0;
  /** By pattern. */
  readonly kind: Int16Array;
  readonly enemies: Int16Array;
  readonly treasures: Int16Array;
  private readonly doors: Int16Array;
  private readonly doorPlane: Plane;

  constructor(board: Board) {
    this.kind = board.newList();
    this.enemies = board.newList();
    this.treasures = board.newList();
    this.doors = board.newList();
    this.doorPlane = board.doorPlane;
  }

  find(layout: Layout, patterns: SpatialPatterns, reached: Plane): void {
    const { enemies, treasures, doors } = this;
    tally(layout.enemy, patterns, enemies);
    tally(layout.treasure, patterns, treasures);
    tally(this.doorPlane, patterns, doors);
    this.count = 0;
    for (let pattern = 0; pattern < patterns.count; pattern++) {
      const takesPart =
        patterns.kind[pattern] === CHAMBER && has(reached, patterns.first[pattern]!);
      this.kind[pattern] = takesPart
        ? classify(enemies[pattern]!, treasures[pattern]!, doors[pattern]!)
        : NO_ENCOUNTER;
      if (this.kind[pattern] !== NO_ENCOUNTER) this.count++;
    }
  }
}

/** The nearest guard room on a treasure room's way out of its dead end, or NO_NODE. */
export function guardOf(node: number, { kind }: Encounters, wayOut: Int16Array): number {
  if (kind[node] !== TREASURE_ROOM) return NO_NODE;
  for (
    let next = wayOut[node]!;
    next !== NO_NODE && wayOut[next] !== NO_NODE;
    next = wayOut[next]!
  ) {
    if (kind[next] === GUARD_ROOM) return next;
  }
  return NO_NODE;
}
