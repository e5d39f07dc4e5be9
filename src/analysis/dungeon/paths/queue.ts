/** A binary heap of whole numbers, which gives up the one with the lowest priority first. */
export class Queue {
  private readonly items: number[] = [];
  private readonly priorities: number[] = [];

  get size(): number {
    return this.items.length;
  }

  /** The priority of the item that `pop` would return. */
  get lowest(): number {
    return this.priorities[0] ?? Infinity;
  }

  push(item: number, priority: number): void {
    let at = this.items.length;
    // Rising past equals puts the newest first, so that a search follows one of many equal ways.
    while (at > 0 && this.priorities[(at - 1) >> 1]! >= priority) at = this.fill(at, (at - 1) >> 1);
    this.items[at] = item;
    this.priorities[at] = priority;
  }

  pop(): number {
    const { items, priorities } = this;
    const first = items[0]!;
    const item = items.pop()!;
    const priority = priorities.pop()!;
    if (items.length === 0) return first;
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && priorities[child + 1]! < priorities[child]!) child++;
      if (priorities[child]! > priority) break;
      at = this.fill(at, child);
    }
    items[at] = item;
    priorities[at] = priority;
    return first;
  }

  /** Moves an entry into the gap, and returns the gap that it leaves. */
  private fill(gap: number, from: number): number {
    this.items[gap] = this.items[from]!;
    this.priorities[gap] = this.priorities[from]!;
    return from;
  }
}
