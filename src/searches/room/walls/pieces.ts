import type { Board } from '../../../analysis/room/bits/board.ts';
import type { Plane } from '../../../analysis/room/bits/plane.ts';
import type { Rect } from '../../../model/grid.ts';
import { CLEAR, SOLID, WallMap } from './wall-map.ts';

/** Walls that touch each other, at a side or a corner, and the rectangle round them. */
export class Piece {
  /** The walls' places in the map that they were found in, and their number. */
  readonly columns: number[] = [];
  readonly rows: number[] = [];
  size = 0;
  x = 0;
  y = 0;
  width = 0;
  height = 0;

  /** Takes the piece that a wall belongs to off a map. */
  lift(map: WallMap, x: number, y: number): this {
    const { columns, rows } = this;
    let [left, top, right, bottom] = [x, y, x, y];
    this.size = 0;
    this.take(map, x, y);
    for (let i = 0; i < this.size; i++) {
      const column = columns[i]!;
      const row = rows[i]!;
      left = Math.min(left, column);
      right = Math.max(right, column);
      top = Math.min(top, row);
      bottom = Math.max(bottom, row);
      for (let near = 0; near < 9; near++)
        this.take(map, column - 1 + (near % 3), row - 1 + ((near / 3) | 0));
    }
    this.x = left;
    this.y = top;
    this.width = right - left + 1;
    this.height = bottom - top + 1;
    return this;
  }

  /** Draws it with the top left corner of its rectangle at a place. */
  stamp(map: WallMap, x: number, y: number, value = SOLID): void {
    for (let i = 0; i < this.size; i++)
      map.put(this.columns[i]! - this.x + x, this.rows[i]! - this.y + y, value);
  }

  /** Whether it would touch no wall there. */
  standsFree(map: WallMap, x: number, y: number): boolean {
    for (let i = 0; i < this.size; i++)
      if (!map.isClear(this.columns[i]! - this.x + x - 1, this.rows[i]! - this.y + y - 1, 3, 3))
        return false;
    return true;
  }

  private take(map: WallMap, x: number, y: number): void {
    if (map.at(x, y) === CLEAR) return;
    map.put(x, y, CLEAR);
    this.columns[this.size] = x;
    this.rows[this.size++] = y;
  }
}

export function piecesOf(map: WallMap): Piece[] {
  const tiles = map.tiles.slice();
  const pieces: Piece[] = [];
  for (let i = 0; i < tiles.length; i++)
    if (map.tiles[i] === SOLID)
      pieces.push(new Piece().lift(map, i % map.width, Math.floor(i / map.width)));
  map.tiles.set(tiles);
  return pieces;
}

/** Prepares to count the different shapes among the pieces of a field. Turns and flips are one shape. */
export function shapeCounter(board: Board, field: Rect): (walls: Plane) => number {
  const map = new WallMap(field.width, field.height);
  const piece = new Piece();
  const shapes: number[] = [];
  return (walls) => {
    const { tiles, width } = map.read(board, field, walls, SOLID);
    shapes.length = 0;
    for (let i = 0; i < tiles.length; i++) {
      if (tiles[i] === CLEAR) continue;
      piece.lift(map, i % width, (i / width) | 0);
      const shape =
        (piece.size << 16) +
        ((piece.width + piece.height) << 8) +
        Math.abs(piece.width - piece.height);
      if (!shapes.includes(shape)) shapes.push(shape);
    }
    return shapes.length;
  };
}
