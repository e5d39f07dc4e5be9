import type { Layout } from '../../analysis/room/bits/layout.ts';

const SLOT_BITS = 14;

/** Remembers recent layouts by their hashes. Old ones are overwritten, so each gets another chance in time. */
export class Repeats {
  private readonly hashes = new Int32Array(1 << SLOT_BITS);

  /** Whether it has been seen lately. From now on, it has. */
  isRepeat(layout: Layout): boolean {
    const hash = hashOf(layout);
    const slot = hash >>> (32 - SLOT_BITS);
    const isKnown = this.hashes[slot] === hash;
    this.hashes[slot] = hash;
    return isKnown;
  }
}

export function hashOf({ open, enemy, treasure }: Layout): number {
  let hash = 1;
  for (let word = 0; word < open.length; word++)
    hash = mix(mix(mix(hash, open[word]!), enemy[word]!), treasure[word]!);
  return hash;
}

function mix(hash: number, bits: number): number {
  const product = Math.imul(hash ^ bits, 0x9e3779b1);
  return product ^ (product >>> 15);
}
