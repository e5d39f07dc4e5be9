import { copyLayout } from '../../../analysis/room/bits/layout.ts';
import { bitAt, has, setBit } from '../../../analysis/room/bits/plane.ts';
import type { Workshop } from '../workshop.ts';
import type { Operators } from './operators.ts';
import { findZones } from './zones.ts';

const SEED_SCRAMBLE = 0.7;
const PERIODIC_SCRAMBLE = 0.6;
const SINGLE_TILE_SHARE = 0.8;

/** EDD's operators, which redraw tiles at random. */
export function publishedOperators({ brief, model, draft, random }: Workshop): Operators {
  const zones = findZones(brief);
  const planes = [draft.open, draft.enemy, draft.treasure];

  function redraw(tile: number): void {
    const kind = random.below(4);
    setBit(draft.open, tile, Number(kind !== 0));
    setBit(draft.enemy, tile, Number(kind === 1));
    setBit(draft.treasure, tile, Number(kind === 2));
  }

  function scramble(rate: number): void {
    for (const tile of brief.freeTiles) if (random.chance(rate)) redraw(tile);
  }

  function reverse(zone: Int16Array): void {
    for (let i = 0, j = zone.length - 1; i < j; i++, j--) {
      if (has(brief.fixed, zone[i]!) || has(brief.fixed, zone[j]!)) continue;
      for (const plane of planes) {
        const bit = bitAt(plane, zone[i]!);
        setBit(plane, zone[i]!, bitAt(plane, zone[j]!));
        setBit(plane, zone[j]!, bit);
      }
    }
  }

  function mutate(): void {
    const zone = random.pick(zones);
    if (random.chance(SINGLE_TILE_SHARE)) redraw(random.pick(zone));
    else reverse(zone);
    brief.restoreFixed(draft);
  }

  return {
    seed() {
      copyLayout(draft, model.layout);
      scramble(SEED_SCRAMBLE);
    },
    mutate,
    scramble: () => scramble(PERIODIC_SCRAMBLE),
  };
}
