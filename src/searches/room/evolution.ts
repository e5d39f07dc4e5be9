import { copyLayout, newLayout, sameLayout, type Layout } from '../../analysis/room/bits/layout.ts';
import type { Axis } from '../../evolve/axes.ts';
import { Tournaments } from '../../evolve/selection.ts';
import { ADMITTED, Judge, NEW_ELITE } from './judge.ts';
import { Crossover } from './operators/crossover.ts';
import type { Operators } from './operators/operators.ts';
import { newMember, type Member } from './population.ts';
import type { RoomProfile } from './profiles.ts';
import type { Workshop } from './workshop.ts';

const FEASIBLE = 0;
const INFEASIBLE = 1;
/** Seeding gives up after this many tries for each seed: locks can rule out either kind. */
const TRIES_PER_SEED = 4;
/** The first seeds get no tries at better contents, so that the grid fills at once. */
const HASTY_SEED_SHARE = 0.2;
/** A mutation that changes nothing makes no candidate, and is drawn again this often at most. */
const MUTATION_TRIES = 8;
const EXPLORATION_RATE = 0.5;

/**
 * Interactive Constrained MAP-Elites (Alvarez, Dahlskog, Font and Togelius, Algorithm 1), for one
 * target and one set of axes. It is unrolled so that each step makes exactly one evaluation.
 */
export class Evolution {
  readonly judge: Judge;

  private readonly operators: Operators;
  private readonly workshop: Workshop;
  private readonly profile: RoomProfile;
  private readonly crossover: Crossover;
  private readonly tournaments: Tournaments<Member>;
  /** Rooms that breed whatever their scores. */
  private readonly favourites: Member[];

  private readonly seedsWanted: number[];
  private seedTriesLeft: number;
  private hastySeedsLeft: number;
  private generation = 0;
  private readonly parents: readonly [Member[], Member[]] = [[], []];
  private readonly childrenLeft = [0, 0];
  /** The parents of the present pair of children, and whether they are crossed. */
  private readonly couple: Member[] = [];
  private isCrossed = false;
  private readonly toScramble: Member[] = [];
  private isModelDue = true;
  /** The best contents so far for the walls being furnished. */
  private readonly furnished: Layout;
  private furnishedCell = 0;
  private furnishedScore = -Infinity;
  private refurnishingsLeft = 0;

  constructor(
    workshop: Workshop,
    profile: RoomProfile,
    axes: readonly Axis[],
    favourites: readonly Layout[],
    seedShare: number,
  ) {
    this.workshop = workshop;
    this.profile = profile;
    this.judge = new Judge(workshop, profile, axes);
    this.operators = profile.operators(workshop);
    this.crossover = new Crossover(workshop.brief);
    this.tournaments = new Tournaments(workshop.random);
    this.favourites = favourites.map((layout) => {
      const { image, wallValue } = workshop.room.load(layout).symmetry();
      return Object.assign(newMember(layout), { image, wallValue });
    });
    this.furnished = newLayout(workshop.brief.board);
    this.seedsWanted = profile.seeds.map((count) => Math.round(count * seedShare));
    this.hastySeedsLeft = HASTY_SEED_SHARE * this.seedsWanted[FEASIBLE]!;
    this.seedTriesLeft =
      TRIES_PER_SEED * (this.seedsWanted[FEASIBLE]! + this.seedsWanted[INFEASIBLE]!);
  }

  step(): void {
    if (this.refurnishingsLeft > 0) this.refurnish();
    else if (this.isModelDue) this.feedModelBack();
    else if (this.seedTriesLeft > 0) this.seed();
    else if (this.toScramble.length > 0) this.scramble(this.toScramble.pop()!);
    else this.breed();
  }

  /** Evaluates a room from elsewhere: an earlier population, or another search. */
  welcome(layout: Layout): void {
    copyLayout(this.workshop.draft, layout);
    this.workshop.brief.restoreFixed(this.workshop.draft);
    this.operators.repair?.();
    this.evaluate();
  }

  private feedModelBack(): void {
    this.isModelDue = false;
    this.welcome(this.workshop.model.layout);
  }

  private seed(): void {
    const { judge, seedsWanted } = this;
    this.operators.seed();
    const isFeasible = judge.isFeasible(this.workshop.draft);
    const side = isFeasible ? FEASIBLE : INFEASIBLE;
    if (seedsWanted[side]! > 0) {
      seedsWanted[side]!--;
      judge.place(isFeasible);
      if (this.hastySeedsLeft-- <= 0) this.followUp();
    }
    this.seedTriesLeft =
      seedsWanted[FEASIBLE]! + seedsWanted[INFEASIBLE]! > 0 ? this.seedTriesLeft - 1 : 0;
  }

