import { COMPASS, sizeOf, type Point, type Rows } from '../model/grid.ts';
import type { Kit } from '../model/kit.ts';

/** Stands for a tile where there is none. */
export const NOWHERE = -1;

/** The walls of a room. Tiles are numbered in reading order, and all beyond the edge is wall. */
export class Terrain {
  readonly width: number;
  readonly height: number;
  readonly size: number;
  readonly isOpen: Uint8Array;
  private readonly isSolid: Uint8Array;
  private readonly xs: Uint8Array;
  private readonly ys: Uint8Array;
  private readonly neighbours: Int16Array;

  constructor(rows: Rows, { isOpen, roleOf }: Kit) {
    const { width, height } = sizeOf(rows);
    this.width = width;
    this.height = height;
    this.size = width * height;
    this.isOpen = new Uint8Array(this.size);
    this.isSolid = new Uint8Array(this.size);
    this.xs = new Uint8Array(this.size);
    this.ys = new Uint8Array(this.size);
    this.neighbours = new Int16Array(4 * this.size);
    for (let y = 0, tile = 0; y < height; y++) {
      for (let x = 0; x < width; x++, tile++) {
        this.isOpen[tile] = Number(isOpen(rows[y]![x]!));
        this.isSolid[tile] = Number(roleOf(rows[y]![x]!) === 'solid');
        this.xs[tile] = x;
        this.ys[tile] = y;
      }
    }
    for (let tile = 0; tile < this.size; tile++) this.findNeighbours(tile);
  }

  tileAt({ x, y }: Point): number {
    return y * this.width + x;
  }

  pointOf(tile: number): Point {
    return { x: this.xs[tile]!, y: this.ys[tile]! };
  }

  /** The open tile that a move leads to, or `NOWHERE`. */
  beside(tile: number, direction: number): number {
    return this.neighbours[4 * tile + direction]!;
  }

  openSides(tile: number): number {
    let count = 0;
    for (let side = 0; side < 4; side++) if (this.beside(tile, side) !== NOWHERE) count++;
    return count;
  }

  manhattan(a: number, b: number): number {
    return Math.abs(this.xs[a]! - this.xs[b]!) + Math.abs(this.ys[a]! - this.ys[b]!);
  }

  /** It passes over gaps. At an exact corner the line goes vertically first, so sight is not mutual. */
  hasClearLine(from: number, to: number): boolean {
    const across = this.xs[to]! - this.xs[from]!;
    const down = this.ys[to]! - this.ys[from]!;
    const stepAcross = across < 0 ? -1 : 1;
    const stepDown = down < 0 ? -this.width : this.width;
    const dx = Math.abs(across);
    const dy = Math.abs(down);
    for (let tile = from, i = 0, j = 0; tile !== to;) {
      if ((2 * i + 1) * dy < (2 * j + 1) * dx) {
        tile += stepAcross;
        i++;
      } else {
        tile += stepDown;
        j++;
      }
      if (this.isSolid[tile]) return false;
    }
    return true;
  }

  private findNeighbours(tile: number): void {
    for (let direction = 0; direction < 4; direction++) {
      const x = this.xs[tile]! + COMPASS[direction]!.x;
      const y = this.ys[tile]! + COMPASS[direction]!.y;
      const next = y * this.width + x;
      const isInside = x >= 0 && y >= 0 && x < this.width && y < this.height;
      this.neighbours[4 * tile + direction] = isInside && this.isOpen[next] ? next : NOWHERE;
    }
  }
}
