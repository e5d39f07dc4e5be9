import type { Board } from '../bits/board.ts';
import { countBits, has, shifted, type Plane } from '../bits/plane.ts';

/** Counts the features of a room's walls, 32 tiles at a time. */
export class WallSurvey {
  /** Corners that jut into the floor; steps one tile long; walls that meet at a point only. */
  corners = 0;
  jogs = 0;
  pinches = 0;
  /** Sides of walls that face the floor, and one-tile gaps in a straight wall. */
  faces = 0;
  doorways = 0;
  /** Walls with no floor beside them, and walls that only thicken the room's edge. */
  buried = 0;
  lining = 0;
  /** Walls beside a door. One that faces the door counts three times. */
  cramping = 0;

  private readonly board: Board;
  private readonly outline: Plane;
  private readonly doorsteps: Plane;
  /** The neighbours of the word in hand. */
  private left = 0;
  private right = 0;
  private up = 0;
  private down = 0;
  private upLeft = 0;
  private upRight = 0;
  private downLeft = 0;
  private downRight = 0;

  constructor(board: Board) {
    this.board = board;
    this.outline = board.planeWhere((tile) =>
      board.sides.some((side) => !has(board.inside, tile + side)),
    );
    this.doorsteps = board.planeWhere((tile) =>
      board.sides.some((side) => has(board.doorPlane, tile + side)),
    );
  }

  survey(open: Plane, walls: Plane): void {
    this.corners = this.jogs = this.pinches = this.faces = 0;
    this.doorways = this.buried = this.lining = this.cramping = 0;
    for (let word = this.board.firstWord; word < this.board.endWord; word++) {
      this.look(open, word);
      this.surveyFloor(open[word]!);
      this.surveyWalls(walls[word]!, word);
      this.surveyGaps(open, word);
    }
  }

  private look(open: Plane, word: number): void {
    const { stride } = this.board;
    this.left = shifted(open, word, -1);
    this.right = shifted(open, word, 1);
    this.up = shifted(open, word, -stride);
    this.down = shifted(open, word, stride);
    this.upLeft = shifted(open, word, -stride - 1);
    this.upRight = shifted(open, word, 1 - stride);
    this.downLeft = shifted(open, word, stride - 1);
    this.downRight = shifted(open, word, stride + 1);
  }

  private surveyFloor(floor: number): void {
    const { left, right, up, down, upLeft, upRight, downLeft, downRight } = this;
    const stepUp = ~up & ((~left & right & upRight) | (~right & left & upLeft));
    const stepDown = ~down & ((~left & right & downRight) | (~right & left & downLeft));
    const stepLeft = ~left & ((~up & down & downLeft) | (~down & up & upLeft));
    const stepRight = ~right & ((~up & down & downRight) | (~down & up & upRight));
    this.jogs += countFew(floor & (stepUp | stepDown)) + countFew(floor & (stepLeft | stepRight));
    this.pinches += countFew(floor & ~down & ((~left & downLeft) | (~right & downRight)));
  }

  private surveyWalls(walls: number, word: number): void {
    const { left, right, up, down } = this;
    const across = walls & (left | right);
    const along = walls & (up | down);
    const bothAcross = walls & left & right;
    const bothAlong = walls & up & down;
    this.faces +=
      countBits(across) +
      countBits(along) +
      countBits(bothAcross | bothAlong) +
      countFew(bothAcross & bothAlong);
    this.corners +=
      countBits(across & along) +
      countFew((bothAcross & along) | (bothAlong & across)) +
      2 * countFew(bothAcross & bothAlong);
    this.buried += countFew(walls & ~(across | along));
    this.lining += countFew(this.outline[word]! & (across ^ along));
    const atDoors = walls & this.doorsteps[word]!;
    if (atDoors !== 0)
      this.cramping += countFew(atDoors) + 2 * countFew(atDoors & ~this.outline[word]!);
  }

  private surveyGaps(open: Plane, word: number): void {
    const { left, right, up, down } = this;
    const opensOut = (this.upLeft & this.downRight) | (this.upRight & this.downLeft);
    const gaps =
      open[word]! &
      ~this.outline[word]! &
      opensOut &
      ((up & down & ~(left | right)) | (left & right & ~(up | down)));
    if (gaps === 0) return;
    const step = 2 * this.board.stride;
    const wallEndsAcross = up & (shifted(open, word, -2) | shifted(open, word, 2));
    const wallEndsAlong = left & (shifted(open, word, -step) | shifted(open, word, step));
    this.doorways += countFew(gaps & ~(wallEndsAcross | wallEndsAlong));
  }
}

/** For bits that are mostly all clear. */
const countFew = (bits: number): number => (bits === 0 ? 0 : countBits(bits));
