import { Board } from '../../analysis/room/bits/board.ts';
import { flood } from '../../analysis/room/bits/flood.ts';
import { countTiles, has, type Plane } from '../../analysis/room/bits/plane.ts';
import {
  buildRows,
  contains,
  findTiles,
  neighbours,
  shifted,
  sizeOf,
  tileAt,
  withTile,
  type Point,
  type Rect,
  type Rows,
} from '../../model/grid.ts';
import { enclose, grown, tileRect } from '../../model/rects.ts';
import { isLocked, LOCK_MARK } from '../../model/room.ts';
import { DOOR, FLOOR, isOpen, VOID } from '../../model/tiles.ts';
import { findInterior, Floors } from './outer-wall.ts';
import { conform, type RoomTarget } from './target.ts';

/** A suggestion is mostly wall if it has less floor than both of these shares: of the room, and of its own floor. */
const LEAST_OPEN = { ofArea: 0.55, ofFloor: 0.9 };

/**
 * The part of a room that a search works on, as a room of its own. Around a selection, or within an
 * outer wall, it has a margin of one locked tile, with a door wherever the way leads on.
 */
export interface Frame {
  readonly whole: RoomTarget;
  readonly target: RoomTarget;
  /** Where the frame's first tile lies in the whole room. */
  readonly origin: Point;
  /** The frame without its margin. */
  readonly field: Rect;
  /** How many open tiles the whole room can lose before it is mostly wall. */
  readonly spareFloor: number;
}

export const wholeFrame = (target: RoomTarget): Frame => ({
  whole: target,
  target,
  origin: { x: 0, y: 0 },
  field: { x: 0, y: 0, ...sizeOf(target.rows) },
  spareFloor: Infinity,
});

/** The tiles beside each side of a rectangle, in order. */
function marginsOf({ x, y, width, height }: Rect): Point[][] {
  const row = (at: number) => Array.from({ length: width }, (_, i) => ({ x: x + i, y: at }));
  const column = (at: number) => Array.from({ length: height }, (_, i) => ({ x: at, y: y + i }));
  return [row(y - 1), row(y + height), column(x - 1), column(x + width)];
}

/** Puts a door in the middle of each stretch of open margin that has none, if players come that way. */
function withDoors(rows: Rows, field: Rect, isPlayed: (point: Point) => boolean): Rows {
  let result = rows;
  for (const margin of marginsOf(field)) {
    const line = margin.map((point) => tileAt(rows, point)).join('');
    for (const { 0: stretch, index } of line.matchAll(/[^_]+/g))
      if (!stretch.includes(DOOR) && isPlayed(margin[index]!))
        result = withTile(result, margin[index + ((stretch.length - 1) >> 1)]!, DOOR);
  }
  return result;
}

/** Leaves out the parts that the void cuts off from all floor that players reach. */
function withoutIslands(rows: Rows, isEntry: (point: Point) => boolean): Rows {
  const board = new Board(rows);
  const kept = board.planeOf(rows, (tile, point) => tile !== VOID && isEntry(point));
  if (countTiles(kept) === 0) return rows;
  flood(board, board.inside, kept);
  return buildRows(board, (point) =>
    has(kept, board.tileAt(point.x, point.y)) ? tileAt(rows, point) : VOID,
  );
}

function cutOut(whole: RoomTarget, floors: Floors, canChange: (point: Point) => boolean) {
  const changeable = findTiles(whole.rows, (tile, point) => tile !== VOID && canChange(point));
  const bounds = enclose(changeable.map(tileRect)) ?? tileRect({ x: 0, y: 0 });
  const origin = grown(bounds, 1);
  const field = { ...bounds, x: 1, y: 1 };
  const inWhole = (point: Point): Point => shifted(point, origin);
  const isWithin = (point: Point): boolean =>
    tileAt(whole.rows, inWhole(point)) !== VOID && canChange(inWhole(point));
  const isIn = (floor: Plane) => (point: Point) => {
    const { x, y } = inWhole(point);
    return isOpen(tileAt(whole.rows, { x, y })) && has(floor, floors.board.tileAt(x, y));
  };
  const isPlayed = isIn(floors.played);
  // A gap in the outer wall that the designer has sealed off is to be reached again.
  const isMeant = floors.isPlain && !whole.region ? isIn(floors.open) : isPlayed;
  const isCorner = (point: Point): boolean =>
    !neighbours(point).some((next) => contains(field, next)) && !contains(field, point);

  const tiles = buildRows(origin, (point) => {
    const own = tileAt(whole.rows, inWhole(point));
    if (isWithin(point)) return own;
    if (!isMeant(point) || (isCorner(point) && !neighbours(point).some(leadsIn))) return VOID;
    return own === DOOR ? DOOR : FLOOR;
  });
  function leadsIn(point: Point): boolean {
    return contains({ ...origin, x: 0, y: 0 }, point) && isMeant(point);
  }
  const target: RoomTarget = {
    ...whole,
    rows: withoutIslands(withDoors(tiles, field, isPlayed), isPlayed),
    locked: buildRows(origin, (point) =>
      !isWithin(point) || isLocked(whole, inWhole(point)) ? LOCK_MARK : FLOOR,
    ),
    markers: whole.markers
      ?.map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y }))
      .filter((point) => contains(field, point) && isPlayed(point)),
  };
  return { target, origin: { x: origin.x, y: origin.y }, field };
}

/** The target's region, less any outer wall. */
export function frameOf(whole: RoomTarget): Frame {
  const { rows, region, markers = [] } = whole;
  const floors = new Floors(rows, markers);
  const isInterior = findInterior(floors);
  const open = countTiles(floors.open);
  const least = Math.min(LEAST_OPEN.ofArea * floors.board.area, LEAST_OPEN.ofFloor * open);
  const part =
    (region || isInterior) &&
    cutOut(
      whole,
      floors,
      (point) => (!region || contains(region, point)) && (!isInterior || isInterior(point)),
    );
  return { ...wholeFrame(whole), ...part, spareFloor: open - Math.ceil(least) };
}

/** The frame's part of a version of the whole room, made to agree with what is fixed. */
export const crop = ({ whole, target, origin }: Frame, rows: Rows): Rows =>
  conform(
    target === whole
      ? rows
      : buildRows(sizeOf(target.rows), (point) => tileAt(rows, shifted(point, origin))),
    target,
  );
