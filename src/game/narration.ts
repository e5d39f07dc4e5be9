import { BUILT_IN_KIT, type Kit } from '../model/kit.ts';
import { ENEMY, MONSTER_OF } from '../model/tiles.ts';
import type { Outcome } from './playtester.ts';
import type { Happening, Party } from './stage.ts';

export const OUTCOME_WORDS: Readonly<Record<Outcome, string>> = {
  won: 'Got out',
  lost: 'Died',
  timeout: 'Ran out of turns',
};

/** The designer's kinds go by their own names. */
export function partyName(party: Party, kit: Kit): string {
  if (!kit.has(party)) return party;
  const kind = kit.kindOf(party);
  return kind === BUILT_IN_KIT.kindOf(ENEMY) ? 'goblin' : kind.name.toLowerCase();
}

function clauseFor(happening: Happening, hero: string, kit: Kit): string | null {
  const { deed, actor, subject, amount } = happening;
  const nameOf = (party: Party): string =>
    party === 'hero' ? hero : `the ${partyName(party, kit)}`;
  const isSpell = kit.plainTile(actor) === MONSTER_OF.wizard;
  const doer = isSpell ? `${nameOf(actor)}'s spell` : nameOf(actor);
  const other = actor === subject ? `another ${partyName(subject, kit)}` : nameOf(subject);
  switch (deed) {
    case 'hit':
      if (amount < 0) return `${nameOf(subject)} fed on ${doer}`;
      return amount === 0 ? null : `${doer} hit ${other} for ${amount}`;
    case 'kill':
      return `${doer} killed ${other}`;
    case 'stun':
      return `${doer} stunned ${other}`;
    case 'waste':
      return `the javelin was wasted on the fallen ${partyName(subject, kit)}`;
    case 'merge':
      return actor === subject && actor === MONSTER_OF.blob
        ? 'two blobs merged'
        : `${doer} merged with ${other}`;
    case 'drink':
      return `${doer} drank a potion${actor === 'hero' ? ` for +${amount}` : ''}`;
    case 'loot':
      return `${doer} ${actor === 'hero' ? 'took' : 'destroyed'} a treasure`;
    case 'teleport':
      return `${doer} went through the portal`;
  }
}

/** A sentence for each happening that is worth one. `hero` is as in "you" or "the runner". */
export function narrate(happenings: readonly Happening[], hero: string, kit: Kit): string[] {
  return happenings
    .flatMap((happening) => clauseFor(happening, hero, kit) ?? [])
    .map((clause) => `${clause[0]!.toUpperCase()}${clause.slice(1)}.`);
}
