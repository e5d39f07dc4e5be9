import { goalOf, MOST_ROOMS, NO_KEY, NO_ROOM, type Level } from './level.ts';

/** Ids are the lowest unused ones, so they stay within this. */
const MOST_KEYS = MOST_ROOMS + 1;

/** A level with the look-ups that measuring it needs. One is reused for every candidate. */
export class Tree {
  level: Level = [];
  goal = NO_ROOM;
  keyCount = 0;
  lockCount = 0;
  /** The rooms that have a child. */
  parentCount = 0;
  /** Of the box round its cells. */
  width = 0;
  height = 0;
  /** In list order a room's children stand together. */
  readonly firstChild = new Int16Array(MOST_ROOMS);
  readonly childCount = new Int8Array(MOST_ROOMS);
  readonly depth = new Int16Array(MOST_ROOMS);
  /** By a key's id: where it lies, and the room that it opens or NO_ROOM. */
  readonly keyRoom = new Int16Array(MOST_KEYS);
  readonly lockRoom = new Int16Array(MOST_KEYS);
  /** As `explore` leaves them: the rooms in an order in which a player can enter them. */
  readonly order = new Int16Array(MOST_ROOMS);
  /** And for each, how many keys must be fetched one after another to get there; -1 if none will do. */
  readonly chain = new Int16Array(MOST_ROOMS);

  load(level: Level): this {
    const { childCount, depth, keyRoom, lockRoom } = this;
    this.level = level;
    this.goal = goalOf(level);
    this.keyCount = this.lockCount = this.parentCount = 0;
    childCount.fill(0, 0, level.length);
    keyRoom.fill(NO_ROOM);
    lockRoom.fill(NO_ROOM);
    for (let room = 1; room < level.length; room++) {
      const { parent, key, lock } = level[room]!;
      depth[room] = depth[parent]! + 1;
      if (childCount[parent]!++ === 0) {
        this.firstChild[parent] = room;
        this.parentCount++;
      }
      if (key !== NO_KEY) {
        keyRoom[key] = room;
        this.keyCount++;
      }
      if (lock !== NO_KEY) {
        lockRoom[lock] = room;
        this.lockCount++;
      }
    }
    this.measureBox();
    return this;
  }

  /** Goes everywhere that collecting keys allows. Returns the number of rooms reached. */
  explore(): number {
    const { level, order, chain, firstChild, childCount } = this;
    chain.fill(-1, 0, level.length);
    chain[0] = 0;
    let count = 1;
    for (let next = 0; next < count; next++) {
      const room = order[next]!;
      const opened = this.lockRoom[level[room]!.key]!;
      if (opened !== NO_ROOM && this.enter(opened)) order[count++] = opened;
      for (let child = firstChild[room]!, end = child + childCount[room]!; child < end; child++)
        if (this.enter(child)) order[count++] = child;
    }
    return count;
  }

  /** The doors between two rooms. */
  distance(a: number, b: number): number {
    let doors = 0;
    for (; a !== b; doors++) {
      if (a > b) a = this.level[a]!.parent;
      else b = this.level[b]!.parent;
    }
    return doors;
  }

  private measureBox(): void {
    const { level } = this;
    let left = 0;
    let right = 0;
    let top = 0;
    let bottom = 0;
    for (let room = 1; room < level.length; room++) {
      const { x, y } = level[room]!;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
    this.width = right - left + 1;
    this.height = bottom - top + 1;
  }

  private enter(room: number): boolean {
    const { chain } = this;
    const { parent, lock } = this.level[room]!;
    if (chain[room]! >= 0 || chain[parent]! < 0) return false;
    const toKey = lock === NO_KEY ? 0 : (chain[this.keyRoom[lock]!] ?? -1);
    if (toKey < 0) return false;
    chain[room] = Math.max(chain[parent]!, lock === NO_KEY ? 0 : toKey + 1);
    return true;
  }
}
