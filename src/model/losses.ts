import type { Dungeon } from './dungeon.ts';
import { keyName } from './keys.ts';
import { linkLabel } from './labels.ts';
import { counted } from './wording.ts';

function missing<T extends { readonly id: string }>(
  before: readonly T[],
  after: readonly T[],
): T[] {
  const kept = new Set(after.map(({ id }) => id));
  return before.filter(({ id }) => !kept.has(id));
}

/** The links and markers that an edit dropped, as a sentence; null if it dropped none. */
export function describeLosses(before: Dungeon, after: Dungeon): string | null {
  const links = missing(before.links, after.links);
  const keys = missing(before.keys, after.keys);
  const losses = [
    ...(links.length > 2
      ? [counted(links.length, 'link')]
      : links.map((link) => `the link between ${linkLabel(before, link)}`)),
    ...(before.start && !after.start ? ['the start'] : []),
    ...(before.exit && !after.exit ? ['the exit'] : []),
    ...(keys.length > 2
      ? [counted(keys.length, 'key')]
      : keys.map(({ id }) => `the ${keyName(before, id)}`)),
  ];
  const last = losses.pop();
  if (!last) return null;
  return `Removed ${losses.length > 0 ? `${losses.join(', ')} and ` : ''}${last}.`;
}
