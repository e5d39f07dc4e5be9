import { miss } from '../../../model/numbers.ts';
import type { RoomAnalyser } from '../analyser.ts';
import { spread } from '../bits/flood.ts';
import { countBits, type Plane } from '../bits/plane.ts';
import { CHAMBER, CORRIDOR, NOTHING } from '../patterns/spatial.ts';
import { roominessOf, scaleOf, STANDARD_AREA } from './scale.ts';
import { Specks } from './specks.ts';
import { countWallLines } from './wall-lines.ts';
import { WallSurvey } from './wall-survey.ts';

const LEAST_WALL_SHARE = 0.14;
const MOST_WALL_SHARE = 0.3;
/** Beyond these, a corridor is a chore and a chamber a stripe. */
const LONGEST_CORRIDOR = 6;
const LONGEST_CHAMBER_RATIO = 2.5;
/** The share of a room's lines that any walls need. */
const FREE_LINE_SHARE = 0.25;

/**
 * How deliberate the walls look. Each term has another that holds it in check: tidiness alone would
 * choose solid blocks or a bare floor, and interest alone would choose rubble.
 */
export class Masonry {
  private readonly room: RoomAnalyser;
  private readonly survey: WallSurvey;
  private readonly specks: Specks;
  private readonly nearWalls: Plane;
  private readonly spare: Plane;
  private readonly mostWalls: number;
  private readonly scale: number;
  private readonly roominess: number;
  private readonly wantedFaces: number;
  private readonly wantedDoorways: number;

  constructor(room: RoomAnalyser, target: RoomAnalyser) {
    const { board } = room;
    this.room = room;
    this.survey = new WallSurvey(board);
    this.specks = new Specks(board, target.walls);
    this.nearWalls = board.newPlane();
    this.spare = board.newPlane();
    this.mostWalls = Math.max(MOST_WALL_SHARE, 1 - target.openCount / board.area);
    this.scale = scaleOf(board);
    this.roominess = roominessOf(board);
    this.wantedFaces = 33 * this.scale ** 1.6;
    this.wantedDoorways = Math.max(1, 2 * this.scale ** 1.6);
  }

  score(): number {
    return this.tidiness() - this.flaws();
  }

  /** What shows at a glance, from 1 downwards. It needs no patterns. */
  tidiness(): number {
    const { room, survey } = this;
    const { area } = room.board;
    survey.survey(room.layout.open, room.walls);
    // The eye reads a repeated shape only once.
    const novelty = 1 - room.repetition();
    const clutter =
      (novelty * (1.6 * survey.corners + 1.7 * survey.jogs) + 6 * survey.pinches) /
      (STANDARD_AREA * this.scale);
    const waste = (1.5 * survey.buried + 0.6 * survey.lining) / area;
    const bulk = 2 * miss(1 - room.openCount / area, LEAST_WALL_SHARE, this.mostWalls);
    const bareness = 0.3 * Math.max(0, 1 - survey.faces / this.wantedFaces);
    const openPlan = 0.15 * novelty * Math.max(0, 1 - survey.doorways / this.wantedDoorways);
    const disorder = this.roominess > 0 ? this.roominess * novelty * this.misalignment() : 0;
    return 1 - clutter - disorder - waste - bulk - bareness - openPlan - 0.03 * survey.cramping;
  }

  /** What a closer look takes away from that. */
  flaws(): number {
    const { room } = this;
    const { area } = room.board;
    const shapelessShare = this.countShapeless() / Math.max(1, room.openCount);
    const shapeless = 0.5 * this.scale * (1 - room.repetition()) * shapelessShare;
    const barren = (0.6 * Math.max(0, this.countBarren() - 0.2 * Math.max(0, area - 40))) / area;
    return shapeless + barren + 0.25 * this.specks.find(room.walls);
  }

  /** Walls that each keep to a line of their own, or step aside from it, look strewn about. */
  private misalignment(): number {
    const { board, walls } = this.room;
    const lineShare = countWallLines(board, walls) / (board.width + board.height);
    return (
      0.5 * Math.max(0, lineShare - FREE_LINE_SHARE) +
      (2 * this.survey.jogs) / (STANDARD_AREA * this.scale)
    );
  }

  /** The floor that reads as neither a rectangular chamber nor a passage. */
  private countShapeless(): number {
    const { count, kind, area, boxArea, boxBreadth } = this.room.patterns();
    let shapeless = 0;
    for (let pattern = 0; pattern < count; pattern++) {
      const tiles = area[pattern]!;
      if (kind[pattern] === CORRIDOR) shapeless += 2 * Math.max(0, tiles - LONGEST_CORRIDOR);
      else if (kind[pattern] === NOTHING) shapeless += 0.8 * tiles;
      else if (kind[pattern] === CHAMBER) {
        const overlong = Math.max(
          0,
          tiles - LONGEST_CHAMBER_RATIO * boxBreadth[pattern]! * boxBreadth[pattern]!,
        );
        shapeless += Math.min(tiles, 2 * (boxArea[pattern]! - tiles) + 1.2 * overlong);
      }
    }
    return shapeless;
  }

  /** The floor with no wall within two tiles. */
  private countBarren(): number {
    const { nearWalls, spare } = this;
    const { board, walls } = this.room;
    spread(board, walls, 1, board.inside, spare);
    spread(board, spare, 1, board.inside, nearWalls);
    spread(board, nearWalls, board.stride, board.inside, spare);
    spread(board, spare, board.stride, board.inside, nearWalls);
    let count = board.area;
    for (let word = board.firstWord; word < board.endWord; word++)
      count -= countBits(nearWalls[word]!);
    return count;
  }
}
