import { placeOf, roomsById, type Dungeon, type Link, type Spot } from './dungeon.ts';
import { pointId, shifted, stepsBetween, waysOut, type Point, type Rect } from './grid.ts';
import { clampToUnit, sumOf } from './numbers.ts';
import { covers } from './placement.ts';
import { enclose, spanning, tileRect } from './rects.ts';
import { remembered } from './remembered.ts';
import { roomsIn } from './room-index.ts';

const LONGEST_CORRIDOR = 80;
const ARC_POINTS = 20;

/** The way that a link takes over the map. */
export interface Course {
  readonly link: Link;
  /** From door to door, in the dungeon's tiles. */
  readonly points: readonly Point[];
  /** A corridor has square corners and meets nothing. Where none fits, the link is an arc. */
  readonly isCorridor: boolean;
  readonly bounds: Rect;
}

const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
const between = (a: Point, b: Point): Point => ({ x: b.x - a.x, y: b.y - a.y });

/** The side by which a door leaves its room. In a corner, it is the side nearer the far door. */
export function facingOf(dungeon: Dungeon, door: Spot, farDoor: Spot): Point {
  const rows = roomsById(dungeon).get(door.room)?.rows ?? [];
  const towards = between(placeOf(dungeon, door), placeOf(dungeon, farDoor));
  const [way] = waysOut(rows, door).sort((a, b) => dot(b, towards) - dot(a, towards));
  return way ?? { x: 0, y: 0 };
}

function tilesAlong(corners: readonly Point[]): Point[] {
  return corners.slice(1).flatMap((to, index) => {
    const from = corners[index]!;
    const [dx, dy] = [Math.sign(to.x - from.x), Math.sign(to.y - from.y)];
    return Array.from({ length: stepsBetween(from, to) + 1 }, (_, step) => ({
      x: from.x + dx * step,
      y: from.y + dy * step,
    }));
  });
}

/** The ways that a corridor could take between two tiles, with at most two bends, best first. */
function corridorsBetween(a: Point, way: Point, b: Point): Point[][] {
  if (stepsBetween(a, b) > LONGEST_CORRIDOR) return [];
  if (a.x === b.x || a.y === b.y) return [[a, b]];
  const middle = { x: Math.floor((a.x + b.x) / 2), y: Math.floor((a.y + b.y) / 2) };
  const bends = [
    way.x === 0
      ? [
          { x: a.x, y: middle.y },
          { x: b.x, y: middle.y },
        ]
      : [
          { x: middle.x, y: a.y },
          { x: middle.x, y: b.y },
        ],
    [{ x: b.x, y: a.y }],
    [{ x: a.x, y: b.y }],
  ];
  return bends.map((corners) => [a, ...corners, b]);
}

/** Digs the first way that meets no room or other corridor, which would look like a junction. */
function dig(dungeon: Dungeon, dug: Set<string>, ways: readonly Point[][]): Point[] | undefined {
  const corners = ways.find((way) => {
    const rooms = roomsIn(dungeon, spanning(way[0]!, way.at(-1)!));
    return tilesAlong(way).every(
      (tile) => !dug.has(pointId(tile)) && !rooms.some((room) => covers(room, tile.x, tile.y)),
    );
  });
  for (const tile of tilesAlong(corners ?? [])) dug.add(pointId(tile));
  return corners;
}

function arc(from: Point, fromWay: Point, to: Point, toWay: Point): Point[] {
  const reach = Math.min(8, 2 + stepsBetween(from, to) / 4);
  return Array.from({ length: ARC_POINTS + 1 }, (_, index) => {
    const t = index / ARC_POINTS;
    const along = (axis: 'x' | 'y'): number =>
      (1 - t) ** 3 * from[axis] +
      3 * (1 - t) ** 2 * t * (from[axis] + reach * fromWay[axis]) +
      3 * (1 - t) * t ** 2 * (to[axis] + reach * toWay[axis]) +
      t ** 3 * to[axis];
    return { x: along('x'), y: along('y') };
  });
}

function courseOf(dungeon: Dungeon, dug: Set<string>, link: Link): Course {
  const [from, to] = [placeOf(dungeon, link.from), placeOf(dungeon, link.to)];
  const [fromWay, toWay] = [
    facingOf(dungeon, link.from, link.to),
    facingOf(dungeon, link.to, link.from),
  ];
  const ways = corridorsBetween(shifted(from, fromWay), fromWay, shifted(to, toWay));
  const corners = dig(dungeon, dug, ways);
  const isCorridor = corners !== undefined;
  const points = isCorridor ? [from, ...corners, to] : arc(from, fromWay, to, toWay);
  return { link, points, isCorridor, bounds: enclose(points.map(tileRect)) ?? tileRect(from) };
}

export const coursesOf = remembered((dungeon: Dungeon): readonly Course[] => {
  const dug = new Set<string>();
  return dungeon.links.map((link) => courseOf(dungeon, dug, link));
});

const lengthOf = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export function middleOf({ points }: Pick<Course, 'points'>): Point {
  const lengths = points.slice(1).map((point, i) => lengthOf(points[i]!, point));
  let left = sumOf(lengths) / 2;
  for (const [i, length] of lengths.entries()) {
    const { x, y } = between(points[i]!, points[i + 1]!);
    if (length > left)
      return shifted(points[i]!, { x: (x * left) / length, y: (y * left) / length });
    left -= length;
  }
  return points[0]!;
}

export function distanceTo({ points }: Course, place: Point): number {
  return Math.min(
    ...points.slice(1).map((end, i) => {
      const [along, offset] = [between(points[i]!, end), between(points[i]!, place)];
      const share = clampToUnit(dot(offset, along) / (dot(along, along) || 1));
      return lengthOf(offset, { x: along.x * share, y: along.y * share });
    }),
  );
}
