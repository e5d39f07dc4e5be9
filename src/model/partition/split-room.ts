import { tilesOfLink } from '../doors.ts';
import { findRoom, idMaker, MAX_ROOMS, roomsById, type Dungeon, type Spot } from '../dungeon.ts';
import { contains, doorsIn, isOnOutline, shifted, type Point, type Rect } from '../grid.ts';
import { InputError } from '../input-error.ts';
import { kitOf } from '../kit.ts';
import { roomLabel } from '../labels.ts';
import { mostBy } from '../lists.ts';
import type { Room } from '../room.ts';
import { cutOut, linksAcross } from './cut-out.ts';
import { divideIntoRooms } from './divide.ts';
import { cellAt, extentsOf, floorPlanOf, OCCUPIED, OUTSIDE, pointAt } from './floor-plan.ts';
import type { FloorPlan, Labels } from './floor-plan.ts';
import { meaningOf, replaceRooms, within } from './replace-rooms.ts';
import { findSeams, settleSeams, type Opening } from './seams.ts';
import { withWalls } from './walls.ts';

/** Doors that lead out of the room, and tiles with details, cannot take a new link. */
function planOf(dungeon: Dungeon, room: Room): FloorPlan {
  const occupied = [
    ...doorsIn(room.rows).filter((door) => isOnOutline(room.rows, door)),
    ...dungeon.links
      .flatMap((link) => tilesOfLink(dungeon, link))
      .filter((at) => at.room === room.id),
    ...(room.things ?? []),
  ];
  return floorPlanOf(room.rows, kitOf(dungeon), [], occupied);
}

const openCellsOf = (plan: FloorPlan, { of, count }: Labels): Labels => ({
  of: of.map((label, cell) => (plan.cells[cell]! >= OCCUPIED ? label : 0)),
  count,
});

/** Makes "Hall 2", "Hall 3"... from "Hall", leaving out the names that rooms have. */
function partNamer({ rooms }: Dungeon, room: Room): () => string {
  const stem = roomLabel(room).replace(/ \d+$/, '');
  const taken = [`${stem} 1`, ...rooms.map(({ name }) => name)];
  return idMaker(
    `${stem} `,
    taken.map((id) => ({ id })),
  );
}

/** The part with the most floor is still the room, with its id, name, notes and purpose. */
function splitAs(
  dungeon: Dungeon,
  room: Room,
  plan: FloorPlan,
  parts: Labels,
  openings: readonly Opening[],
): Dungeon {
  const pieces = cutOut(room, kitOf(dungeon), plan, parts, openings);
  if (pieces.size < 2) return dungeon;
  if (dungeon.rooms.length + pieces.size - 1 > MAX_ROOMS)
    throw new InputError(`A dungeon holds at most ${MAX_ROOMS} rooms.`);
  const floors = extentsOf(plan, openCellsOf(plan, parts));
  const largest = mostBy(pieces.keys(), (label) => floors[label]!.area);
  const [newId, newName] = [idMaker('r', dungeon.rooms), partNamer(dungeon, room)];
  const rooms = new Map<number, Room>();
  for (const [label, piece] of pieces)
    rooms.set(label, {
      ...(label === largest ? meaningOf(room) : { id: newId(), name: newName() }),
      ...shifted(piece, room),
      ...(room.kept && { kept: true }),
      ...(room.origin && { origin: shifted(room.origin, piece) }),
    });
  const split = replaceRooms(dungeon, [room], [...rooms.values()]);
  const spotAt = (point: Point): Spot => {
    const part = rooms.get(parts.of[cellAt(plan, point)]!)!;
    return { room: part.id, ...within(part, shifted(point, room)) };
  };
  const links = linksAcross(split, plan, openings, spotAt, idMaker('l', dungeon.links));
  return { ...split, links: [...split.links, ...links] };
}

/** Makes a room of the tiles within `area`, in the room's coordinates, and links it to the rest. */
export function splitRoom(dungeon: Dungeon, roomId: string, area: Rect): Dungeon {
  const room = findRoom(dungeon, roomId);
  if (!room) return dungeon;
  const plan = planOf(dungeon, room);
  const of = Int32Array.from(plan.cells, (sort, cell) =>
    sort === OUTSIDE ? 0 : contains(area, pointAt(plan, cell)) ? 2 : 1,
  );
  const open = openCellsOf(plan, { of, count: 2 }).of;
  if (!open.includes(1) || !open.includes(2))
    throw new InputError('Both parts need floor. Cut through the room, not round it.');
  const { openings, blocked } = findSeams(plan, open);
  if (blocked.length > 0)
    throw new InputError(
      'A door needs bare floor on both sides of the cut. Move the cut, or what stands on it.',
    );
  return splitAs(dungeon, room, plan, { of, count: 2 }, openings);
}

function splitAtDoorways(dungeon: Dungeon, room: Room): Dungeon {
  const plan = planOf(dungeon, room);
  const { rooms, openings } = settleSeams(plan, divideIntoRooms(plan).rooms);
  const walled = withWalls(plan, rooms, Infinity);
  // Scraps of wall beyond void are near no floor, and must not be lost.
  const first = rooms.of.find((label) => label !== 0) ?? 0;
  const of = walled.of.map((label, cell) => label || (plan.cells[cell] === OUTSIDE ? 0 : first));
  return splitAs(dungeon, room, plan, { ...walled, of }, openings);
}

/** Splits each of these rooms at its doors and narrow passages. The same dungeon if none has any. */
export const splitIntoRooms = (dungeon: Dungeon, roomIds: readonly string[]): Dungeon =>
  roomIds.flatMap((id) => roomsById(dungeon).get(id) ?? []).reduce(splitAtDoorways, dungeon);
