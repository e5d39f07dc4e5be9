import type { Random } from '../../evolve/random.ts';
import type { ProfileName } from '../../evolve/search.ts';
import type { Breeder } from './breeder.ts';
import type { Brief } from './brief.ts';
import { craftedBreeder } from './crafted.ts';
import { designersCritic } from './critic.ts';
import { simplicity } from './measures.ts';
import { publishedBreeder } from './published.ts';
import type { Trial } from './trial.ts';

export interface PersonaProfile {
  /** How many levels are made from nothing, or from the designer's room, before any is bred. */
  readonly seeds: number;
  /** The parents of one batch are all drawn before its first child is filed. */
  readonly batchSize: number;
  /** Whether a feasible level also needs a long enough walk, earned labels and no timeout. */
  readonly demandsSoundness: boolean;
  /** How often a parent is the elite nearest to an empty cell. */
  readonly pioneerShare: number;
  breeder(brief: Brief, random: Random): Breeder;
  /** What the levels of a cell are ranked by. */
  critic(brief: Brief): (trial: Trial) => number;
}

export const PERSONA_PROFILES: Readonly<Record<ProfileName, PersonaProfile>> = {
  designer: {
    seeds: 240,
    batchSize: 20,
    demandsSoundness: true,
    pioneerShare: 0.35,
    breeder: craftedBreeder,
    critic: designersCritic,
  },
  reference: {
    seeds: 60,
    batchSize: 60,
    demandsSoundness: false,
    pioneerShare: 0,
    breeder: publishedBreeder,
    critic: () => simplicity,
  },
};
