import { countCells } from '../../evolve/axes.ts';
import { byFitness, Generations } from '../../evolve/generations.ts';
import { GridSearch } from '../../evolve/grid-search.ts';
import { Lineage } from '../../evolve/lineage.ts';
import type { Candidate, Method, Parents, Settings } from '../../evolve/method.ts';
import type { Random } from '../../evolve/random.ts';
import type { ProfileName, SearchOptions } from '../../evolve/search.ts';
import { BARE_MISSION, type Mission } from '../../model/mission.ts';
import { remembered } from '../../model/remembered.ts';
import { sameData } from '../../model/same-data.ts';
import { countedCellFinder } from '../dimensions.ts';
import { flawsOf, lacking, traitsOf } from './craft.ts';
import { MISSION_DIMENSIONS } from './dimensions.ts';
import { draftMission } from './drafts.ts';
import { fitOf, fitOfResult, laysOutAlike, type Fit } from './fit.ts';
import { hasStrangeMarks, outgrows, withMarksOf } from './marks.ts';
import { DESIGNER_MUTATIONS, mutate, PUBLISHED_MUTATIONS, type Mutations } from './mutations.ts';
import { scoreObjectives, weigh, whyNotWeights } from './objectives.ts';
import type { ByObjective } from './objectives.ts';
import { noteOn, resultOf, type MissionResult } from './result.ts';
import { survey, type Survey } from './survey.ts';

export interface MissionTarget {
  readonly weights: ByObjective;
  /** The designer's own mission, which breeds with the rest. */
  readonly mission: Mission | null;
  /** Suggestions lose score for each node and link of that mission that they lack. */
  readonly staysClose: boolean;
}

interface Profile {
  readonly mutations: Mutations;
  /** Without one, parents come from the grid. */
  readonly population: { readonly size: number; readonly survivors: number } | null;
  /** The score lost to a full share of flaws, and of empty cells. */
  readonly flawCost: number;
  readonly emptyCost: number;
  /** The score lost for being just like the mission of another cell. */
  readonly crowdingCost: number;
}

const PROFILES: Readonly<Record<ProfileName, Profile>> = {
  designer: {
    mutations: DESIGNER_MUTATIONS,
    population: null,
    flawCost: 0.4,
    emptyCost: 0.6,
    crowdingCost: 0.05,
  },
  reference: {
    mutations: PUBLISHED_MUTATIONS,
    population: { size: 100, survivors: 10 },
    flawCost: 0,
    emptyCost: 0,
    crowdingCost: 0,
  },
};

/** The grid starts from this many. */
const DRAFTS = 1500;
const MOST_BRED_EDGES = 120;
const TOO_LARGE = `A mission of more than ${MOST_BRED_EDGES} links is too large to stay close to. It can still be laid out.`;
const OWN_SHARE = 0.1;
const [LINEAGE_LENGTH, LINEAGE_TOLERANCE] = [30, 0.004];
const STRAYING_COST = 0.8;

interface Member extends Candidate {
  readonly mission: Mission;
  readonly fit: Fit;
  readonly fitness: number;
  /** Kept from an earlier target, so that a change of weights lays nothing out again. */
  readonly result?: MissionResult;
}

const traits = remembered(traitsOf);

const resultOfMember = remembered(
  ({ result, mission, fit }: Member) => result ?? resultOf(mission, { seed: fit.seed }),
);

const fitterFirst = (a: Member, b: Member): number =>
  b.score - a.score ||
  a.mission.nodes.length - b.mission.nodes.length ||
  a.mission.edges.length - b.mission.edges.length;

class MissionMethod implements Method<Member, MissionResult, MissionTarget> {
  readonly obstacle: string | null;
  readonly own: Member | null;
  private readonly target: MissionTarget;
  private readonly favourites: readonly MissionResult[];
  private readonly cellOf: (surveyed: Survey) => number;
  private readonly profile: Profile;
  private readonly random: Random;
  private readonly generations: Generations<Member> | null;
  private readonly lineage: Lineage<Member>;
  /** The score of each cell's elite. */
  private readonly bars: Float64Array;
  private drafts = 0;

