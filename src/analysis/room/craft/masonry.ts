import type { RoomAnalyser } from '../analyser.ts';
import type { Board } from '../bits/board.ts';
import {
  around,
  beside,
  bitAt,
  countBits,
  firstTile,
  shifted,
  withoutFirst,
  type Plane,
} from '../bits/plane.ts';
import { CHAMBER, CORRIDOR, NOTHING } from '../patterns/spatial.ts';
import { miss } from '../scores.ts';

/** Sets `specks` to the lone walls that no mirror image turns into a pair of pillars. */
export function findSpecks(board: Board, walls: Plane, lone: Plane, specks: Plane): void {
  const { firstWord, endWord, stride, images } = board;
  for (let word = firstWord; word < endWord; word++)
    lone[word] = walls[word]! & ~beside(walls, word, stride);
  for (let word = firstWord; word < endWord; word++) {
    specks[word] = lone[word]!;
    for (let bits = lone[word]!; bits !== 0; bits = withoutFirst(bits)) {
      const tile = firstTile(word, bits);
      const across = images[0][tile]!;
      const down = images[1][tile]!;
      const paired =
        (across === tile ? 0 : bitAt(lone, across)) | (down === tile ? 0 : bitAt(lone, down));
      specks[word]! ^= paired << tile;
    }
  }
}

/** How deliberate the walls look, from 1 downwards. Each term has another that holds it in check. */
export class Masonry {
  private readonly room: RoomAnalyser;
  /** Walls that are the designer's own, and so no fault of a suggestion. */
  private readonly drawn: Plane;
  private readonly mostWalls: number;
  private readonly outline: Plane;
  private readonly doorsteps: Plane;
  private readonly span: number;
  private readonly lone: Plane;
  private readonly specks: Plane;
  private readonly nearWalls: Plane;

  /** Corners of the floor's outline; the 1-tile jogs among them; walls that meet at a point only. */
  private corners = 0;
  private jogs = 0;
  private pinches = 0;
  /** Walls with no floor beside them, and floor with no wall in sight. */
  private buried = 0;
  private barren = 0;
  private speckCount = 0;
  /** Doors hemmed in by walls. */
  private crampedDoors = 0;
  private faces = 0;
  private doorways = 0;
  private lining = 0;
  private version = -1;

  constructor(room: RoomAnalyser, target: RoomAnalyser) {
    const { board } = room;
    this.room = room;
    this.drawn = target.walls.slice();
    this.mostWalls = Math.max(0.3, 1 - target.openCount / board.area);
    this.outline = board.planeWhere((tile) => board.sides.some((side) => !bitAt(board.inside, tile + side)));
    this.doorsteps = board.planeWhere((tile) => board.sides.some((side) => bitAt(board.doorPlane, tile + side)));
    this.span = board.area ** 0.8;
    this.lone = board.newPlane();
    this.specks = board.newPlane();
    this.nearWalls = board.newPlane();
  }

  score(): number {
    const { room } = this;
    if (this.version !== room.wallsVersion) this.survey();
    this.version = room.wallsVersion;
    const { area } = room.board;
    // The eye reads a repeated shape only once.
    const novelty = 1 - room.symmetry().repetition;
    const clutter = (novelty * (1.6 * this.corners + 1.7 * this.jogs) + 6 * this.pinches) / (9.54 * Math.sqrt(area));
    const waste = (1.5 * this.buried + 0.6 * this.lining + 0.6 * Math.max(0, this.barren - 0.2 * Math.max(0, area - 40))) / area;
    const bulk = 2 * miss(1 - room.openCount / area, 0.14, this.mostWalls);
    const bareness = 0.3 * Math.max(0, 1 - this.faces / (0.89 * this.span));
    const openPlan = 0.15 * novelty * Math.max(0, 1 - this.doorways / Math.max(1, this.span / 18)) + 0.5 * Math.sqrt(area / 91) * novelty * this.shapelessShare();
    return 1 - clutter - waste - bulk - bareness - openPlan - 0.25 * this.speckCount - 0.03 * this.crampedDoors;
  }

