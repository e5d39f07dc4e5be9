import { neighbours, shifted, type Point } from '../../model/grid.ts';
import { append } from '../../model/lists.ts';
import { enclose, tileRect } from '../../model/rects.ts';
import { DOOR, FLOOR } from '../../model/tiles.ts';
import { fitsARoom, type DraftRoom } from '../round-trip/draft-room.ts';
import type { Place, Rebuild } from '../round-trip/rebuild.ts';
import type { Ground } from './ground.ts';

/** Two doors that the floor joins, and the cells where a door object would lock them. */
export interface Way {
  readonly ends: readonly [Place, Place];
  readonly thresholds: readonly Point[];
}

/** Where floor outside all rooms meets the floor of one. */
interface Contact {
  readonly mouth: Point;
  readonly door: Place;
}

/** Joined floor outside all rooms: a corridor of ours, or something dug in Tiled. */
interface Stretch {
  readonly cells: readonly Point[];
  readonly contacts: readonly Contact[];
}

function stretchesOf(ground: Ground): Stretch[] {
  const seen = new Set<number>();
  const stretches: Stretch[] = [];
  for (const first of ground.floor()) {
    if (ground.placeAt(first) || seen.has(ground.cellAt(first))) continue;
    const [cells, contacts]: [Point[], Contact[]] = [[first], []];
    seen.add(ground.cellAt(first));
    for (const mouth of cells)
      for (const next of neighbours(mouth)) {
        if (ground.at(next) !== FLOOR || seen.has(ground.cellAt(next))) continue;
        const door = ground.placeAt(next);
        if (door) contacts.push({ mouth, door });
        else cells.push(next);
        if (!door) seen.add(ground.cellAt(next));
      }
    stretches.push({ cells, contacts });
  }
  return stretches;
}

const wayBetween = (a: Contact, b: Contact): Way => ({
  ends: [a.door, b.door],
  thresholds: [a.mouth, b.mouth],
});

/** The ways of a stretch that only joins doors; undefined if it is more than that. */
function plainWays({ cells, contacts }: Stretch, ground: Ground, partners: Map<number, number>) {
  const byDoor = new Map(contacts.map((contact) => [ground.cellAt(contact.door), contact]));
  const partnerOf = ({ door }: Contact) => byDoor.get(partners.get(ground.cellAt(door)) ?? -1);
  if (contacts.length === 0) return undefined;
  if (contacts.every(partnerOf))
    return [...byDoor.values()]
      .filter((contact) => ground.cellAt(contact.door) < ground.cellAt(partnerOf(contact)!.door))
      .map((contact) => wayBetween(contact, partnerOf(contact)!));

  const isWide = cells.some((cell) =>
    [
      shifted(cell, { x: 1, y: 0 }),
      shifted(cell, { x: 0, y: 1 }),
      shifted(cell, { x: 1, y: 1 }),
    ].every((point) => ground.at(point) === FLOOR && !ground.placeAt(point)),
  );
  const byMouth = new Map<Point, Contact[]>();
  for (const contact of contacts) append(byMouth, contact.mouth, contact);
  // Either one corridor, or a breach of any width in the wall between two rooms.
  const pairs = contacts.length === 2 ? [contacts] : [...byMouth.values()];
  const isPlain = !isWide && pairs.every(([a, b, c]) => b && !c && a!.door.room !== b.door.room);
  return isPlain ? pairs.map(([a, b]) => wayBetween(a!, b!)) : undefined;
}

/** The room that the stretch widens, or else a new one. */
function hostFor({ cells, contacts }: Stretch, rebuild: Rebuild): DraftRoom {
  const openings = new Map<DraftRoom, Contact[]>();
  for (const contact of contacts) append(openings, contact.door.room, contact);
  const breadthOf = (room: DraftRoom): number =>
    openings.get(room)!.filter(({ door }) => room.before(door) !== DOOR).length;
  const [widest] = [...openings.keys()].sort((a, b) => breadthOf(b) - breadthOf(a));
  const box = enclose(cells.map(tileRect))!;
  const isAnnex = widest && (breadthOf(widest) > 1 || (openings.size === 1 && cells.length < 9));
  if (isAnnex && fitsARoom(enclose([widest.bounds, box])!)) return widest;
  return rebuild.addRoom(
    '',
    '',
    tileRect(cells.find((cell) => !isMouth(cell, contacts)) ?? cells[0]!),
  );
}

const isMouth = (cell: Point, contacts: readonly Contact[]): boolean =>
  contacts.some(({ mouth }) => mouth === cell);

/** Gives a stretch to a room, but for single cells that lead on to other rooms: those are doorways. */
function annex(stretch: Stretch, ground: Ground, rebuild: Rebuild): Way[] {
  const host = hostFor(stretch, rebuild);
  const mouths = new Set(stretch.contacts.map(({ mouth }) => ground.cellAt(mouth)));
  const doorways = new Map<Point, Way>();
  for (const { mouth, door } of stretch.contacts) {
    const floor = neighbours(mouth).filter((next) => ground.at(next) === FLOOR);
    const inner = floor.find((next) => !ground.placeAt(next) && !mouths.has(ground.cellAt(next)));
    if (door.room !== host && inner && floor.length === 2)
      doorways.set(mouth, { ends: [door, { ...inner, room: host }], thresholds: [mouth] });
  }
  for (const cell of stretch.cells) if (!doorways.has(cell)) ground.give(cell, host);
  return [...doorways.values()];
}

/** One way for each run of floor along which two rooms touch. */
function seamsOf(ground: Ground): Way[] {
  const across = (point: Point, step: Point): Way['ends'] | undefined => {
    const ends = [point, shifted(point, step)].map((at) =>
      ground.at(at) === FLOOR ? ground.placeAt(at) : undefined,
    );
    const [a, b] = ends;
    return a && b && a.room !== b.room ? [a, b] : undefined;
  };
  const ways: Way[] = [];
  for (const point of ground.floor())
    for (const x of [0, 1]) {
      const step = { x, y: 1 - x };
      const ends = across(point, step);
      const previous = ends && across({ x: point.x - step.y, y: point.y - step.x }, step);
      if (ends && !previous?.every(({ room }, end) => room === ends[end]!.room))
        ways.push({ ends, thresholds: ends });
    }
  return ways;
}

/** Accounts for all floor outside the rooms' frames: as links, as parts of rooms or as new rooms. */
export function findWays(ground: Ground, rebuild: Rebuild): Way[] {
  const partners = new Map<number, number>();
  for (const { ends } of rebuild.exportedLanes()) {
    const [a, b] = ends.map((end) => ground.cellAt(end)) as [number, number];
    partners.set(a, b).set(b, a);
  }
  const ways = stretchesOf(ground).flatMap(
    (stretch) => plainWays(stretch, ground, partners) ?? annex(stretch, ground, rebuild),
  );
  return [...ways, ...seamsOf(ground)];
}
