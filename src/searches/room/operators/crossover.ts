import { copyMasked, type Layout } from '../../../analysis/room/bits/layout.ts';
import { add, clearPlane, type Plane } from '../../../analysis/room/bits/plane.ts';
import type { Random } from '../../../evolve/random.ts';
import type { Brief } from '../brief.ts';
import { findZones } from './zones.ts';

/** Two-point crossover within a zone. */
export class Crossover {
  private readonly zones: readonly Int16Array[];
  private readonly stretch: Plane;

  constructor(brief: Brief) {
    this.zones = findZones(brief);
    this.stretch = brief.board.newPlane();
  }

  chooseStretch(random: Random): void {
    const zone = random.pick(this.zones);
    const first = random.below(zone.length);
    const last = random.between(first, zone.length - 1);
    clearPlane(this.stretch);
    for (let i = first; i <= last; i++) add(this.stretch, zone[i]!);
  }

  /** Gives a child the chosen stretch of its other parent. */
  graft(child: Layout, donor: Layout): void {
    copyMasked(child, donor, this.stretch);
  }
}
