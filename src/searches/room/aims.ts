import type { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { countShared } from '../../analysis/room/bits/plane.ts';
import { deriveGoals, exactly, type Goals, type Range } from '../../analysis/room/goals.ts';
import type { Brief } from './brief.ts';
import type { Steering } from './target.ts';

/** How many enemies, or treasures, a suggestion should hold. */
export interface Quota {
  /** Counts that cost nothing. */
  readonly wanted: Range;
  /** Counts that may be tried at all. Wider, so that an axis such as leniency has room to move. */
  readonly allowed: Range;
}

/** What the designer profile asks of a room. */
export interface Aims {
  readonly goals: Goals;
  /** Whether the designer has asked for the goals' share of chambers, and not just drawn it. */
  readonly insistsOnPatterns: boolean;
  /** Of a room of corridors: the turns wanted, for each tile. */
  readonly turnShare?: number;
  readonly enemies: Quota;
  readonly treasures: Quota;
}

/** A room with nothing in it has yet to say what it wants. */
const BLANK_SHARE: Range = { low: 0.02, high: 0.03 };

/** About how much of a finished room is open. */
const PRESET_OPEN_SHARE = 0.8;

/** A goal of one vast hall would squeeze every wall of a large room against its edges. */
const LARGEST_CHAMBER_GOAL = 70;

const isBlank = (room: RoomAnalyser): boolean =>
  room.openCount === room.board.area && room.enemyCount + room.treasureCount === 0;

/** The steering that a room gives by itself. */
export function steeringOf(room: RoomAnalyser): Required<Steering> {
  const blankCount = isBlank(room) ? Math.max(1, Math.round(BLANK_SHARE.high * room.openCount)) : 0;
  return {
    enemies: room.enemyCount || blankCount,
    treasures: room.treasureCount || blankCount,
    chamberShare: deriveGoals(room).chamberShare,
  };
}

function quotaFor(own: number, chosen: number | undefined, fixed: number, area: number): Quota {
  if (chosen !== undefined) {
    const count = exactly(Math.max(chosen, fixed));
    return { wanted: count, allowed: count };
  }
  const slack = own === 0 ? 0 : Math.max(1, Math.round(0.2 * own));
  return {
    wanted: { low: Math.max(Math.min(own, 1), own - slack), high: own + slack },
    allowed: { low: fixed, high: Math.max(Math.ceil(area / 6), 2 * own) },
  };
}

/** `model` is the room to take after: the designer's own, or a suggestion that they want more of. */
export function deriveAims({ target, original, fixed, board }: Brief, model: RoomAnalyser): Aims {
  const chosen = target.steering ?? {};
  const own = steeringOf(model);
  const derived = deriveGoals(model);
  const shareOf = (count: number | undefined, share: Range): Range => {
    if (count !== undefined) return exactly(Math.min(1, count / Math.max(1, model.openCount)));
    return isBlank(model) ? BLANK_SHARE : share;
  };
  return {
    goals: {
      ...derived,
      chamberArea: Math.min(derived.chamberArea, LARGEST_CHAMBER_GOAL),
      chamberShare: chosen.chamberShare ?? own.chamberShare,
      enemyShare: shareOf(chosen.enemies, derived.enemyShare),
      treasureShare: shareOf(chosen.treasures, derived.treasureShare),
    },
    insistsOnPatterns: chosen.chamberShare !== undefined,
    enemies: quotaFor(
      own.enemies,
      chosen.enemies,
      countShared(original.layout.enemy, fixed),
      board.area,
    ),
    treasures: quotaFor(
      own.treasures,
      chosen.treasures,
      countShared(original.layout.treasure, fixed),
      board.area,
    ),
  };
}

/** Aims that come from a preset, whatever the room holds. */
export function aimsForGoals(goals: Goals, turnShare?: number): (brief: Brief) => Aims {
  return ({ board, original }) => {
    const quota = ({ low, high }: Range, fixed: number): Quota => {
      const count = (share: number): number =>
        Math.max(1, fixed, Math.round(share * PRESET_OPEN_SHARE * board.area));
      const wanted = { low: count(low), high: count(high) };
      return { wanted, allowed: wanted };
    };
    return {
      // A small room cannot hold two chambers of the size that a preset names.
      goals: {
        ...goals,
        chamberArea: Math.max(9, Math.round(goals.chamberArea * Math.min(1, board.area / 100))),
      },
      insistsOnPatterns: true,
      turnShare,
      enemies: quota(goals.enemyShare, original.enemyCount),
      treasures: quota(goals.treasureShare, original.treasureCount),
    };
  };
}