  constructor(options: Settings<MissionTarget, MissionResult>, random: Random) {
    const { weights, mission, staysClose } = options.target;
    const { locked, focus } = options.favourites;
    this.target = options.target;
    this.favourites = focus ? [...locked, focus] : locked;
    this.cellOf = countedCellFinder(MISSION_DIMENSIONS, options.axes);
    this.random = random;
    this.profile = PROFILES[options.profile];
    this.lineage = new Lineage(LINEAGE_LENGTH, LINEAGE_TOLERANCE, random);
    this.bars = new Float64Array(countCells(options.axes));
    const isTooLarge = mission !== null && mission.edges.length > MOST_BRED_EDGES;
    this.obstacle = whyNotWeights(weights) ?? (isTooLarge && staysClose ? TOO_LARGE : null);
    this.own = mission && !isTooLarge && this.obstacle === null ? this.judge(mission) : null;
    this.generations =
      this.profile.population &&
      new Generations({
        ...this.profile.population,
        compare: fitterFirst,
        founder: () => this.own ?? this.judge(BARE_MISSION),
        child: (ranked) => this.judge(this.mutated(byFitness(ranked, random).mission)),
      });
  }

  propose(parents: Parents<Member>): Member {
    const { generations, own, random } = this;
    if (generations) return generations.next();
    if (this.drafts++ < DRAFTS) return this.judge(draftMission(random));
    if (own && random.chance(OWN_SHARE)) return this.changed(own);
    return this.lineage.step(parents, (parent) => this.changed(parent));
  }

  examine(result: MissionResult): Member {
    return { ...this.judge(result.mission, fitOfResult(result)), result };
  }

  describe(member: Member) {
    const value = resultOfMember(member);
    return { value, fitness: member.fitness, score: member.score, note: noteOn(value) };
  }

  distance(member: Member, focus: Member): number {
    return STRAYING_COST * lacking(traits(focus.mission), traits(member.mission));
  }

  crowding(member: Member, elite: Member): number {
    return (
      this.profile.crowdingCost * (1 - lacking(traits(member.mission), traits(elite.mission))) ** 4
    );
  }

  /** Among the founders, old winners would take over before anything grew from the new target. */
  welcome(member: Member): void {
    const { generations } = this;
    const isChosen =
      member === this.own || this.favourites.some((value) => value === member.result);
    if (generations && (generations.generation > 0 || isChosen)) generations.welcome(member);
  }

  onElite({ cell, score }: Member): void {
    this.bars[cell] = score;
  }

  survivors(elites: readonly Member[], next: MissionTarget): MissionResult[] {
    const own = next.mission ?? BARE_MISSION;
    const isEdited = !sameData(next.mission, this.target.mission);
    return elites.flatMap((elite) => {
      if (outgrows(elite.mission, own)) return [];
      // Without an edit, old marks can still have come in with a locked suggestion.
      const isDated = isEdited || hasStrangeMarks(elite.mission, own);
      const mission = isDated ? withMarksOf(elite.mission, own, next.staysClose) : elite.mission;
      return mission === elite.mission
        ? resultOfMember(elite)
        : resultOf(mission, { seed: elite.fit.seed });
    });
  }

  private mutated(mission: Mission): Mission {
    return mutate(mission, this.profile.mutations, this.random);
  }

  private changed(parent: Member): Member {
    let child = parent.mission;
    while (child === parent.mission) child = this.mutated(child);
    return this.judge(child, laysOutAlike(child, parent.mission) ? parent.fit : undefined);
  }

  private judge(mission: Mission, known?: Fit): Member {
    const { target } = this;
    const { flawCost, emptyCost } = this.profile;
    const surveyed = survey(mission);
    const fitness = weigh(scoreObjectives(surveyed), target.weights);
    const cell = this.cellOf(surveyed);
    const strayed =
      target.staysClose && target.mission ? lacking(traits(target.mission), traitsOf(mission)) : 0;
    const hope = fitness * (1 - STRAYING_COST * strayed) * (1 - flawCost * flawsOf(surveyed));
    const wasteToSpare = emptyCost > 0 ? (1 - this.bars[cell]! / hope) / emptyCost : 0;
    const fit = known?.isTried ? known : fitOf(surveyed, this.random.seed(), wasteToSpare);
    return { mission, fit, fitness, score: hope * (1 - emptyCost * fit.waste), cell };
  }
}

/** Evolves graphs of what the player does, and lays each out as rooms. */
export class MissionSearch extends GridSearch<MissionTarget, MissionResult, Member> {
  constructor(options: SearchOptions<MissionTarget>) {
    super(options, (settings, random) => new MissionMethod(settings, random));
  }
}
