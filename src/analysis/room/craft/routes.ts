import type { RoomAnalyser } from '../analyser.ts';
import { CLOSED, Walk } from '../bits/walk.ts';

/** More doors than this add little to the picture of where players go, and a walk each to the cost. */
const MOST_DOORS = 4;

/** Where players go: how far each open tile is from the doors, and from the ways between them. */
export class Routes {
  /** By open tile: the steps to the nearest door, and the extra steps that a visit costs on the way. */
  readonly fromDoor: Int16Array;
  readonly detour: Int16Array;
  /** The shortest walks between each two doors, added up; with one door, to the far end. */
  length = 0;
  private readonly room: RoomAnalyser;
  /** The walk from all doors at once, and those from each. */
  private readonly ground: Walk;
  private readonly walks: Walk[];
  private version = -1;

  constructor(room: RoomAnalyser) {
    const { board } = room;
    this.room = room;
    this.ground = new Walk(board);
    this.fromDoor = this.ground.steps;
    this.detour = board.newList();
    this.walks = Array.from({ length: MOST_DOORS }, () => new Walk(board));
  }

  update(): this {
    if (this.version !== this.room.wallsVersion) this.trace();
    this.version = this.room.wallsVersion;
    return this;
  }

  private trace(): void {
    const { room, ground, walks } = this;
    const entries = room.entries();
    const walkCount = Math.min(MOST_DOORS, entries.length);
    ground.over(room.layout.open);
    this.detour.fill(CLOSED);
    this.length = 0;
    for (let i = 0; i < walkCount; i++) {
      const walk = walks[i]!.like(ground).from(
        entries[Math.floor((i * entries.length) / walkCount)]!,
      );
      for (let earlier = 0; earlier < i; earlier++) this.noteRoute(walks[earlier]!, walk);
    }
    const first = walks[0]!;
    if (walkCount === 1)
      this.noteRoute(first, walks[1]!.like(ground).from(first.order[first.length - 1]!));
    ground.fromAll(entries);
  }

  private noteRoute(from: Walk, to: Walk): void {
    const { detour } = this;
    if (from.isUnvisited(to.order[0]!)) return;
    const direct = from.steps[to.order[0]!]!;
    this.length += direct;
    const { order, length, steps } = to;
    const back = from.steps;
    for (let i = 0; i < length; i++) {
      const tile = order[i]!;
      const extra = back[tile]! + steps[tile]! - direct;
      if (extra < detour[tile]!) detour[tile] = extra;
    }
  }
}
