import type { RoomAnalyser } from '../analyser.ts';
import { add, clearPlane, type Plane } from '../bits/plane.ts';
import { Walk } from '../bits/walk.ts';

/** More doors than this add little to the picture of where players go, and a walk each to the cost. */
const MOST_DOORS = 4;
/** The extra steps from which a tile is out of the way. */
const REMOTE_DETOUR = 6;
const FAR = 9999;

/** Where players go: how far each open tile is from the doors, and from the ways between them. */
export class Routes {
  /** By open tile: the steps to the nearest door, and the extra steps that a visit costs on the way. */
  readonly fromDoor: Int16Array;
  readonly detour: Int16Array;
  /** The tiles that nobody visits without a reason. */
  readonly remote: Plane;
  /** The shortest walks between each two doors, added up; with one door, to the far end. */
  length = 0;
  private readonly room: RoomAnalyser;
  private readonly walks: Walk[];
  private version = -1;

  constructor(room: RoomAnalyser) {
    const { board } = room;
    this.room = room;
    this.fromDoor = board.newList();
    this.detour = board.newList();
    this.remote = board.newPlane();
    this.walks = Array.from({ length: MOST_DOORS }, () => new Walk(board));
  }

  update(): this {
    if (this.version !== this.room.wallsVersion) this.trace();
    this.version = this.room.wallsVersion;
    return this;
  }

  private trace(): void {
    const { room, walks, fromDoor, detour } = this;
    const entries = room.entries();
    const walkCount = Math.min(MOST_DOORS, entries.length);
    fromDoor.fill(FAR);
    detour.fill(FAR);
    this.length = 0;
    for (let i = 0; i < walkCount; i++) {
      const walk = walks[i]!.over(room.layout.open).from(
        entries[Math.floor((i * entries.length) / walkCount)]!,
      );
      this.noteDistances(walk);
      for (let earlier = 0; earlier < i; earlier++) this.noteRoute(walks[earlier]!, walk);
    }
    const first = walks[0]!;
    if (walkCount === 1)
      this.noteRoute(first, walks[1]!.over(room.layout.open).from(first.order[first.length - 1]!));
    if (entries.length > walkCount)
      this.noteDistances(first.over(room.layout.open).fromAll(entries));
    clearPlane(this.remote);
    for (let i = 0; i < first.length && walkCount > 0; i++) {
      if (detour[first.order[i]!]! >= REMOTE_DETOUR) add(this.remote, first.order[i]!);
    }
  }

  private noteDistances({ order, length, steps }: Walk): void {
    const { fromDoor } = this;
    for (let i = 0; i < length; i++)
      fromDoor[order[i]!] = Math.min(fromDoor[order[i]!]!, steps[order[i]!]!);
  }

  private noteRoute(from: Walk, to: Walk): void {
    const { detour } = this;
    if (from.isUnvisited(to.order[0]!)) return;
    const direct = from.steps[to.order[0]!]!;
    this.length += direct;
    for (let i = 0; i < to.length; i++) {
      const tile = to.order[i]!;
      detour[tile] = Math.min(detour[tile]!, from.steps[tile]! + to.steps[tile]! - direct);
    }
  }
}
