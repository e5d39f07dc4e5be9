import type { Phrases } from './captions.ts';
import type { Random } from './random.ts';
import type { Favourites, SearchOptions, StyleSource, Suggestion } from './search.ts';

/** All that a search has been told. */
export interface Settings<Target, Value> extends SearchOptions<Target> {
  readonly favourites: Favourites<Value>;
}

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

/** The grid as a method sees it: enough to drop a candidate that cannot win before scoring it in full. */
export interface Grid<Member> extends Parents<Member> {
  /** What a member's score, less its handicap, must exceed to take the cell. */
  scoreToBeat(cell: number): number;
  /** What a member would lose for its distance from the focus, and for crowding. */
  handicap(member: Member): number;
}

/** The part of a GridSearch that knows what is being searched for. It serves one target and one set of axes. */
export interface Method<Member extends Candidate, Value, Target = unknown> {
  /** Why there can be no result. It may also be set on the way, to give up. */
  readonly obstacle: string | null;
  /** Whether it has offered all that it ever will. */
  readonly isFinished?: boolean;
  readonly styleSource?: StyleSource;
  /** The designer's own work, if it can take part. */
  readonly own?: Member | null;
  /** What joins the grid at the outset, if not `own`. */
  readonly starters?: readonly Member[];
  /** How many candidates are made before any is offered to the grid. The default is 1. */
  readonly generation?: number;
  /** Whether an elite's crowding is worked out again whenever the grid changes, and not just as it joins. */
  readonly updatesCrowding?: boolean;

  /** Makes and evaluates one candidate; null if it is of no use. */
  propose(grid: Grid<Member>): Member | null;
  /** Evaluates a value that may have been found for another target. */
  examine(value: Value): Member | null;
  describe(member: Member): Omit<Suggestion<Value>, 'cell'>;
  /** The score that a member loses for being unlike the focus of "more like this". */
  distance(member: Member, focus: Member): number;

  /** The score that a member loses for resembling the elite of another cell. Only the nearest counts. */
  crowding?(member: Member, elite: Member): number;
  /** Changes a member that it did not propose to suit the target, before that competes. */
  refit?(member: Member): Member | null;
  /** The same as `examine` and then `refit`, for a method that can save the first evaluation. */
  adopt?(value: Value): Member | null;
  /** Hears of each member that it did not propose, for a method with a population of its own. */
  welcome?(member: Member): void;
  onElite?(member: Member, displaced: Member | undefined): void;
  /** What is worth taking over to another target, if not just the elites. */
  survivors?(elites: readonly Member[], next: Target): Value[];
  /** What is true of a member, for the grid to choose captions that tell neighbours apart. */
  phrases?(member: Member): Phrases;
}

export type MethodMaker<Target, Member extends Candidate, Value> = (
  settings: Settings<Target, Value>,
  random: Random,
) => Method<Member, Value, Target>;
