import { bestOfDraws, Generations } from '../../evolve/generations.ts';
import { GridSearch } from '../../evolve/grid-search.ts';
import type { Candidate, Method } from '../../evolve/method.ts';
import type { Random } from '../../evolve/random.ts';
import type { ProfileName, SearchOptions } from '../../evolve/search.ts';
import { counted } from '../../model/wording.ts';
import { Sharing } from './local-search.ts';
import {
  fitnessOf,
  supplyBound,
  totalsOf,
  UNUSED,
  whyNoEncounters,
  withinCapacity,
} from './problem.ts';
import type { Assignment, EncounterProblem } from './problem.ts';

export interface Encounters {
  /** What it answers, so that it is never applied to another pool or dungeon. */
  readonly problem: EncounterProblem;
  /** The index of each enemy's room; null if it is left in the pool. */
  readonly assignment: readonly (number | null)[];
  readonly totals: readonly number[];
}

/** Its score is its fitness. */
interface Member extends Candidate {
  readonly assignment: Assignment;
}

type Judge = (assignment: Assignment) => Member;

/** A way to come up with assignments, one evaluation at a time. */
interface Solver {
  next(): Member;
  welcome(member: Member): void;
}

const POPULATION = 500;
const GENERATIONS = 500;
const TOURNAMENT = 3;
const KICKS = 200;

function geneticSolver(
  { values, targets }: EncounterProblem,
  judge: Judge,
  random: Random,
): Solver {
  const anyRoom = (): number => random.below(targets.length);
  const roomOrNone = (): number => (random.chance(0.5) ? UNUSED : anyRoom());
  function child(ranked: readonly Member[]): Member {
    const genes = bestOfDraws(ranked, TOURNAMENT, random).assignment.slice();
    const other = bestOfDraws(ranked, TOURNAMENT, random).assignment;
    for (let enemy = 0; enemy < genes.length; enemy++)
      if (genes[enemy] !== other[enemy] && random.chance(0.5)) genes[enemy] = other[enemy]!;
    if (random.chance(0.5)) {
      const enemy = random.below(genes.length);
      genes[enemy] = genes[enemy] === UNUSED ? anyRoom() : roomOrNone();
    }
    return judge(genes);
  }
  return new Generations({
    size: POPULATION,
    survivors: 2,
    compare: (a, b) => b.score - a.score,
    founder: () => judge(Int16Array.from(values, roomOrNone)),
    child,
  });
}

/** One evaluation is a whole descent: at first from a greedy filling, then from a kick. */
function localSolver(problem: EncounterProblem, judge: Judge, random: Random): Solver {
  let best: Member | undefined;
  let isSettled = false;
  function welcome(member: Member): void {
    if (best && member.score < best.score) return;
    best = member;
    isSettled = false;
  }
  function next(): Member {
    const sharing = new Sharing(problem, best?.assignment);
    const member = judge((isSettled ? sharing.kick(random) : sharing.fill()).descend().assignment);
    welcome(member);
    isSettled = true;
    return member;
  }
  return { next, welcome };
}

const SOLVERS = { designer: localSolver, reference: geneticSolver };

/** The published budget for the genetic search; for the local one, more kicks for more rooms. */
export const encounterBudget = (profile: ProfileName, rooms: number): number =>
  profile === 'reference' ? POPULATION * GENERATIONS : 1 + Math.max(KICKS, 10 * rooms);

class EncounterMethod implements Method<Member, Encounters> {
  readonly obstacle: string | null;
  private readonly problem: EncounterProblem;
  private readonly solver: Solver;

  constructor({ target, profile }: SearchOptions<EncounterProblem>, random: Random) {
    this.problem = target;
    this.obstacle = whyNoEncounters(target);
    this.solver = SOLVERS[profile](target, (assignment) => this.judge(assignment), random);
  }

  propose(): Member {
    return this.solver.next();
  }

  examine({ assignment }: Encounters): Member {
    return this.judge(
      Int16Array.from(this.problem.values, (_, enemy) => assignment[enemy] ?? UNUSED),
    );
  }

  describe({ assignment, score }: Member) {
    const { problem } = this;
    const rooms = Array.from(assignment, (room) => (room === UNUSED ? null : room));
    const used = rooms.filter((room) => room !== null).length;
    return {
      value: { problem, assignment: rooms, totals: totalsOf(problem, assignment) },
      fitness: score,
      score: Math.max(0, score),
      note: `${used} of ${counted(rooms.length, 'enemy', 'enemies')} placed`,
    };
  }

  distance(): number {
    return 0;
  }

  welcome(member: Member): void {
    this.solver.welcome(member);
  }

  private judge(wanted: Assignment): Member {
    const { problem } = this;
    const assignment = withinCapacity(wanted, problem.capacities);
    return {
      assignment,
      score: fitnessOf(totalsOf(problem, assignment), problem.targets),
      cell: 0,
    };
  }
}

/** Shares a pool of enemies among rooms. There is one best answer, so it takes no axes. */
export class EncounterSearch extends GridSearch<EncounterProblem, Encounters, Member> {
  private bound: number;
  /** Until there are more, the grid is empty, and its quality of 0 says nothing. */
  private evaluationsAtEdit = 0;

  constructor(options: SearchOptions<EncounterProblem>) {
    super(options, (settings, random) => new EncounterMethod(settings, random));
    this.bound = supplyBound(options.target);
  }

  override setTarget(target: EncounterProblem): void {
    this.evaluationsAtEdit = this.status().evaluations;
    super.setTarget(target);
    this.bound = supplyBound(target);
  }

  /** Stops early once the pool can do no better. */
  override advance(evaluations: number): void {
    for (let left = evaluations; left > 0 && !this.isSolved(); left--) super.advance(1);
  }

  private isSolved(): boolean {
    const { evaluations, quality, obstacle } = this.status();
    return (
      obstacle !== null || (evaluations > this.evaluationsAtEdit && quality >= this.bound - 1e-12)
    );
  }
}
