import { MOST_ROOMS, NO_KEY, NO_ROOM } from './level.ts';
import type { Tree } from './tree.ts';

/** A room is listed once, once more for each key, and its door once. */
const MOST_ENTRIES = 3 * MOST_ROOMS;
/** Leaves space below a priority for an entry's place in the list. */
const PRIORITY_STEP = 4 * MOST_ENTRIES;

/** Children go to the front of the list in the order north, south, west, east. */
function sideNumber(dx: number, dy: number): number {
  if (dx === 0) return dy < 0 ? 1 : 2;
  return dx < 0 ? 3 : 4;
}

/**
 * The two simulated players of the published fitness. Both work through a to-do list: one always
 * takes its front entry, and the other the entry that promises to be nearest the goal.
 */
export class Walker {
  private readonly tree: Tree;
  /** Rooms, and doors as the complement of their room, each with its turn: the lowest goes next. */
  private readonly entries = new Int16Array(MOST_ENTRIES);
  private readonly turns = new Int32Array(MOST_ENTRIES);
  private entryCount = 0;
  private additions = 0;
  private taken = 0;
  private seeksGoal = false;
  private readonly priorities = new Int32Array(MOST_ROOMS);
  private readonly isDone = new Uint8Array(MOST_ROOMS);
  private readonly isListed = new Uint8Array(MOST_ROOMS);
  /** By room: whether the key to its door is held. */
  private readonly isOpened = new Uint8Array(MOST_ROOMS);
  private doneCount = 0;
  private locksPassed = 0;

  constructor(tree: Tree) {
    this.tree = tree;
  }

  neededRooms(): number {
    this.walk(false);
    return this.doneCount;
  }

  neededLocks(): number {
    this.walk(true);
    return this.locksPassed;
  }

  private walk(seeksGoal: boolean): void {
    const { level, goal } = this.tree;
    for (let room = 0; room < level.length; room++)
      this.isDone[room] = this.isListed[room] = this.isOpened[room] = 0;
    this.entryCount = this.additions = this.taken = this.doneCount = this.locksPassed = 0;
    this.seeksGoal = seeksGoal;
    this.add(0, 0, -1);
    while (this.entryCount > 0) {
      const entry = this.takeNext();
      if (entry < 0) this.passDoor(~entry);
      else this.visit(entry);
      if (entry === goal) return;
    }
  }

  private visit(room: number): void {
    const { level, lockRoom, firstChild, childCount } = this.tree;
    const { isDone, isListed, isOpened } = this;
    const opened = lockRoom[level[room]!.key]!;
    if (opened !== NO_ROOM && !isOpened[opened]) this.takeKeyTo(opened);
    if (!isDone[room]) this.doneCount++;
    isDone[room] = 1;

    const { x, y } = level[room]!;
    const base = this.additions;
    for (let child = firstChild[room]!, end = child + childCount[room]!; child < end; child++) {
      const next = level[child]!;
      if (isListed[child] || (next.lock !== NO_KEY && !isOpened[child])) continue;
      isListed[child] = 1;
      const side = sideNumber(next.x - x, next.y - y);
      if (this.seeksGoal) this.add(~child, this.priorityAt(x + next.x, y + next.y), -base - side);
      else this.add(child, 0, -base - side);
      this.additions = base + 4;
    }
  }

  private takeKeyTo(opened: number): void {
    const { parent } = this.tree.level[opened]!;
    this.isOpened[opened] = 1;
    if (!this.isDone[parent]) return;
    this.isDone[parent] = 0;
    this.doneCount--;
    this.add(parent, this.seeksGoal ? this.priorities[parent]! : 0, ++this.additions);
  }

  private passDoor(room: number): void {
    const { x, y, lock } = this.tree.level[room]!;
    if (lock !== NO_KEY) this.locksPassed++;
    this.priorities[room] = this.priorityAt(2 * x, 2 * y);
    this.add(room, this.priorities[room], -++this.additions);
  }

  /** In half cells, so that a door lies midway between its rooms. */
  private priorityAt(x: number, y: number): number {
    const goal = this.tree.level[this.tree.goal]!;
    return this.taken + Math.abs(2 * goal.x - x) + Math.abs(2 * goal.y - y);
  }

  /** The lower its `place`, the nearer the front of the list. */
  private add(entry: number, priority: number, place: number): void {
    this.entries[this.entryCount] = entry;
    this.turns[this.entryCount++] = priority * PRIORITY_STEP + place;
  }

  private takeNext(): number {
    const { entries, turns } = this;
    const last = --this.entryCount;
    let next = last;
    for (let index = 0; index < last; index++) if (turns[index]! < turns[next]!) next = index;
    const entry = entries[next]!;
    entries[next] = entries[last]!;
    turns[next] = turns[last]!;
    this.taken++;
    return entry;
  }
}
