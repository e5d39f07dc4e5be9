import { findTiles, sizeOf, type Point, type Rows } from '../../../model/grid.ts';
import { DOOR, VOID, type Tile } from '../../../model/tiles.ts';
import { add, countTiles, tilesOf, type Plane } from './plane.ts';

/** The indices of `Board.images`. */
export const LEFT_RIGHT = 0;
export const TOP_BOTTOM = 1;
export const HALF_TURN = 2;

/** A board's steps must fit in 8 bits, and the numbers of its tiles in 16. */
export const LARGEST_BOARD = { width: 126, height: 250 };

/**
 * What all versions of a room share: size, outline and doors.
 *
 * Tiles are numbered in reading order, with a spare column between rows and spare words at both
 * ends. The spare tiles are solid, so every real tile has eight neighbours and no edge needs a test.
 */
export class Board {
  readonly width: number;
  readonly height: number;
  /** The step from a tile to the one below it. */
  readonly stride: number;
  /** The real tiles lie in the words from `firstWord` up to, but not including, `endWord`. */
  readonly firstWord: number;
  readonly endWord: number;
  /** The length of an array with an entry for each tile, spare ones included. */
  readonly size: number;
  readonly columnOf: Uint8Array;
  readonly rowOf: Uint8Array;
  /** Steps to the left, right, up and down: the order of every flood. */
  readonly sides: Int8Array;
  /** All tiles but the void ones, and their number. */
  readonly inside: Plane;
  readonly area: number;
  readonly doorPlane: Plane;
  readonly doors: Int16Array;
  /** Each tile's image when mirrored left to right, top to bottom, and both ways (a half turn). */
  readonly images: readonly [Int16Array, Int16Array, Int16Array];

  constructor(rows: Rows) {
    const { width, height } = sizeOf(rows);
    this.width = width;
    this.height = height;
    this.stride = width + 1;
    this.firstWord = Math.ceil((2 * this.stride) / 32);
    this.endWord = this.firstWord + Math.ceil((height * this.stride - 1) / 32);
    this.size = 32 * (this.endWord + ((2 * this.stride) >> 5) + 1);
    this.sides = Int8Array.of(-1, 1, -this.stride, this.stride);
    this.columnOf = new Uint8Array(this.size);
    this.rowOf = new Uint8Array(this.size);
    this.images = [this.newList(), this.newList(), this.newList()];
    for (const { x, y } of findTiles(rows, () => true)) this.chart(x, y);
    this.inside = this.planeOf(rows, (tile) => tile !== VOID);
    this.area = countTiles(this.inside);
    this.doorPlane = this.planeOf(rows, (tile) => tile === DOOR);
    this.doors = tilesOf(this.doorPlane);
  }

  tileAt(x: number, y: number): number {
    return 32 * this.firstWord + y * this.stride + x;
  }

  pointOf(tile: number): Point {
    return { x: this.columnOf[tile]!, y: this.rowOf[tile]! };
  }

  newPlane(): Plane {
    return new Int32Array(this.size / 32);
  }

  /** An array with room for every tile. */
  newList(): Int16Array {
    return new Int16Array(this.size);
  }

  planeOf(rows: Rows, matches: (tile: Tile, point: Point) => boolean): Plane {
    const plane = this.newPlane();
    for (const { x, y } of findTiles(rows, matches)) add(plane, this.tileAt(x, y));
    return plane;
  }

  /** The tiles inside the room that pass a test. */
  planeWhere(matches: (tile: number) => boolean): Plane {
    const plane = this.newPlane();
    for (const tile of tilesOf(this.inside)) if (matches(tile)) add(plane, tile);
    return plane;
  }

  private chart(x: number, y: number): void {
    const tile = this.tileAt(x, y);
    this.columnOf[tile] = x;
    this.rowOf[tile] = y;
    this.images[LEFT_RIGHT][tile] = this.tileAt(this.width - 1 - x, y);
    this.images[TOP_BOTTOM][tile] = this.tileAt(x, this.height - 1 - y);
    this.images[HALF_TURN][tile] = this.tileAt(this.width - 1 - x, this.height - 1 - y);
  }
}
