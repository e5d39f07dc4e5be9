import type { Archive } from './archive.ts';
import type { Entry } from './population.ts';
import type { Random } from './random.ts';

const MOST_TOURNAMENTS = 6;

/** Draws parents as Constrained MAP-Elites does: cells at random, then tournaments within each. */
export class Tournaments<Member> {
  private readonly random: Random;
  private readonly entrants: number[] = [];

  constructor(random: Random) {
    this.random = random;
  }

  /** Adds the winners of `cellCount` cells to `parents`. */
  select(archive: Archive<Entry<Member>>, cellCount: number, parents: Member[]): void {
    if (archive.occupied.length === 0) return;
    for (let i = 0; i < cellCount; i++)
      this.hold(archive.membersOf(this.random.pick(archive.occupied)), parents);
  }

  /** Nobody enters twice, so the tournaments shrink until fewer than two members are left. */
  private hold(members: readonly Entry<Member>[], parents: Member[]): void {
    const { entrants, random } = this;
    let left = members.length;
    if (left === 1) parents.push(members[0]!.member);
    for (let rank = 0; rank < left; rank++) entrants[rank] = rank;
    for (let won = 0; won < MOST_TOURNAMENTS && left >= 2; won++) {
      let best = members.length;
      for (let size = random.between(1, left - 1); size > 0; size--) {
        const drawn = random.below(left);
        best = Math.min(best, entrants[drawn]!);
        entrants[drawn] = entrants[--left]!;
      }
      parents.push(members[best]!.member);
    }
  }
}
