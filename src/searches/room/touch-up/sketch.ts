import {
  add,
  addPlane,
  has,
  NO_TILE,
  remove,
  subtractPlanes,
  tilesOf,
  type Plane,
} from '../../../analysis/room/bits/plane.ts';
import { NO_MIRROR, type Mirror } from '../../../analysis/room/wall-symmetry.ts';
import type { Random } from '../../../evolve/random.ts';
import { stepsBetween } from '../../../model/grid.ts';
import { mostBy } from '../../../model/lists.ts';
import { findDoorsteps } from '../constraints.ts';
import { Places, type Trait } from '../contents/places.ts';
import { copyDraft, newDraft, type Draft, type Member, type SearchContext } from '../context.ts';
import type { Content, PreparedTarget, Thing } from '../prepared-target.ts';
import { WallEdits } from '../style/edits.ts';
import type { Exemplar, View } from '../style/exemplars.ts';
import { Canvas } from '../walls/canvas.ts';
import { Repair } from '../walls/repair.ts';
import { WallMap } from '../walls/wall-map.ts';

/** How often a change to a symmetric room's walls is made on every side. */
const MIRRORED_RATE = 0.8;
/** The best place is chosen among this many, so that an idea comes out in several ways. */
const PLACES_TRIED = 14;

/** A copy of the designer's room, and the small changes that ideas are made of. */
export class Sketch {
  readonly draft: Draft;
  readonly random: Random;
  readonly target: PreparedTarget;
  readonly edits: WallEdits;
  readonly doorsteps: Plane;

  private readonly own: Member;
  private readonly exemplar: Exemplar | undefined;
  private readonly places: Places;
  private readonly canvas: Canvas;
  private readonly before: WallMap;
  private readonly repair: Repair;
  /** Where something may be put down, in the designer's room. */
  private readonly vacancies: Int16Array;

  constructor({ target, style }: SearchContext, own: Member, random: Random) {
    const { board, original, frame, free } = target;
    this.draft = newDraft(board);
    this.random = random;
    this.target = target;
    this.own = own;
    this.exemplar = style?.exemplars[0];
    this.places = new Places(original, frame.field).survey(original.layout);
    this.canvas = new Canvas(target, random);
    this.edits = new WallEdits(this.canvas.map, random);
    this.before = new WallMap(frame.field.width, frame.field.height);
    this.repair = new Repair(target, random);
    this.doorsteps = findDoorsteps(target);
    this.vacancies = tilesOf(subtractPlanes(board.newPlane(), free, this.doorsteps)).filter(
      (tile) => has(original.reached(), tile) && !this.isTaken(tile, original),
    );
  }

  reset(): void {
    copyDraft(this.draft, this.own);
    this.draft.name = null;
    if (!this.random.chance(MIRRORED_RATE)) this.draft.mirror = NO_MIRROR;
  }

  /** The designer's style, flipped at random, if there is one. */
  view(): View | undefined {
    return this.exemplar?.view(this.random.below(4));
  }

  /** Changes the walls, on every side of a symmetric room. Returns false if one would bury something. */
  drawWalls(draw: (map: WallMap) => unknown, mirror: Mirror = this.draft.mirror): boolean {
    const { board, frame, original, fixed } = this.target;
    const { open, enemy, treasure } = this.draft.layout;
    const map = this.canvas.read(open);
    this.before.copy(map);
    draw(map);
    map.mirrorChanges(this.before, mirror);
    map.write(board, frame.field, open);
    for (let word = 0; word < open.length; word++) {
      const kept = fixed[word]! | ~board.inside[word]!;
      open[word] = (open[word]! & ~kept) | (original.layout.open[word]! & kept);
      const needed =
        enemy[word]! | treasure[word]! | (this.doorsteps[word]! & original.layout.open[word]!);
      if ((needed & ~open[word]!) !== 0) return false;
    }
    return true;
  }

  /** Joins all floor up. Unless `mayFill`, that is done by digging alone. */
  join(mayFill: boolean): void {
    const { open, enemy, treasure } = this.draft.layout;
    const toKeep = (mayFill ? enemy : open).slice();
    addPlane(toKeep, treasure);
    this.repair.join(open, this.draft.mirror, toKeep);
  }

  /** Of a place in the designer's room. */
  trait(tile: number, name: Trait): number {
    return this.places.trait(tile, name);
  }

  stepsBetween(a: number, b: number): number {
    const { board } = this.target;
    return stepsBetween(board.pointOf(a), board.pointOf(b));
  }

  pickThing(role: Content, isWanted: (thing: Thing) => boolean = () => true): Thing | undefined {
    const things = this.draft.things.filter((thing) => thing.role === role && isWanted(thing));
    return things.length > 0 ? this.random.pick(things) : undefined;
  }

  /** One of the better vacant places that pass a test, or NO_TILE. */
  pickPlace(
    isWanted: (tile: number) => boolean,
    worth: (tile: number) => number = () => 0,
  ): number {
    const tiles = this.vacancies.filter((tile) => this.isVacant(tile) && isWanted(tile));
    if (tiles.length === 0) return NO_TILE;
    const tried = Array.from({ length: PLACES_TRIED }, () => this.random.pick(tiles));
    return mostBy(tried, worth)!;
  }

  takeAway(thing: Thing): void {
    const { draft } = this;
    remove(draft.layout.enemy, thing.tile);
    remove(draft.layout.treasure, thing.tile);
    draft.things = draft.things.filter((other) => other !== thing);
  }

  /** These return whether there was a place. */
  move(thing: Thing, tile: number): boolean {
    this.takeAway(thing);
    return tile !== thing.tile && this.putDown({ ...thing, tile });
  }

  /** Adds one more of a kind that the room has. */
  add(role: Content, tile: number): boolean {
    if (this.target.own.lacks?.includes(role)) return false;
    return this.putDown({
      tile,
      role,
      kind: this.pickThing(role)?.kind ?? this.target.usualKinds[role],
    });
  }

  private putDown(thing: Thing): boolean {
    const { draft } = this;
    if (!this.isVacant(thing.tile)) return false;
    add(draft.layout[thing.role], thing.tile);
    draft.things = [...draft.things, thing];
    return true;
  }

  private isVacant(tile: number): boolean {
    const { draft, target } = this;
    if (tile === NO_TILE || !has(target.free, tile) || has(this.doorsteps, tile)) return false;
    return has(draft.layout.open, tile) && !this.isTaken(tile, draft);
  }

  private isTaken(tile: number, { layout }: Pick<Member, 'layout'>): boolean {
    return has(layout.enemy, tile) || has(layout.treasure, tile);
  }
}
