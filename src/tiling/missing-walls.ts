import { AROUND, buildRows, samePoint } from '../model/grid.ts';
import { clamp } from '../model/numbers.ts';
import { FLOOR, WALL } from '../model/tiles.ts';
import { CELL, paintRoom, type WithArt } from './paint.ts';

/** Wide enough that no tiler sees the sample's outer wall from its middle. */
const REACH = 3;

/** Tries the art on a wall in every setting, for `Artwork.missingWalls`. */
export function findMissingWalls(dungeon: WithArt): number[] {
  const size = { width: 2 * REACH + 1, height: 2 * REACH + 1 };
  const isMissing = (walls: number): boolean => {
    const rows = buildRows(size, ({ x, y }) => {
      const step = { x: clamp(x - REACH, -1, 1), y: clamp(y - REACH, -1, 1) };
      const bit = AROUND.findIndex((each) => samePoint(each, step));
      return bit < 0 || walls & (1 << bit) ? WALL : FLOOR;
    });
    const { flags } = paintRoom(dungeon, { rows }, { x: REACH, y: REACH, width: 1, height: 1 });
    return (flags[0]! & CELL.undrawn) !== 0;
  };
  return Array.from({ length: 1 << AROUND.length }, (_, walls) => walls).filter(isMissing);
}
