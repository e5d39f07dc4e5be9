import type { DimensionWords, ProfileName } from '../../evolve/search.ts';
import type { Point, Rows } from '../../model/grid.ts';
import { leastBy } from '../../model/lists.ts';
import { sumBy } from '../../model/numbers.ts';
import { counted } from '../../model/wording.ts';
import { RoomAnalyser } from './analyser.ts';
import { floodFrom } from './bits/flood.ts';
import { countShared, has, subtractPlanes, tilesOf } from './bits/plane.ts';
import {
  DIMENSION_IDS,
  DIMENSIONS,
  measureDimensions,
  type DimensionId,
} from './dimensions/index.ts';
import { listMesoPatterns, type MesoPattern } from './patterns/meso-list.ts';
import { SPATIAL_KINDS, type SpatialKind } from './patterns/spatial.ts';

interface SpatialPattern {
  readonly kind: SpatialKind;
  readonly tiles: readonly Point[];
  /** The tile nearest its middle. */
  readonly centre: Point;
  /** Whether a door leads to it, which makes it a node of the pattern graph. */
  readonly reached: boolean;
}

/** An edge of the pattern graph. `from` and `to` index the report's patterns. */
interface Opening {
  readonly from: number;
  readonly to: number;
  readonly width: number;
  readonly at: Point;
}

interface DimensionReading extends DimensionWords {
  readonly id: DimensionId;
  /** NaN where the reference profile leaves it undefined. */
  readonly value: number;
}

/** A room's analysis as plain data, for people to read. */
export interface RoomReport {
  readonly patterns: readonly SpatialPattern[];
  readonly openings: readonly Opening[];
  readonly meso: readonly MesoPattern[];
  readonly dimensions: readonly DimensionReading[];
  /** Open tiles that no door leads to. */
  readonly unreachable: readonly Point[];
  /** What is wrong with the room, in words. */
  readonly problems: readonly string[];
}

function centreOf(tiles: readonly Point[]): Point {
  const x = sumBy(tiles, (tile) => tile.x) / tiles.length;
  const y = sumBy(tiles, (tile) => tile.y) / tiles.length;
  return leastBy(tiles, (tile) => (tile.x - x) ** 2 + (tile.y - y) ** 2)!;
}

function listPatterns(room: RoomAnalyser): SpatialPattern[] {
  const { count, kind, first, patternAt } = room.patterns();
  const tiles = Array.from({ length: count }, (): Point[] => []);
  for (const tile of tilesOf(room.layout.open))
    tiles[patternAt[tile]!]!.push(room.board.pointOf(tile));
  return tiles.map((own, pattern) => ({
    kind: SPATIAL_KINDS[kind[pattern]!]!,
    tiles: own,
    centre: centreOf(own),
    reached: has(room.reached(), first[pattern]!),
  }));
}

function listOpenings(room: RoomAnalyser): Opening[] {
  const { edgeCount, leadsTo, width, openingAt } = room.graph();
  return Array.from({ length: edgeCount }, (_, edge) => ({
    from: leadsTo[2 * edge + 1]!,
    to: leadsTo[2 * edge]!,
    width: width[edge]!,
    at: room.board.pointOf(openingAt[edge]!),
  }));
}

function findProblems(room: RoomAnalyser): Pick<RoomReport, 'unreachable' | 'problems'> {
  const { board, layout } = room;
  if (board.doors.length === 0) return { unreachable: [], problems: ['The room has no door'] };
  const sealed = subtractPlanes(board.newPlane(), layout.open, room.reached());
  const unreachable = Array.from(tilesOf(sealed), (tile) => board.pointOf(tile));
  const problems: string[] = [];
  if (unreachable.length > 0) {
    const them = unreachable.length === 1 ? 'it' : 'them';
    problems.push(
      `${counted(unreachable.length, 'tile')} cannot be reached: walls seal ${them} off from every door`,
    );
  }
  const fromFirstDoor = board.newPlane();
  floodFrom(board, layout.open, board.doors[0]!, fromFirstDoor);
  if (countShared(fromFirstDoor, board.doorPlane) < board.doors.length)
    problems.push('Walls cut the doors apart');
  return { unreachable, problems };
}

/** `target`, of the same size and doors, is what the two similarities compare the room with. */
export function reportRoom(
  rows: Rows,
  target = rows,
  profile: ProfileName = 'designer',
): RoomReport {
  const room = RoomAnalyser.of(rows);
  const values = measureDimensions(room, target === rows ? room : RoomAnalyser.of(target), profile);
  return {
    patterns: listPatterns(room),
    openings: listOpenings(room),
    meso: listMesoPatterns(room),
    dimensions: DIMENSION_IDS.map((id) => {
      const { label, technicalName, description, ends } = DIMENSIONS[id];
      return { id, label, technicalName, description, ends, value: values[id] };
    }),
    ...findProblems(room),
  };
}
