import type { RoomAnalyser } from '../../../analysis/room/analyser.ts';
import { Walk } from '../../../analysis/room/bits/walk.ts';
import type { WallStyle } from '../../../analysis/room/wall-style.ts';
import { ACROSS, DOWN } from '../../../analysis/room/wall-symmetry.ts';

/** Walls shape the way once they add this many steps, on average, to the walk to any tile or to another door. */
const AMPLE_STEPS = { toTile: 2.5, toDoor: 6 };
/** Mirrored walls this far off centre have no more reason than any others. */
const MOST_IMBALANCE = 0.25;

/**
 * Prepares to find, from 0 to 1, how far the walls in an analyser lack a reason for where they stand.
 * Being mirrored and centred is one reason, and making players go round is the other.
 */
export function aimlessnessFinder(room: RoomAnalyser): (style: WallStyle) => number {
  const { board } = room;
  const { doors } = board;
  const unevenness = ({ imbalance }: WallStyle): number =>
    room.wallSymmetry().mirror & (ACROSS | DOWN) ? Math.min(1, imbalance / MOST_IMBALANCE) : 1;
  if (doors.length === 0) return unevenness;
  const direct = new Walk(board).over(board.inside).from(doors[0]!).steps;
  const walk = new Walk(board);
  return (style) => {
    const most = unevenness(style);
    if (most === 0) return 0;
    const { order, steps, length } = walk.over(room.layout.open).from(doors[0]!);
    let toTiles = 0;
    let toDoors = 0;
    for (let i = 0; i < length; i++) toTiles += steps[order[i]!]! - direct[order[i]!]!;
    for (const door of doors) if (!walk.isUnvisited(door)) toDoors += steps[door]! - direct[door]!;
    const shaping =
      toTiles / length / AMPLE_STEPS.toTile +
      toDoors / Math.max(1, doors.length - 1) / AMPLE_STEPS.toDoor;
    return most * Math.max(0, 1 - shaping);
  };
}
