import { OFF_GRID } from '../../evolve/axes.ts';
import { Bandit } from '../../evolve/bandit.ts';
import { bestOfDraws, Generations } from '../../evolve/generations.ts';
import { GridSearch } from '../../evolve/grid-search.ts';
import { Lineage } from '../../evolve/lineage.ts';
import type { Candidate, Method, Parents, Settings } from '../../evolve/method.ts';
import type { Random } from '../../evolve/random.ts';
import type { ProfileName, SearchOptions } from '../../evolve/search.ts';
import type { Size } from '../../model/grid.ts';
import { remembered } from '../../model/remembered.ts';
import { counted } from '../../model/wording.ts';
import { countedCellFinder } from '../dimensions.ts';
import type { Generated } from '../generated.ts';
import { LAYOUT_DIMENSIONS, type PlanInGrid } from './dimensions.ts';
import { planToDungeon } from './dungeon.ts';
import { Floor } from './floor.ts';
import { DEFAULT_LAYOUT, fitGenome, MIN_PLAN_ROOMS, randomGenome, whyNoPlan } from './genes.ts';
import type { Genome, LayoutTarget } from './genes.ts';
import { fitnessBound, measurePlan, planCraft, planFitness } from './measures.ts';
import type { PlanMeasures, PlanTerms } from './measures.ts';
import { interleave, REFINEMENTS, replaceGene, type Parent } from './operators.ts';

export interface LayoutResult extends Generated {
  readonly genes: Genome;
  readonly terms: PlanTerms;
  /** With one population: the generations, up to this plan's, in which the best plan changed. */
  readonly history: readonly (PlanTerms & { readonly generation: number })[];
}

interface Profile {
  /** Without one, parents come from the grid. */
  readonly population: { readonly size: number; readonly survivors: number } | null;
  /** From 0 to 1. */
  readonly score: (fitness: number, plan: PlanMeasures, asked: number) => number;
  /** The score that a plan loses for having all the rooms of another cell's. */
  readonly crowdingCost: number;
  /** Whether a plan is worth showing at all. */
  readonly admits: (plan: PlanMeasures) => boolean;
}

const PROFILES: Readonly<Record<ProfileName, Profile>> = {
  designer: {
    population: null,
    score: (fitness, plan, asked) =>
      (0.3 * (plan.rooms / asked) ** 2 + (0.7 * fitness) / fitnessBound(asked)) *
      (0.3 + 0.7 * planCraft(plan)),
    crowdingCost: 0.1,
    admits: ({ rooms, narrow, tiny, grazes }) => rooms > 1 && narrow + tiny + grazes === 0,
  },
  reference: {
    population: { size: 50, survivors: 2 },
    score: (fitness, _, asked) => fitness / fitnessBound(asked),
    crowdingCost: 0,
    admits: ({ rooms }) => rooms > 1,
  },
};

const TOURNAMENT = 3;
const MUTATION_CHANCE = 0.9;
/** The grid starts from this many random genomes. */
const FOUNDERS = 200;
const [LINEAGE_LENGTH, LINEAGE_TOLERANCE] = [200, 0.015];
const UNLIKENESS_COST = 0.6;

interface Member extends Candidate, Parent {
  readonly plan: PlanMeasures;
  readonly fitness: number;
  readonly grid: Size;
  history: LayoutResult['history'];
  readonly isFavourite?: boolean;
}

const termsOf = ({ rooms, meanDegree, diameter, narrow, tiny }: PlanTerms): PlanTerms => ({
  rooms,
  meanDegree,
  diameter,
  narrow,
  tiny,
});

const resultOf = remembered(({ genes, grid, plan, history }: Member): LayoutResult => ({
  dungeon: planToDungeon(genes, grid),
  genes,
  terms: termsOf(plan),
  history,
}));

/** The share of one plan's rooms that the other has too, give or take a cell. */
function likeness(one: Member, other: Member): number {
  const shared = one.placed.filter((room) => {
    const { x, y, width, height } = one.genes[room]!;
    return other.placed.some((at) => {
      const gene = other.genes[at]!;
      const moved = Math.abs(gene.x - x) + Math.abs(gene.y - y);
      return moved + Math.abs(gene.width - width) + Math.abs(gene.height - height) <= 2;
    });
  });
  return shared.length / one.placed.length;
}

const fitterFirst = (a: Member, b: Member): number =>
  b.fitness - a.fitness || b.plan.rooms - a.plan.rooms;

class LayoutMethod implements Method<Member, LayoutResult> {
  readonly obstacle: string | null;
  private readonly options: Settings<LayoutTarget, LayoutResult>;
  private readonly random: Random;
  private readonly profile: Profile;
  private readonly cellOf: (subject: PlanInGrid) => number;
  private readonly floor: Floor;
  private readonly generations: Generations<Member> | null;
  private readonly bandit = new Bandit(REFINEMENTS.map(([, weight]) => weight));
  private readonly lineage: Lineage<Member>;
  private founders = 0;
  private best: Member | null = null;

