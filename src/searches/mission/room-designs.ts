import type { Random } from '../../evolve/random.ts';
import { buildRows, sizeOf, type Point, type Rows } from '../../model/grid.ts';
import { ENEMY, FLOOR } from '../../model/tiles.ts';
import { PATTERNS, type Purpose } from './patterns.ts';

const reversed = (row: string): string => [...row].reverse().join('');

/** A row that ends in a bar is the left half of a symmetric one, up to its middle tile. */
export const unfold = (pattern: string): Rows =>
  pattern
    .split(' ')
    .map((row) => (row.endsWith('|') ? row.slice(0, -1) + reversed(row.slice(0, -2)) : row));

/** Turns a pattern so that its bottom faces `entrance`, one of the four sides. */
function facing(rows: Rows, entrance: Point): Rows {
  const inward = entrance.x + entrance.y > 0 ? rows : rows.toReversed();
  if (entrance.x === 0) return inward;
  const { width, height } = sizeOf(rows);
  return buildRows({ width: height, height: width }, ({ x, y }) => inward[x]![y]!);
}

/** Deals out the patterns of each purpose in turn, so that none comes twice before all have come. */
export class RoomDesigner {
  private readonly random: Random;
  private readonly turns = new Map<Purpose, number>();

  constructor(random: Random) {
    this.random = random;
  }

  /** `progress` runs from 0 at the start to 1 at the depth of the end. */
  design(purpose: Purpose, entrance: Point, progress: number): Rows {
    const patterns = PATTERNS[purpose];
    const turn = this.turns.get(purpose) ?? this.random.below(patterns.length);
    this.turns.set(purpose, turn + 1);
    const manned = patterns[turn % patterns.length]!.replaceAll(/\d/g, (third) =>
      3 * progress > Number(third) - 1 ? ENEMY : FLOOR,
    );
    const rows = unfold(manned);
    return facing(this.random.chance(0.5) ? rows : rows.map(reversed), entrance);
  }
}
