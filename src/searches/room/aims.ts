import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { countShared } from '../../analysis/room/bits/plane.ts';
import { deriveGoals, exactly, type Goals } from '../../analysis/room/goals.ts';
import { followOf } from '../follow.ts';
import type { Counts } from './context.ts';
import type { Motif } from './motifs/drawing.ts';
import { MOTIFS } from './motifs/index.ts';
import type { PreparedTarget } from './prepared-target.ts';
import { steeringOf } from './steering.ts';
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
  /** The complexity wanted, where that is no axis. EDD's fitness alone would leave most rooms bare. */
  readonly complexity?: number;
}

/** A goal of one vast hall would squeeze every wall of a large room against its edges. */
const LARGEST_CHAMBER_GOAL = 70;

export function deriveAims({ frame, original, free }: PreparedTarget): Aims {
  const { steering: chosen = {}, rows, lacks } = frame.whole;
  const whole = frame.whole === frame.target ? original : RoomAnalyser.of(rows);
  const wanted = {
    ...steeringOf(whole, followOf(frame.whole)),
    ...(lacks?.includes('enemy') && { enemies: whole.enemyCount }),
    ...(lacks?.includes('treasure') && { treasures: whole.treasureCount }),
    ...withValues(chosen),
  };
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
