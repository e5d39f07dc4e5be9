import type { RoomAnalyser } from '../../analysis/room/analyser.ts';
import type { Board } from '../../analysis/room/bits/board.ts';
import { copyLayout, newLayout, type Layout } from '../../analysis/room/bits/layout.ts';
import type { Range } from '../../analysis/room/goals.ts';
import { NO_MIRROR, type Mirror } from '../../analysis/room/wall-symmetry.ts';
import { OFF_GRID, type Axis } from '../../evolve/axes.ts';
import type { Random } from '../../evolve/random.ts';
import type { Aims } from './aims.ts';
import type { Drawing } from './motifs/drawing.ts';
import type { PreparedTarget, Thing } from './prepared-target.ts';
import type { Style } from './style/exemplars.ts';

/** A room in the making. A search reuses one, and copies those that it keeps. */
export interface Draft {
  readonly layout: Layout;
  cell: number;
  score: number;
  /** The symmetry that changes to its walls should keep. */
  mirror: Mirror;
  /** The motif, exemplar or idea that it follows, by number. A grid prefers a mix. */
  family: number;
  /** What its caption calls its motif or its idea, if it has one. */
  name: string | null;
  /** How its motif was drawn, if it has one. */
  drawing: Drawing | null;
  /** The enemies and treasures that it is to hold, and those placed. */
  counts: Counts;
  things: readonly Thing[];
}

export interface Counts {
  readonly enemies: number;
  readonly treasures: number;
}

export type Member = Readonly<Draft>;

/** The score of a room that may breed but is never suggested. */
export const UNFIT = -Infinity;

export const NO_THINGS: readonly Thing[] = [];

export const newDraft = (board: Board): Draft => ({
  layout: newLayout(board),
  cell: OFF_GRID,
  score: 0.5,
  mirror: NO_MIRROR,
  family: 0,
  name: null,
  drawing: null,
  counts: { enemies: 0, treasures: 0 },
  things: NO_THINGS,
});

export function copyDraft(to: Draft, from: Member): void {
  copyLayout(to.layout, from.layout);
  to.mirror = from.mirror;
  to.family = from.family;
  to.name = from.name;
  to.drawing = from.drawing;
  to.counts = from.counts;
  to.things = from.things;
}

export function keep(draft: Member): Draft {
  const { open, enemy, treasure } = draft.layout;
  return {
    ...draft,
    layout: { open: open.slice(), enemy: enemy.slice(), treasure: treasure.slice() },
  };
}

/** What making and scoring candidates share, under one set of settings. */
export interface SearchContext {
  readonly target: PreparedTarget;
  /** The room that suggestions take after: the designer's, or the one that they want more of. */
  readonly model: RoomAnalyser;
  /** The style to keep. Without one, rooms are drawn from motifs. */
  readonly style: Style | null;
  readonly aims: Aims;
  readonly axes: readonly Axis[];
  readonly random: Random;
  /** The analysis of the candidate in hand. */
  readonly room: RoomAnalyser;
}

/** The ways in which a profile makes candidates. Each changes the draft that it is given. */
export interface Operators {
  /** Makes a room for the first population. */
  seed(draft: Draft): void;
  /** Gives a child a part of its other parent. A couple's second child follows its first. */
  cross(draft: Draft, mate: Member, isFirstChild: boolean): void;
  /** Changes a room a little. */
  mutate(draft: Draft): void;
  /** Changes a room a lot. */
  scramble(draft: Draft): void;
  /** Suits a room from elsewhere to the target. */
  refit(draft: Draft): void;
  /** Places the enemies and treasure, where the other operators leave that for last. */
  furnish?(draft: Draft): void;
  /** Hears that the last mutation won a cell. */
  reward?(): void;
}

/** Scores a feasible draft, which the context's analyser holds. */
export interface Scorer {
  /** No contents could give it a higher score. Much cheaper than the score itself. */
  upperBound(draft: Draft): number;
  score(draft: Draft): number;
}

/** How one profile makes and scores rooms for one context. */
export interface Strategy {
  readonly operators: Operators;
  readonly scorer: Scorer;
  /** The part of a dimension that the grid spreads over, if not 0 to 1. */
  readonly rangeOf?: (axis: Axis, gauge: () => number) => Range;
  /** How many motifs or exemplars its rooms follow. */
  readonly familyCount: number;
}
