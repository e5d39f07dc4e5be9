import { Archive, type Ranked } from './archive.ts';
import type { Candidate } from './method.ts';

export const FEASIBLE = 0;
export const INFEASIBLE = 1;

export type Side = typeof FEASIBLE | typeof INFEASIBLE;

/** Something for the feasible population, and something for the infeasible. */
export type BySide<Item> = readonly [feasible: Item, infeasible: Item];

/** A member, with the score that ranks it in its list. */
export interface Entry<Member> extends Ranked {
  readonly member: Member;
}

/** The breeding stock of Constrained MAP-Elites: each cell has a list of feasible members, and one of the rest. */
export class Population<Member extends Candidate> {
  readonly sides: BySide<Archive<Entry<Member>>>;

  constructor(cellCount: number, capacity: BySide<number>) {
    this.sides = [
      new Archive(cellCount, capacity[FEASIBLE]),
      new Archive(cellCount, capacity[INFEASIBLE]),
    ];
  }

  /** The score that a newcomer to a list must beat. */
  threshold(side: Side, cell: number): number {
    return this.sides[side].threshold(cell);
  }

  /** Adds a member whose score beats the threshold. Returns the one that made way for it. */
  add(side: Side, member: Member, score: number): Member | undefined {
    return this.sides[side].insert(member.cell, { member, score })?.member;
  }

  /** Each cell's best comes before the rest. */
  members(side: Side): Member[] {
    return this.sides[side].members().map(({ member }) => member);
  }
}
