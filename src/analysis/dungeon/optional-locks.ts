import { isLockedLink } from '../../model/doors.ts';
import type { Link } from '../../model/dungeon.ts';
import { linkLabel } from '../../model/labels.ts';
import { areaAt, isSmallKey, type AreaGraph, type Passage } from './area-graph.ts';
import type { Warning } from './problem.ts';

/** A lock with a way round of this many doors is a shortcut, whichever way the exit lies. */
export const SHORTCUT_DETOUR = 4;

/** The fewest doors from an area to each other, as far as `most`. */
function doorsFrom(
  graph: AreaGraph,
  source: number,
  canPass: (passage: Passage) => boolean,
  most = Infinity,
): (area: number) => number {
  const doors = new Map([[source, 0]]);
  for (const [area, count] of doors) {
    if (count >= most) break;
    for (const passage of graph.passages.get(area) ?? [])
      if (!doors.has(passage.to) && canPass(passage)) doors.set(passage.to, count + 1);
  }
  return (area) => doors.get(area) ?? Infinity;
}

/** Whether anyone can walk round it in a few doors, needing no key and no secret. */
function hasShortDetour(graph: AreaGraph, { from, to }: Passage): boolean {
  const isPlain = ({ link }: Passage): boolean => !isLockedLink(link) && !link.secret;
  return doorsFrom(graph, from, isPlain, SHORTCUT_DETOUR)(to) < SHORTCUT_DETOUR;
}

/** Whether fetching the key and passing the lock beats going without, other locks aside. */
function shortensWayToExit(graph: AreaGraph, passage: Passage): boolean {
  const { start, exit, keys } = graph.dungeon;
  if (!start || !exit) return false;
  const isOther = ({ link }: Passage): boolean => link !== passage.link;
  const from = (area: number) => doorsFrom(graph, area, isOther);
  const [fromStart, goal] = [from(areaAt(graph, start)), areaAt(graph, exit)];
  const onward = 1 + from(passage.to)(goal);
  return keys.some((key, item) => {
    if (!(passage.link.key ? key.id === passage.link.key : isSmallKey(graph, item))) return false;
    const area = areaAt(graph, key);
    return fromStart(area) + from(area)(passage.from) + onward < fromStart(goal);
  });
}

function warningOf(graph: AreaGraph, link: Link): Warning {
  const door = `The lock between ${linkLabel(graph.dungeon, link)}`;
  const message = `${door} gates nothing and shortens nothing: open doors lead round it.`;
  return { kind: 'key-optional', message, at: link.from };
}

export const optionalLockWarnings = (graph: AreaGraph): Warning[] =>
  graph.linkPassages
    .filter(
      (passages) =>
        isLockedLink(passages[0]!.link) &&
        passages.every((passage) => hasShortDetour(graph, passage)) &&
        !passages.some((passage) => shortensWayToExit(graph, passage)),
    )
    .map(([passage]) => warningOf(graph, passage!.link));
