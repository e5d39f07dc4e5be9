import type { Candidate } from '../../evolve/method.ts';
import { FEASIBLE, INFEASIBLE, Population, type Entry } from '../../evolve/population.ts';
import type { Random } from '../../evolve/random.ts';
import { isSameDraft, type Draft } from './brief.ts';
import type { PlayedLevel } from './target.ts';

const LIST_CAPACITY = 5;
const ELITE_CHANCE = 0.8;
const FEASIBLE_CHANCE = 0.6;
/** Lifts any difference in the constraint above all differences in score. */
const CONSTRAINT_WEIGHT = 1e6;

export interface Member extends Candidate {
  readonly draft: Draft;
  readonly level: PlayedLevel;
  /** From 0 to 1. A level is feasible at 1. */
  readonly constraint: number;
  readonly fitness: number;
}

const rankOf = ({ constraint, score }: Member): number => CONSTRAINT_WEIGHT * constraint + score;

/** The levels that the persona search breeds from, a batch at a time. */
export class Pools {
  private readonly population: Population<Member>;
  /** As they stood when the batch began. */
  private pools: [elites: Member[], feasible: Member[], infeasible: Member[]] = [[], [], []];

  constructor(cellCount: number) {
    this.population = new Population(cellCount, [LIST_CAPACITY, LIST_CAPACITY]);
  }

  get elites(): readonly Member[] {
    return this.pools[0];
  }

  isFilled(cell: number): boolean {
    return this.population.sides[FEASIBLE].eliteOf(cell) !== undefined;
  }

  /** What overflows the feasible list goes to the other. */
  file(member: Member): void {
    const { population } = this;
    const { cell, constraint, draft } = member;
    const score = rankOf(member);
    const isTwin = (other: Entry<Member>) =>
      other.score === score && isSameDraft(other.member.draft, draft);
    if (population.sides.some((side) => side.membersOf(cell).some(isTwin))) return;
    const isWelcome = constraint === 1 && score > population.threshold(FEASIBLE, cell);
    const left = isWelcome ? population.add(FEASIBLE, member, score) : member;
    if (left && rankOf(left) > population.threshold(INFEASIBLE, cell))
      population.add(INFEASIBLE, left, rankOf(left));
  }

  startBatch(): void {
    const { population } = this;
    const feasible = population.members(FEASIBLE);
    const elites = feasible.splice(0, population.sides[FEASIBLE].occupied.length);
    this.pools = [elites, feasible, population.members(INFEASIBLE)];
  }

  /** An empty pool passes to the next. Null if all are empty. */
  select(random: Random): Member | null {
    const { pools } = this;
    const first = random.chance(ELITE_CHANCE) ? 0 : random.chance(FEASIBLE_CHANCE) ? 1 : 2;
    const pool = [...pools.slice(first), ...pools].find((members) => members.length > 0);
    return pool ? random.pick(pool) : null;
  }
}
