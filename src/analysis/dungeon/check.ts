import { endsOf, spotId, type Dungeon, type Spot } from '../../model/dungeon.ts';
import { doorsIn, type Point } from '../../model/grid.ts';
import { keyName } from '../../model/keys.ts';
import { kitOf } from '../../model/kit.ts';
import { roomLabel } from '../../model/labels.ts';
import { remembered } from '../../model/remembered.ts';
import type { Room } from '../../model/room.ts';
import { areaAt, areaGraphOf, surveyed } from './area-graph.ts';
import { pointOf, terrainOf } from './areas.ts';
import { overlapProblems, strayDoorProblems } from './layout-problems.ts';
import type { Problem, Warning } from './problem.ts';
import { reachFrom, reachProblems, type Reach } from './reach-problems.ts';

export interface Checks {
  /** Whether there are no problems. Warnings do not count. */
  readonly playable: boolean;
  readonly problems: readonly Problem[];
  readonly warnings: readonly Warning[];
  readonly reach: Reach;
}

const doorsOf = ({ id, rows }: Room): Spot[] =>
  doorsIn(rows).map(({ x, y }) => ({ room: id, x, y }));

/** A lone room with doors and no start is a template: a game will enter it by those doors. */
const templateDoors = ({ start, rooms }: Dungeon): Spot[] =>
  !start && rooms.length === 1 ? rooms.flatMap(doorsOf) : [];

/** Stands in for a missing start, so that the other problems still show. */
function largestAreaOfFirstRoom(dungeon: Dungeon): Spot[] {
  for (const room of dungeon.rooms) {
    const [area] = terrainOf(room.rows, kitOf(dungeon)).areas.toSorted((a, b) => b.tiles - a.tiles);
    if (area) return [{ room: room.id, ...area.first }];
  }
  return [];
}

function warningsOf(dungeon: Dungeon): Warning[] {
  const warnings: Warning[] = [];
  if (dungeon.start && !dungeon.exit)
    warnings.push({ kind: 'no-exit', message: 'The dungeon has no exit.', at: null });

  const needed = new Set(dungeon.links.map((link) => link.key));
  for (const { id, room, x, y } of dungeon.keys)
    if (!needed.has(id))
      warnings.push({
        kind: 'key-unused',
        message: `The ${keyName(dungeon, id)} opens no door.`,
        at: { room, x, y },
      });

  if (dungeon.rooms.length === 1) return warnings;
  const linkCounts = new Map<string, number>();
  for (const link of dungeon.links)
    for (const { room } of endsOf(link)) linkCounts.set(room, (linkCounts.get(room) ?? 0) + 1);
  const loose = dungeon.rooms.filter(
    ({ id, rows }) => terrainOf(rows, kitOf(dungeon)).doors.length > (linkCounts.get(id) ?? 0),
  );
  const linked = new Set(loose.length > 0 ? dungeon.links.flatMap(endsOf).map(spotId) : []);
  for (const room of loose) {
    const [at, ...more] = doorsOf(room).filter((door) => !linked.has(spotId(door)));
    if (!at) continue;
    const message =
      more.length === 0
        ? `A door in ${roomLabel(room)} leads nowhere.`
        : `${more.length + 1} doors in ${roomLabel(room)} lead nowhere.`;
    warnings.push({ kind: 'door-unlinked', message, at });
  }
  return warnings;
}

/** Whether every open tile can be reached from the start, collecting keys, and if not, why. */
export const checkDungeon = remembered((dungeon: Dungeon): Checks => {
  const entrances = dungeon.start ? [dungeon.start] : templateDoors(dungeon);
  const hasStart = entrances.length > 0;
  const reach = reachFrom(
    areaGraphOf(dungeon),
    hasStart ? entrances : largestAreaOfFirstRoom(dungeon),
  );
  const noStart: Problem = { kind: 'no-start', message: 'The dungeon has no start.', at: null };
  const problems = [
    ...(hasStart ? [] : [noStart]),
    ...overlapProblems(dungeon),
    ...strayDoorProblems(dungeon),
    ...reachProblems(reach),
  ];
  return { playable: problems.length === 0, problems, warnings: warningsOf(dungeon), reach };
});

export const quickChecks = checkDungeon;

/** Whether a player can get to an open tile. */
export const isReached = ({ reach }: Checks, spot: Spot): boolean =>
  reach.reached[areaAt(reach.graph, spot)] === 1;

/** For each area of a room, 1 if a player can get there. */
export function reachedAreas({ reach }: Checks, roomId: string): Uint8Array {
  const { terrain, firstArea } = surveyed(reach.graph, roomId);
  return reach.reached.subarray(firstArea, firstArea + terrain.areas.length);
}

/** The open tiles of a room that a player cannot get to, in reading order. */
export function unreachableTiles(checks: Checks, roomId: string): Point[] {
  const reached = reachedAreas(checks, roomId);
  if (!reached.includes(0)) return [];
  const { terrain } = surveyed(checks.reach.graph, roomId);
  const tiles: Point[] = [];
  terrain.areaOf.forEach((area, cell) => {
    if (reached[area] === 0) tiles.push(pointOf(terrain, cell));
  });
  return tiles;
}
