import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { countShared } from '../../analysis/room/bits/plane.ts';
import { deriveGoals, exactly, type Goals } from '../../analysis/room/goals.ts';
import { followOf } from '../follow.ts';
import type { Counts } from './context.ts';
import type { Motif } from './motifs/drawing.ts';
import { MOTIFS } from './motifs/index.ts';
import type { PreparedTarget } from './prepared-target.ts';
import type { Steering } from './target.ts';

/** What the designer profile asks of a room. */
export interface Aims {
  readonly goals: Goals;
  /** The enemies and treasures to place, besides any that stay where they are. */
  readonly counts: Counts;
  /** What the designer has asked for, and not just drawn. */
  readonly chosen: Steering;
  /** What rooms are drawn from, where there is no style to keep. */
  readonly motifs: readonly Motif[];
}

/** A room with nothing in it has yet to say what it wants. Surprises give it this share of each. */
const BLANK_SHARE = 0.03;

/** A goal of one vast hall would squeeze every wall of a large room against its edges. */
const LARGEST_CHAMBER_GOAL = 70;

const isBlank = (room: RoomAnalyser): boolean =>
  room.openCount === room.board.area && room.enemyCount + room.treasureCount === 0;

/** The steering that a room gives by itself. */
export function steeringOf(room: RoomAnalyser, isFree = false): Required<Steering> {
  const surprise = isFree ? Math.round(BLANK_SHARE * room.openCount) : 0;
  const blankCount = isBlank(room) ? Math.max(1, surprise) : 0;
  return {
    enemies: room.enemyCount || blankCount,
    treasures: room.treasureCount || blankCount,
    chamberShare: deriveGoals(room).chamberShare,
  };
}

export function deriveAims({ frame, original, free }: PreparedTarget): Aims {
  const { steering: chosen = {}, rows } = frame.whole;
  const whole = frame.whole === frame.target ? original : RoomAnalyser.of(rows);
  const wanted = { ...steeringOf(whole, followOf(frame.whole) === 'free'), ...withValues(chosen) };
  const staying = {
    enemies: whole.enemyCount - countShared(original.layout.enemy, free),
    treasures: whole.treasureCount - countShared(original.layout.treasure, free),
  };
  const counts = {
    enemies: Math.max(0, wanted.enemies - staying.enemies),
    treasures: Math.max(0, wanted.treasures - staying.treasures),
  };
  const derived = deriveGoals(original);
  const shareOf = (count: number) => exactly(Math.min(1, count / Math.max(1, whole.openCount)));
  return {
    goals: {
      ...derived,
      chamberArea: Math.min(derived.chamberArea, LARGEST_CHAMBER_GOAL),
      chamberShare: chosen.chamberShare ?? derived.chamberShare,
      enemyShare: shareOf(wanted.enemies),
      treasureShare: shareOf(wanted.treasures),
    },
    counts,
    chosen,
    motifs: MOTIFS,
  };
}

const withValues = (steering: Steering): Steering =>
  Object.fromEntries(Object.entries(steering).filter(([, value]) => value !== undefined));
