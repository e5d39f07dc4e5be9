import type { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { around, countBits, has, tilesOf } from '../../analysis/room/bits/plane.ts';
import { Routes } from '../../analysis/room/craft/routes.ts';
import { CHAMBER } from '../../analysis/room/patterns/spatial.ts';
import { RouteCounter } from '../../analysis/room/route-count.ts';
import type { Mirror } from '../../analysis/room/wall-symmetry.ts';
import type { Rect } from '../../model/grid.ts';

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
  /** The share of the middle ninth of the room that is wall. */
  readonly middle: number;
}

function countGuarded({ board, layout: { enemy, treasure } }: RoomAnalyser): number {
  let count = 0;
  for (let word = board.firstWord; word < board.endWord; word++)
    count += countBits(treasure[word]! & around(enemy, word, board.stride));
  return count;
}

/** Prepares to read the traits of whatever room an analyser holds. */
export function traitReader(room: RoomAnalyser, { x, y, width, height }: Rect): () => Traits {
  const { board } = room;
  const routes = new Routes(room);
  const routeCounter = new RouteCounter(room);
  const hasRoute = board.doors.length > 0;
  const isMiddle = (at: number, length: number): boolean =>
    Math.abs(2 * at + 1 - length) <= length / 3 + 1;
  const middle = tilesOf(board.inside).filter(
    (tile) =>
      isMiddle(board.columnOf[tile]! - x, width) && isMiddle(board.rowOf[tile]! - y, height),
  );
  return () => ({
    enemies: room.enemyCount,
    treasures: room.treasureCount,
    guarded: countGuarded(room),
    routeLength: hasRoute ? routes.update().length : 0,
    routes: hasRoute ? routeCounter.count() : 0,
    chambers: room.patterns().countOf(CHAMBER),
    walls: board.area - room.openCount,
    mirror: room.wallSymmetry().mirror,
    middle: middle.filter((tile) => has(room.walls, tile)).length / Math.max(1, middle.length),
  });
}
