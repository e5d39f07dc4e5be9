import type { Random } from '../../../evolve/random.ts';
import { isMarked, NO_KEY, NO_ROOM, relisted, SLOTS, unusedKey, type Draft } from '../level.ts';
import type { Occupancy } from '../occupancy.ts';
import type { Request } from '../request.ts';
import { Tree } from '../tree.ts';

/** How many rooms are drawn in search of one that suits the linearity, before any will do. */
const CHOOSY_TRIES = 6;

/** Gives any level exactly the rooms, keys and locks of a request, changing as little as it can. */
export class Repair {
  private readonly request: Request;
  private readonly random: Random;
  private readonly occupancy: Occupancy;
  private readonly tree = new Tree();

  constructor(request: Request, random: Random, occupancy: Occupancy) {
    this.request = request;
    this.random = random;
    this.occupancy = occupancy;
  }

  /** The result can be played through. */
  fit(draft: Draft): Draft {
    while (draft.length > this.request.rooms) draft = this.pruneLeaf(draft);
    draft = this.grow(draft);
    this.openDeadlocks(draft);
    this.fitLocks(draft);
    this.fitSpareKeys(draft);
    return draft;
  }

  private pruneLeaf(draft: Draft): Draft {
    const { childCount } = this.tree.load(draft);
    const leaves = draft.filter((_, room) => childCount[room] === 0);
    const plain = leaves.filter((leaf) => !isMarked(leaf));
    this.random.pick(plain.length > 0 ? plain : leaves).parent = NO_ROOM;
    return relisted(draft);
  }

  /** A room added to a leaf makes the level more linear, and one added elsewhere less. */
  private grow(draft: Draft): Draft {
    const { random, request } = this;
    const occupancy = this.occupancy.load(draft);
    const parents = new Set(draft.slice(1).map(({ parent }) => parent));
    for (let tries = 0; draft.length < request.rooms; tries++) {
      const parent = random.below(draft.length);
      const wantsLeaf = draft.length > request.linearity * (parents.size + 0.5);
      if (tries < CHOOSY_TRIES && parents.has(parent) === wantsLeaf) continue;
      if (!occupancy.grow(draft, parent, random.pick(SLOTS))) continue;
      parents.add(parent);
      tries = 0;
    }
    return relisted(draft);
  }

  private openDeadlocks(draft: Draft): void {
    const { tree } = this;
    while (tree.load(draft).explore() < draft.length) draft[tree.chain.indexOf(-1)]!.lock = NO_KEY;
  }

  private fitLocks(draft: Draft): void {
    const { tree, random } = this;
    while (tree.load(draft).lockCount > this.request.locks)
      random.pick(draft.filter(({ lock }) => lock !== NO_KEY)).lock = NO_KEY;
    if (tree.lockCount < this.request.locks)
      for (const room of this.spareKeys(draft)) room.key = NO_KEY;
    while (tree.load(draft).lockCount < this.request.locks) this.addPair(draft);
  }

  /** The key goes in a room that can be entered before the locked one. */
  private addPair(draft: Draft): void {
    const { tree, random } = this;
    const order = Array.from(tree.order.subarray(1, tree.explore()), (room) => draft[room]!);
    const free = order.filter((room) => !isMarked(room));
    const locked = random.between(1, free.length - 1);
    free[random.below(locked)]!.key = free[locked]!.lock = unusedKey(draft);
  }

  private fitSpareKeys(draft: Draft): void {
    const wanted = this.request.keys - this.request.locks;
    const spare = this.spareKeys(draft);
    for (const room of spare.slice(wanted)) room.key = NO_KEY;
    for (let count = spare.length; count < wanted; count++)
      this.random.pick(draft.slice(1).filter((room) => !isMarked(room))).key = unusedKey(draft);
  }

  private spareKeys(draft: Draft): Draft {
    const { lockRoom } = this.tree.load(draft);
    return draft.filter(({ key }) => key !== NO_KEY && lockRoom[key] === NO_ROOM);
  }
}
