import { COMPASS } from '../../model/grid.ts';
import { headingOf, newRoom, type Draft, type Level } from './level.ts';

/** The lattice wraps round at a width and a size that no level spans. */
const WIDTH = 97;
const SIZE = 1 << 14;

const placeOf = (x: number, y: number): number => (y * WIDTH + x) & (SIZE - 1);

/** The cells that a level's rooms stand on. Stamps make it free to clear. */
export class Occupancy {
  private readonly stamps = new Int32Array(SIZE);
  private stamp = 0;

  load(level: Level): this {
    this.stamp = (this.stamp + 1) | 0 || 1;
    for (let room = 0; room < level.length; room++) this.take(level[room]!.x, level[room]!.y);
    return this;
  }

  isTaken(x: number, y: number): boolean {
    return this.stamps[placeOf(x, y)] === this.stamp;
  }

  take(x: number, y: number): void {
    this.stamps[placeOf(x, y)] = this.stamp;
  }

  release(x: number, y: number): void {
    this.stamps[placeOf(x, y)] = 0;
  }

  /** Adds a room in a slot of another, unless that cell is taken. Returns whether it did. */
  grow(draft: Draft, parent: number, turns: number): boolean {
    const step = COMPASS[(headingOf(draft, parent) + turns) & 3]!;
    const x = draft[parent]!.x + step.x;
    const y = draft[parent]!.y + step.y;
    if (this.isTaken(x, y)) return false;
    this.take(x, y);
    draft.push(newRoom(x, y, parent));
    return true;
  }

  /** The share of a level's rooms that stand on taken cells. */
  overlap(level: Level): number {
    let shared = 0;
    for (let room = 0; room < level.length; room++)
      shared += Number(this.isTaken(level[room]!.x, level[room]!.y));
    return shared / level.length;
  }
}
