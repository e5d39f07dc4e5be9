/** Seeded random numbers: Chris Doty-Humphrey's small fast counting generator, in 32 bits. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number) {
    this.state.set([0x9e3779b9, seed, Math.floor(seed / 2 ** 32), 1]);
    // Neighbouring seeds need a few rounds to part ways.
    for (let round = 0; round < 15; round++) this.bits();
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return (this.bits() >>> 2) / 2 ** 30;
  }

  /** A whole number from 0 to `count` - 1. */
  below(count: number): number {
    return (this.fraction() * count) | 0;
  }

  /** A whole number from `low` to `high`, both included; `low` if the range is empty. */
  between(low: number, high: number): number {
    return high > low ? low + this.below(high - low + 1) : low;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** One of a list that is not empty. */
  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)]!;
  }

  /** Removes one item from a list that is not empty, and returns it. */
  take<Item>(items: Item[]): Item {
    return items.splice(this.below(items.length), 1)[0]!;
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const left = [...items];
    return items.map(() => this.take(left));
  }

  /** A seed for another generator. */
  seed(): number {
    return this.below(2 ** 30);
  }

  private bits(): number {
    const { state } = this;
    const b = state[1]!;
    const c = state[2]!;
    const result = (((state[0]! + b) | 0) + state[3]!) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = (c + (c << 3)) | 0;
    state[2] = (((c << 21) | (c >>> 11)) + result) | 0;
    state[3] = (state[3]! + 1) | 0;
    return result;
  }
}
