import type { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { around, bitAt, countBits, has, tilesOf } from '../../analysis/room/bits/plane.ts';
import { Routes } from '../../analysis/room/craft/routes.ts';
import { CHAMBER } from '../../analysis/room/patterns/spatial.ts';
import { RouteCounter } from '../../analysis/room/route-count.ts';
import type { Mirror } from '../../analysis/room/wall-symmetry.ts';
import type { Point, Rect } from '../../model/grid.ts';
import { sumBy } from '../../model/numbers.ts';

/** What a designer would notice about a room. */
export interface Traits {
  readonly enemies: number;
  readonly treasures: number;
  readonly guarded: number;
  readonly routeLength: number;
  readonly routes: number;
  readonly chambers: number;
  readonly walls: number;
  readonly mirror: Mirror;
}

/** And about the way that its walls lie. */
export interface Looks {
  /** The share of the middle of the room that is wall. */
  readonly middle: number;
  /** The share of its edge that is wall. */
  readonly edge: number;
  readonly deadEnds: number;
  /** Where the middle of the walls lies, from -1 at the left or the top to 1. */
  readonly lean: Point;
}

export interface TraitReader {
  readonly ofPlay: () => Traits;
  readonly ofLooks: () => Looks;
}

/** How far the middle reaches towards the edges. */
const MIDDLE = 0.4;

function countGuarded({ board, layout: { enemy, treasure } }: RoomAnalyser): number {
  let count = 0;
  for (let word = board.firstWord; word < board.endWord; word++)
    count += countBits(treasure[word]! & around(enemy, word, board.stride));
  return count;
}

/** Prepares to read the traits of whatever room an analyser holds. */
export function traitReader(room: RoomAnalyser, { x, y, width, height }: Rect): TraitReader {
  const { board } = room;
  const routes = new Routes(room);
  const routeCounter = new RouteCounter(room);
  const hasRoute = board.doors.length > 0;
  const tiles = Array.from(tilesOf(board.inside));
  /** From -1 to 1 within the field. */
  const across = (tile: number): number =>
    (2 * (board.columnOf[tile]! - x) + 1 - width) / Math.max(1, width - 1);
  const down = (tile: number): number =>
    (2 * (board.rowOf[tile]! - y) + 1 - height) / Math.max(1, height - 1);
  const fromMiddle = (tile: number): number =>
    Math.max(Math.abs(across(tile)), Math.abs(down(tile)));
  const middle = tiles.filter((tile) => fromMiddle(tile) <= MIDDLE);
  const edge = tiles.filter((tile) => fromMiddle(tile) === 1);
  const isWall = (tile: number): boolean => has(room.walls, tile);
  const wallShare = (among: number[]): number =>
    among.filter(isWall).length / Math.max(1, among.length);
  const isDeadEnd = (tile: number): boolean =>
    !isWall(tile) &&
    !has(board.doorPlane, tile) &&
    board.sides.reduce((open, side) => open + bitAt(room.layout.open, tile + side), 0) === 1;
  const leanOf = (walls: number[]): Point => ({
    x: sumBy(walls, across) / Math.max(1, walls.length),
    y: sumBy(walls, down) / Math.max(1, walls.length),
  });
  return {
    ofPlay: () => ({
      enemies: room.enemyCount,
      treasures: room.treasureCount,
      guarded: countGuarded(room),
      routeLength: hasRoute ? routes.update().length : 0,
      routes: hasRoute ? routeCounter.count() : 0,
      chambers: room.patterns().countOf(CHAMBER),
      walls: board.area - room.openCount,
      mirror: room.wallSymmetry().mirror,
    }),
    ofLooks: () => ({
      middle: wallShare(middle),
      edge: wallShare(edge),
      deadEnds: tiles.filter(isDeadEnd).length,
      lean: leanOf(tiles.filter(isWall)),
    }),
  };
}
