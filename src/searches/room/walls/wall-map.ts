import type { Board } from '../../../analysis/room/bits/board.ts';
import { bitAt, setBit, type Plane } from '../../../analysis/room/bits/plane.ts';
import {
  ACROSS,
  DOWN,
  FOURFOLD,
  TURNED,
  type Mirror,
} from '../../../analysis/room/wall-symmetry.ts';
import type { Rect } from '../../../model/grid.ts';

export const SOLID = 1;
export const CLEAR = 0;

/** The steps to a tile's sides, clockwise from the right. */
export const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
] as const;

/** A rectangle of walls and floor to draw on. Whatever is drawn beyond its edges is lost. */
export class WallMap {
  readonly width: number;
  readonly height: number;
  readonly tiles: Uint8Array;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.tiles = new Uint8Array(width * height);
  }

  static of(board: Board, field: Rect, walls: Plane): WallMap {
    return new WallMap(field.width, field.height).read(board, field, walls, SOLID);
  }

  /** Takes the tiles of a plane for `value`, and the rest for the opposite. */
  read(board: Board, field: Rect, plane: Plane, value: number): this {
    const { width, height, tiles } = this;
    for (let y = 0; y < height; y++) {
      const first = board.tileAt(field.x, field.y + y);
      for (let x = 0; x < width; x++) tiles[y * width + x] = bitAt(plane, first + x) ^ value ^ 1;
    }
    return this;
  }

  write(board: Board, field: Rect, open: Plane): void {
    const { width, height, tiles } = this;
    for (let y = 0; y < height; y++) {
      const first = board.tileAt(field.x, field.y + y);
      for (let x = 0; x < width; x++) setBit(open, first + x, tiles[y * width + x]! ^ 1);
    }
  }

  contains(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }

  at(x: number, y: number): number {
    return this.contains(x, y) ? this.tiles[y * this.width + x]! : CLEAR;
  }

  put(x: number, y: number, value = SOLID): void {
    if (this.contains(x, y)) this.tiles[y * this.width + x] = value;
  }

  fill(x: number, y: number, width: number, height: number, value = SOLID): void {
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++) this.put(column, row, value);
  }

  isClear(x: number, y: number, width: number, height: number): boolean {
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++) if (this.at(column, row)) return false;
    return true;
  }

  clear(value = CLEAR): void {
    this.tiles.fill(value);
  }

  copy(other: WallMap): void {
    this.tiles.set(other.tiles);
  }

  flip(isAcross: boolean, isDown: boolean): void {
    const { width, height, tiles } = this;
    if (isDown) tiles.reverse();
    if (isAcross === isDown) return;
    for (let y = 0; y < height; y++) {
      for (let left = y * width, right = left + width - 1; left < right; left++, right--) {
        const tile = tiles[left]!;
        tiles[left] = tiles[right]!;
        tiles[right] = tile;
      }
    }
  }

  /** Becomes a map of the opposite shape, flipped over its diagonal. */
  transpose(other: WallMap): this {
    for (let y = 0; y < this.height; y++)
      for (let x = 0; x < this.width; x++) this.tiles[y * this.width + x] = other.at(y, x);
    return this;
  }

  /** Makes it symmetric, by repeating its left half, its top half or its top left quarter. */
  fold(mirror: Mirror): void {
    const width = mirror === DOWN ? this.width : (this.width + 1) >> 1;
    const height = mirror === DOWN || mirror === FOURFOLD ? (this.height + 1) >> 1 : this.height;
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) this.putImages(x, y, this.at(x, y), mirror);
  }

  /** Repeats each change made since `before` in the tile's images. */
  mirrorChanges(before: WallMap, mirror: Mirror): void {
    const { width, tiles } = this;
    for (let i = 0; i < tiles.length; i++)
      if (tiles[i] !== before.tiles[i])
        this.putImages(i % width, (i / width) | 0, tiles[i]!, mirror);
  }

  private putImages(x: number, y: number, value: number, mirror: Mirror): void {
    const { width, height, tiles } = this;
    if (mirror & ACROSS) tiles[y * width + width - 1 - x] = value;
    if (mirror & DOWN) tiles[(height - 1 - y) * width + x] = value;
    if (mirror & TURNED) tiles[(height - y) * width - 1 - x] = value;
  }
}