  private scramble(member: Member): void {
    copyLayout(this.workshop.draft, member.layout);
    this.operators.scramble();
    if (this.isHopeless(member)) return;
    this.evaluate();
    this.followUp();
  }

  private breed(): void {
    const { childrenLeft, couple, operators, profile } = this;
    const { draft, random } = this.workshop;
    if (childrenLeft[FEASIBLE]! + childrenLeft[INFEASIBLE]! === 0) this.beginGeneration();
    const side = childrenLeft[FEASIBLE]! > 0 ? FEASIBLE : INFEASIBLE;
    const child = childrenLeft[side]!-- % 2;
    if (child === 0) this.chooseCouple(this.parents[side]);

    const parent = couple[child]!;
    copyLayout(draft, parent.layout);
    if (this.isCrossed) {
      this.crossover.graft(draft, couple[1 - child]!.layout);
      operators.repair?.();
    }
    const isMutated = !this.isCrossed || random.chance(profile.mutationRate);
    if (isMutated) this.mutate(parent);
    if (this.isHopeless(parent)) return;
    const outcome = this.evaluate();
    if (isMutated) this.reward(outcome);
    this.followUp();
  }

  private chooseCouple(parents: readonly Member[]): void {
    const { random } = this.workshop;
    this.couple[0] = random.pick(parents);
    this.couple[1] = random.pick(parents);
    this.isCrossed = random.chance(this.profile.crossoverRate);
    if (this.isCrossed) this.crossover.chooseStretch(random);
  }

  private mutate(parent: Member): void {
    let tries = this.isCrossed ? 1 : MUTATION_TRIES;
    do this.operators.mutate(parent);
    while (--tries > 0 && sameLayout(this.workshop.draft, parent.layout));
  }

  private beginGeneration(): void {
    const { parents, profile, favourites } = this;
    const { population } = this.judge;
    const { occupied } = population.feasible;
    population.endGeneration();
    if (occupied.length > 0) population.respace(occupied[this.generation % occupied.length]!);
    if (++this.generation % profile.period === 0) this.beginPeriod();

    parents[FEASIBLE].length = parents[INFEASIBLE].length = 0;
    this.tournaments.select(population.feasible, profile.parentCells[FEASIBLE], parents[FEASIBLE]);
    this.tournaments.select(
      population.infeasible,
      profile.parentCells[INFEASIBLE],
      parents[INFEASIBLE],
    );
    if (favourites.length > 0) parents[FEASIBLE].push(this.workshop.random.pick(favourites));
    // Every room so far may have fallen outside the grid.
    if (parents[FEASIBLE].length === 0)
      parents[FEASIBLE].push(newMember(this.workshop.model.layout));
    this.childrenLeft[FEASIBLE] = 2 * parents[FEASIBLE].length;
    this.childrenLeft[INFEASIBLE] = 2 * parents[INFEASIBLE].length;
  }

  private beginPeriod(): void {
    for (const member of this.judge.population.feasible.members()) {
      if (this.workshop.random.chance(this.profile.scrambleShare)) this.toScramble.push(member);
    }
    this.isModelDue = true;
  }

  /** While cells stand empty, some untidy children are let through: only they may reach them. */
  private isHopeless(parent: Member): boolean {
    const { judge, profile, workshop } = this;
    if (profile.tolerance === Infinity) return false;
    if (workshop.random.chance(judge.population.isFull() ? 0 : EXPLORATION_RATE)) return false;
    return judge.dismisses(workshop.draft, parent.glance - profile.tolerance);
  }

  private evaluate(): number {
    return this.judge.place(this.judge.isFeasible(this.workshop.draft));
  }

  private reward(outcome: number): void {
    if (outcome >= ADMITTED) this.operators.reward?.(outcome === NEW_ELITE ? 1 : 0.3);
  }

  /** New walls start with their parent's contents, so they get a few tries at their own before losing. */
  private followUp(): void {
    if (!this.judge.isPromising) return;
    this.refurnishingsLeft = this.profile.refurnishings;
    this.keepFurnishing();
  }

  private refurnish(): void {
    const { judge, furnished } = this;
    const { draft } = this.workshop;
    this.refurnishingsLeft--;
    copyLayout(draft, furnished);
    let tries = MUTATION_TRIES;
    do this.operators.refurnish?.();
    while (--tries > 0 && sameLayout(draft, furnished));
    const outcome = this.evaluate();
    if (
      outcome === NEW_ELITE ||
      (judge.cell === this.furnishedCell && judge.score > this.furnishedScore)
    )
      this.keepFurnishing();
  }

  private keepFurnishing(): void {
    copyLayout(this.furnished, this.workshop.draft);
    this.furnishedCell = this.judge.cell;
    this.furnishedScore = this.judge.score;
  }
}
