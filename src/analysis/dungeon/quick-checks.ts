import { linkedDoors } from '../../model/doors.ts';
import { endsOf, spotId, type Dungeon, type Spot } from '../../model/dungeon.ts';
import { doorsIn, type Point } from '../../model/grid.ts';
import { keyName } from '../../model/keys.ts';
import { kitOf } from '../../model/kit.ts';
import { roomLabel } from '../../model/labels.ts';
import { remembered } from '../../model/remembered.ts';
import type { Room } from '../../model/room.ts';
import { areaAt, areaGraphOf, dependsOnOrder, surveyed } from './area-graph.ts';
import { pointOf, terrainOf } from './areas.ts';
import { overlapProblems, strayDoorProblems } from './layout-problems.ts';
import { optionalLockWarnings } from './optional-locks.ts';
import type { Finding, Problem, Warning } from './problem.ts';
import type { ShownWalk, SoftLock } from './progress/explain.ts';
import { reachFrom, reachProblems, type Reach } from './reach-problems.ts';

export interface Checks {
  /** Whether there are no problems. Warnings do not count. */
  readonly playable: boolean;
  readonly problems: readonly Problem[];
  readonly warnings: readonly Warning[];
  readonly reach: Reach;
  readonly softLock?: SoftLock;
  /** The walk of the warning `stuck-past-exit`. */
  readonly pastExit?: ShownWalk;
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
  const hasSmallLock = dungeon.links.some((link) => link.smallKey);
  for (const { id, room, x, y, small } of dungeon.keys)
    if (small ? !hasSmallLock : !needed.has(id))
      warnings.push({
        kind: 'key-unused',
        message: `The ${keyName(dungeon, id)} opens no door.`,
        at: { room, x, y },
      });

  warnings.push(...optionalLockWarnings(areaGraphOf(dungeon)));

  if (dungeon.rooms.length === 1) return warnings;
  const linkCounts = new Map<string, number>();
  for (const link of dungeon.links)
    for (const { room } of endsOf(link)) linkCounts.set(room, (linkCounts.get(room) ?? 0) + 1);
  const loose = dungeon.rooms.filter(
    ({ id, rows }) => terrainOf(rows, kitOf(dungeon)).doors.length > (linkCounts.get(id) ?? 0),
  );
  const linked = loose.length > 0 ? linkedDoors(dungeon) : new Set();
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

export function problemsOf(reach: Reach, ofOrder: readonly Problem[] = []): Problem[] {
  const { dungeon } = reach.graph;
  const noStart: Problem = { kind: 'no-start', message: 'The dungeon has no start.', at: null };
  return [
    ...(dungeon.start || templateDoors(dungeon).length > 0 ? [] : [noStart]),
    ...overlapProblems(dungeon),
    ...strayDoorProblems(dungeon),
    ...ofOrder,
    ...reachProblems(reach),
  ];
}

/**
 * The checks that take no search. What they find is certain, but they are complete only where
 * `needsSearch` is false.
 */
export const quickChecks = remembered((dungeon: Dungeon): Checks => {
  const entrances = dungeon.start ? [dungeon.start] : templateDoors(dungeon);
  const reach = reachFrom(
    areaGraphOf(dungeon),
    entrances.length > 0 ? entrances : largestAreaOfFirstRoom(dungeon),
  );
  const problems = problemsOf(reach);
  return { playable: problems.length === 0, problems, warnings: warningsOf(dungeon), reach };
});

/** Whether small keys, one-way doors or shutters make the order of play matter. */
export const needsSearch = (dungeon: Dungeon): boolean => dependsOnOrder(areaGraphOf(dungeon));

export type Verdict = 'playable' | 'unplayable' | 'undecided';

export function verdictOf({ problems }: { readonly problems: readonly Finding[] }): Verdict {
  if (problems.length === 0) return 'playable';
  return problems.every(({ kind }) => kind === 'undecided') ? 'undecided' : 'unplayable';
}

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
