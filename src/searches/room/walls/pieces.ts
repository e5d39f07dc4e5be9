import type { Board } from '../../../analysis/room/bits/board.ts';
import {
  firstTile,
  remove,
  shifted,
  withoutFirst,
  type Plane,
} from '../../../analysis/room/bits/plane.ts';
import { contains, type Rect } from '../../../model/grid.ts';
import { CLEAR, SOLID, type WallMap } from './wall-map.ts';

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
  const { stride, columnOf, rowOf, firstWord, endWord } = board;
  const inField = board.planeWhere((tile) => contains(field, board.pointOf(tile)));
  const [unseen, piece] = [board.newPlane(), board.newList()];
  const shapes: number[] = [];

  /** Takes a piece out of `unseen`, and gives a number that its size and rectangle decide. */
  function takeShape(first: number): number {
    let left = columnOf[first]!;
    let right = left;
    let bottom = rowOf[first]!;
    let size = 1;
    piece[0] = first;
    remove(unseen, first);
    for (let i = 0; i < size; i++) {
      const tile = piece[i]!;
      left = Math.min(left, columnOf[tile]!);
      right = Math.max(right, columnOf[tile]!);
      bottom = Math.max(bottom, rowOf[tile]!);
      for (let start = tile - stride - 1; start < tile + stride; start += stride)
        for (let bits = shifted(unseen, 0, start) & 7; bits !== 0; bits = withoutFirst(bits))
          remove(unseen, (piece[size++] = start + firstTile(0, bits)));
    }
    const width = right - left + 1;
    const height = bottom - rowOf[first]! + 1;
    return (size << 16) + ((width + height) << 8) + Math.abs(width - height);
  }

  return (walls) => {
    for (let word = firstWord; word < endWord; word++) unseen[word] = walls[word]! & inField[word]!;
    shapes.length = 0;
    for (let word = firstWord; word < endWord; word++)
      while (unseen[word] !== 0) {
        const shape = takeShape(firstTile(word, unseen[word]!));
        if (!shapes.includes(shape)) shapes.push(shape);
      }
    return shapes.length;
  };
}
