import type { Axis, Cell } from './axes.ts';

/** A result as its user sees it: plain data that can pass between threads. */
export interface Suggestion<Value> {
  readonly value: Value;
  /** Null if it falls outside the grid. */
  readonly cell: Cell | null;
  /** The published method's fitness, whatever the profile. */
  readonly fitness: number;
  /** What the profile ranks by, from 0 to 1, higher being better. */
  readonly score: number;
  /** A few words on how it differs from the target. */
  readonly note: string;
  /** Short phrases to show under its picture, the most telling first. Without them, the note serves. */
  readonly caption?: readonly string[];
}

export interface Elite<Value> extends Suggestion<Value> {
  readonly cell: Cell;
}

/** The designer's choices among earlier results. */
export interface Favourites<Value> {
  /** These keep breeding, whatever their scores. */
  readonly locked: readonly Value[];
  /** "More like this": the search gathers round it. */
  readonly focus: Value | null;
}

/** Rooms pointed at, the selection, this room, or the dungeon's others. */
export type StyleSource = 'chosen' | 'selection' | 'room' | 'dungeon';

export interface SearchStatus {
  readonly evaluations: number;
  /** The elites' scores added up. A search that no longer raises it may rest. */
  readonly quality: number;
  /** Where the designer's own work falls. */
  readonly targetCell: Cell | null;
  /** Why there can be no result, if that is so. */
  readonly obstacle: string | null;
  /** Whether `advance` does nothing more: there is an obstacle, or nothing is left to try. */
  readonly isFinished: boolean;
  /** Where it learnt the designer's style, if it follows one. */
  readonly styleSource?: StyleSource;
}

/**
 * A search that its caller steps. The same seed and calls give the same results, however the
 * evaluations are divided among the calls to `advance`.
 */
export interface Search<Target, Value> {
  advance(evaluations: number): void;
  /** These three keep what still suits of the population. */
  setTarget(target: Target): void;
  setAxes(axes: readonly Axis[]): void;
  setFavourites(favourites: Favourites<Value>): void;
  /** Lets results found elsewhere compete here. */
  adopt(values: readonly Value[]): void;
  /**
   * The elites that are new since the last call. After any of the three setters that is all of
   * them, and cells not listed are empty; at no other time does a cell lose its elite.
   */
  takeChanges(): Elite<Value>[];
  /** A value, made to fit the present target, and placed on the present axes. */
  appraise(value: Value): Suggestion<Value>;
  status(): SearchStatus;
}

export const PROFILE_NAMES = ['designer', 'reference'] as const;

/** `designer` is our best; `reference` is the method as published. */
export type ProfileName = (typeof PROFILE_NAMES)[number];

export interface SearchOptions<Target> {
  readonly target: Target;
  readonly axes: readonly Axis[];
  readonly profile: ProfileName;
  readonly seed: number;
}

/** How a dimension is put to a designer. */
export interface DimensionWords {
  readonly label: string;
  /** The name in the papers. */
  readonly technicalName: string;
  readonly description: string;
  /** Words for the low and the high end. */
  readonly ends: readonly [string, string];
}

/** Runs a search until it has made this many evaluations in all, and returns its elites. */
export function runSearch<Target, Value>(
  search: Search<Target, Value>,
  evaluations: number,
): Elite<Value>[] {
  search.advance(evaluations - search.status().evaluations);
  return search.takeChanges();
}
