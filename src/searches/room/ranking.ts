import type { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { countDifferences, countShared, countTiles } from '../../analysis/room/bits/plane.ts';
import { Masonry } from '../../analysis/room/craft/masonry.ts';
import { RoomFitness } from '../../analysis/room/fitness.ts';
import { deriveGoals } from '../../analysis/room/goals.ts';
import { CORRIDOR, TURN } from '../../analysis/room/patterns/spatial.ts';
import { miss } from '../../model/numbers.ts';
import type { Quota } from './aims.ts';
import type { Workshop } from './workshop.ts';

/** Scores the feasible room in an analyser in stages of rising cost, so that most can be turned away early. */
export interface Ranking {
  /** What its walls are worth at first sight. Comparable only with other first sights. */
  glance(): number;
  /** Its merit if the parts not yet looked at are as good as they ever are. */
  hope(): number;
  /** Call `hope` first. Stops early, with a result no higher than `bar`, once it cannot beat that. */
  merit(bar: number): number;
}

export function publishedRanking({ room, model }: Workshop): Ranking {
  const fitness = new RoomFitness(room, deriveGoals(model));
  return { glance: () => 0, hope: () => fitness.ceiling(), merit: () => fitness.exact() };
}

const FITNESS_WEIGHT = 0.57;
const MASONRY_WEIGHT = 0.26;
const FURNISHING_WEIGHT = 0.17;
/** What a room loses for having none of the designer's walls, and for being unlike the focus. */
const KINSHIP_WEIGHT = 0.025;
const FOCUS_WEIGHT = 0.9;
/** A wish for chambers or corridors has to outweigh the craft terms, which favour neither. */
const INSISTENCE = 0.3;
const SPLIT_ROOM_PENALTY = 0.1;
/** A furnishing is hoped to match the best of late, which is forgotten at this rate. */
const FURNISHING_DECAY = 0.0005;

function quotaPenalty(count: number, { wanted: { low, high } }: Quota): number {
  return (
    (0.045 * miss(count, low, high) + 0.006 * Math.abs(count - (low + high) / 2)) /
    Math.max(1, high / 4)
  );
}

/** A mirrored room with a tile or two out of place looks like a mistake. */
function nearMissPenalty(room: RoomAnalyser): number {
  const { value, wallValue } = room.symmetry();
  return (value >= 0.8 && value < 1 ? 0.06 : 0) + (wallValue > 0.8 && wallValue < 1 ? 0.03 : 0);
}

/** For a room that should be all corridors, with so many turns for each tile. */
function windingPenalty(room: RoomAnalyser, turnShare: number): number {
  const { count, kind, area } = room.patterns();
  let turns = 0;
  let passages = 0;
  for (let pattern = 0; pattern < count; pattern++) {
    if (kind[pattern] === TURN) turns++;
    if (kind[pattern] === TURN || kind[pattern] === CORRIDOR) passages += area[pattern]!;
  }
  return (
    2.5 * Math.abs(turns / room.board.area - turnShare) +
    0.15 * (1 - passages / Math.max(1, room.openCount))
  );
}

/** EDD's fitness, plus the craft that a designer would look for. */
export class CraftRanking implements Ranking {
  private readonly workshop: Workshop;
  private readonly fitness: RoomFitness;
  private readonly masonry: Masonry;
  private readonly modelWallCount: number;
  private readonly insistence: number;
  /** Kept while the walls stay the same. */
  private firstSight = 0.5;
  private firstSightVersion = -1;
  private wallMerit = 0.5;
  private wallMeritVersion = -1;
  /** The merit of the room in hand but for fitness and furnishing, and its fitness at best. */
  private known = 0.5;
  private fitnessCeiling = 0.5;
  private bestFurnishing = 0.99;

  constructor(workshop: Workshop) {
    const { room, brief, model, aims } = workshop;
    this.workshop = workshop;
    this.fitness = new RoomFitness(room, aims.goals);
    this.masonry = new Masonry(room, brief.original);
    this.modelWallCount = countTiles(model.walls);
    this.insistence = aims.insistsOnPatterns ? INSISTENCE : 0;
  }

  glance(): number {
    const { wallsVersion } = this.workshop.room;
    if (this.firstSightVersion !== wallsVersion)
      this.firstSight = MASONRY_WEIGHT * this.masonry.tidiness() - this.distancePenalty();
    this.firstSightVersion = wallsVersion;
    return this.firstSight;
  }

  hope(): number {
    const { room, aims } = this.workshop;
    if (this.wallMeritVersion !== room.wallsVersion) {
      this.wallMerit =
        this.glance() -
        MASONRY_WEIGHT * this.masonry.flaws() -
        (room.isOneRegion() ? 0 : SPLIT_ROOM_PENALTY);
      if (aims.turnShare !== undefined) this.wallMerit -= windingPenalty(room, aims.turnShare);
      this.wallMeritVersion = room.wallsVersion;
    }
    const counts =
      quotaPenalty(room.enemyCount, aims.enemies) +
      quotaPenalty(room.treasureCount, aims.treasures);
    this.known = this.wallMerit - counts - nearMissPenalty(room);
    this.fitnessCeiling = this.weigh(this.fitness.ceiling());
    return this.known + this.fitnessCeiling + FURNISHING_WEIGHT * this.bestFurnishing;
  }

  merit(bar: number): number {
    const { room, furnishing } = this.workshop;
    const placing = furnishing.score();
    // Merely reporting on a room, with no bar to beat, must not alter the course of the search.
    if (bar > -Infinity && room.enemyCount + room.treasureCount > 0)
      this.bestFurnishing = Math.max(placing, this.bestFurnishing - FURNISHING_DECAY);
    const craft = this.known + FURNISHING_WEIGHT * placing;
    return (
      craft +
      (craft + this.fitnessCeiling <= bar ? this.fitnessCeiling : this.weigh(this.fitness.exact()))
    );
  }

  private weigh(fitness: number): number {
    return FITNESS_WEIGHT * fitness + this.insistence * (this.fitness.chamber - 1);
  }

  private distancePenalty(): number {
    const { room, model, brief } = this.workshop;
    const { area } = brief.board;
    if (model !== brief.original)
      return (FOCUS_WEIGHT * countDifferences(room.walls, model.walls)) / area;
    const lost = this.modelWallCount - countShared(room.walls, model.walls);
    return (KINSHIP_WEIGHT * lost) / Math.max(this.modelWallCount, 0.08 * area);
  }
}
