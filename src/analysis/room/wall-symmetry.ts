import { HALF_TURN, LEFT_RIGHT, TOP_BOTTOM, type Board } from './bits/board.ts';
import { countBits, countTiles, has, type Plane } from './bits/plane.ts';
import { Reflections } from './bits/reflect.ts';

/** A set of the board's images: bit n stands for image n. */
export type Mirror = number;

export const NO_MIRROR = 0;
export const ACROSS = 1 << LEFT_RIGHT;
export const DOWN = 1 << TOP_BOTTOM;
export const TURNED = 1 << HALF_TURN;
export const FOURFOLD = ACROSS | DOWN | TURNED;

export const MIRRORS: readonly Mirror[] = [NO_MIRROR, TURNED, DOWN, ACROSS, FOURFOLD];

/** How well a room's walls fit each of its images, from 0 for chance to 1. NaN if none of them moves. */
export class WallFit {
  readonly byImage = new Float64Array(3);
  /** By image: the tiles that are compared, and their number. */
  readonly compared: readonly Plane[];
  private readonly comparedCount: readonly number[];
  private readonly board: Board;
  private readonly reflections: Reflections;

  /** Tiles on the mirror line say nothing either way, and are left out, as are those whose image is not `within`. */
  constructor(board: Board, within?: Plane) {
    this.board = board;
    this.reflections = new Reflections(board);
    this.compared = board.images.map((image) =>
      board.planeWhere((tile) => image[tile] !== tile && (!within || has(within, image[tile]!))),
    );
    this.comparedCount = this.compared.map(countTiles);
  }

  measure(walls: Plane): Float64Array {
    const images = this.reflections.of(walls);
    for (let image = 0; image < 3; image++)
      this.byImage[image] = this.fit(walls, images[image]!, image);
    return this.byImage;
  }

  private fit(walls: Plane, mirrored: Plane, image: number): number {
    const compared = this.compared[image]!;
    let count = 0;
    let matches = 0;
    for (let word = this.board.firstWord; word < this.board.endWord; word++) {
      const bits = walls[word]! & compared[word]!;
      count += countBits(bits);
      matches += countBits(bits & mirrored[word]!);
    }
    // The denser the walls, the more of them match by chance.
    const chance = Math.min(0.9, count / this.comparedCount[image]!);
    return Math.max(0, (matches / count - chance) / (1 - chance));
  }
}

/** How symmetric each exact symmetry looks. A mirror from left to right strikes the eye most. */
const LOOKS = { turned: 0.5, down: 0.65, across: 0.8 };
/** From this fit on, walls that are not exactly symmetric look like a slip. */
const NEAR_MISS = 0.6;

/** The symmetry of a room's walls as the eye sees it. An outline that is not symmetric is not held against them. */
export class WallSymmetry {
  /** From 0 to 1, which is mirrored both ways. */
  value = 0.5;
  /** The images that the walls fit exactly: one of MIRRORS. */
  mirror: Mirror = NO_MIRROR;
  /** From 0 to 1: how nearly they fit another. */
  nearMiss = 0.5;
  private readonly fit: WallFit;

  constructor(board: Board) {
    this.fit = new WallFit(board, board.inside);
  }

  measure(walls: Plane): this {
    const fits = this.fit.measure(walls);
    this.mirror = NO_MIRROR;
    this.nearMiss = 0;
    for (let image = 0; image < 3; image++) {
      if (!(fits[image]! < 1)) {
        fits[image] = 1;
        this.mirror |= 1 << image;
      } else this.nearMiss = Math.max(this.nearMiss, (fits[image]! - NEAR_MISS) / (1 - NEAR_MISS));
    }
    // Two images imply the third, unless the outline leaves different tiles out of each.
    if (!MIRRORS.includes(this.mirror)) this.mirror &= -this.mirror;
    const across = fits[LEFT_RIGHT]! ** 2;
    const down = fits[TOP_BOTTOM]! ** 2;
    const best = Math.max(
      LOOKS.across * across,
      LOOKS.down * down,
      LOOKS.turned * fits[HALF_TURN]! ** 2,
    );
    this.value = best + (1 - LOOKS.across) * Math.min(across, down) ** 3;
    return this;
  }
}
