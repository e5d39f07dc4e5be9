import { headingOf, newRoom, STEPS, type Draft, type Level } from './level.ts';

/** The lattice wraps round at this size, which no level spans. */
const SIDE = 256;

const placeOf = (x: number, y: number): number => (y & (SIDE - 1)) * SIDE + (x & (SIDE - 1));

/** The cells that a level's rooms stand on. Stamps make it free to clear. */
export class Floor {
  private readonly stamps = new Int32Array(SIDE * SIDE);
  private stamp = 0;

  load(level: Level): this {
    this.stamp = (this.stamp + 1) | 0 || 1;
    for (const { x, y } of level) this.take(x, y);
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
    const step = STEPS[(headingOf(draft, parent) + turns) & 3]!;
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
    for (const { x, y } of level) if (this.isTaken(x, y)) shared++;
    return shared / level.length;
  }
}
