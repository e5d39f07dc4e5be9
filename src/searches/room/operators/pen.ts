import {
  HALF_TURN,
  LEFT_RIGHT,
  TOP_BOTTOM,
  type Board,
} from '../../../analysis/room/bits/board.ts';
import type { Layout } from '../../../analysis/room/bits/layout.ts';
import { has, type Plane } from '../../../analysis/room/bits/plane.ts';
import type { Random } from '../../../evolve/random.ts';
import { clamp } from '../../../model/numbers.ts';

/** Sets of the board's images: bit n stands for image n. */
export const NO_MIRROR = 0;
export const FOURFOLD = 0b111;
export const mirrorOf = (image: number): number => 1 << image;

/** A space is worth drawing in from this width and height on. */
const LEAST_SPACE = 3;
const SPACE_TRIES = 4;

/** Sets `length` tiles in a row to `bit`. */
export function fillRun(plane: Plane, start: number, length: number, bit: number): void {
  for (let tile = start, end = start + length; tile < end; tile = (tile | 31) + 1) {
    const mask = (-1 >>> (32 - Math.min(end - tile, 32))) << tile;
    plane[tile >> 5] = (plane[tile >> 5]! & ~mask) | (-bit & mask);
  }
}

function isLineOpen(open: Plane, start: number, step: number, length: number): boolean {
  for (let i = 0; i < length; i++) if (!has(open, start + i * step)) return false;
  return true;
}

/**
 * Draws rectangles of wall and floor, with their mirror images, within a frame: the whole room, or
 * one open space in it. It sees the frame turned and flipped at random, so a shape need only be
 * written for one orientation.
 */
export class Pen {
  readonly random: Random;
  /** The frame's size as the pen sees it. */
  width = 0;
  height = 0;
  mirror = NO_MIRROR;
  /** The longest side that a shape should have, in a room of this size. */
  readonly reach: number;
  private readonly board: Board;
  private readonly open: Plane;
  /** The frame, in the room's own coordinates. */
  private left = 0;
  private top = 0;
  private across = 0;
  private down = 0;
  private isTurned = false;
  private flips = 0;

  constructor(board: Board, draft: Layout, random: Random) {
    this.board = board;
    this.open = draft.open;
    this.random = random;
    this.reach = clamp(Math.round(0.55 * Math.sqrt(board.area)), 3, 12);
  }

  frameRoom(): this {
    this.left = this.top = 0;
    this.across = this.board.width;
    this.down = this.board.height;
    return this.orient();
  }

  /** Shapes drawn within an open space line up with its walls, and do not collide with others. */
  frameSpace(): this {
    for (let tries = 0; tries < SPACE_TRIES; tries++) {
      this.left = this.random.below(this.board.width);
      this.top = this.random.below(this.board.height);
      if (!has(this.open, this.board.tileAt(this.left, this.top))) continue;
      this.widenFrame();
      if (Math.min(this.across, this.down) >= LEAST_SPACE) return this.orient();
    }
    return this.frameRoom();
  }

  /** Where a shape of this length could start along a side: often centred. */
  position(length: number, side: number): number {
    const { random } = this;
    if ((side - length) % 2 === 0 && random.chance(0.35)) return (side - length) >> 1;
    return random.between(0, side - length);
  }

  /** The same, keeping clear of both ends: by a chamber's width, if there is room. */
  inset(length: number, side: number): number {
    const most = Math.min(3, (side - length) >> 1);
    const margin = this.random.chance(0.7) ? most : this.random.between(Math.min(1, most), most);
    return margin + this.position(length, side - 2 * margin);
  }

  wall(x: number, y: number, width: number, height: number): void {
    this.draw(x, y, width, height, 0);
  }

  floor(x: number, y: number, width: number, height: number): void {
    this.draw(x, y, width, height, 1);
  }

  private orient(): this {
    const orientation = this.random.below(8);
    this.isTurned = orientation >= 4;
    this.flips = orientation & 3;
    this.width = this.isTurned ? this.down : this.across;
    this.height = this.isTurned ? this.across : this.down;
    return this;
  }

  /** Grows on all sides in turn, so that the frame does not slip through a doorway. */
  private widenFrame(): void {
    const { open, board } = this;
    const { stride } = board;
    let corner = board.tileAt(this.left, this.top);
    let across = 1;
    let down = 1;
    let growsRight = true;
    let growsDown = true;
    let growsLeft = true;
    let growsUp = true;
    while (growsRight || growsDown || growsLeft || growsUp) {
      growsRight &&= isLineOpen(open, corner + across, stride, down);
      if (growsRight) across++;
      growsDown &&= isLineOpen(open, corner + down * stride, 1, across);
      if (growsDown) down++;
      growsLeft &&= isLineOpen(open, corner - 1, stride, down);
      if (growsLeft) {
        corner--;
        across++;
      }
      growsUp &&= isLineOpen(open, corner - stride, 1, across);
      if (growsUp) {
        corner -= stride;
        down++;
      }
    }
    this.left = board.columnOf[corner]!;
    this.top = board.rowOf[corner]!;
    this.across = across;
    this.down = down;
  }

  private draw(x: number, y: number, width: number, height: number, bit: number): void {
    const left = Math.max(0, x);
    const top = Math.max(0, y);
    const across = Math.min(this.width, x + width) - left;
    const down = Math.min(this.height, y + height) - top;
    if (across <= 0 || down <= 0) return;
    if (this.isTurned) this.drawImages(top, left, down, across, bit);
    else this.drawImages(left, top, across, down, bit);
  }

  private drawImages(x: number, y: number, width: number, height: number, bit: number): void {
    const { board, mirror } = this;
    const left = this.left + (this.flips & 1 ? this.across - x - width : x);
    const top = this.top + (this.flips & 2 ? this.down - y - height : y);
    const mirroredLeft = board.width - left - width;
    const mirroredTop = board.height - top - height;
    this.fill(board.tileAt(left, top), width, height, bit);
    if (mirror & mirrorOf(LEFT_RIGHT))
      this.fill(board.tileAt(mirroredLeft, top), width, height, bit);
    if (mirror & mirrorOf(TOP_BOTTOM))
      this.fill(board.tileAt(left, mirroredTop), width, height, bit);
    if (mirror & mirrorOf(HALF_TURN))
      this.fill(board.tileAt(mirroredLeft, mirroredTop), width, height, bit);
  }

  private fill(corner: number, width: number, height: number, bit: number): void {
    for (let row = 0; row < height; row++)
      fillRun(this.open, corner + row * this.board.stride, width, bit);
  }
}
