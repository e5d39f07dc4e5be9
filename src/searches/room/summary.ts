import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { has } from '../../analysis/room/bits/plane.ts';
import { measureDimensions, type DimensionId } from '../../analysis/room/dimensions/index.ts';
import { entrancePathCounter } from '../../analysis/room/dimensions/linearity.ts';
import { RoomFitness } from '../../analysis/room/fitness.ts';
import { deriveGoals } from '../../analysis/room/goals.ts';
import { listMesoPatterns, type MesoKind } from '../../analysis/room/patterns/meso-list.ts';
import { SPATIAL_KINDS } from '../../analysis/room/patterns/spatial.ts';
import { RouteCounter } from '../../analysis/room/route-count.ts';
import type { ProfileName } from '../../evolve/search.ts';
import { buildRows, tileAt, type Rows } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { designerConstraints, publishedConstraints } from './constraints.ts';
import { wholeFrame } from './frame.ts';
import { PreparedTarget } from './prepared-target.ts';
import type { RoomTarget } from './target.ts';

/** In the order of SPATIAL_KINDS. */
const PATTERN_LETTERS = 'C-t+n';

/** A room as the search sees it. */
export interface RoomSummary {
  readonly feasible: boolean;
  /** EDD's fitness or, of an infeasible room, how near to feasible it is. */
  readonly fitness: number;
  readonly counts: Readonly<Record<string, number>>;
  readonly dimensions: Readonly<Record<DimensionId, number>>;
  readonly patternMap: Rows;
}

function countPatterns(
  room: RoomAnalyser,
  pooledDeadEnds: number,
  profile: ProfileName,
): Record<string, number> {
  const meso = listMesoPatterns(room);
  const countMeso = (wanted: MesoKind): number =>
    meso.filter((pattern) => pattern.kind === wanted).length;
  const isPublished = profile === 'reference';
  return {
    ...Object.fromEntries(SPATIAL_KINDS.map((name, kind) => [name, room.patterns().countOf(kind)])),
    enemy: room.enemyCount,
    treasure: room.treasureCount,
    door: room.board.doors.length,
    treasureRoom: countMeso('treasureRoom'),
    guardRoom: countMeso('guardRoom'),
    ambush: countMeso('ambush'),
    chokePoint: countMeso('chokePoint'),
    deadEnd: isPublished ? pooledDeadEnds : countMeso('deadEnd'),
    guardedTreasure: countMeso('guardedTreasure'),
    graphNodes: room.graph().nodeCount,
    graphEdges: room.graph().edgeCount,
    doorPaths: isPublished ? entrancePathCounter(room)() : new RouteCounter(room).count(),
  };
}

function mapPatterns(room: RoomAnalyser, rows: Rows): Rows {
  const { kind, patternAt } = room.patterns();
  return buildRows(room.board, (point) => {
    const tile = room.board.tileAt(point.x, point.y);
    return has(room.layout.open, tile)
      ? PATTERN_LETTERS[kind[patternAt[tile]!]!]!
      : tileAt(rows, point);
  });
}

/** Judges a room as a suggestion for `target`, which sets the goals. */
export function summariseRoom(rows: Rows, target: RoomTarget, profile: ProfileName): RoomSummary {
  const prepared = new PreparedTarget(target, { frameOf: wholeFrame, followsDesigner: false });
  const room = RoomAnalyser.of(rows);
  const [own, wanted] = [room.board, prepared.board].map(
    ({ width, height }) => `${width}x${height}`,
  );
  if (own !== wanted)
    throw new InputError(
      `The room is ${own} but its target is ${wanted}: they must be the same size.`,
    );
  const constraints = (profile === 'reference' ? publishedConstraints : designerConstraints)(
    prepared,
    room,
  );
  const fitness = new RoomFitness(room, deriveGoals(prepared.original));
  const feasibleFitness = fitness.exact();
  const feasible = constraints.isFeasible();
  return {
    feasible,
    fitness: feasible ? feasibleFitness : constraints.infeasibleFitness(),
    counts: countPatterns(room, fitness.bonuses.deadEndCount, profile),
    dimensions: measureDimensions(room, prepared.original, profile),
    patternMap: mapPatterns(room, rows),
  };
}
