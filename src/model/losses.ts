import { roomsById, type Dungeon } from './dungeon.ts';
import { keyName } from './keys.ts';
import { linkLabel, roomLabel } from './labels.ts';
import { sumBy } from './numbers.ts';
import type { ThingDetails } from './things.ts';
import { counted } from './wording.ts';

function missing<T extends { readonly id: string }>(
  before: readonly T[],
  after: readonly T[],
): T[] {
  const kept = new Set(after.map(({ id }) => id));
  return before.filter(({ id }) => !kept.has(id));
}

const countSaid = ({ notes, properties = {} }: ThingDetails): number =>
  Number(Boolean(notes)) + Object.keys(properties).length;

/** The things, in rooms that remain, that lost notes or values of their own. */
function countLostDetails(before: Dungeon, after: Dungeon): number {
  const rooms = roomsById(after);
  return sumBy(before.rooms, ({ id, things = [] }) => {
    const now = rooms.has(id) ? (rooms.get(id)!.things ?? []) : things;
    if (now.length !== things.length) return Math.max(0, things.length - now.length);
    return things.filter((details, at) => countSaid(now[at]!) < countSaid(details)).length;
  });
}

function describeRemovals(before: Dungeon, after: Dungeon): string[] {
  const links = missing(before.links, after.links);
  const lostKeys = missing(before.keys, after.keys);
  const keys = lostKeys.filter(({ small }) => !small);
  const smallKeys = lostKeys.length - keys.length;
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
    ...(smallKeys > 0 ? [counted(smallKeys, 'small key')] : []),
    ...(details > 0 ? [`notes or properties of ${counted(details, 'thing')}`] : []),
  ];
  const last = losses.pop();
  return last ? [`Removed ${losses.length > 0 ? `${losses.join(', ')} and ` : ''}${last}.`] : [];
}

function describeNarrowing(before: Dungeon, after: Dungeon): string[] {
  const widths = new Map(before.links.map(({ id, width = 1 }) => [id, width]));
  return after.links
    .filter(({ id, width = 1 }) => width < (widths.get(id) ?? 1))
    .map(
      (link) =>
        `The door between ${linkLabel(after, link)} is now ${counted(link.width ?? 1, 'tile')} wide.`,
    );
}

function describeLostOrigins(before: Dungeon, after: Dungeon): string[] {
  if (!after.art) return [];
  return after.rooms
    .filter(({ id, origin }) => !origin && roomsById(before).get(id)?.origin)
    .map((room) => `${roomLabel(room)} no longer has a place in your map, and is tiled afresh.`);
}

/** The links, markers, details, door tiles and places in the map that an edit dropped, in words; null if none. */
export const describeLosses = (before: Dungeon, after: Dungeon): string | null =>
  [
    ...describeRemovals(before, after),
    ...describeNarrowing(before, after),
    ...describeLostOrigins(before, after),
  ].join(' ') || null;
