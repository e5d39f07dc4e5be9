import { cellAt, countCells, OFF_GRID } from '../../evolve/axes.ts';
import type { Grid } from '../../evolve/method.ts';
import { FEASIBLE, INFEASIBLE, Population } from '../../evolve/population.ts';
import { sumOf } from '../../model/numbers.ts';
import { Breeding } from './breeding.ts';
import {
  copyDraft,
  keep,
  newDraft,
  type Draft,
  type Member,
  type SearchContext,
  type Strategy,
} from './context.ts';
import type { Evaluator } from './evaluator.ts';
import type { RoomProfile } from './profiles.ts';
import { Repeats } from './repeats.ts';

/** Seeding gives up after this many tries for each seed: locks can rule out either kind. */
const TRIES_PER_SEED = 4;
/** A candidate that has been seen before is mutated again, this often at most. */
const REPEAT_TRIES = 3;
/**
 * A style may have nothing good for a cell, as when one small pool is to be intricate. Once in so many
 * candidates, such a cell is offered a room from elsewhere, at a share of its score.
 */
const STAND_IN = { every: 8, share: 0.35, costPerBin: 0.01 };

/**
 * Starting and renewing feed the model room in. Seeding makes the first population, and scrambling
 * adds much-changed copies of the present one.
 */
type Phase = 'starting' | 'seeding' | 'breeding' | 'renewing' | 'scrambling';

/** The rooms that breed without having won a place. */
export interface Stock {
  readonly model: Member;
  readonly favourites: readonly Member[];
}

/**
 * Interactive Constrained MAP-Elites (Alvarez, Dahlskog, Font and Togelius, Algorithm 1), for one
 * target and one set of axes. It is unrolled so that each step makes exactly one evaluation.
 */
export class Evolution {
  readonly population: Population<Member>;

  private readonly context: SearchContext;
  private readonly profile: RoomProfile;
  private readonly strategy: Strategy;
  private readonly evaluator: Evaluator;
  private readonly stock: Stock;
  private readonly breeding: Breeding;
  private readonly repeats: Repeats | null;
  private readonly draft: Draft;

  private phase: Phase = 'starting';
  private readonly seedsWanted: number[];
  private seedTriesLeft: number;
  private generation = 0;
  private offers = 0;
  private leastInfeasible = -Infinity;
  private readonly toScramble: Member[] = [];

  constructor(
    context: SearchContext,
    profile: RoomProfile,
    strategy: Strategy,
    evaluator: Evaluator,
    stock: Stock,
  ) {
    this.context = context;
    this.profile = profile;
    this.strategy = strategy;
    this.evaluator = evaluator;
    this.stock = stock;
    this.population = new Population(countCells(context.axes), profile.capacity);
    this.breeding = new Breeding(this.population, strategy.operators, profile, context.random);
    this.repeats = profile.followsDesigner ? new Repeats() : null;
    this.draft = newDraft(context.target.board);
    this.seedsWanted = [...profile.seeds];
    this.seedTriesLeft = TRIES_PER_SEED * (profile.seeds[FEASIBLE] + profile.seeds[INFEASIBLE]);
  }

  /** Makes one candidate, and returns it if it may take a cell of the grid. */
  step(grid: Grid<Member>): Member | null {
    switch (this.phase) {
      case 'breeding':
        return this.breed(grid);
      case 'seeding':
        return this.seed(grid);
      case 'scrambling':
        return this.scramble(grid);
      default:
        return this.feedModel(grid);
    }
  }

  /** Gives a room from elsewhere, which has been evaluated, a place among the breeding stock. */
  welcome(member: Member): void {
    const { population, evaluator } = this;
    const isFeasible = evaluator.isFeasible(member);
    const side = isFeasible ? FEASIBLE : INFEASIBLE;
    const score = isFeasible ? member.score : evaluator.constraints.infeasibleFitness();
    if (member.cell !== OFF_GRID && score > population.threshold(side, member.cell))
      population.add(side, member, score);
  }

  private feedModel(grid: Grid<Member>): Member | null {
    const { draft, profile } = this;
    const isInherited = this.population.sides.some(({ occupied }) => occupied.length > 0);
    const needsSeeds = this.phase === 'starting' && (profile.followsDesigner || !isInherited);
    this.phase = needsSeeds ? 'seeding' : this.toScramble.length > 0 ? 'scrambling' : 'breeding';
    copyDraft(draft, this.stock.model);
    if (profile.followsDesigner) this.strategy.operators.mutate(draft);
    return this.compete(grid);
  }

