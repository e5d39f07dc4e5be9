import { VOID, type Tile } from './tiles.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

/** A rectangle of characters, a string for each row. */
export type Rows = readonly string[];

export const SIDES: readonly Point[] = [
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: -1 },
  { x: 0, y: 1 },
];

export const samePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

export const neighbours = ({ x, y }: Point): Point[] =>
  SIDES.map((side) => ({ x: x + side.x, y: y + side.y }));

export const contains = (rect: Rect, { x, y }: Point): boolean =>
  x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;

export const sizeOf = (rows: Rows): Size => ({ width: rows[0]?.length ?? 0, height: rows.length });

export const sameRows = (a: Rows, b: Rows): boolean =>
  a.length === b.length && a.every((row, y) => row === b[y]);

/** Everything outside the rectangle is void. */
export const tileAt = (rows: Rows, { x, y }: Point): Tile => (rows[y]?.[x] ?? VOID) as Tile;

/** Whether a tile lies beside the rectangle's edge or a void tile, where a door may stand. */
export const isOnOutline = (rows: Rows, point: Point): boolean =>
  tileAt(rows, point) !== VOID && neighbours(point).some((next) => tileAt(rows, next) === VOID);

export function buildRows({ width, height }: Size, characterAt: (point: Point) => string): Rows {
  return Array.from({ length: height }, (_, y) => {
    let row = '';
    for (let x = 0; x < width; x++) row += characterAt({ x, y });
    return row;
  });
}

/** The matching tiles, in reading order. */
export function findTiles(rows: Rows, matches: (tile: Tile, point: Point) => boolean): Point[] {
  const found: Point[] = [];
  rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++)
      if (matches(row[x] as Tile, { x, y })) found.push({ x, y });
  });
  return found;
}
