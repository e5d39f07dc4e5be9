import { HALF_TURN, type Board } from './bits/board.ts';
import type { Layout } from './bits/layout.ts';
import { bitAt, firstTile, withoutFirst, type Plane } from './bits/plane.ts';
import { WallFit } from './wall-symmetry.ts';

/** A room that repeats itself after a half turn looks balanced, but less so than a mirrored one. */
const HALF_TURN_WORTH = 0.75;
const CONTENTS_WEIGHT = 0.35;

/** The symmetry of a room's walls and contents together. */
export class Symmetry {
  /** From 0 to 1; above 0.8 only if both the walls and the contents are mirrored. */
  value = 0.5;

  private readonly board: Board;
  private readonly wallFit: WallFit;

  constructor(board: Board) {
    this.board = board;
    this.wallFit = new WallFit(board);
  }

  measureWalls(walls: Plane): void {
    this.wallFit.measure(walls);
  }

  measureContents(layout: Layout): void {
    this.value = -1;
    for (let image = 0; image < 3; image++) {
      const worth = image === HALF_TURN ? HALF_TURN_WORTH : 1;
      if (worth * this.wallFit.byImage[image]! <= this.value) continue;
      const contents = this.fitContents(layout, image);
      const walls = Number.isNaN(this.wallFit.byImage[image])
        ? contents
        : this.wallFit.byImage[image]!;
      const value = worth * walls * (1 - CONTENTS_WEIGHT * (1 - contents * contents));
      this.value = Math.max(this.value, value);
    }
  }

  private fitContents({ enemy, treasure }: Layout, image: number): number {
    const { firstWord, endWord, images } = this.board;
    const imageOf = images[image]!;
    const moved = this.wallFit.compared[image]!;
    let count = 0;
    let matches = 0;
    for (let word = firstWord; word < endWord; word++) {
      for (
        let bits = (enemy[word]! | treasure[word]!) & moved[word]!;
        bits !== 0;
        bits = withoutFirst(bits)
      ) {
        const kind = (enemy[word]! & bits & -bits) === 0 ? treasure : enemy;
        matches += bitAt(kind, imageOf[firstTile(word, bits)]!);
        count++;
      }
    }
    return count === 0 ? 1 : matches / count;
  }
}
