import { byPersona, PERSONA_IDS, type PersonaId } from './personas.ts';

export const BUCKET_COUNT = 5;
/** The least hit points of each bucket after the first. The uneven steps are the published ones. */
const BUCKET_FLOORS = [2, 4, 7, 8];
const bucketOf = (hitPoints: number): number =>
  BUCKET_FLOORS.findLastIndex((floor) => hitPoints >= floor) + 1;

export type Buckets = Readonly<Record<PersonaId, number>>;

export const bucketsOf = (results: Readonly<Record<PersonaId, { readonly hp: number }>>): Buckets =>
  byPersona((id) => bucketOf(results[id].hp));

/** Whom a level favours. With two alike and one apart, only one of the two is set. */
export interface Verdict {
  /** The dominant persona: its bucket is above both others. */
  readonly rewards: PersonaId | null;
  /** The submissive persona: its bucket is below both others. */
  readonly punishes: PersonaId | null;
}

export function verdictOf(buckets: Buckets): Verdict {
  const standingOut = (sign: number): PersonaId | null =>
    PERSONA_IDS.find((id) =>
      PERSONA_IDS.every((other) => other === id || sign * (buckets[id] - buckets[other]) > 0),
    ) ?? null;
  return { rewards: standingOut(1), punishes: standingOut(-1) };
}
