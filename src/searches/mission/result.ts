import type { Mission } from '../../model/mission.ts';
import { counted } from '../../model/wording.ts';
import type { Generated } from '../generated.ts';
import { realise, type LayingOptions } from './dungeon.ts';
import { explainLayout } from './findings.ts';
import { emptyShare } from './lay-out.ts';
import type { Lock } from './locks.ts';
import { scoreObjectives, type ByObjective } from './objectives.ts';

export interface MissionResult extends Generated {
  readonly mission: Mission;
  /** What it was laid out with. */
  readonly seed: number;
  readonly objectives: ByObjective;
  readonly emptyShare: number;
  readonly stairs: number;
  readonly locks: readonly Lock[];
  /** What the layout had to add, and why. */
  readonly findings: readonly string[];
}

export function resultOf(mission: Mission, options: LayingOptions): MissionResult {
  const { layout, dungeon } = realise(mission, options);
  return {
    dungeon,
    mission,
    seed: options.seed,
    objectives: scoreObjectives(layout),
    emptyShare: emptyShare(layout),
    stairs: layout.stairs,
    locks: layout.locks,
    findings: explainLayout(layout),
  };
}

export const noteOn = ({ mission, stairs }: MissionResult): string =>
  counted(mission.nodes.length, 'node') + (stairs > 0 ? ', stairs' : '');
