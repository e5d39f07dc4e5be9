import { MAX_DOOR_WIDTH } from '../doors.ts';
import { MAX_ROOM_SIDE } from '../room.ts';
import { extentsOf, forEachCrossing, FREE, labelAreas, pointAt } from './floor-plan.ts';
import type { FloorPlan, Labels } from './floor-plan.ts';

/** How many cells a cut may move on to get past things. */
const LONGEST_MOVE = 3;

/** Cells side by side in one room. Each faces a cell of another room, `step` further on. */
export interface Opening {
  readonly cells: number[];
  readonly step: number;
}

export interface Seams {
  /** Those that become links. No cell is in two. */
  readonly openings: readonly Opening[];
  /** Those between areas that no link joins, for want of cells that can become doors. */
  readonly blocked: readonly Opening[];
}

export const doorCellsOf = (openings: readonly Opening[]): Set<number> =>
  new Set(openings.flatMap(({ cells, step }) => cells.flatMap((cell) => [cell, cell + step])));

function openingsBetween(plan: FloorPlan, rooms: Int32Array): Opening[] {
  const openings: Opening[] = [];
  const endingAt = new Map<number, Opening>();
  forEachCrossing(plan, rooms, (cell, step) => {
    const previous = cell - (plan.stride + 1 - step);
    const sign = step === 1 ? 1 : -1;
    const goesOn = rooms[previous] === rooms[cell] && rooms[previous + step] === rooms[cell + step];
    const opening = goesOn ? endingAt.get(sign * previous)! : { cells: [], step };
    if (!goesOn) openings.push(opening);
    opening.cells.push(cell);
    endingAt.set(sign * cell, opening);
  });
  return openings;
}

/** The stretches of an opening whose cells pass the test, none wider than a door. */
function stretchesOf({ cells, step }: Opening, passes: (cell: number) => boolean): Opening[] {
  const stretches: number[][] = [[]];
  for (const cell of cells) {
    const isPassed = passes(cell) && passes(cell + step);
    if (!isPassed || stretches.at(-1)!.length === MAX_DOOR_WIDTH) stretches.push([]);
    if (isPassed) stretches.at(-1)!.push(cell);
  }
  return stretches.filter(({ length }) => length > 0).map((each) => ({ cells: each, step }));
}

/** Links wherever the open cells of two rooms meet. `mayReplace` lets doors take things' places. */
export function findSeams(plan: FloorPlan, rooms: Int32Array, mayReplace = false): Seams {
  const areas = labelAreas(plan, (a, b) => rooms[a] === rooms[b]);
  const pairOf = ({ cells: [cell = 0], step }: Opening): number => {
    const [a, b] = [areas.of[cell]!, areas.of[cell + step]!];
    return Math.min(a, b) * (areas.count + 1) + Math.max(a, b);
  };
  const openings: Opening[] = [];
  const [doors, linked] = [new Set<number>(), new Set<number>()];
  const link = (opening: Opening): void => {
    openings.push(opening);
    linked.add(pairOf(opening));
    for (const cell of opening.cells) doors.add(cell).add(cell + opening.step);
  };
  const isUnused = (cell: number): boolean => !doors.has(cell);
  const isUsable = (cell: number): boolean => plan.cells[cell]! >= FREE && isUnused(cell);
  const isUnlinked = (opening: Opening): boolean => !linked.has(pairOf(opening));

  // A corner cell can serve only one of its sides. An opening that one walks straight through goes first, then the narrowest.
  const isSideways = ({ cells: [cell = 0], step }: Opening): number =>
    Number(rooms[cell - step] !== rooms[cell] || rooms[cell + 2 * step] !== rooms[cell + step]);
  const all = openingsBetween(plan, rooms).sort(
    (a, b) => isSideways(a) - isSideways(b) || a.cells.length - b.cells.length,
  );
  for (const opening of all) stretchesOf(opening, isUsable).forEach(link);
  if (mayReplace)
    for (const opening of all) {
      const [spare] = isUnlinked(opening) ? stretchesOf(opening, isUnused) : [];
      if (spare) link({ ...spare, cells: spare.cells.slice(0, 1) });
    }
  openings.sort((a, b) => a.cells[0]! - b.cells[0]!);
  return { openings, blocked: all.filter(isUnlinked) };
}

/** Moves each blocked cut on by a cell, into the later room. */
function moveCuts(plan: FloorPlan, rooms: Labels, blocked: readonly Opening[]): Labels {
  const extents = extentsOf(plan, rooms);
  const of = rooms.of.slice();
  for (const { cells, step } of blocked)
    for (const cell of cells) {
      const [near, far] = of[cell]! < of[cell + step]! ? [cell, cell + step] : [cell + step, cell];
      const [extent, point] = [extents[of[near]!]!, pointAt(plan, far)];
      if (extent.sideWith(point) > MAX_ROOM_SIDE) continue;
      extent.add(point.x, point.y);
      of[far] = of[near]!;
    }
  return { ...rooms, of };
}

/** Gives up the blocked cuts whose two rooms fit into one. Undefined if there is none. */
function dropCuts(plan: FloorPlan, rooms: Labels, blocked: readonly Opening[]): Labels | undefined {
  const extents = extentsOf(plan, rooms);
  const hosts = new Map<number, number>();
  const hostOf = (room: number): number => (hosts.has(room) ? hostOf(hosts.get(room)!) : room);
  for (const {
    cells: [cell = 0],
    step,
  } of blocked) {
    const ends = [hostOf(rooms.of[cell]!), hostOf(rooms.of[cell + step]!)];
    const [kept, gone] = [Math.min(...ends), Math.max(...ends)];
    const { x, y, width, height } = extents[gone]!;
    if (kept === gone || extents[kept]!.sideWith({ x, y }, width, height) > MAX_ROOM_SIDE) continue;
    extents[kept]!.add(x, y, width, height);
    hosts.set(gone, kept);
  }
  return hosts.size > 0 ? { ...rooms, of: rooms.of.map(hostOf) } : undefined;
}

/** The rooms with their cuts where links can cross them. Some may be left without a cell. */
export function settleSeams(plan: FloorPlan, divided: Labels): Seams & { rooms: Labels } {
  let rooms = divided;
  for (let round = 0; ; round++) {
    const seams = findSeams(plan, rooms.of);
    if (seams.blocked.length === 0) return { ...seams, rooms };
    const next = (round < LONGEST_MOVE ? moveCuts : dropCuts)(plan, rooms, seams.blocked);
    if (!next) return { ...findSeams(plan, rooms.of, true), rooms };
    rooms = next;
  }
}
