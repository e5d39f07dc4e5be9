import type { Random } from '../../../evolve/random.ts';
import { branchOf, draftOf, headingOf, isMarked, NO_KEY, NO_ROOM, relisted } from '../level.ts';
import type { Draft, Level, LevelRoom } from '../level.ts';
import type { Occupancy } from '../occupancy.ts';

const MOST_TRIES = 50;
const DEAL_CHANCE = 0.3;

type Marker = Readonly<Pick<LevelRoom, 'key' | 'lock'>>;

/** A branch of a parent, with its keys and locks in an order that can be played. */
interface Cut {
  readonly level: Level;
  readonly branch: readonly number[];
  readonly markers: readonly Marker[];
}

function cutAt(level: Level, root: number): Cut {
  const branch = branchOf(level, root);
  const markers: Marker[] = [];
  for (const room of branch) {
    const marker = level[room]!;
    if (!isMarked(marker)) continue;
    const own = marker.key === NO_KEY ? -1 : markers.findIndex(({ lock }) => lock === marker.key);
    if (own < 0) markers.push(marker);
    else markers.splice(own, 0, marker);
  }
  return { level, branch, markers };
}

const turnsTo = (level: Level, room: number): number =>
  (headingOf(level, room) - headingOf(level, level[room]!.parent)) & 3;

/** The host with the donor's branch in place of its own, or null if a marker would be lost. */
function graft(host: Cut, donor: Cut, random: Random, occupancy: Occupancy): Draft | null {
  const draft = draftOf(host.level);
  const cut = host.branch[0]!;
  occupancy.load(draft);
  for (const room of host.branch) occupancy.release(draft[room]!.x, draft[room]!.y);
  let markersKept = 0;

  function layOut(room: number, parent: number, turns: number): void {
    if (!occupancy.grow(draft, parent, turns)) return;
    const copy = draft.length - 1;
    draft[copy]!.enemies = donor.level[room]!.enemies;
    if (isMarked(donor.level[room]!)) markersKept++;
    for (const child of donor.branch)
      if (donor.level[child]!.parent === room) layOut(child, copy, turnsTo(donor.level, child));
  }
  layOut(donor.branch[0]!, draft[cut]!.parent, turnsTo(draft, cut));
  const size = draft.length - host.level.length;
  if (markersKept < donor.markers.length || size < host.markers.length) return null;

  const root = draft[host.level.length]!;
  draft[cut]!.parent = NO_ROOM;
  const child = relisted(draft);
  deal(
    host.markers,
    branchOf(child, child.indexOf(root)).map((room) => child[room]!),
    random,
  );
  return child;
}

function deal(markers: readonly Marker[], rooms: readonly LevelRoom[], random: Random): void {
  let dealt = 0;
  rooms.forEach((room, index) => {
    const left = markers.length - dealt;
    if (left === 0 || !(left === rooms.length - index || random.chance(DEAL_CHANCE))) return;
    room.key = markers[dealt]!.key;
    room.lock = markers[dealt++]!.lock;
  });
}

function matchingCut(first: Cut, level: Level, random: Random): Cut | null {
  const roots = level.map((_, room) => room).slice(1);
  while (roots.length > 0) {
    const cut = cutAt(level, random.take(roots));
    if (cut.branch.length >= first.markers.length && first.branch.length >= cut.markers.length)
      return cut;
  }
  return null;
}

/** Swaps a branch of each parent. Each child keeps its host's keys and locks. Null if it fails. */
export function crossover(
  a: Level,
  b: Level,
  random: Random,
  occupancy: Occupancy,
): Draft[] | null {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const first = cutAt(a, random.between(1, a.length - 1));
    const second = matchingCut(first, b, random);
    if (!second) return null;
    const one = graft(first, second, random, occupancy);
    const other = one && graft(second, first, random, occupancy);
    if (one && other) return [one, other];
  }
  return null;
}
