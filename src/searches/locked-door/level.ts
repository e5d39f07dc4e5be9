/** In place of a key's id, which counts from 1. */
export const NO_KEY = 0;
/** The parent of the start, and of a room that is to be dropped with all that lies beyond it. */
export const NO_ROOM = -1;

/** A start, a key and a lock. */
export const LEAST_ROOMS = 3;
/** Bounds the scratch arrays. Requests stop far short of it, but crossover and files need not. */
export const MOST_ROOMS = 250;

/** A room on a cell of a lattice, with a door to its parent and at most one marker. */
export interface LevelRoom {
  x: number;
  y: number;
  parent: number;
  /** The key that lies here. */
  key: number;
  /** The key that opens the door from the parent. */
  lock: number;
  enemies: number;
}

/** A tree of rooms in list order: breadth-first from the start, siblings left, ahead, right. */
export type Level = readonly Readonly<LevelRoom>[];

/** A level that is being changed, and may be out of list order. */
export type Draft = LevelRoom[];

export const newRoom = (x: number, y: number, parent: number): LevelRoom => ({
  x,
  y,
  parent,
  key: NO_KEY,
  lock: NO_KEY,
  enemies: 0,
});

export function draftOf(level: Level): Draft {
  const draft: Draft = [];
  for (let room = 0; room < level.length; room++) {
    const { x, y, parent, key, lock, enemies } = level[room]!;
    draft.push({ x, y, parent, key, lock, enemies });
  }
  return draft;
}

/** As `draftOf`, but into the rooms of a spent draft of the same size. */
export function redraft(spent: Draft, level: Level): Draft {
  for (let index = 0; index < level.length; index++) {
    const room = spent[index]!;
    const model = level[index]!;
    room.x = model.x;
    room.y = model.y;
    room.parent = model.parent;
    room.key = model.key;
    room.lock = model.lock;
    room.enemies = model.enemies;
  }
  return spent;
}

export const isMarked = ({ key, lock }: Readonly<LevelRoom>): boolean =>
  key !== NO_KEY || lock !== NO_KEY;

/** The last locked room in list order, or NO_ROOM. */
export function goalOf(level: Level): number {
  let room = level.length - 1;
  while (room >= 0 && level[room]!.lock === NO_KEY) room--;
  return room;
}

export function unusedKey(level: Level): number {
  let id = 1;
  while (level.some(({ key, lock }) => key === id || lock === id)) id++;
  return id;
}

/** The quarter turns to a room's three slots: left, ahead and right. */
export const SLOTS: readonly number[] = [3, 0, 1];

/** The way that one goes from the parent into a room, as an index of COMPASS. The start faces north. */
export function headingOf(level: Level, room: number): number {
  const { x, y, parent } = level[room]!;
  if (parent === NO_ROOM) return 0;
  const from = level[parent]!;
  return x === from.x ? 1 + y - from.y : 2 - x + from.x;
}

/** Only a designer's own start has a door behind it. */
const SIBLING_ORDER = Int8Array.of(...SLOTS, 2);
const childAt = new Int16Array(4 * MOST_ROOMS);
const headings = new Int8Array(MOST_ROOMS);
const formerIndex = new Int16Array(MOST_ROOMS);

/** Puts a draft's rooms in list order, without those that are cut off. The draft is used up. */
export function relisted(draft: Draft): Draft {
  childAt.fill(NO_ROOM, 0, 4 * draft.length);
  for (let room = 1; room < draft.length; room++) {
    const { parent } = draft[room]!;
    if (parent === NO_ROOM) continue;
    headings[room] = headingOf(draft, room);
    childAt[4 * parent + headings[room]!] = room;
  }
  const listed = [draft[0]!];
  for (let room = 0; room < listed.length; room++) {
    const former = formerIndex[room]!;
    for (let sibling = 0; sibling < 4; sibling++) {
      const child = childAt[4 * former + ((headings[former]! + SIBLING_ORDER[sibling]!) & 3)]!;
      if (child === NO_ROOM) continue;
      formerIndex[listed.length] = child;
      draft[child]!.parent = room;
      listed.push(draft[child]!);
    }
  }
  return listed;
}

/** A room and all that lie beyond it, in list order. */
export function branchOf(level: Level, root: number): number[] {
  const branch = [root];
  for (let room = root + 1, next = 0; room < level.length; room++) {
    const { parent } = level[room]!;
    while (next < branch.length - 1 && branch[next]! < parent) next++;
    if (branch[next] === parent) branch.push(room);
  }
  return branch;
}
