import { Archive, type Ranked } from '../../evolve/archive.ts';
import type { Candidate } from '../../evolve/method.ts';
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

interface Entry extends Ranked {
  readonly member: Member;
}

/** Constrained MAP-Elites: each cell has a list of feasible levels and a list of the rest. */
export class Population {
  private readonly feasible: Archive<Entry>;
  private readonly infeasible: Archive<Entry>;
  /** As they stood when the batch began. */
  private pools: [elites: Member[], feasible: Member[], infeasible: Member[]] = [[], [], []];

  constructor(cellCount: number) {
    this.feasible = new Archive(cellCount, LIST_CAPACITY);
    this.infeasible = new Archive(cellCount, LIST_CAPACITY);
  }

  get elites(): readonly Member[] {
    return this.pools[0];
  }

  isFilled(cell: number): boolean {
    return this.feasible.eliteOf(cell) !== undefined;
  }

  /** What overflows the feasible list goes to the other. */
  file(member: Member): void {
    const { feasible, infeasible } = this;
    const { cell, constraint, draft } = member;
    const score = CONSTRAINT_WEIGHT * constraint + member.score;
    const isTwin = (other: Entry) =>
      other.score === score && isSameDraft(other.member.draft, draft);
    if (feasible.membersOf(cell).some(isTwin) || infeasible.membersOf(cell).some(isTwin)) return;
    let entry: Entry | undefined = { member, score };
    if (constraint === 1 && score > feasible.threshold(cell)) entry = feasible.insert(cell, entry);
    if (entry && entry.score > infeasible.threshold(cell)) infeasible.insert(cell, entry);
  }

  startBatch(): void {
    const membersOf = (archive: Archive<Entry>) => archive.members().map(({ member }) => member);
    const feasible = membersOf(this.feasible);
    const elites = feasible.splice(0, this.feasible.occupied.length);
    this.pools = [elites, feasible, membersOf(this.infeasible)];
  }

  /** An empty pool passes to the next. Null if all are empty. */
  select(random: Random): Member | null {
    const { pools } = this;
    const first = random.chance(ELITE_CHANCE) ? 0 : random.chance(FEASIBLE_CHANCE) ? 1 : 2;
    const pool = [...pools.slice(first), ...pools].find((members) => members.length > 0);
    return pool ? random.pick(pool) : null;
  }
}