  private seed(grid: Grid<Member>): Member | null {
    const { draft, seedsWanted } = this;
    this.strategy.operators.seed(draft);
    const isFeasible = this.evaluator.isFeasible(draft);
    const side = isFeasible ? FEASIBLE : INFEASIBLE;
    const isWanted = seedsWanted[side]! > 0;
    if (isWanted) seedsWanted[side]!--;
    if (--this.seedTriesLeft <= 0 || seedsWanted[FEASIBLE]! + seedsWanted[INFEASIBLE]! === 0)
      this.phase = 'breeding';
    return isWanted ? this.place(grid, isFeasible) : null;
  }

  private scramble(grid: Grid<Member>): Member | null {
    copyDraft(this.draft, this.toScramble.pop()!);
    if (this.toScramble.length === 0) this.phase = 'breeding';
    this.strategy.operators.scramble(this.draft);
    return this.compete(grid);
  }

  private breed(grid: Grid<Member>): Member | null {
    const { breeding, stock } = this;
    if (breeding.isOver) {
      if (++this.generation % this.profile.period === 0) this.beginPeriod();
      breeding.beginGeneration(grid, stock.favourites, stock.model);
    }
    breeding.breed(this.draft);
    return this.compete(grid);
  }

  private beginPeriod(): void {
    for (const member of this.population.members(FEASIBLE))
      if (this.context.random.chance(this.profile.scrambleShare)) this.toScramble.push(member);
    this.phase = 'renewing';
  }

  private compete(grid: Grid<Member>): Member | null {
    const { draft, repeats } = this;
    for (let tries = 0; repeats?.isRepeat(draft.layout); tries++) {
      if (tries === REPEAT_TRIES) return null;
      this.strategy.operators.mutate(draft);
    }
    return this.place(grid, this.evaluator.isFeasible(draft));
  }

  private place(grid: Grid<Member>, isFeasible: boolean): Member | null {
    if (isFeasible) return this.placeFeasible(grid);
    this.placeInfeasible();
    return null;
  }

  /** Finding the cell is the dear part, and is left out once no cell could take the draft. */
  private placeInfeasible(): void {
    const { draft, evaluator, population } = this;
    const fitness = evaluator.constraints.infeasibleFitness();
    if (fitness <= this.leastInfeasible) return;
    draft.cell = evaluator.locate();
    if (draft.cell === OFF_GRID || fitness <= population.threshold(INFEASIBLE, draft.cell)) return;
    population.add(INFEASIBLE, keep(draft), fitness);
    this.leastInfeasible = population.sides[INFEASIBLE].lowestThreshold();
  }

  private nextPoorCell(grid: Grid<Member>): number {
    const { style, axes } = this.context;
    if (!style || this.phase !== 'breeding' || ++this.offers % STAND_IN.every > 0) return OFF_GRID;
    const cell = (this.offers / STAND_IN.every) % countCells(axes);
    const bar = grid.scoreToBeat(cell);
    return bar > -Infinity && bar < STAND_IN.share ? cell : OFF_GRID;
  }

  private standIn(cell: number, grid: Grid<Member>): Member | null {
    const { draft, context, strategy } = this;
    const [home, place] = [cellAt(context.axes, draft.cell), cellAt(context.axes, cell)];
    const bins = sumOf(home.map((bin, axis) => Math.abs(bin - place[axis]!)));
    strategy.operators.furnish?.(draft);
    draft.score = STAND_IN.share * strategy.scorer.score(draft) - STAND_IN.costPerBin * bins;
    draft.cell = cell;
    return draft.score - grid.handicap(draft) > grid.scoreToBeat(cell) ? keep(draft) : null;
  }

  /** Goes from the cheap tests to the dear ones, and stops as soon as the draft cannot win. */
  private placeFeasible(grid: Grid<Member>): Member | null {
    const { draft, population } = this;
    const { operators, scorer } = this.strategy;
    draft.cell = this.evaluator.locate();
    if (draft.cell === OFF_GRID) return null;
    const poorCell = this.nextPoorCell(grid);
    if (poorCell !== OFF_GRID) return this.standIn(poorCell, grid);
    const threshold = population.threshold(FEASIBLE, draft.cell);
    const bar = Math.min(threshold, grid.scoreToBeat(draft.cell));
    const upperBound = scorer.upperBound(draft);
    if (upperBound <= bar) return null;
    const handicap = grid.handicap(draft);
    if (upperBound - handicap <= bar) return null;

    operators.furnish?.(draft);
    draft.score = scorer.score(draft);
    const rank = draft.score - handicap;
    if (rank <= bar) return null;
    const member = keep(draft);
    if (rank > threshold) population.add(FEASIBLE, member, rank);
    operators.reward?.();
    return member;
  }
}