  constructor(options: Settings<LayoutTarget, LayoutResult>, random: Random) {
    this.options = options;
    this.profile = PROFILES[options.profile];
    this.cellOf = countedCellFinder(LAYOUT_DIMENSIONS, options.axes);
    this.random = random;
    this.lineage = new Lineage(LINEAGE_LENGTH, LINEAGE_TOLERANCE, random);
    this.obstacle = whyNoPlan(options.target);
    this.floor = new Floor(this.obstacle === null ? options.target : DEFAULT_LAYOUT);
    this.generations =
      this.profile.population &&
      new Generations({
        ...this.profile.population,
        compare: fitterFirst,
        founder: () => this.judge(randomGenome(options.target, random)),
        child: (ranked) => this.judge(this.bred(ranked)),
      });
  }

  propose(parents: Parents<Member>): Member {
    const { generations } = this;
    if (generations) return this.withHistory(generations.next(), generations.generation);
    if (this.founders++ < FOUNDERS || parents.count === 0) return this.judge(this.sketched());
    return this.lineage.step(parents, (parent) => this.refined(parent));
  }

  examine(result: LayoutResult): Member {
    const { target, favourites } = this.options;
    const isFavourite = result === favourites.focus || favourites.locked.includes(result);
    return { ...this.judge(fitGenome(result.genes, target)), isFavourite };
  }

  describe(member: Member) {
    const { plan, fitness, score } = member;
    const asked = this.options.target.rooms;
    const isShort = plan.rooms < asked;
    const note = isShort ? `${plan.rooms} of ${asked} rooms` : `path of ${plan.diameter + 1}`;
    // "9 of 10 rooms" would not fit under a picture.
    const caption = [isShort ? counted(plan.rooms, 'room') : note];
    return { value: resultOf(member), fitness, score, note, caption };
  }

  distance(member: Member, focus: Member): number {
    return UNLIKENESS_COST * (1 - likeness(focus, member));
  }

  crowding(member: Member, elite: Member): number {
    return this.profile.crowdingCost * likeness(member, elite) ** 2;
  }

  /** Among the founders, old winners would hold the population to their size and corner of the grid. */
  welcome(member: Member): void {
    const { generations } = this;
    if (generations && (generations.generation > 0 || member.isFavourite))
      generations.welcome(member);
  }

  private bred(ranked: readonly Member[]): Genome {
    const { random } = this;
    const parent = (): Genome => bestOfDraws(ranked, TOURNAMENT, random).genes;
    const genes = interleave(parent(), parent());
    return random.chance(MUTATION_CHANCE) ? replaceGene(genes, this.options.target, random) : genes;
  }

  /** With any number of its genes in use, for on a small grid a full genome is all slivers. */
  private sketched(): Genome {
    const { target } = this.options;
    const rooms = this.random.between(MIN_PLAN_ROOMS, target.rooms);
    return fitGenome(randomGenome({ ...target, rooms }, this.random), target);
  }

  private refined(parent: Member): Member {
    const { bandit, random } = this;
    const choice = bandit.choose(random);
    const child = this.judge(REFINEMENTS[choice]![0](parent, this.options.target, random));
    if (child.score > parent.score) bandit.reward(choice, 1);
    return child;
  }

  private withHistory(member: Member, generation: number): Member {
    member.history = this.best?.history ?? [];
    if (this.best && fitterFirst(member, this.best) >= 0) return member;
    const earlier = member.history.filter((entry) => entry.generation < generation);
    member.history = [...earlier, { generation, ...termsOf(member.plan) }];
    return (this.best = member);
  }

  private judge(genes: Genome): Member {
    const { floor } = this;
    const { profile } = this;
    const { target } = this.options;
    const plan = measurePlan(floor, genes);
    const fitness = planFitness(plan);
    const [placed, skipped]: [number[], number[]] = [[], []];
    genes.forEach((_, room) => (floor.areas[room]! > 0 ? placed : skipped).push(room));
    const score = profile.score(fitness, plan, target.rooms);
    const cell = profile.admits(plan) ? this.cellOf({ plan, target }) : OFF_GRID;
    return { genes, placed, skipped, plan, fitness, score, cell, grid: target, history: [] };
  }
}

/** Overlaps rectangles into a floor plan of interlocking rooms. */
export class LayoutSearch extends GridSearch<LayoutTarget, LayoutResult, Member> {
  constructor(options: SearchOptions<LayoutTarget>) {
    super(options, (settings, random) => new LayoutMethod(settings, random));
  }
}
