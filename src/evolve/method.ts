import type { Random } from './random.ts';
import type { SearchOptions, Suggestion } from './search.ts';

/** Something that has been evaluated. */
export interface Candidate {
  /** What it is ranked by: higher is better. Keep it above 0, so that a new cell counts as a gain. */
  readonly score: number;
  /** The index of its cell, or OFF_GRID. */
  readonly cell: number;
}

/** What a method may breed from. */
export interface Parents<Member> {
  /** The number of elites. */
  readonly count: number;
  elite(index: number): Member;
  /** Now and then, the focus or a locked suggestion. */
  favourite(): Member | null;
  /** A favourite now and then, else any elite. There must be one. */
  pick(): Member;
}

/** The part of a GridSearch that knows what is being searched for. It serves one target and one set of axes. */
export interface Method<Member extends Candidate, Value> {
  /** Why there can be no result. It may also be set on the way, to give up. */
  readonly obstacle: string | null;
  /** The designer's own work, if it can take part. */
  readonly own?: Member | null;
  /** What joins the grid at the outset, if not `own`. */
  readonly starters?: readonly Member[];
  /** How many candidates are made before any is offered to the grid. The default is 1. */
  readonly generation?: number;

  /** Makes and evaluates one candidate; null if it is of no use. */
  propose(parents: Parents<Member>): Member | null;
  /** Evaluates a value that may have been found for another target. */
  examine(value: Value): Member | null;
  describe(member: Member): Omit<Suggestion<Value>, 'cell'>;
  /** The score that a member loses for being unlike the focus of "more like this". */
  distance(member: Member, focus: Member): number;

  /** The score that a member loses for resembling the elite of another cell. Only the nearest counts. */
  crowding?(member: Member, elite: Member): number;
  /** Changes a member that it did not propose to suit the target, before that competes. */
  refit?(member: Member): Member | null;
  /** Hears of each member that it did not propose, for a method with a population of its own. */
  welcome?(member: Member): void;
  onElite?(member: Member, displaced: Member | undefined): void;
}

export type MethodMaker<Target, Member extends Candidate, Value> = (
  options: SearchOptions<Target>,
  random: Random,
) => Method<Member, Value>;
