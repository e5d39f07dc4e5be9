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
  private version = -1;

  constructor(room: RoomAnalyser, target: RoomAnalyser) {
    const { board } = room;
    this.room = room;
    this.drawn = target.walls.slice();
    this.mostWalls = Math.max(0.3, 1 - target.openCount / board.area);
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
    const novelty = 1 - 0.55 * room.symmetry().wallValue;
    const clutter = (novelty * (0.35 * this.corners + 1.1 * this.jogs) + 5 * this.pinches) / area;
    const waste = (1.5 * this.buried + 0.9 * Math.max(0, this.barren - 0.08 * area)) / area;
    const bulk = 2 * miss(1 - room.openCount / area, 0.15, this.mostWalls);
    return 1 - clutter - waste - bulk - 0.25 * this.speckCount - 0.04 * this.crampedDoors;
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
    findSpecks(board, walls, this.lone, this.specks);
    for (let word = firstWord; word < endWord; word++) {
      this.surveyOutline(word);
      this.speckCount += countBits(this.specks[word]! & ~this.drawn[word]!);
      this.crampedDoors += countBits(board.doorPlane[word]! & beside(walls, word, stride));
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

    const topLeft = (here & ~up & ~left) | (here & down & right & ~downRight);
    const bottomRight = (here & ~down & ~right) | (here & up & left & ~upLeft);
    const topRight = (here & ~up & ~right) | (here & down & left & ~downLeft);
    const bottomLeft = (here & ~down & ~left) | (here & up & right & ~upRight);
    this.corners +=
      countBits(topLeft) + countBits(bottomRight) + countBits(topRight) + countBits(bottomLeft);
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
    this.buried += countBits(this.room.walls[word]! & ~(left | right | up | down));
  }
}
