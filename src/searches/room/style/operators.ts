import { FOURFOLD, MIRRORS, NO_MIRROR, type Mirror } from '../../../analysis/room/wall-symmetry.ts';
import { Bandit } from '../../../evolve/bandit.ts';
import type { Random } from '../../../evolve/random.ts';
import type { Draft, Member, Operators } from '../context.ts';
import type { PreparedTarget } from '../prepared-target.ts';
import { Canvas } from '../walls/canvas.ts';
import { WallMap } from '../walls/wall-map.ts';
import { WallEdits } from './edits.ts';
import type { Exemplar, View } from './exemplars.ts';

/** How often an exemplar is used on its side. */
const TURNED_VIEW_RATE = 0.25;
const SCRAMBLE_EDITS = 4;
/** A large room gets one edit at a time for this many tiles, at most. */
const TILES_PER_EDIT = 400;

type Edit = (edits: WallEdits, view: View) => unknown;

/** Each with its share of the mutations, until some prove better. */
const EDITS: readonly (readonly [weight: number, Edit])[] = [
  [3, (edits, view) => edits.copyPatch(view)],
  [2, (edits, view) => edits.addPiece(view)],
  [1, (edits) => edits.removePiece()],
  [2, (edits, view) => edits.removePiece() && edits.addPiece(view)],
  [2, (edits) => edits.movePiece()],
  [3, (edits) => edits.slideLines()],
  [3, (edits) => edits.moveFace()],
  [3, (edits) => edits.toggle()],
];
/** The one mutation more, which changes a room's symmetry. */
const REFOLD = EDITS.length;

const copiesIn = (mirror: Mirror): number => (mirror === FOURFOLD ? 4 : mirror ? 2 : 1);

/** Draws walls from parts of the exemplars. Every change keeps a draft's symmetry. */
export class StyleOperators implements Operators {
  private readonly exemplars: readonly Exemplar[];
  private readonly random: Random;
  private readonly canvas: Canvas;
  private readonly edits: WallEdits;
  private readonly before: WallMap;
  private readonly bandit = new Bandit([...EDITS.map(([weight]) => weight), 2]);
  private lastMutation = 0;

  constructor(target: PreparedTarget, exemplars: readonly Exemplar[], random: Random) {
    this.exemplars = exemplars;
    this.random = random;
    this.canvas = new Canvas(target, random);
    this.edits = new WallEdits(this.canvas.map, random);
    this.before = new WallMap(this.canvas.map.width, this.canvas.map.height);
  }

  seed(draft: Draft): void {
    const { random, edits, canvas } = this;
    draft.family = random.below(this.exemplars.length);
    draft.mirror = random.pick(MIRRORS);
    const view = this.viewFor(draft);
    const way = random.fraction();
    if (way < 0.55) edits.splice(view);
    else if (way < 0.85) edits.scatter(view, 0.3 + random.fraction());
    else edits.lattice(view);
    canvas.map.fold(draft.mirror);
    canvas.write(draft);
  }

  /** Takes the mate's walls on one side of a cut. */
  cross(draft: Draft, mate: Member): void {
    const { canvas, random } = this;
    const other = canvas.read(mate.layout.open, this.before);
    const map = canvas.read(draft.layout.open);
    const cut = random.below(Math.ceil(map.width / Math.min(2, copiesIn(draft.mirror))));
    for (let y = 0; y < map.height; y++)
      for (let x = 0; x <= cut; x++) map.put(x, y, other.at(x, y));
    map.fold(draft.mirror);
    canvas.write(draft);
  }

  mutate(draft: Draft): void {
    const { canvas, random } = this;
    const map = canvas.read(draft.layout.open);
    this.lastMutation = this.bandit.choose(random);
    if (this.lastMutation === REFOLD) this.refold(draft);
    else {
      const most = Math.ceil(map.tiles.length / (TILES_PER_EDIT * copiesIn(draft.mirror)));
      for (let count = random.between(1, most); count > 0; count--)
        this.edit(draft, this.lastMutation);
    }
    canvas.write(draft);
  }

  scramble(draft: Draft): void {
    this.canvas.read(draft.layout.open);
    for (let i = 0; i < SCRAMBLE_EDITS; i++) this.edit(draft, this.random.below(EDITS.length));
    this.canvas.write(draft);
  }

  refit(draft: Draft): void {
    this.canvas.read(draft.layout.open);
    this.canvas.write(draft);
  }

  reward(): void {
    this.bandit.reward(this.lastMutation, 1);
  }

  private edit(draft: Draft, index: number): void {
    const { map } = this.canvas;
    this.before.copy(map);
    EDITS[index]![1](this.edits, this.viewFor(draft));
    if (draft.mirror !== NO_MIRROR) map.mirrorChanges(this.before, draft.mirror);
  }

  private refold(draft: Draft): void {
    const { random } = this;
    const { map } = this.canvas;
    draft.mirror = random.pick(MIRRORS);
    map.flip(random.chance(0.5), random.chance(0.5));
    map.fold(draft.mirror);
    if (draft.mirror === NO_MIRROR) this.edit(draft, random.below(EDITS.length));
  }

  private viewFor({ family }: Draft): View {
    const { random } = this;
    const exemplar = this.exemplars[family] ?? this.exemplars[0]!;
    return exemplar.view(random.below(4) + (random.chance(TURNED_VIEW_RATE) ? 4 : 0));
  }
}
