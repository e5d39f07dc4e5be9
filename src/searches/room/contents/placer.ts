import type { RoomAnalyser } from '../../../analysis/room/analyser.ts';
import {
  add,
  has,
  listTiles,
  NO_TILE,
  remove,
  subtractPlanes,
  type Plane,
} from '../../../analysis/room/bits/plane.ts';
import type { Random } from '../../../evolve/random.ts';
import { findDoorsteps } from '../constraints.ts';
import type { Draft, Member } from '../context.ts';
import type { PreparedTarget, Thing } from '../prepared-target.ts';
import { Places } from './places.ts';
import type { Wish, Wishes } from './wishes.ts';

/** A large room has only about this many places looked at for each thing. */
const MOST_PLACES = 400;
/** And each thing is compared with about this many of the designer's. */
const MOST_HABITS = 12;
/** How much worse a place may fit, if it makes a mirrored pair. */
const TWIN_WORTH = 0.1;
const GOLDEN_SECTION = 0.618;

/** Puts a room's enemies and treasure in places like those that the designer chose. */
export class Placer {
  private readonly target: PreparedTarget;
  private readonly room: RoomAnalyser;
  private readonly wishes: Wishes;
  private readonly random: Random;
  private readonly places: Places;
  private readonly allowed: Plane;
  private readonly vacant: Plane;
  private readonly tiles: Int16Array;
  private tileCount = 0;

  constructor(target: PreparedTarget, room: RoomAnalyser, wishes: Wishes, random: Random) {
    const { board } = target;
    this.target = target;
    this.room = room;
    this.wishes = wishes;
    this.random = random;
    this.places = new Places(room, target.frame.field);
    this.allowed = subtractPlanes(board.newPlane(), target.free, findDoorsteps(target));
    this.vacant = board.newPlane();
    this.tiles = board.newList();
  }

  /** With some `noise`, from 0 to 1, it may choose places that fit less well. */
  furnish(draft: Draft, noise: number): void {
    const { layout } = draft;
    const wishes = this.wishes.for(draft.counts);
    const things: Thing[] = [];
    this.empty(draft);
    if (wishes.length > 0) this.places.survey(layout);
    for (const wish of wishes) {
      const twin = wish.isTwin ? this.vacantImage(things, draft.mirror) : NO_TILE;
      const best = this.bestPlace(wish, things.length, noise);
      const tile = twin !== NO_TILE && this.isNearlyAsGood(twin, best, wish) ? twin : best;
      if (tile === NO_TILE) break;
      add(layout[wish.role], tile);
      remove(this.vacant, tile);
      this.places.notice(tile, wish.role === 'enemy');
      things.push({ tile, kind: wish.kind, role: wish.role });
    }
    draft.things = things;
    this.room.load(layout);
  }

  /** From 0 to 1: how well the things of the draft under analysis stand. */
  rate({ things, counts, layout }: Member): number {
    const wishes = this.wishes.for(counts);
    if (wishes.length === 0) return 1;
    const places = this.places.survey(layout);
    const step = Math.ceil(wishes.length / MOST_HABITS);
    let fit = 0;
    for (const { tile, role } of things) {
      let least = 1;
      for (let i = 0; i < wishes.length; i += step) {
        if (wishes[i]!.role === role)
          least = Math.min(least, places.misfit(tile, wishes[i]!.habit));
      }
      fit += 1 - least;
    }
    return fit / Math.max(wishes.length, things.length);
  }

  private empty({ layout }: Draft): void {
    const { vacant, allowed, target } = this;
    subtractPlanes(layout.enemy, layout.enemy, target.free);
    subtractPlanes(layout.treasure, layout.treasure, target.free);
    const reached = this.room.load(layout).reached();
    for (let word = 0; word < vacant.length; word++) vacant[word] = allowed[word]! & reached[word]!;
    this.tileCount = listTiles(vacant, this.tiles);
  }

  private vacantImage(things: readonly Thing[], mirror: number): number {
    const { images } = this.target.board;
    for (let image = 0; image < 3; image++) {
      const twin = images[image]![things[things.length - 1]!.tile]!;
      if (mirror & (1 << image) && has(this.vacant, twin)) return twin;
    }
    return NO_TILE;
  }

  private isNearlyAsGood(tile: number, best: number, { habit }: Wish): boolean {
    const { places } = this;
    return (
      best === NO_TILE || places.misfit(tile, habit) <= places.misfit(best, habit) + TWIN_WORTH
    );
  }

  private bestPlace({ habit }: Wish, turn: number, noise: number): number {
    const { tiles, tileCount, places, vacant } = this;
    const step = Math.ceil(tileCount / MOST_PLACES);
    let best = NO_TILE;
    let least = Infinity;
    // Each thing starts looking somewhere else, or ties would all go to the top of the room.
    const start = Math.floor(((turn * GOLDEN_SECTION) % 1) * tileCount);
    for (let i = 0; i < tileCount; i += step) {
      const tile = tiles[(start + i) % tileCount]!;
      if (!has(vacant, tile)) continue;
      const misfit = places.misfit(tile, habit) + (noise && noise * this.random.fraction());
      if (misfit < least) best = tile;
      least = Math.min(least, misfit);
    }
    return best;
  }
}
