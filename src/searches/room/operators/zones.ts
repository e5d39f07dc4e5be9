import { has, tilesOf } from '../../../analysis/room/bits/plane.ts';
import { Walk } from '../../../analysis/room/bits/walk.ts';
import { isLocked } from '../../../model/room.ts';
import type { Brief } from '../brief.ts';

/** The parts that breed as a whole: the room or, if it has locks, the unlocked groups of each quarter. */
export function findZones({ board, target }: Brief): Int16Array[] {
  const unlocked = board.planeWhere((tile) => !isLocked(target, board.pointOf(tile)));
  if (!target.locked) return [tilesOf(unlocked)];
  const quarterOf = (tile: number): number =>
    Number(board.columnOf[tile]! >= board.width >> 1) +
    2 * Number(board.rowOf[tile]! >= board.height >> 1);
  const walk = new Walk(board);
  const zones: Int16Array[] = [];
  for (let quarter = 0; quarter < 4; quarter++) {
    const part = board.planeWhere((tile) => quarterOf(tile) === quarter && has(unlocked, tile));
    walk.over(part);
    for (const tile of tilesOf(part)) {
      if (walk.isUnvisited(tile)) zones.push(walk.from(tile).order.slice(0, walk.length).sort());
    }
  }
  return zones;
}
