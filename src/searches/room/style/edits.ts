import type { Random } from '../../../evolve/random.ts';
import { clamp } from '../../../model/numbers.ts';
import { Piece } from '../walls/pieces.ts';
import { CLEAR, SOLID, WallMap } from '../walls/wall-map.ts';
import type { View } from './exemplars.ts';

/** How often a walk through an exemplar's lines does not just go on to the next. */
const SPLICE_RATE = 0.22;
const PLACING_TRIES = 6;
const LARGEST_PATCH = 6;

/** Changes to a map of walls that keep a style, most of them with parts of an exemplar. */
export class WallEdits {
  private readonly map: WallMap;
  private readonly random: Random;
  private readonly spare: WallMap;
  private readonly piece = new Piece();
  private readonly columns: Int16Array;
  private readonly rows: Int16Array;

  constructor(map: WallMap, random: Random) {
    this.map = map;
    this.random = random;
    this.spare = new WallMap(map.width, map.height);
    this.columns = new Int16Array(map.width);
    this.rows = new Int16Array(map.height);
  }

  /** Redraws the map from the exemplar's rows and columns, with some repeated, left out or reversed. */
  splice({ map: source }: View): void {
    this.walkLines(this.columns, source.width);
    this.walkLines(this.rows, source.height);
    this.drawLines(source);
  }

  /** Redraws the map with pieces of the exemplar, up to a share of its density. */
  scatter(view: View, share: number): void {
    const { map, random } = this;
    const count = (share * view.pieces.length * map.tiles.length) / view.map.tiles.length;
    map.clear();
    for (let i = Math.floor(count + random.fraction()); i >= 0; i--) this.addPiece(view);
  }

  /** Redraws the map as a lattice of one of the exemplar's pieces. */
  lattice({ pieces }: View): void {
    const { map, random } = this;
    const piece = random.pick(pieces);
    const stepX = piece.width + random.between(1, 3);
    const stepY = piece.height + random.between(1, 3);
    const left = random.between(1, 3);
    const stagger = random.chance(0.3) ? stepX >> 1 : 0;
    map.clear();
    for (let y = random.between(1, 2), row = 0; y + piece.height < map.height; y += stepY, row++)
      for (let x = left + (row % 2) * stagger; x + piece.width < map.width; x += stepX)
        piece.stamp(map, x, y);
  }

  /** A piece that touches an edge of the exemplar touches the same edge here. */
  addPiece({ map: source, pieces }: View): void {
    const { map } = this;
    const piece = this.random.pick(pieces);
    for (let tries = 0; tries < PLACING_TRIES; tries++) {
      const x = this.placeLike(piece.x, piece.width, source.width, map.width);
      const y = this.placeLike(piece.y, piece.height, source.height, map.height);
      if (piece.standsFree(map, x, y)) return piece.stamp(map, x, y);
    }
  }

  removePiece(): boolean {
    const { map, random } = this;
    const wall = map.tiles.indexOf(SOLID, random.below(map.tiles.length));
    if (wall >= 0) this.piece.lift(map, wall % map.width, (wall / map.width) | 0);
    return wall >= 0;
  }

  movePiece(): void {
    const { map, piece, random } = this;
    if (!this.removePiece()) return;
    const step = random.pick(STEPS);
    const isAcross = random.chance(0.5);
    piece.stamp(map, piece.x + (isAcross ? step : 0), piece.y + (isAcross ? 0 : step));
  }

  copyPatch({ map: source }: View): void {
    const { map, random } = this;
    const width = Math.min(random.between(2, LARGEST_PATCH), source.width, map.width);
    const height = Math.min(random.between(2, LARGEST_PATCH - 1), source.height, map.height);
    const fromX = random.between(0, source.width - width);
    const fromY = random.between(0, source.height - height);
    const x = this.placeLike(fromX, width, source.width, map.width);
    const y = this.placeLike(fromY, height, source.height, map.height);
    for (let row = 0; row < height; row++)
      for (let column = 0; column < width; column++)
        map.put(x + column, y + row, source.at(fromX + column, fromY + row));
  }

  /** Repeats one row or column and drops another, so that all between them slides along. */
  slideLines(): void {
    const { columns, rows, random } = this;
    for (let x = 0; x < columns.length; x++) columns[x] = x;
    for (let y = 0; y < rows.length; y++) rows[y] = y;
    const lines = random.chance(0.55) ? columns : rows;
    const repeated = random.below(lines.length);
    const dropped = random.below(lines.length);
    const step = Math.sign(dropped - repeated);
    for (let line = dropped; line !== repeated; line -= step) lines[line] = line - step;
    this.spare.copy(this.map);
    this.drawLines(this.spare);
  }

  /** Moves a straight face of a wall one tile in or out. */
  moveFace(): void {
    const { map, random } = this;
    const isAcross = random.chance(0.5);
    const step = random.chance(0.5) ? 1 : -1;
    const [dx, dy] = isAcross ? [step, 0] : [0, step];
    const isFace = (x: number, y: number, value: number): boolean =>
      map.contains(x, y) && map.at(x, y) !== value && map.at(x - dx, y - dy) === value;
    for (let tries = 0; tries < 2 * PLACING_TRIES; tries++) {
      const x = random.below(map.width);
      const y = random.below(map.height);
      const value = map.at(x - dx, y - dy);
      if (!isFace(x, y, value)) continue;
      for (let i = 0; isFace(x + i * dy, y + i * dx, value); i++)
        map.put(x + i * dy, y + i * dx, value);
      for (let i = 1; isFace(x - i * dy, y - i * dx, value); i++)
        map.put(x - i * dy, y - i * dx, value);
      return;
    }
  }

  /** Turns a tile or two, close together, from wall to floor or back. */
  toggle(): void {
    const { map, random } = this;
    let x = random.below(map.width);
    let y = random.below(map.height);
    do {
      map.put(x, y, map.at(x, y) === SOLID ? CLEAR : SOLID);
      x += random.between(-1, 1);
      y += random.between(-1, 1);
    } while (random.chance(0.4));
  }

  /** Where a stretch of one line goes on another: at the same end if it is at an end, else at neither. */
  private placeLike(start: number, length: number, from: number, to: number): number {
    if (start === 0) return 0;
    if (start + length === from) return to - length;
    return this.random.between(1, Math.max(1, to - length - 1));
  }

  /** Walks from one end of the source's lines towards the other, and makes the last ones meet that end. */
  private walkLines(lines: Int16Array, count: number): void {
    const { random } = this;
    const isWindow = count > 1.5 * lines.length;
    const meeting = isWindow ? lines.length : random.between(1, lines.length);
    let line = isWindow ? random.between(0, count - lines.length) : 0;
    let step = 1;
    for (let i = 0; i < lines.length; i++) {
      const fromEnd = count - lines.length + i;
      lines[i] = i >= meeting && fromEnd >= 0 ? fromEnd : line;
      if (line + step < 0 || line + step >= count) step = -step;
      const jump = random.chance(SPLICE_RATE) ? random.between(-2, 3) : 1;
      line = clamp(line + jump * step, 0, count - 1);
    }
  }

  private drawLines(source: WallMap): void {
    const { map, columns, rows } = this;
    for (let y = 0; y < map.height; y++) {
      const first = rows[y]! * source.width;
      for (let x = 0; x < map.width; x++)
        map.tiles[y * map.width + x] = source.tiles[first + columns[x]!]!;
    }
  }
}

const STEPS = [-2, -1, -1, 1, 1, 2];
