import { leastBy, mostBy } from '../lists.ts';
import { MAX_ROOM_SIDE } from '../room.ts';
import { clearanceOf, type Clearance } from './clearance.ts';
import { cutAtDoorways, Cuts, withArchways } from './doorways.ts';
import { aroundOf, extentsOf, FREE, labelAreas, OUTSIDE, pointAt } from './floor-plan.ts';
import type { FloorPlan, Labels } from './floor-plan.ts';
import { RegionGraph, sideOfBoth, type Border, type Region } from './regions.ts';

// Areas, in cells.
/** No room, even behind a door. */
const LARGEST_CUPBOARD = 4;
const LARGEST_CLOSET = 10;
/** A ragged chamber is a bulge of its cave below this, plus as much again for each cell of its mouth. */
const BULGE_AREA = 16;

// Lengths, in cells.
const SHORTEST_CORRIDOR = 3;
const WIDEST_CORRIDOR = 4;
const SHORTEST_DEAD_END = 10;
/** Chambers with more opening than this between them are one hall. */
const WIDEST_PARTITION = 8;
/** How near to a room a sealed pocket must lie to belong to it. */
const POCKET_REACH = 6;
/** The longest piece of a room that is too large. The rest is for walls, and for cuts that move. */
const LONGEST_PIECE = MAX_ROOM_SIDE - 6;

/** A chamber with few corners, or that fills its rectangle, was built and is no part of a cave. */
const MOST_BUILT_CORNERS = 6;
const BUILT_SHARE = 0.85;
/** A cut goes this many cells out of its way to cross one open cell fewer. */
const DETOUR = 4;
const DETOUR_ROUND_A_THING = 12;

const isBuilt = ({ extent, corners }: Region): boolean =>
  corners <= MOST_BUILT_CORNERS || extent.area >= BUILT_SHARE * extent.width * extent.height;

const isWinding = ({ extent, clearance }: Region): boolean =>
  extent.area >= 4 * clearance ** 2 && extent.area < 0.85 * extent.width * extent.height;

const isLong = ({ extent, clearance }: Region): boolean =>
  Math.max(extent.width, extent.height) >= 3 * clearance;

/** Whether it is narrow, or no wider than the way into it. */
function isPassage(region: Region): boolean {
  const { clearance, borders } = region;
  if (clearance <= 2) return true;
  if (clearance > WIDEST_CORRIDOR) return false;
  return (
    isLong(region) ||
    isWinding(region) ||
    [...borders.values()].some(({ width }) => width >= clearance)
  );
}

/** A passage that runs round a pillar or two looks like a chamber, but is nowhere wider. */
const isLoopOf = (region: Region, passage: Region): boolean =>
  region.bareClearance <= passage.bareClearance &&
  region.clearance > 2 * passage.bareClearance &&
  region.clearance <= 3 * passage.bareClearance + 2 &&
  passage.extent.area > region.extent.area;

/** Whether a region is only a part of the room beyond its widest opening. */
function isMinor(region: Region, opening: number): boolean {
  const { extent, borders, clearance } = region;
  if (isPassage(region)) {
    const shortest = borders.size > 1 ? Math.max(SHORTEST_CORRIDOR, clearance) : SHORTEST_DEAD_END;
    return extent.area < shortest * Math.min(clearance, opening);
  }
  if (!isBuilt(region)) return extent.area < BULGE_AREA * (1 + opening);
  return borders.size === 1 && extent.area <= LARGEST_CLOSET + 3 * (opening - 1);
}

/** The neighbour that a region is a part of, as a person would see it; none if it is a room. */
function hostOf(region: Region): Region | undefined {
  const borders = [...region.borders];
  const widest = (among: typeof borders) =>
    mostBy(among, ([other, { width }]) => width - 1 / (1 + other.extent.area));
  const doorless = borders.filter(([, { hasDoor }]) => !hasDoor);
  const [neighbour, border] = widest(doorless) ?? widest(borders) ?? [];
  if (!neighbour || !border) return undefined;
  if (region.extent.area <= Math.max(LARGEST_CUPBOARD, border.width)) return neighbour;
  if (border.hasDoor) return undefined;
  const isNarrow = isPassage(region);
  const leadsOn = ([other, { width }]: [Region, Border]): boolean =>
    isLoopOf(region, other) ||
    (isNarrow && width + 1 >= Math.max(region.bareClearance, other.bareClearance));
  const [onward] = doorless.find((each) => leadsOn(each) && isPassage(each[0])) ?? [];
  if (onward) return onward;
  if (!isNarrow && border.width > WIDEST_PARTITION && !isPassage(neighbour)) return neighbour;
  return isMinor(region, Math.min(WIDEST_CORRIDOR, border.width)) ? neighbour : undefined;
}

