import { Board } from '../../analysis/room/bits/board.ts';
import { splitIntoRegions } from '../../analysis/room/bits/flood.ts';
import {
  add,
  addPlane,
  countShared,
  countTiles,
  has,
  subtractPlanes,
  surrounded,
  tilesOf,
  type Plane,
} from '../../analysis/room/bits/plane.ts';
import type { Point, Rows } from '../../model/grid.ts';
import { mostBy } from '../../model/lists.ts';
import { isOpen } from '../../model/tiles.ts';

/** How much of a room's rim, and of one straight side, has to be wall to count as an outer wall. */
const WALLED_RIM = 0.8;
const WALLED_SIDE = 0.9;

/** A room's floor, sorted by whether players get there. */
export class Floors {
  readonly board: Board;
  readonly open: Plane;
  /** What can be walked to from a door or a marker. Without either, the largest stretch of floor. */
  readonly played: Plane;
  readonly unplayed: readonly Plane[];
  /** In a plain rectangle with doors, all floor is meant to be played. Imported maps have strays. */
  readonly isPlain: boolean;

  constructor(rows: Rows, markers: readonly Point[]) {
    const board = new Board(rows);
    this.board = board;
    this.isPlain = board.doors.length > 0 && board.area === board.width * board.height;
    this.open = board.planeOf(rows, isOpen);
    const entries = board.doorPlane.slice();
    for (const { x, y } of markers) add(entries, board.tileAt(x, y));
    const regions = splitIntoRegions(board, this.open);
    const entered = regions.filter((region) => countShared(region, entries) > 0);
    const largest = mostBy(regions, countTiles);
    if (entered.length === 0 && largest) entered.push(largest);
    this.played = board.newPlane();
    for (const region of entered) addPlane(this.played, region);
    this.unplayed = regions.filter((region) => !entered.includes(region));
  }
}

/** The tiles of an area that touch what lies beyond it, if only at a corner. */
function rimOf({ firstWord, endWord, stride }: Board, area: Plane): Plane {
  return area.map((bits, word) =>
    word >= firstWord && word < endWord ? bits & ~surrounded(area, word, stride) : 0,
  );
}

/** The first and last row and column of an area. */
function sidesOf(board: Board, area: Plane): Plane[] {
  const tiles = tilesOf(area);
  return [board.columnOf, board.rowOf].flatMap((lineOf) => {
    const lines = Array.from(tiles, (tile) => lineOf[tile]!);
    return [Math.min(...lines), Math.max(...lines)].map((line) => {
      const side = board.newPlane();
      for (const tile of tiles) if (lineOf[tile] === line) add(side, tile);
      return side;
    });
  });
}

function isWalled({ board, open }: Floors, line: Plane, share: number): boolean {
  const walls = countTiles(line) - countShared(line, open);
  return walls >= 3 && walls >= share * (countTiles(line) - countShared(line, board.doorPlane));
}

/** Whether some floor is a scrap on the far side of the outer wall. */
const isStray = ({ isPlain, played }: Floors, region: Plane, outline: Plane): boolean =>
  !isPlain && countShared(region, outline) > 0 && countTiles(region) < countTiles(played);

/** What is left of an area without one layer of outer wall, or null if it has none. */
function peel(floors: Floors, area: Plane): Plane | null {
  const { board, played, unplayed } = floors;
  const outline = rimOf(board, area);
  const within = area.slice();
  for (const region of unplayed)
    if (isStray(floors, region, outline)) subtractPlanes(within, within, region);
  const rim = rimOf(board, within);
  const isRinged = isWalled(floors, rim, WALLED_RIM);
  const layers = isRinged
    ? [rim]
    : sidesOf(board, area).filter((side) => isWalled(floors, side, WALLED_SIDE));
  const rest = isRinged ? within : area.slice();
  for (const layer of layers) subtractPlanes(rest, rest, layer);
  const keepsFloor = countShared(rest, played) > countShared(rest, board.doorPlane);
  return layers.length > 0 && keepsFloor ? rest : null;
}

/**
 * Tells the tiles within the outer wall that the designer drew, or is null if they drew none. The
 * gaps in that wall, and whatever lies beyond it, are not within.
 */
export function findInterior(floors: Floors): ((point: Point) => boolean) | null {
  const { board } = floors;
  let interior = board.inside;
  for (let rest = peel(floors, interior); rest; rest = peel(floors, rest)) interior = rest;
  return interior === board.inside ? null : ({ x, y }) => has(interior, board.tileAt(x, y));
}
