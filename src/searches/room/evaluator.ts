import { DIMENSIONS } from '../../analysis/room/dimensions/index.ts';
import { rememberByWalls } from '../../analysis/room/wall-memo.ts';
import { cellFinder } from '../../evolve/axes.ts';
import { plainCaption, type Phrases } from '../../evolve/captions.ts';
import type { Suggestion } from '../../evolve/search.ts';
import type { Rows } from '../../model/grid.ts';
import { clampToUnit } from '../../model/numbers.ts';
import { dimensionNamed } from '../dimensions.ts';
import type { Constraints } from './constraints.ts';
import { newDraft, type Draft, type Member, type SearchContext, type Strategy } from './context.ts';
import { phraseFinder } from './phrases.ts';
import type { RoomProfile } from './profiles.ts';

/** Tests drafts, finds their cells, and turns them from and into rooms that a designer can see. */
export class Evaluator {
  readonly constraints: Constraints;
  /** The cell of the draft last tested. */
  readonly locate: () => number;

  private readonly context: SearchContext;
  private readonly knownPhrases = new WeakMap<Member, Phrases>();
  private findFitness: ((wholeRows: Rows) => number) | undefined;
  private findPhrases: ((member: Member) => Phrases) | undefined;

  constructor(context: SearchContext, profile: RoomProfile, rangeOf?: Strategy['rangeOf']) {
    const { target, room, axes } = context;
    this.context = context;
    this.constraints = profile.constraints(target, room);
    const locate = cellFinder(axes, ({ dimension, bins }) => {
      const measureOf = profile.measureOf(dimensionNamed(DIMENSIONS, dimension));
      const measure = measureOf(room, target.original);
      if (!rangeOf) return () => profile.binning(measure(), bins);
      const { low, high } = rangeOf({ dimension, bins }, measure);
      return () => profile.binning((measure() - low) / (high - low), bins);
    });
    // The designer profile passes over repeats, so it has little to remember.
    const isWorthRemembering =
      !profile.followsDesigner &&
      axes.every(({ dimension }) => dimensionNamed(DIMENSIONS, dimension).readsWallsAlone);
    this.locate = isWorthRemembering ? rememberByWalls(room, locate) : locate;
  }

  /** Leaves the draft under analysis. */
  isFeasible({ layout }: Member): boolean {
    this.context.room.load(layout);
    return this.constraints.isFeasible();
  }

  /** A version of the whole room as a draft, which agrees with all that is fixed. */
  read(wholeRows: Rows): Draft {
    const { target, room } = this.context;
    const layout = target.layoutIn(wholeRows);
    const things = target.thingsIn(wholeRows, layout);
    const enemies = things.filter(({ role }) => role === 'enemy').length;
    return {
      ...newDraft(target.board),
      layout,
      things,
      counts: { enemies, treasures: things.length - enemies },
      mirror: room.load(layout).wallSymmetry().mirror,
    };
  }

  rowsOf({ layout, things }: Member): Rows {
    return this.context.target.rowsOf(layout, things);
  }

  phrasesOf(member: Member): Phrases {
    this.findPhrases ??= phraseFinder(this.context);
    if (!this.knownPhrases.has(member)) this.knownPhrases.set(member, this.findPhrases(member));
    return this.knownPhrases.get(member)!;
  }

  describe(member: Member, phrases = this.phrasesOf(member)): Omit<Suggestion<Rows>, 'cell'> {
    this.findFitness ??= this.context.target.fitnessFinder();
    const caption = plainCaption(phrases);
    const value = this.rowsOf(member);
    return {
      value,
      fitness: this.findFitness(value),
      score: clampToUnit(member.score),
      note: caption.join(', '),
      caption,
    };
  }
}
