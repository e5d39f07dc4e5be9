import type { Outcome } from './playtester.ts';
import type { Happening, Party } from './stage.ts';

export const OUTCOME_WORDS: Readonly<Record<Outcome, string>> = {
  won: 'Got out',
  lost: 'Died',
  timeout: 'Ran out of turns',
};

export const PARTY_NAMES: Readonly<Record<Party, string>> = {
  hero: 'hero',
  javelin: 'javelin',
  trap: 'trap',
  e: 'goblin',
  w: 'wizard',
  b: 'blob',
  o: 'ogre',
  m: 'minitaur',
};

function clauseFor({ deed, actor, subject, amount }: Happening, hero: string): string | null {
  const nameOf = (party: Party): string => (party === 'hero' ? hero : `the ${PARTY_NAMES[party]}`);
  const doer = actor === 'w' ? "the wizard's spell" : nameOf(actor);
  const other = actor === subject ? `another ${PARTY_NAMES[subject]}` : nameOf(subject);
  switch (deed) {
    case 'hit':
      if (amount < 0) return `${nameOf(subject)} fed on ${doer}`;
      return amount === 0 ? null : `${doer} hit ${other} for ${amount}`;
    case 'kill':
      return `${doer} killed ${other}`;
    case 'stun':
      return `${doer} stunned ${other}`;
    case 'waste':
      return `the javelin was wasted on the fallen ${PARTY_NAMES[subject]}`;
    case 'merge':
      return 'two blobs merged';
    case 'drink':
      return `${doer} drank a potion${actor === 'hero' ? ` for +${amount}` : ''}`;
    case 'loot':
      return `${doer} ${actor === 'hero' ? 'took' : 'destroyed'} a treasure`;
    case 'teleport':
      return `${doer} went through the portal`;
  }
}

/** A sentence for each happening that is worth one. `hero` is as in "you" or "the runner". */
export function narrate(happenings: readonly Happening[], hero: string): string[] {
  return happenings
    .flatMap((happening) => clauseFor(happening, hero) ?? [])
    .map((clause) => `${clause[0]!.toUpperCase()}${clause.slice(1)}.`);
}
