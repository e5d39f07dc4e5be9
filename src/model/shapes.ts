import { contains, neighbours, sizeOf, tileAt } from './grid.ts';
import type { Point, Rect, Rows, Size } from './grid.ts';
import { clamp } from './numbers.ts';
import { enclose, grown } from './rects.ts';

interface Mirrors {
  readonly leftRight: boolean;
  readonly topBottom: boolean;
}

export const areaOf = (rows: Rows): Rect => ({ x: 0, y: 0, ...sizeOf(rows) });

/** Each tile shares a side with the one before, so that a line of floor can be walked. */
export function lineBetween(from: Point, to: Point): Point[] {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const points: Point[] = [];
  for (let [right, lower] = [0, 0]; right + lower <= across + down;) {
    points.push({
      x: from.x + right * Math.sign(to.x - from.x),
      y: from.y + lower * Math.sign(to.y - from.y),
    });
    if (down === 0 || (2 * right + 1) * down < (2 * lower + 1) * across) right++;
    else lower++;
  }
  return points;
}

/** The part of the room between two corners; null if they miss it. */
export function regionBetween(rows: Rows, a: Point, b: Point): Rect | null {
  const size = sizeOf(rows);
  const x = Math.max(0, Math.min(a.x, b.x));
  const y = Math.max(0, Math.min(a.y, b.y));
  const width = Math.min(size.width, Math.max(a.x, b.x) + 1) - x;
  const height = Math.min(size.height, Math.max(a.y, b.y) + 1) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

/** The smallest rectangle that holds all of a room but its void. */
export function drawnAreaOf(rows: Rows): Rect {
  const spans = rows.flatMap((row, y) => {
    const span = /[^_](.*[^_])?/.exec(row);
    return span ? { x: span.index, y, width: span[0].length, height: 1 } : [];
  });
  return enclose(spans) ?? areaOf(rows);
}

const SURROUNDING_TILES = 2;

/** A region with enough of the room around it to place it by. Without one, the whole room. */
export function surroundingsOf(rows: Rows, region: Rect | null | undefined): Rect {
  if (!region) return areaOf(rows);
  const { x, y, width, height } = grown(region, SURROUNDING_TILES);
  return regionBetween(rows, { x, y }, { x: x + width - 1, y: y + height - 1 }) ?? areaOf(rows);
}

/** Moves a rectangle the least that puts it inside a room, and crops it if it is too large. */
export function slideInto(rect: Rect, size: Size): Rect {
  const width = Math.min(rect.width, size.width);
  const height = Math.min(rect.height, size.height);
  const x = clamp(rect.x, 0, size.width - width);
  const y = clamp(rect.y, 0, size.height - height);
  return { x, y, width, height };
}

export const tilesIn = ({ x, y, width, height }: Rect): Point[] =>
  Array.from({ length: width * height }, (_, at) => ({
    x: x + (at % width),
    y: y + Math.floor(at / width),
  }));

export const rimOf = (rect: Rect): Point[] =>
  tilesIn(rect).filter((point) => neighbours(point).some((next) => !contains(rect, next)));

export const plusAround = (point: Point): Point[] => [point, ...neighbours(point)];

/** The tiles of one kind that are joined to `start` by their sides. */
export function floodFrom(rows: Rows, start: Point): Point[] {
  const area = areaOf(rows);
  const kind = tileAt(rows, start);
  const seen = new Uint8Array(area.width * area.height);
  const found: Point[] = [];
  const visit = (point: Point) => {
    const index = point.y * area.width + point.x;
    if (!contains(area, point) || seen[index] || tileAt(rows, point) !== kind) return;
    seen[index] = 1;
    found.push(point);
  };
  visit(start);
  for (const point of found) neighbours(point).forEach(visit);
  return found;
}

export function withReflections(points: readonly Point[], size: Size, mirrors: Mirrors): Point[] {
  const across = mirrors.leftRight ? points.map(({ x, y }) => ({ x: size.width - 1 - x, y })) : [];
  const both = [...points, ...across];
  const down = mirrors.topBottom ? both.map(({ x, y }) => ({ x, y: size.height - 1 - y })) : [];
  return [...both, ...down];
}
