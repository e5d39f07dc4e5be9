import { append } from '../model/lists.ts';
import type { Terrains } from './terrains.ts';

/** A neighbourhood is 3 cells wide and 5 tall, since walls seen from the front are tall. */
export const RADIUS = 2;
const SIZE = 15;
const CENTRE = 7;
const SIDES = [4, 6, 8, 10];
/** What a mismatch of open and closed costs at each place. Two sorts of floor differ by a quarter of it. */
const COSTS = [4, 8, 4, 8, 32, 8, 32, 0, 32, 8, 32, 8, 4, 8, 4];
const SIDE_COST = 32;
const MOST_MATCHES_KEPT = 50_000;

/** The known neighbourhoods that are most like a given one. */
export interface Match {
  readonly ids: readonly number[];
  /** Whether they are open and closed on the same four sides as it is. */
  readonly fits: boolean;
}

const countBits = (bits: number): number => (bits & 1) + (bits >> 1 ? countBits(bits >> 1) : 0);

/** Numbers the neighbourhoods that a map has, and finds the nearest to one that it lacks. */
export class Neighbourhoods {
  readonly #isOpen: Terrains['isOpen'];
  readonly #patterns: Uint16Array[] = [];
  readonly #ids = new Map<number, number>();
  /** By centre and open sides. */
  readonly #classes = new Map<number, number[]>();
  readonly #matches = new Map<number, Match>();
  readonly #pattern = new Uint16Array(SIZE);

  constructor(terrains: Terrains) {
    this.#isOpen = (terrain) => terrains.isOpen(terrain);
  }

  /** Adds the neighbourhood of a cell, if it is new, and returns its number. */
  add(terrain: Uint16Array, at: number, width: number): number {
    const key = this.#read(terrain, at, width);
    let id = this.#ids.get(key);
    if (id === undefined) {
      this.#ids.set(key, (id = this.#patterns.push(this.#pattern.slice()) - 1));
      append(this.#classes, this.classOf(id), id);
    }
    return id;
  }

  /** Equal for neighbourhoods of the same centre and open sides. The lowest 4 bits are the sides. */
  classOf(id: number): number {
    return this.#classOfPattern(this.#patterns[id]!);
  }

  match(terrain: Uint16Array, at: number, width: number): Match {
    const key = this.#read(terrain, at, width);
    let match = this.#matches.get(key);
    if (!match) {
      if (this.#matches.size >= MOST_MATCHES_KEPT) this.#matches.clear();
      const id = this.#ids.get(key);
      match = id === undefined ? this.#nearest(this.#pattern) : { ids: [id], fits: true };
      this.#matches.set(key, match);
    }
    return match;
  }

  /** Copies a neighbourhood to `#pattern`, and returns a hash of 53 bits. */
  #read(terrain: Uint16Array, at: number, width: number): number {
    // Floor takes at most a shadow from its neighbours, and the far rows would only thin out its examples.
    const rows = this.#isOpen(terrain[at]!) ? 1 : RADIUS;
    let low = 0;
    let high = 0;
    for (let place = 0; place < SIZE; place++) {
      const down = Math.floor(place / 3) - RADIUS;
      const code = Math.abs(down) > rows ? 0 : terrain[at + down * width + (place % 3) - 1]!;
      this.#pattern[place] = code;
      low = Math.imul(low ^ code ^ (low >>> 15), 0x9e3779b1);
      high = Math.imul(high + code + (high >>> 13), 0x85ebca6b);
    }
    return (high >>> 11) * 2 ** 32 + (low >>> 0);
  }

  #classOfPattern(pattern: Uint16Array): number {
    return SIDES.reduce(
      (bits, side) => 2 * bits + Number(this.#isOpen(pattern[side]!)),
      pattern[CENTRE]!,
    );
  }

  #cost(a: Uint16Array, b: Uint16Array, limit: number): number {
    let cost = 0;
    for (let place = 0; place < SIZE && cost <= limit; place++)
      if (a[place] !== b[place])
        cost += COSTS[place]! / (this.#isOpen(a[place]!) === this.#isOpen(b[place]!) ? 4 : 1);
    return cost;
  }

  #nearest(pattern: Uint16Array): Match {
    const own = this.#classOfPattern(pattern);
    let [least, ids] = [Infinity, [] as number[]];
    for (let flipped = 0; flipped < 16; flipped++) {
      if (countBits(flipped) * SIDE_COST > least) continue;
      for (const id of this.#classes.get(own ^ flipped) ?? []) {
        const cost = this.#cost(pattern, this.#patterns[id]!, least);
        if (cost < least) [least, ids] = [cost, [id]];
        else if (cost === least) ids.push(id);
      }
    }
    return { ids, fits: ids.some((id) => this.classOf(id) === own) };
  }
}
