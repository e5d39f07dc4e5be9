import { doorTiles, linkAt, waysOfDoor } from './doors.ts';
import { placeOf, roomsById, type Dungeon, type Link, type Spot } from './dungeon.ts';
import {
  contains,
  pointId,
  shifted,
  stepsBetween,
  waysOut,
  type Point,
  type Rect,
  type Size,
} from './grid.ts';
import { clampToUnit, sumOf } from './numbers.ts';
import { isDirect } from './partition/direct-links.ts';
import { covers } from './placement.ts';
import { enclose, spanning, tileRect } from './rects.ts';
import { remembered } from './remembered.ts';
import { roomsIn } from './room-index.ts';
import { tilesIn } from './shapes.ts';

const LONGEST_CORRIDOR = 80;
const ARC_POINTS = 20;

/** One end of a link: its tiles, and the side by which they leave their room. */
export interface Doorway extends Rect {
  readonly facing: Point;
}

/** The way that a link takes over the map, in the dungeon's tiles. */
export interface Course {
  readonly link: Link;
  readonly doorways: readonly [from: Doorway, to: Doorway];
  /** From door to door; for a wide link, from the first tile of each. */
  readonly points: readonly Point[];
  /** The same, down the middle of a wide link. */
  readonly centreLine: readonly Point[];
  /** A corridor has square corners and meets nothing. Where none fits, the link is an arc. */
  readonly isCorridor: boolean;
  /** Its doors touch, so it is neither a corridor nor an arc. */
  readonly isDirect: boolean;
  /** The tiles that the corridor covers. Stretches overlap where it bends. */
  readonly stretches: readonly Rect[];
  readonly bounds: Rect;
}

const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
const between = (a: Point, b: Point): Point => ({ x: b.x - a.x, y: b.y - a.y });

/** The side by which a door leaves its room. In a corner, it is the side nearer the far door. */
export function facingOf(dungeon: Dungeon, door: Spot, farDoor: Spot): Point {
  const rows = roomsById(dungeon).get(door.room)?.rows ?? [];
  const towards = between(placeOf(dungeon, door), placeOf(dungeon, farDoor));
  const ways = waysOut(rows, door);
  const link = ways.length > 1 ? linkAt(dungeon, door) : undefined;
  const end = link?.from.room === door.room ? link.from : link?.to;
  const open = link?.width && end ? waysOfDoor(rows, doorTiles(dungeon, link, end)) : ways;
  const [way] = open.sort((a, b) => dot(b, towards) - dot(a, towards));
  return way ?? { x: 0, y: 0 };
}

function doorwayOf(dungeon: Dungeon, link: Link, end: Spot, far: Spot): Doorway {
  const tiles = doorTiles(dungeon, link, end).map((tile) => placeOf(dungeon, tile));
  return { ...spanning(tiles[0]!, tiles.at(-1)!), facing: facingOf(dungeon, end, far) };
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

/** The first tile of a block of this size that stands just outside a doorway. */
const outside = ({ x, y, facing }: Doorway, { width, height }: Size): Point => ({
  x: x + (facing.x < 0 ? -width : facing.x),
  y: y + (facing.y < 0 ? -height : facing.y),
});

/**
 * Digs the first way that meets no room or other corridor, which would look like a junction. It is
 * swept by a square as wide as the door or, where the rooms are too close for that, by one row.
 */
function dig(dungeon: Dungeon, dug: Set<string>, from: Doorway, to: Doorway) {
  const side = Math.max(from.width, from.height);
  const sizes = [{ width: side, height: side }];
  if (side > 1 && from.width === to.width) sizes.push({ width: from.width, height: from.height });
  const isFree = (stretch: Rect): boolean => {
    const rooms = roomsIn(dungeon, stretch);
    return tilesIn(stretch).every(
      (tile) => !dug.has(pointId(tile)) && !rooms.some((room) => covers(room, tile.x, tile.y)),
    );
  };
  for (const size of sizes)
    for (const corners of corridorsBetween(outside(from, size), from.facing, outside(to, size))) {
      const blocks = corners.map((corner) => ({ ...corner, ...size }));
      const stretches = blocks.slice(1).map((block, at) => enclose([blocks[at]!, block])!);
      if (!stretches.every(isFree)) continue;
      for (const tile of stretches.flatMap(tilesIn)) dug.add(pointId(tile));
      return { blocks, stretches };
    }
  return undefined;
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

const firstTile = ({ x, y }: Rect): Point => ({ x, y });
const middleTile = ({ x, y, width, height }: Rect): Point => ({
  x: x + (width - 1) / 2,
  y: y + (height - 1) / 2,
});

function courseOf(dungeon: Dungeon, dug: Set<string>, link: Link): Course {
  const from = doorwayOf(dungeon, link, link.from, link.to);
  const to = doorwayOf(dungeon, link, link.to, link.from);
  const touches = isDirect(dungeon, link);
  const corridor = touches ? undefined : dig(dungeon, dug, from, to);
  const lineBy = (tileOf: (rect: Rect) => Point): Point[] =>
    corridor || touches
      ? [from, ...(corridor?.blocks ?? []), to].map(tileOf)
      : arc(tileOf(from), from.facing, tileOf(to), to.facing);
  const points = lineBy(firstTile);
  const centreLine = link.width ? lineBy(middleTile) : points;
  const stretches = corridor?.stretches ?? [];
  const bounds = enclose([
    from,
    to,
    ...(corridor || touches ? stretches : centreLine.map(tileRect)),
  ])!;
  return {
    link,
    doorways: [from, to],
    points,
    centreLine,
    isCorridor: !!corridor,
    isDirect: touches,
    stretches,
    bounds,
  };
}

export const coursesOf = remembered((dungeon: Dungeon): readonly Course[] => {
  const dug = new Set<string>();
  return dungeon.links.map((link) => courseOf(dungeon, dug, link));
});

const lengthOf = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

type Line = Pick<Course, 'centreLine'>;

export const lengthAlong = ({ centreLine }: Line): number =>
  sumOf(centreLine.slice(1).map((point, i) => lengthOf(centreLine[i]!, point)));

/** The place so far from the first door, and the way on from it. Past a door it runs straight on. */
export function placeAlong({ centreLine }: Line, distance: number): { at: Point; way: Point } {
  let found = { at: centreLine[0]!, way: { x: 0, y: 0 } };
  let left = distance;
  for (const [i, end] of centreLine.slice(1).entries()) {
    const start = centreLine[i]!;
    const length = lengthOf(start, end);
    if (length === 0) continue;
    const way = { x: (end.x - start.x) / length, y: (end.y - start.y) / length };
    found = { at: shifted(start, { x: way.x * left, y: way.y * left }), way };
    if (length > left) break;
    left -= length;
  }
  return found;
}

export const middleOf = (course: Line): Point => placeAlong(course, lengthAlong(course) / 2).at;

export function distanceTo({ centreLine, stretches }: Course, place: Point): number {
  const tile = { x: Math.round(place.x), y: Math.round(place.y) };
  if (stretches.some((stretch) => contains(stretch, tile))) return 0;
  return Math.min(
    ...centreLine.slice(1).map((end, i) => {
      const [along, offset] = [between(centreLine[i]!, end), between(centreLine[i]!, place)];
      const share = clampToUnit(dot(offset, along) / (dot(along, along) || 1));
      return lengthOf(offset, { x: along.x * share, y: along.y * share });
    }),
  );
}
