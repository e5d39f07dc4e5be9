import type { Random } from './random.ts';

interface Breeding<Member> {
  readonly size: number;
  /** How many of the best pass unchanged into the next generation. */
  readonly survivors: number;
  /** Sorts the better first. */
  readonly compare: (a: Member, b: Member) => number;
  readonly founder: () => Member;
  /** A child of the last generation, which is sorted. */
  readonly child: (ranked: readonly Member[]) => Member;
}

/** A classic genetic search with one population, made one member at a time. */
export class Generations<Member> {
  /** Counts from 0, the founders. */
  generation = 0;
  private readonly breeding: Breeding<Member>;
  private ranked: Member[] = [];
  private growing: Member[] = [];

  constructor(breeding: Breeding<Member>) {
    this.breeding = breeding;
  }

  next(): Member {
    const { size, survivors, compare, founder, child } = this.breeding;
    if (this.growing.length >= size) {
      this.ranked = this.growing.sort(compare);
      this.growing = this.ranked.slice(0, survivors);
      this.generation++;
    }
    const member = this.generation === 0 ? founder() : child(this.ranked);
    this.growing.push(member);
    return member;
  }

  /** Takes a member from elsewhere into the generation being made. */
  welcome(member: Member): void {
    this.growing.push(member);
  }
}

/** The best of some uniform draws, with replacement, from a sorted population. */
export function bestOfDraws<Member>(
  ranked: readonly Member[],
  draws: number,
  random: Random,
): Member {
  let rank = ranked.length;
  for (let draw = 0; draw < draws; draw++) rank = Math.min(rank, random.below(ranked.length));
  return ranked[rank]!;
}

/** A draw in proportion to fitness; uniform if all have none. */
export function byFitness<Member extends { readonly fitness: number }>(
  members: readonly Member[],
  random: Random,
): Member {
  let left = random.fraction() * members.reduce((sum, { fitness }) => sum + fitness, 0);
  return members.find(({ fitness }) => (left -= fitness) < 0) ?? random.pick(members);
}
