import { countChanges } from '../../../analysis/room/bits/layout.ts';
import { countBits, tilesOf } from '../../../analysis/room/bits/plane.ts';
import { DIMENSIONS } from '../../../analysis/room/dimensions/index.ts';
import { countCells, indexOfCell } from '../../../evolve/axes.ts';
import type { Phrases } from '../../../evolve/captions.ts';
import { rankedCells, type Position } from '../../../evolve/rank-grid.ts';
import type { Rows } from '../../../model/grid.ts';
import { mostBy } from '../../../model/lists.ts';
import { dimensionNamed } from '../../dimensions.ts';
import { UNFIT, type Draft, type Member, type SearchContext } from '../context.ts';
import { Evaluator } from '../evaluator.ts';
import type { Origins } from '../origins.ts';
import { tilesChanged } from '../phrases.ts';
import type { RoomProfile } from '../profiles.ts';
import { hashOf } from '../repeats.ts';
import type { RoomMethod } from '../room-method.ts';
import { IDEAS } from './ideas.ts';
import { Proposer } from './proposer.ts';

/** The tries at ideas, for each cell, before the grid is laid out, and how often over if too few work. */
const TRIES_PER_CELL = 16;
const MOST_ROUNDS = 4;
/** What a touch-up loses for changing the same tiles as another, for each other one of its idea, and for not having the focus's idea. */
const COSTS = { overlap: 0.25, sameIdea: 0.05, otherIdea: 0.2 };
/** Touch-ups that measure the same are told apart by no more than this. */
const TIE_BREAK = 1e-6 / 2 ** 32;

/** Gathering tries ideas and keeps them back, dealing gives the best a cell each, and improving goes on from there. */
type Phase = 'gathering' | 'dealing' | 'improving';

interface Found {
  readonly draft: Draft;
  readonly position: Position;
}

/**
 * Small changes to the designer's room, one idea each. They differ too little for equal bins, so
 * the axes go by rank: the best that are found first fill the grid, in order along each axis.
 */
export class TouchUpMethod implements RoomMethod {
  readonly starters = [];
  readonly updatesCrowding = true;
  obstacle: string | null;
  own: Member;

  private readonly context: SearchContext;
  private readonly origins: Origins;
  private readonly evaluator: Evaluator;
  private readonly proposer: Proposer;
  private readonly measures: readonly (() => number)[];
  /** By cell: the idea of its elite. */
  private readonly ideas: Int8Array;
  private phase: Phase = 'gathering';
  private tries = 0;
  private found: Found[] = [];
  private cellOf: (position: Position) => number;

  constructor(context: SearchContext, profile: RoomProfile, seed: number, origins: Origins) {
    const { axes, room, target } = context;
    const middle = indexOfCell(
      axes,
      axes.map(({ bins }) => bins >> 1),
    );
    this.context = context;
    this.origins = origins;
    this.evaluator = new Evaluator(context, profile);
    this.measures = axes.map(({ dimension }) =>
      profile.measureOf(dimensionNamed(DIMENSIONS, dimension))(room, target.original),
    );
    this.ideas = new Int8Array(countCells(axes)).fill(-1);
    this.cellOf = () => middle;
    this.obstacle = this.evaluator.constraints.obstacle();
    this.own = this.examine(target.own.rows);
    this.proposer = new Proposer(context, this.evaluator, this.own, seed);
  }

  propose(): Member | null {
    if (this.phase === 'dealing') return this.deal();
    const proposed = this.proposer.next();
    const suitsKinds =
      proposed && this.context.target.scenery?.costOf(proposed.layout) !== Infinity;
    const draft = suitsKinds ? proposed : null;
    const position = draft && this.positionOf(draft);
    if (this.phase === 'improving')
      return draft && Object.assign(draft, { cell: this.cellOf(position!) });
    if (draft) this.found.push({ draft, position: position! });
    this.tries++;
    if (this.hasEnough()) this.layOut();
    return null;
  }

  /** A room from elsewhere has its place, but is no touch-up of this one. */
  examine(rows: Rows): Member {
    const draft = this.evaluator.read(rows);
    const { name = null, family = -1 } = this.origins.recall(rows) ?? {};
    return { ...draft, name, family, score: UNFIT, cell: this.cellOf(this.positionOf(draft)) };
  }

  describe(member: Member) {
    const suggestion = this.evaluator.describe(member, this.phrases(member));
    this.origins.remember(suggestion.value, member);
    return suggestion;
  }

