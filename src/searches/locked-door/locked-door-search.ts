import type { Candidate, Method, Parents } from '../../evolve/method.ts';
import { GridSearch } from '../../evolve/grid-search.ts';
import type { Random } from '../../evolve/random.ts';
import type { ProfileName, SearchOptions, Suggestion } from '../../evolve/search.ts';
import { sameData } from '../../model/same-data.ts';
import { counted } from '../../model/wording.ts';
import type { Generated } from '../generated.ts';
import type { Bred, Breeder } from './breeder.ts';
import { buildDungeon } from './build.ts';
import { craftCost } from './craft.ts';
import { axisObstacle, locator } from './dimensions.ts';
import { draftOf, LEAST_ROOMS, type Level } from './level.ts';
import { countFights, linearityOf, measurer, type Measures } from './measures.ts';
import { Occupancy } from './occupancy.ts';
import { DirectBreeder } from './operators/direct.ts';
import { PublishedBreeder } from './operators/published.ts';
import { requestObstacle, type LockedDoorTarget, type Request } from './request.ts';
import { Tree } from './tree.ts';

export interface LockedDoorDungeon extends Generated {
  readonly level: Level;
}

interface Member extends Candidate, Bred {}

interface Profile {
  readonly Breeder: new (request: Request, random: Random) => Breeder;
  /** What it holds against a level, on top of the published fitness. */
  readonly cost: (tree: Tree, request: Request) => number;
  /** What a level loses for having the very floor shape of another cell's elite. */
  readonly twinCost: number;
  readonly generation: number;
  /** Whether its breeder can make old levels meet a new target. Else they would only stop it seeding. */
  readonly refitsLevels: boolean;
}

const PROFILES: Readonly<Record<ProfileName, Profile>> = {
  reference: {
    Breeder: PublishedBreeder,
    cost: () => 0,
    twinCost: 0,
    generation: 100,
    refitsLevels: false,
  },
  designer: {
    Breeder: DirectBreeder,
    cost: craftCost,
    twinCost: 2,
    generation: 1,
    refitsLevels: true,
  },
};

/** The score is this less a level's costs. */
const BASE_SCORE = 20;
/** Floors that share more of their rooms than this begin to look alike. */
const FAIR_OVERLAP = 0.6;
/** What a level loses for sharing no room with the focus. */
const FOCUS_COST = 12;
/** A lattice cannot branch at every room, so a caption owns up to a linearity this far off. */
const NOTABLE_MISS = 0.3;
/** Crossover can double a level, and the result must still fit the scratch arrays. */
const LARGEST_LEVEL = 80;

/** A level with no costs at all scores 0.82, and one that costs 3 scores a half. */
const shownScore = (score: number): number => 1 / (1 + Math.exp((BASE_SCORE - score - 3) / 2));

class LockedDoorMethod implements Method<Member, LockedDoorDungeon, LockedDoorTarget> {
  readonly own: Member | null;
  readonly starters: readonly Member[];
  readonly generation: number;
  private readonly request: Request;
  private readonly profile: Profile;
  private readonly breeder: Breeder;
  private readonly refusal: string | null;
  private readonly tree = new Tree();
  private readonly measure: () => Measures;
  private readonly locate: () => number;
  /** Holds the level last compared, which is compared with many. */
  private readonly occupancy = new Occupancy();
  private occupant: Level | null = null;

  constructor({ target, axes, profile }: SearchOptions<LockedDoorTarget>, random: Random) {
    this.request = target;
    this.profile = PROFILES[profile];
    this.generation = this.profile.generation;
    this.breeder = new this.profile.Breeder(target, random);
    this.refusal = requestObstacle(target) ?? axisObstacle(target, axes);
    this.measure = measurer(this.tree, target);
    this.locate = locator(this.tree, axes);
    const own = this.refusal === null ? target.own : null;
    this.own = own ? this.evaluate(own) : null;
    // A dungeon with no lock yet has no place on the grid, but its floor is still worth starting from.
    const starter = own && this.refit({ level: own });
    this.starters = starter ? [starter] : [];
  }

  get obstacle(): string | null {
    return this.refusal ?? this.breeder.obstacle;
  }

  propose(parents: Parents<Member>): Member | null {
    const level = this.breeder.breed(parents);
    return level && this.evaluate(level);
  }

  examine({ level }: LockedDoorDungeon): Member | null {
    return this.evaluate(level);
  }

  refit({ level }: Pick<Member, 'level'>): Member | null {
    return this.evaluate(this.breeder.refit(draftOf(level)));
  }

  onElite(): void {
    this.breeder.reward?.();
  }

  distance(member: Member, focus: Member): number {
    return FOCUS_COST * (1 - this.overlap(member, focus));
  }

  crowding(member: Member, elite: Member): number {
    const { twinCost } = this.profile;
    if (twinCost === 0) return 0;
    const excess = Math.max(0, this.overlap(member, elite) - FAIR_OVERLAP) / (1 - FAIR_OVERLAP);
    return twinCost * excess * excess;
  }

  describe({ level, fitness, score }: Member): Omit<Suggestion<LockedDoorDungeon>, 'cell'> {
    const fights = counted(countFights(level), 'fight');
    const linearity = linearityOf(this.tree.load(level));
    const isOff = Math.abs(linearity - this.request.linearity) > NOTABLE_MISS;
    return {
      value: { level, dungeon: buildDungeon(level) },
      fitness,
      score: shownScore(score),
      note: isOff ? `${fights}, linearity ${linearity.toFixed(1)}` : fights,
    };
  }

  survivors(elites: readonly Member[], next: LockedDoorTarget): LockedDoorDungeon[] {
    if (!this.profile.refitsLevels && !sameData(next, this.request)) return [];
    return elites.map((elite) => this.describe(elite).value);
  }

  private overlap({ level }: Member, other: Member): number {
    if (this.occupant !== level) this.occupancy.load(level);
    this.occupant = level;
    return this.occupancy.overlap(other.level);
  }

  /** Null for a level that has no goal or cannot be played through. */
  private evaluate(level: Level): Member | null {
    const { tree } = this;
    if (level.length < LEAST_ROOMS || level.length > LARGEST_LEVEL) return null;
    if (tree.load(level).lockCount === 0 || tree.explore() < level.length) return null;
    const { fitness } = this.measure();
    const cost = this.profile.cost(tree, this.request);
    return { level, fitness, cost, score: BASE_SCORE - fitness - cost, cell: this.locate() };
  }
}

/** Suggests whole dungeons with keys and locked doors. */
export class LockedDoorSearch extends GridSearch<LockedDoorTarget, LockedDoorDungeon, Member> {
  constructor(options: SearchOptions<LockedDoorTarget>) {
    super(options, (settings, random) => new LockedDoorMethod(settings, random));
  }
}
