import type { Board } from '../../analysis/room/bits/board.ts';
import { copyLayout, newLayout, type Layout } from '../../analysis/room/bits/layout.ts';
import { countBits, type Plane } from '../../analysis/room/bits/plane.ts';
import { roominessOf } from '../../analysis/room/craft/scale.ts';
import { Archive } from '../../evolve/archive.ts';
import type { MirrorFit } from './operators/operators.ts';
import type { RoomProfile } from './profiles.ts';
import type { Workshop } from './workshop.ts';

export interface Member extends MirrorFit {
  readonly layout: Layout;
  /** What it is worth by itself. Its score is less if it resembles another cell's elite. */
  merit: number;
  score: number;
  /** Its ranking's first sight of it. */
  glance: number;
  image: number;
  wallValue: number;
}

export const newMember = (layout: Layout): Member => ({
  layout,
  merit: 0.5,
  score: 0.5,
  glance: -Infinity,
  image: 0,
  wallValue: 0.5,
});

/** What an elite loses for having the same walls as another. */
const CROWDING_WEIGHT = 0.35;

/** The feasible and the infeasible rooms of every cell. */
export class Population {
  readonly feasible: Archive<Member>;
  readonly infeasible: Archive<Member>;
  private readonly workshop: Workshop;
  private readonly board: Board;
  private readonly cellCount: number;
  private readonly eliteSpacing: number;
  private readonly memberSpacing: number;
  /** Evicted members may still be parents, so they wait for the generation's end before reuse. */
  private readonly evicted: Member[] = [];
  private readonly unused: Member[] = [];
  private lastCrowding = 0.5;
  private crowdedVersion = -1;
  private crowdedCell = -1;

  constructor(workshop: Workshop, profile: RoomProfile, cellCount: number) {
    const { board, original } = workshop.brief;
    this.workshop = workshop;
    this.board = board;
    this.cellCount = cellCount;
    this.feasible = new Archive(cellCount, profile.capacity[0]);
    this.infeasible = new Archive(cellCount, profile.capacity[1]);
    // Asked for more like one room, the grid must be allowed to draw together.
    const spread = workshop.model === original ? 1 : 0.4;
    // Walls that line up are more alike, so a large room's are held further apart.
    const extra = 1 + 0.1 * roominessOf(board);
    this.eliteSpacing = Math.ceil(extra * spread * profile.eliteSpacing * board.area);
    this.memberSpacing = Math.ceil(spread * profile.memberSpacing * board.area);
  }

  isFull(): boolean {
    return this.feasible.occupied.length === this.cellCount;
  }

  /** The crowding of the room under analysis, kept while one set of walls is being furnished. */
  crowdingIn(cell: number): number {
    const { layout, wallsVersion } = this.workshop.room;
    if (this.crowdedVersion !== wallsVersion || this.crowdedCell !== cell)
      this.lastCrowding = this.crowding(layout.open, cell);
    this.crowdedVersion = wallsVersion;
    this.crowdedCell = cell;
    return this.lastCrowding;
  }

  /** The penalty for resembling the designer's room, or the elite of another cell. */
  private crowding(open: Plane, cell: number): number {
    const { feasible, eliteSpacing } = this;
    if (eliteSpacing === 0) return 0;
    const { occupied } = feasible;
    let nearest = this.distance(open, this.workshop.brief.original.layout.open, eliteSpacing);
    for (let i = 0; i < occupied.length; i++) {
      if (occupied[i] !== cell)
        nearest = this.distance(open, feasible.eliteOf(occupied[i]!)!.layout.open, nearest);
    }
    return CROWDING_WEIGHT * Math.max(0, 1 - nearest / eliteSpacing);
  }

  /** The tiles whose walls differ, counted no further than `limit`. */
  private distance(a: Plane, b: Plane, limit: number): number {
    const { firstWord, endWord } = this.board;
    let count = 0;
    for (let word = firstWord; word < endWord && count < limit; word++)
      count += countBits(a[word]! ^ b[word]!);
    return count < limit ? count : limit;
  }

  /** The rank of the first member of the cell that these walls are too like to live beside, or -1. */
  rivalOf(archive: Archive<Member>, open: Plane, cell: number): number {
    if (this.memberSpacing === 0) return -1;
    const members = archive.membersOf(cell);
    for (let rank = 0; rank < members.length; rank++) {
      if (this.distance(open, members[rank]!.layout.open, this.memberSpacing) < this.memberSpacing)
        return rank;
    }
    return -1;
  }

  /** Stores the room under analysis. */
  admit(
    archive: Archive<Member>,
    cell: number,
    rivalRank: number,
    merit: number,
    score: number,
  ): Member {
    const { room } = this.workshop;
    const member = this.unused.pop() ?? newMember(newLayout(this.board));
    copyLayout(member.layout, room.layout);
    member.glance = -Infinity;
    member.merit = merit;
    member.score = score;
    member.image = room.symmetry().image;
    member.wallValue = room.symmetry().wallValue;
    const evicted = archive.insert(cell, member, rivalRank);
    if (evicted) this.evicted.push(evicted);
    return member;
  }

  /** Brings one cell's penalties up to date with the elites around it. */
  respace(cell: number): void {
    this.crowdedVersion = -1;
    if (this.eliteSpacing > 0)
      this.feasible.rescore(cell, ({ merit, layout }) => merit - this.crowding(layout.open, cell));
  }

  endGeneration(): void {
    while (this.evicted.length > 0) this.unused.push(this.evicted.pop()!);
  }
}
