import { endsOf, placeOf, roomsById, spotId } from '../../model/dungeon.ts';
import type { Dungeon, Link, Spot } from '../../model/dungeon.ts';
import {
  buildRows,
  findTiles,
  shifted,
  tileAt,
  type Point,
  type Rect,
  type Rows,
  type Size,
} from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { coursesOf, type Course } from '../../model/link-course.ts';
import { append } from '../../model/lists.ts';
import { boundsOf } from '../../model/placement.ts';
import { enclose, grown, tileRect } from '../../model/rects.ts';
import { remembered } from '../../model/remembered.ts';
import { floodFrom, lineBetween } from '../../model/shapes.ts';
import { FLOOR, isOpen, VOID, WALL } from '../../model/tiles.ts';
import { counted } from '../../model/wording.ts';
import { checkCellCount } from '../limits.ts';
import { Digger, FIRST_BUNDLE, ROCK, ROOM_FLOOR, ROOM_WALL } from './digger.ts';
import { withSpaceForWalls } from './spread.ts';

/** Rock around the rooms, for corridors that must go round the outside. */
const MARGIN = 7;

export interface Passage {
  readonly link: Link;
  /** From outside one door to outside the other. One cell is an opening; none means stairs. */
  readonly cells: readonly Point[];
  /** Whether it shares its floor with the passages of the doors beside its own. */
  readonly isWide: boolean;
}

/** A dungeon as one grid, in which a walker can go exactly where the links allow. */
export interface TileMap extends Size {
  /** With its rooms at their places on the map. */
  readonly dungeon: Dungeon;
  /** Floor, wall and void only. */
  readonly rows: Rows;
  /** The same without the ring of wall around rooms and corridors. */
  readonly bareRows: Rows;
  readonly passages: readonly Passage[];
  /** Where the map departs from the dungeon. */
  readonly notes: readonly string[];
}

const movedBy = (dungeon: Dungeon, by: Point): Dungeon => ({
  ...dungeon,
  rooms: dungeon.rooms.map((room) => shifted(room, by)),
});

const backFrom = ({ x, y }: Point): Point => ({ x: 0 - x, y: 0 - y });

/** The rows with a wall on every void tile that touches a tile, also by a corner. */
export function withOuterWall(rows: Rows): Rows {
  const isFilled = rows.map((row) => row.replace(/[^_]/g, WALL));
  const touches = (row: string | undefined, x: number): boolean =>
    row !== undefined && (row[x - 1] === WALL || row[x] === WALL || row[x + 1] === WALL);
  return rows.map((row, y) =>
    row.replace(/_/g, (_, x: number) =>
      touches(isFilled[y - 1], x) || touches(isFilled[y], x) || touches(isFilled[y + 1], x)
        ? WALL
        : VOID,
    ),
  );
}

function diggerFor(dungeon: Dungeon, size: Size): Digger {
  const digger = new Digger(size);
  for (const room of dungeon.rooms)
    for (const point of findTiles(room.rows, (tile) => tile !== VOID))
      digger.cells[digger.cellAt(shifted(room, point))] = isOpen(tileAt(room.rows, point))
        ? ROOM_FLOOR
        : ROOM_WALL;
  return digger;
}

/** Links with the same key between the same two rows of doors make one wide passage. */
function bundler(dungeon: Dungeon): (link: Link) => number {
  const bundles = new Map<string, number>();
  const doorRow = (door: Spot): string => {
    const doors = floodFrom(roomsById(dungeon).get(door.room)!.rows, door);
    const [first] = doors.sort((a, b) => a.y - b.y || a.x - b.x);
    return spotId({ ...door, ...first });
  };
  return (link) => {
    const name = JSON.stringify([link.key, ...endsOf(link).map(doorRow).sort()]);
    if (!bundles.has(name)) bundles.set(name, FIRST_BUNDLE + bundles.size);
    return bundles.get(name)!;
  };
}

/** The cells of the corridor that the editor draws for a link. */
function drawnCells({ points, isCorridor }: Course): Point[] {
  if (!isCorridor) return [];
  return points
    .slice(1)
    .flatMap((corner, index) => lineBetween(points[index]!, corner).slice(1))
    .slice(0, -1);
}

/** Short links go first: they have the least choice. */
function digPassages(dungeon: Dungeon, digger: Digger): Passage[] {
  const bundleOf = bundler(dungeon);
  const jobs = coursesOf(dungeon).map((course) => ({
    link: course.link,
    from: digger.cellAt(placeOf(dungeon, course.link.from)),
    to: digger.cellAt(placeOf(dungeon, course.link.to)),
    bundle: bundleOf(course.link),
    wish: drawnCells(course).map((point) => digger.cellAt(point)),
    cells: [] as Point[],
  }));
  for (const job of jobs) digger.reserve(job, 1);
  const lengthOf = ({ from, to }: (typeof jobs)[number]): number => digger.distance(from, to);
  const bundles = new Map<number, typeof jobs>();
  for (const job of jobs.toSorted((a, b) => lengthOf(a) - lengthOf(b)))
    append(bundles, job.bundle, job);
  for (const bundle of bundles.values()) {
    for (const job of bundle) digger.reserve(job, -1);
    for (const job of bundle) job.cells = digger.dig(job, job.wish).map((at) => digger.pointOf(at));
  }
  return jobs.map(({ link, cells, bundle }) => {
    return { link, cells, isWide: bundles.get(bundle)!.length > 1 };
  });
}

function bareRowsOf(digger: Digger, area: Rect): Rows {
  return buildRows(area, ({ x, y }) => {
    const cell = digger.cells[digger.cellAt({ x: area.x + x, y: area.y + y })];
    return cell === ROCK ? VOID : cell === ROOM_WALL ? WALL : FLOOR;
  });
}

function notesOn(passages: readonly Passage[], hasMoved: boolean): string[] {
  const stairs = passages.filter(({ cells }) => cells.length === 0).length;
  return [
    ...(hasMoved ? ['Rooms that touch or overlap are moved apart, to make space for walls.'] : []),
    ...(stairs > 0
      ? [`No corridor fits for ${counted(stairs, 'link')}, so stairs join those doors.`]
      : []),
  ];
}

export const NO_ROOMS = 'The dungeon has no rooms to export.';

/** The one step from a dungeon to a grid, which every export of a whole map starts from. */
export const tileMapOf = remembered((original: Dungeon): TileMap => {
  const spaced = withSpaceForWalls(original);
  const bounds = enclose(spaced.rooms.map(boundsOf));
  if (!bounds) throw new InputError(NO_ROOMS);
  checkCellCount(grown(bounds, 1), 'The map, with the space between its rooms,');

  const site = grown(bounds, MARGIN);
  const dungeon = movedBy(spaced, backFrom(site));
  const digger = diggerFor(dungeon, site);
  const passages = digPassages(dungeon, digger);

  const dug = passages.flatMap(({ cells }) => cells.map(tileRect));
  const area = grown(enclose([shifted(bounds, backFrom(site)), ...dug])!, 1);
  const bareRows = bareRowsOf(digger, area);
  return {
    width: area.width,
    height: area.height,
    dungeon: movedBy(dungeon, backFrom(area)),
    rows: withOuterWall(bareRows),
    bareRows,
    passages: passages.map((passage) => ({
      ...passage,
      cells: passage.cells.map((cell) => shifted(cell, backFrom(area))),
    })),
    notes: notesOn(passages, spaced !== original),
  };
});
