import { countChanges } from '../../../analysis/room/bits/layout.ts';
import { countShared, has, tilesOf } from '../../../analysis/room/bits/plane.ts';
import { Random } from '../../../evolve/random.ts';
import { countInside } from '../../../model/grid.ts';
import { commonest } from '../../../model/lists.ts';
import { MOST_TOUCHED } from '../../follow.ts';
import { keep, type Draft, type Member, type SearchContext } from '../context.ts';
import type { Evaluator } from '../evaluator.ts';
import { Repeats } from '../repeats.ts';
import { styleScorer } from '../style/scorer.ts';
import { traitReader, type Traits } from '../traits.ts';
import { IDEAS, MEND } from './ideas.ts';
import { Sketch } from './sketch.ts';

/** The parts of a score, and what a touch-up loses for using all of its tiles and for straying from a goal. */
const WEIGHTS = { merit: 0.4, style: 0.4, size: 0.06, goal: 0.15 };
const BASE_SCORE = 0.1;
const OBSTACLE_WORDS = /cover|a wall/;

/** Tries the ideas on the designer's room, in turn, and scores those that work. */
export class Proposer {
  private readonly context: SearchContext;
  private readonly evaluator: Evaluator;
  private readonly sketch: Sketch;
  private readonly repeats = new Repeats();
  private readonly readTraits: () => Traits;
  private readonly before: Traits;
  private readonly scoreStyle: (draft: Draft) => number;
  private readonly mostChanged: number;
  /** What mending the room does, if it needs any, and whether nothing else is of use until then. */
  private readonly mending: string | null;
  private readonly isBroken: boolean;
  private turn = 0;

  /** The same room and seed give the same ideas, so that locking one does not change the rest. */
  constructor(context: SearchContext, evaluator: Evaluator, own: Member, seed: number) {
    const { room, target, style } = context;
    const { field, whole } = target.frame;
    this.context = context;
    this.evaluator = evaluator;
    this.sketch = new Sketch(context, own, new Random(seed));
    this.readTraits = traitReader(room, field).ofPlay;
    this.scoreStyle = style
      ? styleScorer(room, field, style.exemplars)
      : () => 1 - room.wallSymmetry().nearMiss / 4;
    this.mostChanged = Math.floor(MOST_TOUCHED * countInside(whole.rows));
    this.isBroken = !evaluator.isFeasible(own);
    this.before = this.readTraits();
    const isSealed = countShared(room.reached(), room.layout.open) < room.openCount;
    this.mending = isSealed
      ? 'mends the sealed floor'
      : room.isOneRegion()
        ? null
        : 'joins the doors';
  }

  /** Leaves the result under analysis. Null if the idea did not work this time. */
  next(): Draft | null {
    const { sketch, mending } = this;
    const { draft } = sketch;
    const family = this.turn++ % IDEAS.length;
    const idea = IDEAS[family]!;
    if (idea === MEND && mending === null) return null;
    sketch.reset();
    if (idea === MEND || this.isBroken) sketch.join(sketch.random.chance(0.5));
    const base = this.isBroken ? keep(draft) : null;
    if (!idea.change(sketch)) return null;
    const changed = countChanges(draft.layout, this.context.target.original.layout);
    if (changed === 0 || changed > this.mostChanged) return null;
    if (base && idea !== MEND && countChanges(draft.layout, base.layout) === 0) return null;

    const before = base && this.evaluator.isFeasible(base) ? this.readTraits() : this.before;
    if (!this.evaluator.isFeasible(draft)) return null;
    if (idea === MEND && !this.context.room.isOneRegion()) return null;
    const now = this.readTraits();
    const name = idea === MEND ? mending : idea.caption(now, before);
    if (!name || this.repeats.isRepeat(draft.layout)) return null;
    const score =
      BASE_SCORE +
      WEIGHTS.merit * idea.merit +
      WEIGHTS.style * this.scoreStyle(draft) -
      (WEIGHTS.size * changed) / this.mostChanged +
      WEIGHTS.goal * (this.goalGap(before) - this.goalGap(now));
    return Object.assign(keep(draft), { name: this.inOwnKinds(name, draft), family, score });
  }

  /** Lava is no wall, and gives no cover. */
  private inOwnKinds(caption: string, { layout }: Draft): string {
    const { target } = this.context;
    if (!target.scenery || !OBSTACLE_WORDS.test(caption)) return caption;
    const kinds = target.scenery.tilesIn(layout);
    const changed = tilesOf(
      layout.open.map((open, word) => open ^ target.original.layout.open[word]!),
    );
    const obstacles = Array.from(changed, (tile) =>
      has(layout.open, tile) ? target.kindAt(tile) : kinds.get(tile)!,
    );
    const { name, role } = target.kit.kindOf(commonest(obstacles)!);
    return role === 'solid' ? caption : caption.replace(OBSTACLE_WORDS, () => name.toLowerCase());
  }

  /** What every touch-up of a broken room does besides its idea. */
  get sharedPhrase(): string | null {
    return this.isBroken ? this.mending : null;
  }

  /** How many enemies and treasures a room is from the counts that are set. */
  private goalGap({ enemies, treasures }: Traits): number {
    const { chosen, counts } = this.context.aims;
    const { original, fixed } = this.context.target;
    const gap = (goal: number | undefined, wanted: number, count: number): number =>
      goal === undefined ? 0 : Math.abs(count - wanted);
    return (
      gap(chosen.enemies, counts.enemies, enemies - countShared(original.layout.enemy, fixed)) +
      gap(
        chosen.treasures,
        counts.treasures,
        treasures - countShared(original.layout.treasure, fixed),
      )
    );
  }
}
