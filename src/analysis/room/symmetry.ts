import { HALF_TURN, LEFT_RIGHT, TOP_BOTTOM, type Board } from './bits/board.ts';
import type { Layout } from './bits/layout.ts';
import { bitAt, countBits, countTiles, firstTile, withoutFirst, type Plane } from './bits/plane.ts';
import { Reflections } from './bits/reflect.ts';

/** A room that repeats itself after a half turn looks balanced, but less so than a mirrored one. */
const HALF_TURN_WORTH = 0.75;
const CONTENTS_WEIGHT = 0.35;

/** Symmetry as the eye sees it. Tiles on the mirror line say nothing either way, and are left out. */
export class Symmetry {
  /** From 0 to 1; above 0.8 only if both the walls and the contents are mirrored. */
  value = 0.5;
  /** The image that fits best, and how well the walls alone fit it. */
  image = LEFT_RIGHT;
  wallValue = 0.5;
  /** The share of the walls that the eye takes for a repeat of the others. */
  repetition = 0.5;

  private readonly board: Board;
  private readonly reflections: Reflections;
  /** By image: the tiles that it moves, their number, and the walls' fit (NaN without walls). */
  private readonly moved: Plane[];
  private readonly movedCount: number[];
  private readonly wallFit = new Float64Array(3);

  constructor(board: Board) {
    this.board = board;
    this.reflections = new Reflections(board);
    this.moved = board.images.map((image) => board.planeWhere((tile) => image[tile] !== tile));
    this.movedCount = this.moved.map(countTiles);
  }

  measureWalls(walls: Plane): void {
    const images = this.reflections.of(walls);
    for (let image = 0; image < 3; image++)
      this.wallFit[image] = this.fit(walls, images[image]!, image);
    const across = this.wallFit[LEFT_RIGHT]! || 0;
    const down = this.wallFit[TOP_BOTTOM]! || 0;
    const best = Math.max(across, down, 0.9 * (this.wallFit[HALF_TURN]! || 0));
    const second = Math.min(across, down);
    this.repetition = 0.5 * best * best + 0.2 * second * second;
  }

  measureContents(layout: Layout): void {
    this.value = -1;
    for (let image = 0; image < 3; image++) {
      const worth = image === HALF_TURN ? HALF_TURN_WORTH : 1;
      if (worth * this.wallFit[image]! <= this.value) continue;
      const contents = this.fitContents(layout, image);
      const walls = Number.isNaN(this.wallFit[image]) ? contents : this.wallFit[image]!;
      const value = worth * walls * (1 - CONTENTS_WEIGHT * (1 - contents * contents));
      if (value <= this.value) continue;
      this.value = value;
      this.image = image;
      this.wallValue = walls;
    }
  }

  private fit(walls: Plane, mirrored: Plane, image: number): number {
    const moved = this.moved[image]!;
    let count = 0;
    let matches = 0;
    for (let word = this.board.firstWord; word < this.board.endWord; word++) {
      const bits = walls[word]! & moved[word]!;
      count += countBits(bits);
      matches += countBits(bits & mirrored[word]!);
    }
    // The denser the walls, the more of them match by chance.
    const chance = Math.min(0.9, count / this.movedCount[image]!);
    return Math.max(0, (matches / count - chance) / (1 - chance));
  }

  private fitContents({ enemy, treasure }: Layout, image: number): number {
    const { firstWord, endWord, images } = this.board;
    const imageOf = images[image]!;
    const moved = this.moved[image]!;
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
