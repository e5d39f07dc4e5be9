import { roomsById, type Dungeon } from './dungeon.ts';
import { keyName } from './keys.ts';
import { linkLabel } from './labels.ts';
import { sumBy } from './numbers.ts';
import { counted } from './wording.ts';

function missing<T extends { readonly id: string }>(
  before: readonly T[],
  after: readonly T[],
): T[] {
  const kept = new Set(after.map(({ id }) => id));
  return before.filter(({ id }) => !kept.has(id));
}

/** The things with notes or values of their own that are gone from rooms that remain. */
function countLostDetails(before: Dungeon, after: Dungeon): number {
  const rooms = roomsById(after);
  return sumBy(before.rooms, ({ id, things = [] }) =>
    rooms.has(id) ? Math.max(0, things.length - (rooms.get(id)!.things?.length ?? 0)) : 0,
  );
}

/** The links, markers and details that an edit dropped, as a sentence; null if it dropped none. */
export function describeLosses(before: Dungeon, after: Dungeon): string | null {
  const links = missing(before.links, after.links);
  const keys = missing(before.keys, after.keys);
  const details = countLostDetails(before, after);
  const losses = [
    ...(links.length > 2
      ? [counted(links.length, 'link')]
      : links.map((link) => `the link between ${linkLabel(before, link)}`)),
    ...(before.start && !after.start ? ['the start'] : []),
    ...(before.exit && !after.exit ? ['the exit'] : []),
    ...(keys.length > 2
      ? [counted(keys.length, 'key')]
      : keys.map(({ id }) => `the ${keyName(before, id)}`)),
    ...(details > 0 ? [`the notes and properties of ${counted(details, 'thing')}`] : []),
  ];
  const last = losses.pop();
  if (!last) return null;
  return `Removed ${losses.length > 0 ? `${losses.join(', ')} and ` : ''}${last}.`;
}
