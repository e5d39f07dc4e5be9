export interface Ranked {
  score: number;
}

/** A grid of short lists, each with its best member first. */
export class Archive<Member extends Ranked> {
  /** The cells that hold a member, in the order that they were filled. */
  readonly occupied: number[] = [];
  private readonly lists: Member[][];
  private readonly capacity: number;
  private readonly changed = new Set<number>();

  constructor(cellCount: number, capacity: number) {
    this.lists = Array.from({ length: cellCount }, () => []);
    this.capacity = capacity;
  }

  membersOf(cell: number): readonly Member[] {
    return this.lists[cell]!;
  }

  eliteOf(cell: number): Member | undefined {
    return this.lists[cell]![0];
  }

  /** Every member, each cell's elite before the rest. */
  members(): Member[] {
    const lists = this.occupied.map((cell) => this.lists[cell]!);
    return [...lists.map((list) => list[0]!), ...lists.flatMap((list) => list.slice(1))];
  }

  /** The score that a newcomer to the cell must beat. */
  threshold(cell: number): number {
    const list = this.lists[cell]!;
    return list.length < this.capacity ? -Infinity : list[list.length - 1]!.score;
  }

  /** A newcomer that does not beat this has no place in any cell. */
  lowestThreshold(): number {
    let lowest = Infinity;
    for (let cell = 0; cell < this.lists.length; cell++)
      lowest = Math.min(lowest, this.threshold(cell));
    return lowest;
  }

  /** Adds a member that beats the threshold. Returns the member that made way for it. */
  insert(cell: number, member: Member): Member | undefined {
    const list = this.lists[cell]!;
    if (list.length === 0) this.occupied.push(cell);
    let rank = Math.min(list.length, this.capacity - 1);
    const evicted = rank < list.length ? list[rank] : undefined;
    for (; rank > 0 && list[rank - 1]!.score < member.score; rank--) list[rank] = list[rank - 1]!;
    list[rank] = member;
    if (rank === 0) this.changed.add(cell);
    return evicted;
  }

  /** The elites' scores added up. */
  quality(): number {
    return this.occupied.reduce((sum, cell) => sum + this.lists[cell]![0]!.score, 0);
  }

  /** The cells with a new elite since the last call, in order. */
  takeChangedCells(): number[] {
    const cells = [...this.changed].sort((a, b) => a - b);
    this.changed.clear();
    return cells;
  }
}
