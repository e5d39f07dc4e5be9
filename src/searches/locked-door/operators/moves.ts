import type { Random } from '../../../evolve/random.ts';
import { COMPASS } from '../../../model/grid.ts';
import { branchOf, headingOf, isMarked, relisted, SLOTS } from '../level.ts';
import type { Draft, LevelRoom } from '../level.ts';
import type { Occupancy } from '../occupancy.ts';

const PLACING_TRIES = 12;

/** Changes a level in list order and returns it in list order. No move alters a count. */
export type Move = (draft: Draft, random: Random, occupancy: Occupancy) => Draft;

const anyButStart = (draft: Draft, random: Random): number => random.between(1, draft.length - 1);

function anyMarked(draft: Draft, random: Random): number {
  for (;;) {
    const room = anyButStart(draft, random);
    if (isMarked(draft[room]!)) return room;
  }
}

/** Goes outwards from any room until there is no further. */
function anyLeaf(draft: Draft, random: Random): number {
  let room = anyButStart(draft, random);
  for (let next = room + 1; next < draft.length && draft[next]!.parent <= room; next++)
    if (draft[next]!.parent === room) room = next;
  return room;
}

function swapMarkers(a: LevelRoom, b: LevelRoom): void {
  const { key, lock } = a;
  a.key = b.key;
  a.lock = b.lock;
  b.key = key;
  b.lock = lock;
}

/** Hangs a branch in a slot of `parent`, perhaps mirrored, if it fits there. */
function hang(
  draft: Draft,
  branch: number[],
  parent: number,
  random: Random,
  occupancy: Occupancy,
) {
  const root = draft[branch[0]!]!;
  const from = COMPASS[headingOf(draft, branch[0]!)]!;
  const to = COMPASS[(headingOf(draft, parent) + random.pick(SLOTS)) & 3]!;
  const mirror = random.chance(0.5) ? -1 : 1;
  const places: number[] = [];
  for (const room of branch) {
    const dx = draft[room]!.x - root.x;
    const dy = draft[room]!.y - root.y;
    const ahead = 1 + dx * from.x + dy * from.y;
    const aside = mirror * (dy * from.x - dx * from.y);
    const x = draft[parent]!.x + ahead * to.x - aside * to.y;
    const y = draft[parent]!.y + ahead * to.y + aside * to.x;
    if (occupancy.isTaken(x, y)) return false;
    places.push(x | 0, y | 0);
  }
  root.parent = parent;
  branch.forEach((room, i) => {
    draft[room]!.x = places[2 * i]!;
    draft[room]!.y = places[2 * i + 1]!;
  });
  return true;
}

/** A move that takes a branch off and hangs it elsewhere. */
const rehanging =
  (
    chooseRoot: (draft: Draft, random: Random) => number,
    chooseParent: (draft: Draft, random: Random, root: number) => number,
  ): Move =>
  (draft, random, occupancy) => {
    const root = chooseRoot(draft, random);
    const branch = branchOf(draft, root);
    occupancy.load(draft);
    for (const room of branch) occupancy.release(draft[room]!.x, draft[room]!.y);
    for (let tries = 0; tries < PLACING_TRIES; tries++) {
      const parent = chooseParent(draft, random, root);
      if (!branch.includes(parent) && hang(draft, branch, parent, random, occupancy))
        return relisted(draft);
    }
    return draft;
  };

const anyRoom = (draft: Draft, random: Random): number => random.below(draft.length);

export const moveLeaf = rehanging(anyLeaf, anyRoom);
export const moveBranch = rehanging(anyButStart, anyRoom);
export const turnBranch = rehanging(anyButStart, (draft, _, root) => draft[root]!.parent);

export const moveMarker: Move = (draft, random) => {
  swapMarkers(draft[anyMarked(draft, random)]!, draft[anyButStart(draft, random)]!);
  return draft;
};

export const exchangeMarkers: Move = (draft, random) => {
  swapMarkers(draft[anyMarked(draft, random)]!, draft[anyMarked(draft, random)]!);
  return draft;
};

/** Moves a key or a lock one room along. */
export const slideMarker: Move = (draft, random) => {
  for (let tries = 0; tries < PLACING_TRIES; tries++) {
    const room = draft[anyButStart(draft, random)]!;
    const parent = draft[room.parent]!;
    if (room.parent === 0 || !(isMarked(room) || isMarked(parent))) continue;
    swapMarkers(room, parent);
    break;
  }
  return draft;
};

/** Moves a dead end, but leaves its key or lock in the room that it hung from. */
export const shortenBranch = rehanging((draft, random) => {
  const leaf = anyLeaf(draft, random);
  const { parent } = draft[leaf]!;
  if (parent > 0) swapMarkers(draft[leaf]!, draft[parent]!);
  return leaf;
}, anyRoom);
