import { roomsById, type Dungeon, type Link } from './dungeon.ts';
import { keyName } from './keys.ts';
import type { Room } from './room.ts';
import { counted } from './wording.ts';

/** What to call a room in a sentence, even if it has no name. */
export const roomLabel = (room: Room | undefined): string =>
  room?.name.trim() || `Room ${room?.id ?? ''}`.trim();

export function linkLabel(dungeon: Dungeon, { from, to }: Link): string {
  const rooms = roomsById(dungeon);
  return `${roomLabel(rooms.get(from.room))} and ${roomLabel(rooms.get(to.room))}`;
}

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
