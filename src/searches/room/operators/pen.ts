import type { Board } from '../../../analysis/room/bits/board.ts';
import type { Layout } from '../../../analysis/room/bits/layout.ts';
import { has, type Plane } from '../../../analysis/room/bits/plane.ts';
import type { Random } from '../../../evolve/random.ts';

/** Sets of the board's images: bit n stands for image n. */
export const NO_MIRROR = 0;
export const FOURFOLD = 7;
export const mirrorOf = (image: number): number => 1 << image;

/** Sets `length` tiles in a row to `bit`. */
export function fillRun(plane: Plane, start: number, length: number, bit: number): void {
  for (let tile = start, end = start + length; tile < end; tile = (tile | 31) + 1) {
    const mask = (-1 >>> (32 - Math.min(end - tile, 32))) << tile;
    plane[tile >> 5] = (plane[tile >> 5]! & ~mask) | (-bit & mask);
  }
}

/**
 * Draws rectangles of wall and floor, with their mirror images. It sees the room turned and flipped
 * at random, so a shape need only be written for one orientation.
 */
export class Pen {
  readonly random: Random;
  /** The room's size as the pen now sees it. */
  width = 0;
  height = 0;
  mirror = NO_MIRROR;
  /** The longest side that a shape should have, in a room of this size. */
  readonly reach: number;
  private readonly board: Board;
  private readonly open: Plane;
  private isTurned = false;
  private flips = 0;

  constructor(board: Board, draft: Layout, random: Random) {
    this.board = board;
    this.open = draft.open;
    this.random = random;
    this.reach = Math.min(12, Math.max(3, Math.round(0.55 * Math.sqrt(board.area))));
  }

  orient(): this {
    const orientation = this.random.below(8);
    this.isTurned = orientation >= 4;
    this.flips = orientation & 3;
    this.width = this.isTurned ? this.board.height : this.board.width;
    this.height = this.isTurned ? this.board.width : this.board.height;
    return this;
  }

  /** Where a shape of this length could start along a side: often centred, or at an even remove from the edge. */
  position(length: number, side: number): number {
    const { random } = this;
    if ((side - length) % 2 === 0 && random.chance(0.25)) return (side - length) / 2;
    return random.between(0, side - length);
  }

  /** The same, keeping clear of both edges where the room is large enough. */
  inset(length: number, side: number): number {
    const margin = side - length >= 4 && this.random.chance(0.7) ? 2 : 1;
    return margin + this.position(length, side - 2 * margin);
  }

  isOpen(x: number, y: number): boolean {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return false;
    const tile = this.isTurned ? this.board.tileAt(y, x) : this.board.tileAt(x, y);
    return has(this.open, this.flips === 0 ? tile : this.board.images[this.flips - 1]![tile]!);
  }

  wall(x: number, y: number, width: number, height: number): void {
    this.draw(x, y, width, height, 0);
  }

  floor(x: number, y: number, width: number, height: number): void {
    this.draw(x, y, width, height, 1);
  }

  private draw(x: number, y: number, width: number, height: number, bit: number): void {
    const left = Math.max(0, x);
    const top = Math.max(0, y);
    const across = Math.min(this.width, x + width) - left;
    const down = Math.min(this.height, y + height) - top;
    if (across <= 0 || down <= 0) return;
    // Image n is the flips n + 1, and flips combine by exclusive or.
    for (let image = 0; image < 4; image++) {
      if (image > 0 && (this.mirror & mirrorOf(image - 1)) === 0) continue;
      if (this.isTurned) this.fill(top, left, down, across, this.flips ^ image, bit);
      else this.fill(left, top, across, down, this.flips ^ image, bit);
    }
  }

  private fill(
    x: number,
    y: number,
    width: number,
    height: number,
    flips: number,
    bit: number,
  ): void {
    const { board } = this;
    const start = board.tileAt(
      flips & 1 ? board.width - x - width : x,
      flips & 2 ? board.height - y - height : y,
    );
    for (let row = 0; row < height; row++)
      fillRun(this.open, start + row * board.stride, width, bit);
  }
}