  phrases(member: Member): Phrases {
    if (member.name === null) return this.evaluator.phrasesOf(member);
    const needed = new Set([member.name, this.proposer.sharedPhrase ?? member.name]);
    const changed = countChanges(member.layout, this.context.target.original.layout);
    return {
      needed: [...needed],
      optional: [this.whereabouts(member)].filter(Boolean),
      lastResort: tilesChanged(changed),
    };
  }

  distance(member: Member, focus: Member): number {
    return member.family === focus.family ? 0 : COSTS.otherIdea;
  }

  crowding(member: Member, elite: Member): number {
    const { ideas } = this;
    let relatives = 0;
    for (let cell = 0; cell < ideas.length; cell++)
      if (ideas[cell] === member.family && cell !== member.cell) relatives++;
    return COSTS.overlap * this.overlap(member, elite) + COSTS.sameIdea * relatives;
  }

  onElite({ cell, family }: Member): void {
    this.ideas[cell] = family;
  }

  survivors(): Rows[] {
    return [];
  }

  /** Of the room under analysis. */
  private positionOf({ layout }: Member): Position {
    const hash = hashOf(layout);
    return this.measures.map(
      (measure, axis) => (measure() || 0) + TIE_BREAK * Math.imul(hash, 2 * axis + 1),
    );
  }

  private hasEnough(): boolean {
    const rounds = this.tries / (TRIES_PER_CELL * Math.max(this.ideas.length, IDEAS.length));
    return rounds >= (this.found.length < this.ideas.length ? MOST_ROUNDS : 1);
  }

  private layOut(): void {
    if (this.found.length === 0) {
      this.obstacle =
        'No small change would do for this room. Try In my style, which may change more.';
      return;
    }
    this.found = this.chooseBest();
    this.cellOf = rankedCells(
      this.context.axes,
      this.found.map(({ position }) => position),
    );
    this.own = this.examine(this.context.target.own.rows);
    this.phase = 'dealing';
  }

  private chooseBest(): Found[] {
    const left = this.found.map((found) => ({ found, overlap: 0, relatives: 0 }));
    const chosen: Found[] = [];
    while (chosen.length < this.ideas.length && left.length > 0) {
      const best = mostBy(
        left,
        ({ found, overlap, relatives }) =>
          found.draft.score - COSTS.overlap * overlap - COSTS.sameIdea * relatives,
      )!;
      left.splice(left.indexOf(best), 1);
      chosen.push(best.found);
      for (const other of left) {
        other.overlap = Math.max(other.overlap, this.overlap(other.found.draft, best.found.draft));
        other.relatives += Number(other.found.draft.family === best.found.draft.family);
      }
    }
    return chosen;
  }

  private deal(): Member {
    const { draft, position } = this.found.pop()!;
    if (this.found.length === 0) this.phase = 'improving';
    return Object.assign(draft, { cell: this.cellOf(position) });
  }

  private changesIn({ layout }: Member, word: number): number {
    const { open, enemy, treasure } = this.context.target.original.layout;
    return (
      (layout.open[word]! ^ open[word]!) |
      (layout.enemy[word]! ^ enemy[word]!) |
      (layout.treasure[word]! ^ treasure[word]!)
    );
  }

  /** The share of the tiles that either changes, that both do. */
  private overlap(a: Member, b: Member): number {
    let both = 0;
    let either = 0;
    for (let word = 0; word < a.layout.open.length; word++) {
      const [first, second] = [this.changesIn(a, word), this.changesIn(b, word)];
      both += countBits(first & second);
      either += countBits(first | second);
    }
    return both / Math.max(1, either);
  }

  /** Where the changes lie, if they lie together. */
  private whereabouts(member: Member): string {
    const { board, frame } = this.context.target;
    const { x, y, width, height } = frame.field;
    const tiles = tilesOf(member.layout.open.map((_, word) => this.changesIn(member, word)));
    const thirds = (place: (tile: number) => number, names: string[]): string => {
      const found = new Set(Array.from(tiles, (tile) => Math.floor(3 * place(tile))));
      return found.size === 1 ? names[[...found][0]!]! : '';
    };
    const side = thirds(
      (tile) => (board.columnOf[tile]! - x + 0.5) / width,
      ['left', 'middle', 'right'],
    );
    const end = thirds(
      (tile) => (board.rowOf[tile]! - y + 0.5) / height,
      ['top', 'middle', 'bottom'],
    );
    const words = [end, side].filter((word) => word !== '' && word !== 'middle');
    if (words.length > 0) return `at the ${words.join(' ')}`;
    return side === 'middle' && end === 'middle' ? 'in the middle' : '';
  }
}
