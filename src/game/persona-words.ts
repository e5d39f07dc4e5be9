import type { Journey, TroubleSpot } from './dungeon-playtest.ts';
import type { PersonaId } from './personas.ts';
import type { Verdict } from './verdict.ts';

/** The hit points of each bucket. */
export const BUCKET_WORDS = ['0–1', '2–3', '4–6', '7', '8+'];

export const PERSONA_WORDS = {
  R: {
    name: 'Runner',
    shortName: 'Runner',
    aim: 'Heads straight for the way out',
    style: 'the runner',
  },
  TC: {
    name: 'Treasure collector',
    shortName: 'Collector',
    aim: 'Goes for every treasure first',
    style: 'greed',
  },
  MK: {
    name: 'Monster killer',
    shortName: 'Killer',
    aim: 'Hunts down every monster first',
    style: 'fighting',
  },
} as const satisfies Record<PersonaId, object>;

const byStyle = (id: PersonaId): string => PERSONA_WORDS[id].style;

export const byName = (id: PersonaId): string => `the ${PERSONA_WORDS[id].name.toLowerCase()}`;

/** "Balanced", or as in "Rewards the runner, punishes greed". */
export function describeVerdict({ rewards, punishes }: Verdict, nameOf = byStyle): string {
  if (rewards && punishes) return `Rewards ${nameOf(rewards)}, punishes ${nameOf(punishes)}`;
  if (rewards) return `Rewards ${nameOf(rewards)}`;
  return punishes ? `Punishes ${nameOf(punishes)}` : 'Balanced';
}

/** As in "reaches the exit with 7 HP". `room` is where the journey ended. */
export function describeJourney({ outcome, hp }: Journey, room: string): string {
  if (outcome === 'won') return `reaches the exit with ${hp} HP`;
  return outcome === 'lost' ? `dies in ${room}` : `finds no way on in ${room}`;
}

/** As in "Runner, Killer die here; costs up to 3 HP". */
export function describeTrouble({ damage, deaths, stuck }: TroubleSpot): string {
  const fate = (ids: readonly PersonaId[], ofOne: string, ofMore: string) =>
    ids.length > 0 &&
    `${ids.map((id) => PERSONA_WORDS[id].shortName).join(', ')} ${ids.length > 1 ? ofMore : ofOne} here`;
  return [
    fate(deaths, 'dies', 'die'),
    fate(stuck, 'is stuck', 'are stuck'),
    damage > 0 && `costs up to ${damage} HP`,
  ]
    .filter(Boolean)
    .join('; ');
}
