import { leastBy } from './lists.ts';
import { DOOR, VOID, type Tile } from './tiles.ts';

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

/** The same four, clockwise from north, so that adding 1 to an index is a right turn. */
export const COMPASS: readonly Point[] = [
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
];

/** The eight tiles round one, in reading order. */
export const AROUND: readonly Point[] = [0, 1, 2, 3, 5, 6, 7, 8].map((at) => ({
  x: (at % 3) - 1,
  y: Math.floor(at / 3) - 1,
}));

export const samePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/** A string that is equal for equal points, for sets and maps. */
export const pointId = ({ x, y }: Point): string => `${x},${y}`;

/** The place of a cell, where cells are numbered in reading order. */
export const pointOfCell = (cell: number, width: number): Point => ({
  x: cell % width,
  y: Math.floor(cell / width),
});

export const shifted = <T extends Point>(thing: T, by: Point): T => ({
  ...thing,
  x: thing.x + by.x,
  y: thing.y + by.y,
});

export const stepsBetween = (a: Point, b: Point): number =>
  Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

export const nearestTo = <T extends Point>(point: Point, candidates: readonly T[]): T | null =>
  leastBy(candidates, (candidate) => stepsBetween(candidate, point)) ?? null;

export const neighbours = ({ x, y }: Point): Point[] =>
  SIDES.map((side) => ({ x: x + side.x, y: y + side.y }));

export const contains = (rect: Rect, { x, y }: Point): boolean =>
  x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;

export const sizeOf = (rows: Rows): Size => ({ width: rows[0]?.length ?? 0, height: rows.length });

export const sameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

export const sameRows = (a: Rows, b: Rows): boolean =>
  a.length === b.length && a.every((row, y) => row === b[y]);

/** Everything outside the rectangle is void. */
export const tileAt = (rows: Rows, { x, y }: Point): Tile => rows[y]?.[x] ?? VOID;

/** Whether a tile lies beside the rectangle's edge or a void tile, where a door may stand. */
export const isOnOutline = (rows: Rows, point: Point): boolean =>
  tileAt(rows, point) !== VOID && neighbours(point).some((next) => tileAt(rows, next) === VOID);

/** The directions in which a door at this tile leads out of the room. */
export const waysOut = (rows: Rows, point: Point): Point[] =>
  SIDES.filter((side) => tileAt(rows, shifted(point, side)) === VOID);

export const withTile = (rows: Rows, { x, y }: Point, tile: Tile): Rows =>
  rows.map((row, at) => (at === y ? row.slice(0, x) + tile + row.slice(x + 1) : row));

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
    for (let x = 0; x < row.length; x++) if (matches(row[x]!, { x, y })) found.push({ x, y });
  });
  return found;
}

/** The tiles of `other` that are not as in `rows`. */
export const differences = (rows: Rows, other: Rows): Point[] =>
  other.flatMap((row, y) =>
    row === rows[y] ? [] : [...row].flatMap((tile, x) => (tile === rows[y]?.[x] ? [] : { x, y })),
  );

export const doorsIn = (rows: Rows): Point[] => findTiles(rows, (tile) => tile === DOOR);

/** The number of tiles that are not void. */
export const countInside = (rows: Rows): number => rows.join('').replaceAll(VOID, '').length;
