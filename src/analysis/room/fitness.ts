import { clamp, miss } from '../../model/numbers.ts';
import type { RoomAnalyser } from './analyser.ts';
import type { Goals, Range } from './goals.ts';
import { MesoBonuses } from './patterns/bonuses.ts';
import { CHAMBER, CORRIDOR, type SpatialPatterns } from './patterns/spatial.ts';
import { close, hit } from './scores.ts';

const BONUS_WEIGHT = 0.1;
/** The ceiling adds its parts up in another order, and must not fall below the fitness by that. */
const ROUNDING = 1e-12;

const shareQuality = (share: number, { low, high }: Range): number =>
  1 - miss(share, low, high) / Math.max(low, 1 - high);

function chamberQuality({ area, boxArea }: SpatialPatterns, pattern: number, goals: Goals): number {
  const squareness = area[pattern]! / boxArea[pattern]!;
  return (
    goals.squarenessWeight * squareness +
    (1 - goals.squarenessWeight) * hit(area[pattern]!, goals.chamberArea)
  );
}

/** EDD's fitness for feasible rooms, of whatever room the analyser holds. */
export class RoomFitness {
  /** The parts of the last result. */
  enemy = 0.5;
  treasure = 0.5;
  chamber = 0.5;
  corridor = 0.5;
  readonly bonuses: MesoBonuses;
  private readonly room: RoomAnalyser;
  private readonly goals: Goals;

  constructor(room: RoomAnalyser, goals: Goals) {
    this.room = room;
    this.goals = goals;
    this.bonuses = new MesoBonuses(room);
  }

  get inventory(): number {
    return 0.6 * this.enemy + 0.4 * this.treasure;
  }

  exact(): number {
    const { chamberShare } = this.goals;
    const { bonus } = this.bonuses.find(this.goals);
    const open = Math.max(1, this.room.openCount);
    this.chamber = this.scoreKind(CHAMBER, chamberShare, open, bonus);
    this.corridor = this.scoreKind(CORRIDOR, 1 - chamberShare, open, bonus);
    return 0.5 * this.scoreInventory() + 0.15 * this.chamber + 0.35 * this.corridor;
  }

  /** The fitness if every bonus fell as well as it could. It needs no graph, so it is far cheaper. */
  ceiling(wallCeiling = this.wallCeiling()): number {
    return 0.5 * (this.scoreInventory() + wallCeiling) + ROUNDING;
  }

  /** The half of the ceiling that the walls alone decide, from 0 to 1. */
  wallCeiling(): number {
    const { chamberShare } = this.goals;
    const open = Math.max(1, this.room.openCount);
    return (
      0.3 * this.scoreKind(CHAMBER, chamberShare, open, null) +
      0.7 * this.scoreKind(CORRIDOR, 1 - chamberShare, open, null)
    );
  }

  private scoreInventory(): number {
    const { room, goals } = this;
    const open = Math.max(1, room.openCount);
    this.enemy = shareQuality(room.enemyCount / open, goals.enemyShare);
    this.treasure = shareQuality(room.treasureCount / open, goals.treasureShare);
    return this.inventory;
  }

  private scoreKind(
    wanted: number,
    goal: number,
    open: number,
    bonus: Float64Array | null,
  ): number {
    const { goals } = this;
    const patterns = this.room.patterns();
    let worth = 0;
    let tiles = 0;
    for (let pattern = 0; pattern < patterns.count; pattern++) {
      if (patterns.kind[pattern] !== wanted) continue;
      const area = patterns.area[pattern]!;
      const quality =
        wanted === CHAMBER
          ? chamberQuality(patterns, pattern, goals)
          : Math.min(1, area / goals.corridorLength);
      worth +=
        area *
        ((1 - BONUS_WEIGHT) * quality + (bonus ? BONUS_WEIGHT * Math.min(1, bonus[pattern]!) : 0));
      tiles += area;
    }
    if (bonus) return close(worth / open, goal);
    // Dead ends that count as bad make bonuses negative.
    const least = goals.deadEndBadness > 1 ? -Infinity : worth / open;
    return close(clamp(goal, least, (worth + BONUS_WEIGHT * tiles) / open), goal);
  }
}
