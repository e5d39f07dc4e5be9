import type { Layout } from '../../../analysis/room/bits/layout.ts';
import {
  bitAt,
  has,
  subtractPlanes,
  tilesOf,
  type Plane,
} from '../../../analysis/room/bits/plane.ts';
import { stepsBetween } from '../../../model/grid.ts';
import { leastBy } from '../../../model/lists.ts';
import type { Tile } from '../../../model/tiles.ts';
import { findDoorsteps } from '../constraints.ts';
import type { PreparedTarget } from '../prepared-target.ts';

/** How many steps a prop goes for one more wall beside it, or one fewer. */
const STEPS_FOR_A_WALL = 4;

/** Where the designer's props stand in a layout: where they were, or else as near as they find the same shelter. */
export function placeProps(
  target: PreparedTarget,
  layout: Layout,
  keepsPlaces: boolean,
): Map<number, Tile> {
  const { board, original, free, freeTiles, kit } = target;
  const openSides = (open: Plane, tile: number): number =>
    board.sides.reduce((count, side) => count + bitAt(open, tile + side), 0);
  const unlikeness = (home: number, tile: number): number =>
    Math.abs(openSides(original.layout.open, home) - openSides(layout.open, tile));
  const vacant = layout.open.map(
    (open, word) => open & free[word]! & ~layout.enemy[word]! & ~layout.treasure[word]!,
  );

  const placed = new Map<number, Tile>();
  const homeless: number[] = [];
  for (const home of freeTiles.filter((tile) => kit.roleOf(target.kindAt(tile)) === 'prop')) {
    if (has(vacant, home) && (keepsPlaces || unlikeness(home, home) === 0))
      placed.set(home, target.kindAt(home));
    else homeless.push(home);
  }
  if (homeless.length === 0) return placed;
  const places = [...tilesOf(subtractPlanes(vacant, vacant, findDoorsteps(target)))];
  for (const home of homeless) {
    const best = leastBy(
      places.filter((tile) => !placed.has(tile)),
      (tile) =>
        STEPS_FOR_A_WALL * unlikeness(home, tile) +
        stepsBetween(board.pointOf(home), board.pointOf(tile)),
    );
    if (best !== undefined) placed.set(best, target.kindAt(home));
  }
  return placed;
}
