import type { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { deriveGoals } from '../../analysis/room/goals.ts';
import type { Follow } from '../follow.ts';
import type { Steering } from './target.ts';

/** A room with nothing in it has yet to say what it wants. Surprises give it this share of each. */
const BLANK_SHARE = 0.03;

const isBlank = (room: RoomAnalyser): boolean =>
  room.openCount === room.board.area && room.enemyCount + room.treasureCount === 0;

/** The steering that a room gives by itself. */
export function steeringOf(room: RoomAnalyser, follow: Follow): Required<Steering> {
  const surprise = follow === 'free' ? Math.round(BLANK_SHARE * room.openCount) : 0;
  const blankCount = isBlank(room) ? Math.max(1, surprise) : 0;
  return {
    enemies: room.enemyCount || blankCount,
    treasures: room.treasureCount || blankCount,
    chamberShare: deriveGoals(room).chamberShare,
  };
}
