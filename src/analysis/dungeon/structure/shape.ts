import {
  beyond,
  Doors,
  isGated,
  isLockedDoor,
  leadsFrom,
  NONE,
  type Flood,
  type Structure,
} from './structure.ts';
import { stagesOf, winningWalk, type Stages, type Walk } from './winning-walk.ts';

/** What a structure with a start and a goal is like to walk through. The costly parts wait until they are read. */
export class Shape<Of extends Structure = Structure> {
  readonly of: Of;
  readonly doors: Doors;
  /** From the start, whatever the locks and directions. */
  readonly flood: Flood;
  /** By door: whether walling it up would part two rooms. */
  readonly isBridge: readonly boolean[];
  /** The doors of a shortest way to the goal, whatever their locks. */
  readonly directWay: readonly number[];
  #stages: Stages | undefined;
  #walk: Walk | null | undefined;

  constructor(structure: Of) {
    this.of = structure;
    this.doors = new Doors(structure);
    this.flood = this.doors.flood(structure.start);
    this.isBridge = this.findBridges();
    this.directWay = this.doors.wayTo(this.flood, structure.goal);
  }

  get stages(): Stages {
    return (this.#stages ??= stagesOf(this.of, this.doors));
  }

  get walk(): Walk | null {
    if (this.#walk === undefined) this.#walk = winningWalk(this.of, this.doors, this.stages);
    return this.#walk;
  }

  get loops(): number {
    return this.of.doors.length - this.of.rooms.length + 1;
  }

  /** The rooms that the winning walk enters. */
  get neededRooms(): number {
    return new Set(this.walk?.rooms).size;
  }

  /** The times that it comes back to a room. */
  get returns(): number {
    return (this.walk?.rooms.length ?? 0) - this.neededRooms;
  }

  depth(room: number): number {
    return this.flood.steps[room]!;
  }

  degree(room: number): number {
    return this.doors.at[room]!.length;
  }

  isDeadEnd(room: number): boolean {
    return this.degree(room) === 1 && room !== this.of.start && room !== this.of.goal;
  }

  /** The room of a door that is nearer the start. */
  nearRoom(door: number): number {
    const { a, b } = this.of.doors[door]!;
    return this.depth(a) <= this.depth(b) ? a : b;
  }

  farRoom(door: number): number {
    return beyond(this.of.doors[door]!, this.nearRoom(door));
  }

  /** Rooms that two routes join, with no door in common, have the same. */
  loopOf(room: number): number {
    const door = this.flood.lastDoor[room]!;
    return door === NONE || this.isBridge[door] ? room : this.loopOf(this.nearRoom(door));
  }

  /** The plain doors that each close a loop of plain doors. */
  openLoops(): number[] {
    const parents = this.of.rooms.map((_, room) => room);
    const rootOf = (room: number): number =>
      parents[room] === room ? room : (parents[room] = rootOf(parents[room]!));
    const closing: number[] = [];
    this.of.doors.forEach((door, index) => {
      if (this.isBridge[index] || isGated(door)) return;
      if (rootOf(door.a) === rootOf(door.b)) closing.push(index);
      else parents[rootOf(door.a)] = rootOf(door.b);
    });
    return closing;
  }

  /** Whether every room can be reached, the goal without secrets, and no one-way door can strand a player. */
  isSound(): boolean {
    const { ofRoom, needsSecret } = this.stages;
    if (needsSecret || ofRoom.includes(NONE)) return false;
    return this.of.doors.every(({ a, b, oneWay }) => !oneWay || this.leadsBack(b, a));
  }

  private leadsBack(from: number, to: number): boolean {
    const { doors, goal } = this.of;
    const isFree = (door: number, room: number): boolean =>
      room !== goal && leadsFrom(doors[door]!, room) && !isLockedDoor(doors[door]!);
    return from === goal || this.doors.flood(from, isFree, to).steps[to] !== NONE;
  }

  /** Each door that the flood did not use closes a loop with the two ways that lead to it. */
  private findBridges(): boolean[] {
    const { lastDoor, steps } = this.flood;
    const isBridge = this.of.doors.map(
      ({ a, b }, door) => lastDoor[a] === door || lastDoor[b] === door,
    );
    this.of.doors.forEach(({ a, b }, closing) => {
      if (steps[a] === NONE || lastDoor[a] === closing || lastDoor[b] === closing) return;
      while (a !== b) {
        if (steps[a]! < steps[b]!) [a, b] = [b, a];
        isBridge[lastDoor[a]!] = false;
        a = beyond(this.of.doors[lastDoor[a]!]!, a);
      }
    });
    return isBridge;
  }
}
