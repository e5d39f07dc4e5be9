import type { Random } from '../../evolve/random.ts';
import { totalsOf, UNUSED, type Assignment, type EncounterProblem } from './problem.ts';

const KICKED_ENEMIES = 3;

/** An assignment being improved by moves and swaps. */
export class Sharing {
  readonly assignment: Assignment;
  private readonly problem: EncounterProblem;
  /** Each room's total, less its target. */
  private readonly excess: number[];
  private readonly members: number[][];
  /** Rooms changed since they were last searched. A new way to gain must involve one of them. */
  private readonly changed = new Set<number>();

  constructor(problem: EncounterProblem, from?: Assignment) {
    const { values, targets } = problem;
    this.problem = problem;
    this.assignment = from?.slice() ?? new Int16Array(values.length).fill(UNUSED);
    this.excess = totalsOf(problem, this.assignment).map((total, room) => total - targets[room]!);
    this.members = targets.map(() => []);
    this.assignment.forEach((room, enemy) => this.members[room]?.push(enemy));
  }

  /** Takes the unused enemies by falling value, each to the room that lacks most, if that helps. */
  fill(): this {
    const { values, targets } = this.problem;
    const unused = [...values.keys()].filter((enemy) => this.assignment[enemy] === UNUSED);
    for (const enemy of unused.sort((a, b) => values[b]! - values[a]!)) {
      let neediest = UNUSED;
      for (let room = 0; room < targets.length; room++)
        if (this.hasSpace(room) && this.excess[room]! < (this.excess[neediest] ?? 0))
          neediest = room;
      if (this.gain(neediest, values[enemy]!) > 0) this.move(enemy, neediest);
    }
    for (const room of targets.keys()) this.changed.add(room);
    return this;
  }

  /** Sends a few enemies anywhere, to get out of a local optimum. */
  kick(random: Random): this {
    for (let kicked = 0; kicked < KICKED_ENEMIES; kicked++) {
      const room = random.between(UNUSED, this.members.length - 1);
      if (this.hasSpace(room)) this.move(random.below(this.assignment.length), room);
    }
    return this;
  }

  /** Applies moves and swaps that lower the error, until none does. */
  descend(): this {
    for (const room of this.changed) {
      this.changed.delete(room);
      if (this.takeIn(room)) continue;
      for (const enemy of this.members[room]!) if (this.sendOut(enemy, room)) break;
    }
    return this;
  }

  private hasSpace(room: number): boolean {
    return room === UNUSED || this.members[room]!.length < this.problem.capacities[room]!;
  }

  /** How far the error falls when a room's total changes by this much. */
  private gain(room: number, change: number): number {
    if (room === UNUSED) return 0;
    const excess = this.excess[room]!;
    return Math.abs(excess) - Math.abs(excess + change);
  }

  /** Makes the best move of an enemy into the room, or swap with one there, if any gains. */
  private takeIn(room: number): boolean {
    const { assignment } = this;
    const { values } = this.problem;
    const leavers = this.hasSpace(room) ? [UNUSED, ...this.members[room]!] : this.members[room]!;
    let [most, bestComer, bestLeaver] = [0, 0, UNUSED];
    for (const leaver of leavers) {
      const lost = leaver === UNUSED ? 0 : values[leaver]!;
      for (let comer = 0; comer < values.length; comer++) {
        const from = assignment[comer]!;
        const change = values[comer]! - lost;
        const gain = from === room ? 0 : this.gain(room, change) + this.gain(from, -change);
        if (gain > most) [most, bestComer, bestLeaver] = [gain, comer, leaver];
      }
    }
    if (most === 0) return false;
    if (bestLeaver !== UNUSED) this.move(bestLeaver, assignment[bestComer]!);
    this.move(bestComer, room);
    return true;
  }

  private sendOut(enemy: number, from: number): boolean {
    const value = this.problem.values[enemy]!;
    for (let room = UNUSED; room < this.members.length; room++) {
      if (room === from || !this.hasSpace(room)) continue;
      if (this.gain(from, -value) + this.gain(room, value) <= 0) continue;
      this.move(enemy, room);
      return true;
    }
    return false;
  }

  private move(enemy: number, to: number): void {
    const { assignment, excess, members, changed } = this;
    const from = assignment[enemy]!;
    const value = this.problem.values[enemy]!;
    assignment[enemy] = to;
    if (from !== UNUSED) {
      excess[from]! -= value;
      members[from]!.splice(members[from]!.indexOf(enemy), 1);
      changed.add(from);
    }
    if (to !== UNUSED) {
      excess[to]! += value;
      members[to]!.push(enemy);
      changed.add(to);
    } else {
      // Any room that is off its target may have a use for it.
      for (let room = 0; room < excess.length; room++)
        if (excess[room] !== 0 && this.wants(room, value)) changed.add(room);
    }
  }

  private wants(room: number, value: number): boolean {
    const { values } = this.problem;
    return (
      this.gain(room, value) > 0 ||
      this.members[room]!.some((member) => this.gain(room, value - values[member]!) > 0)
    );
  }
}