/** Where to cut a length into the fewest pieces that fit. `costs` has one for each line. */
function cutLines(costs: Float64Array): Set<number> {
  const lines = new Set<number>();
  let start = 0;
  for (let left = Math.ceil(costs.length / LONGEST_PIECE); left > 1; left--) {
    const even = start + (costs.length - start) / left;
    const first = Math.max(start + 1, costs.length - LONGEST_PIECE * (left - 1));
    const last = Math.min(start + LONGEST_PIECE, costs.length - left);
    const choices = Array.from({ length: last - first + 1 }, (_, at) => first + at);
    start = leastBy(choices, (line) => costs[line]! + Math.abs(line - even))!;
    lines.add(start);
  }
  return lines;
}

/** Cuts the rooms that are too large along straight lines, where those cross least. */
function cutsToFit(plan: FloorPlan, rooms: Labels): Cuts | undefined {
  const { cells, stride } = plan;
  const extents = extentsOf(plan, rooms);
  const isTooLarge = extents.map(({ width, height }) => Math.max(width, height) > MAX_ROOM_SIDE);
  if (!isTooLarge.includes(true)) return undefined;
  const cuts = new Cuts(plan);
  for (const [axis, side, step] of [
    ['x', 'width', 1],
    ['y', 'height', stride],
  ] as const) {
    const forEachStep = (visit: (cell: number, room: number, line: number) => void): void =>
      rooms.of.forEach((room, cell) => {
        if (isTooLarge[room] && rooms.of[cell - step] === room)
          visit(cell, room, pointAt(plan, cell)[axis] - extents[room]![axis]);
      });
    const costs = extents.map(
      (extent, room) => new Float64Array(isTooLarge[room] ? extent[side] : 0),
    );
    forEachStep((cell, room, line) => {
      const isFree = cells[cell]! >= FREE && cells[cell - step]! >= FREE;
      costs[room]![line]! += isFree ? DETOUR : DETOUR_ROUND_A_THING;
    });
    const lines = costs.map(cutLines);
    forEachStep((cell, room, line) => lines[room]!.has(line) && cuts.add(cell - step, cell));
  }
  return cuts;
}

/** Straight cuts leave scraps of passage, which go back to a piece of the same room. */
function withRoomsThatFit(plan: FloorPlan, graph: RegionGraph, clearance: Clearance): RegionGraph {
  const rooms = graph.labelled();
  const cuts = cutsToFit(plan, rooms);
  if (!cuts) return graph;
  const areas = labelAreas(plan, (a, b) => rooms.of[a] === rooms.of[b] && !cuts.has(a, b));
  const pieces = new RegionGraph(plan, areas, clearance);
  pieces.mergeAll((piece) => {
    const hosts = [...piece.borders.keys()].filter(
      (other) =>
        rooms.of[other.cell] === rooms.of[piece.cell] &&
        sideOfBoth(piece, other) <= MAX_ROOM_SIDE - 2,
    );
    return leastBy(hosts, (host) => sideOfBoth(piece, host));
  });
  return pieces;
}

/** A small sealed pocket, such as an island or a cell in a wall, goes to the nearest room. */
function hostOfPocket(plan: FloorPlan, graph: RegionGraph, pocket: Region): Region | undefined {
  const isLedge =
    pocket.clearance === 1 && Math.min(pocket.extent.width, pocket.extent.height) <= 2;
  if (pocket.borders.size > 0 || (pocket.extent.area > LARGEST_CLOSET && !isLedge))
    return undefined;
  let steps = aroundOf(plan);
  for (let distance = 1; distance <= POCKET_REACH; distance++) {
    steps = steps.filter((step) => plan.cells[pocket.cell + step * distance] !== OUTSIDE);
    for (const step of steps) {
      const other = graph.regionAt(pocket.cell + step * distance);
      if (other && other !== pocket && sideOfBoth(pocket, other) <= MAX_ROOM_SIDE - 2) return other;
    }
  }
  return undefined;
}

export interface Division {
  /** The open cells by room: the chambers in reading order, then the corridors. */
  readonly rooms: Labels;
  readonly chambers: number;
}

/** Gives each open cell to one of the rooms that a person would see. */
export function divideIntoRooms(level: FloorPlan): Division {
  const clearance = clearanceOf(level);
  const plan = withArchways(level, clearance);
  const cuts = cutAtDoorways(plan, clearance);
  const areas = labelAreas(plan, (a, b) => !cuts.has(a, b));
  const seen = new RegionGraph(plan, areas, clearance);
  seen.mergeAll(hostOf);
  const graph = withRoomsThatFit(plan, seen, clearance);
  graph.mergeAll((region) => hostOfPocket(plan, graph, region));
  const isCorridor = (region: Region): boolean =>
    isPassage(region) && (region.borders.size > 1 || isLong(region));
  const chambers = graph.all().filter((region) => !isCorridor(region));
  return {
    rooms: graph.labelled([...chambers, ...graph.all().filter(isCorridor)]),
    chambers: chambers.length,
  };
}
