import { RoomAnalyser } from '../../../analysis/room/analyser.ts';
import { countShared, countTiles } from '../../../analysis/room/bits/plane.ts';
import { intricacy } from '../../../analysis/room/dimensions/spatial.ts';
import { WallStyle } from '../../../analysis/room/wall-style.ts';
import type { Mirror } from '../../../analysis/room/wall-symmetry.ts';
import type { StyleSource } from '../../../evolve/search.ts';
import type { Rect, Rows } from '../../../model/grid.ts';
import { frameOf, type Frame } from '../frame.ts';
import type { RoomTarget } from '../target.ts';
import { aimlessnessFinder } from '../walls/aimlessness.ts';
import { piecesOf, shapeCounter, type Piece } from '../walls/pieces.ts';
import { rimOf } from '../walls/rim.ts';
import { WallMap } from '../walls/wall-map.ts';

/** With fewer walls than this, a room says little about a style. */
const LEAST_WALLS = 4;

/** An exemplar's walls, turned or flipped in one of the eight ways. */
export interface View {
  readonly map: WallMap;
  readonly pieces: readonly Piece[];
}

/** A room whose walls are to be imitated. */
export class Exemplar {
  readonly style: WallStyle;
  readonly wallCount: number;
  readonly shapeCount: number;
  readonly complexity: number;
  readonly mirror: Mirror;
  readonly symmetry: number;
  readonly nearMiss: number;
  readonly aimlessness: number;
  /** The share of its walls that lie along its edge. */
  readonly rimShare: number;
  private readonly map: WallMap;
  private readonly views: View[] = [];

  constructor(room: RoomAnalyser, field: Rect) {
    const { mirror, value, nearMiss } = room.wallSymmetry();
    this.style = new WallStyle(room.board, field).read(room.layout.open);
    this.wallCount = countTiles(room.walls);
    this.shapeCount = shapeCounter(room.board, field)(room.walls);
    // Of the field alone, without any margin.
    this.complexity = intricacy(room) * Math.max(1, room.board.area / (field.width * field.height));
    this.mirror = mirror;
    this.symmetry = value;
    this.nearMiss = nearMiss;
    this.aimlessness = aimlessnessFinder(room)(this.style);
    this.rimShare = countShared(room.walls, rimOf(room.board, field)) / Math.max(1, this.wallCount);
    this.map = WallMap.of(room.board, field, room.walls);
  }

  /** Views 0 to 3 are flips, and 4 to 7 are also turned on their side. */
  view(index: number): View {
    return (this.views[index] ??= this.makeView(index));
  }

  private makeView(index: number): View {
    const { width, height } = this.map;
    const map = index < 4 ? new WallMap(width, height) : new WallMap(height, width);
    if (index < 4) map.copy(this.map);
    else map.transpose(this.map);
    map.flip((index & 1) !== 0, (index & 2) !== 0);
    return { map, pieces: piecesOf(map) };
  }
}

const exemplarIn = ({ target, field }: Frame): Exemplar =>
  new Exemplar(RoomAnalyser.of(target.rows), field);

const exemplarsOf = (rooms: readonly Rows[] = []): Exemplar[] =>
  rooms.map((rows) => exemplarIn(frameOf({ rows })));

export interface Style {
  readonly source: StyleSource;
  readonly exemplars: readonly Exemplar[];
}

/** The first source that has enough walls or, failing that, any. Null if there is no wall to learn from. */
export function findStyle(target: RoomTarget, frame = frameOf(target)): Style | null {
  const sources: readonly (readonly [StyleSource, least: number, () => Exemplar[]])[] = [
    ['chosen', 1, () => exemplarsOf(target.imitate)],
    ['selection', LEAST_WALLS, () => (target.region ? [exemplarIn(frame)] : [])],
    ['room', LEAST_WALLS, () => exemplarsOf([target.rows])],
    ['dungeon', LEAST_WALLS, () => exemplarsOf(target.otherRooms)],
    ['room', 1, () => exemplarsOf([target.rows])],
  ];
  for (const [source, least, find] of sources) {
    const exemplars = find().filter(({ wallCount }) => wallCount >= least);
    if (exemplars.length > 0) return { source, exemplars };
  }
  return null;
}
