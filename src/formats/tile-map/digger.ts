import { Queue } from '../../analysis/dungeon/paths/queue.ts';
import { pointOfCell, type Point, type Size } from '../../model/grid.ts';

/** What a cell holds. Higher numbers are corridors, each of one bundle. */
export const ROCK = 0;
export const ROOM_WALL = 1;
export const ROOM_FLOOR = 2;
export const FIRST_BUNDLE = 3;

const TURN_COST = 2;
/** For passing so close to another door that its own corridor could not start. */
const CROWDING_COST = 12;
/** A link that needs a longer search than this gets stairs. */
const MAX_SEARCHED = 20_000;

/** A link to dig. Corridors of one bundle may touch, because that joins nothing new. */
export interface Job {
  readonly from: number;
  readonly to: number;
  readonly bundle: number;
}

/** Digs corridors that touch no open cell but their own two doors. Cells go by index. */
export class Digger {
  readonly cells: Int32Array;
  private readonly size: Size;
  private readonly sides: readonly number[];
  private readonly around: readonly number[];
  /** How many doors that still wait for a corridor each cell lies close to. */
  private readonly crowding: Uint8Array;

  constructor(size: Size) {
    const { width, height } = size;
    this.size = size;
    this.cells = new Int32Array(width * height);
    this.crowding = new Uint8Array(width * height);
    this.sides = [-1, 1, -width, width];
    this.around = [...this.sides, -width - 1, -width + 1, width - 1, width + 1];
  }

  cellAt({ x, y }: Point): number {
    return y * this.size.width + x;
  }

  pointOf(cell: number): Point {
    return pointOfCell(cell, this.size.width);
  }

  distance(a: number, b: number): number {
    const [from, to] = [this.pointOf(a), this.pointOf(b)];
    return Math.abs(from.x - to.x) + Math.abs(from.y - to.y);
  }

  /** Asks other corridors to keep clear of this job's doors (1), or stops asking (-1). */
  reserve(job: Job, change: 1 | -1): void {
    for (const door of [job.from, job.to])
      for (const mouth of this.sides.map((side) => door + side))
        if (this.cells[mouth] !== ROOM_WALL && this.cells[mouth] !== ROOM_FLOOR)
          for (const step of this.around) this.crowding[mouth + step]! += change;
  }

  /** Digs the wished way if it fits, or else the best there is. Empty if there is none. */
  dig(job: Job, wish: readonly number[]): readonly number[] {
    const way = this.fits(job, wish) ? wish : this.search(job);
    for (const cell of way) this.cells[cell] = job.bundle;
    return way;
  }

  private fits(job: Job, way: readonly number[]): boolean {
    const [firsts, lasts] = [this.mouths(job, job.from), this.mouths(job, job.to)];
    return (
      firsts.includes(way[0]!) &&
      lasts.includes(way.at(-1)!) &&
      way.slice(1, -1).every((cell) => this.isFree(job, cell) && this.crowding[cell] === 0)
    );
  }

  /** The cells outside a door where its corridor can begin. */
  private mouths(job: Job, door: number): number[] {
    const mayTouch = (cell: number): boolean =>
      cell === job.from ||
      cell === job.to ||
      this.cells[cell]! < ROOM_FLOOR ||
      this.cells[cell] === job.bundle;
    return this.sides
      .map((side) => door + side)
      .filter(
        (cell) => this.cells[cell] === ROCK && this.sides.every((side) => mayTouch(cell + side)),
      );
  }

  private isFree({ bundle }: Job, cell: number): boolean {
    const { x, y } = this.pointOf(cell);
    if (x < 1 || y < 1 || x > this.size.width - 2 || y > this.size.height - 2) return false;
    if (this.cells[cell] !== ROCK && this.cells[cell] !== bundle) return false;
    for (const step of this.around) {
      const near = this.cells[cell + step]!;
      if (near >= ROOM_FLOOR && near !== bundle) return false;
    }
    return true;
  }

  /** A* over states of a cell and the side by which it was entered. */
  private search(job: Job): number[] {
    const goals = this.mouths(job, job.to);
    if (goals.length === 0) return [];
    const reached = new Map<number, { cost: number; previous: number }>();
    const queue = new Queue();
    const offer = (cell: number, side: number, cost: number, previous: number): void => {
      const state = cell * 4 + side;
      if (cost >= (reached.get(state)?.cost ?? Infinity)) return;
      reached.set(state, { cost, previous });
      queue.push(state, cost + this.distance(cell, job.to));
    };
    for (const mouth of this.mouths(job, job.from))
      offer(mouth, this.sides.indexOf(mouth - job.from), 0, -1);

    while (queue.size > 0 && reached.size < MAX_SEARCHED) {
      const state = queue.pop();
      if (goals.includes(state >> 2)) {
        const way: number[] = [];
        for (let at = state; at >= 0; at = reached.get(at)!.previous) way.push(at >> 2);
        return way.reverse();
      }
      const { cost } = reached.get(state)!;
      this.sides.forEach((step, side) => {
        const next = (state >> 2) + step;
        if (!goals.includes(next) && !this.isFree(job, next)) return;
        const extra =
          (side === (state & 3) ? 0 : TURN_COST) + (this.crowding[next] ? CROWDING_COST : 0);
        offer(next, side, cost + 1 + extra, state);
      });
    }
    return [];
  }
}