  /** The share of the floor that reads as neither a rectangular chamber nor a passage. */
  private shapelessShare(): number {
    const { count, kind, area, boxArea, boxBreadth } = this.room.patterns();
    let shapeless = 0;
    for (let pattern = 0; pattern < count; pattern++) {
      if (kind[pattern] === CHAMBER) shapeless += Math.min(area[pattern]!, 2 * (boxArea[pattern]! - area[pattern]!) + 1.2 * Math.max(0, area[pattern]! - 2.5 * boxBreadth[pattern]! ** 2));
      else if (kind[pattern] === CORRIDOR) shapeless += 2 * Math.max(0, area[pattern]! - 6);
      else if (kind[pattern] === NOTHING) shapeless += 0.8 * area[pattern]!;
    }
    return shapeless / this.room.openCount;
  }

  private survey(): void {
    const { board, walls } = this.room;
    const { firstWord, endWord, stride, inside } = board;
    this.corners =
      this.jogs =
      this.pinches =
      this.buried =
      this.barren =
      this.speckCount =
      this.crampedDoors =
        0;
    this.faces = this.doorways = this.lining = 0;
    findSpecks(board, walls, this.lone, this.specks);
    for (let word = firstWord; word < endWord; word++) {
      this.surveyOutline(word);
      this.speckCount += countBits(this.specks[word]! & ~this.drawn[word]!);
      this.crampedDoors += countBits(walls[word]! & this.doorsteps[word]!) + 2 * countBits(walls[word]! & this.doorsteps[word]! & ~this.outline[word]!);
      this.nearWalls[word] = (walls[word]! | around(walls, word, stride)) & inside[word]!;
    }
    for (let word = firstWord; word < endWord; word++) {
      this.barren += countBits(inside[word]! & ~around(this.nearWalls, word, stride));
    }
  }

  private surveyOutline(word: number): void {
    const { stride } = this.room.board;
    const { open } = this.room.layout;
    const here = open[word]!;
    const left = shifted(open, word, -1);
    const right = shifted(open, word, 1);
    const up = shifted(open, word, -stride);
    const down = shifted(open, word, stride);
    const upLeft = shifted(open, word, -stride - 1);
    const upRight = shifted(open, word, 1 - stride);
    const downLeft = shifted(open, word, stride - 1);
    const downRight = shifted(open, word, stride + 1);

    this.corners +=
      countBits(here & up & left & ~upLeft) + countBits(here & up & right & ~upRight) + countBits(here & down & left & ~downLeft) + countBits(here & down & right & ~downRight);
    this.jogs +=
      countBits(
        here &
          ((~up & ((~left & right & upRight) | (~right & left & upLeft))) |
            (~down & ((~left & right & downRight) | (~right & left & downLeft)))),
      ) +
      countBits(
        here &
          ((~left & ((~up & down & downLeft) | (~down & up & upLeft))) |
            (~right & ((~up & down & downRight) | (~down & up & upRight)))),
      );
    this.pinches += countBits(here & ~down & ((~left & downLeft) | (~right & downRight)));
    const walls = this.room.walls[word]!;
    this.buried += countBits(walls & ~(left | right | up | down));
    this.faces += countBits(walls & left) + countBits(walls & right) + countBits(walls & up) + countBits(walls & down);
    this.lining += countBits(walls & this.outline[word]! & ((~left & ~right & (up | down)) | (~up & ~down & (left | right))));
    const inWallAcross = up & down & ~(left | right | shifted(open, word, -2) | shifted(open, word, 2));
    const inWallDown = left & right & ~(up | down | shifted(open, word, -2 * stride) | shifted(open, word, 2 * stride));
    const opensOut = (upLeft & downRight) | (upRight & downLeft);
    this.doorways += countBits(here & ~this.outline[word]! & opensOut & (inWallAcross | inWallDown));
  }
}
