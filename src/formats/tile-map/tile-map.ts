import { lanesOf, sortsOf } from '../../model/doors.ts';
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
import { kitOf } from '../../model/kit.ts';
import { coursesOf, type Course } from '../../model/link-course.ts';
import { append } from '../../model/lists.ts';
import { boundsOf } from '../../model/placement.ts';
import { enclose, grown, tileRect } from '../../model/rects.ts';
import { remembered } from '../../model/remembered.ts';
import { floodFrom, lineBetween } from '../../model/shapes.ts';
import { terrainAt } from '../../model/things.ts';
import { FLOOR, isBuiltIn, VOID, WALL } from '../../model/tiles.ts';
import { counted } from '../../model/wording.ts';
import { checkCellCount } from '../limits.ts';
import { Digger, FIRST_BUNDLE, ROCK, ROOM_FLOOR, ROOM_WALL } from './digger.ts';
import { isDirect } from '../../model/partition/direct-links.ts';
import { withSpaceForWalls } from './spread.ts';
import { doorEndOf, liesAsOneMap } from './touching.ts';

/** Rock around the rooms, for corridors that must go round the outside. */
const MARGIN = 7;

export interface Passage {
  readonly link: Link;
  /** Its two door tiles. A wide link has a passage for each tile of its width. */
  readonly ends: readonly [from: Spot, to: Spot];
  /** From outside one door to outside the other. One cell is an opening, which between rooms that touch is one of the two door tiles. None means stairs. */
  readonly cells: readonly Point[];
  /** Whether it shares its floor with the passages of the doors beside its own. */
  readonly isWide: boolean;
}

/** A dungeon as one grid, in which a walker can go exactly where the links allow. */
export interface TileMap extends Size {
  /** With its rooms at their places on the map. */
  readonly dungeon: Dungeon;
  /** Floor, wall and void only: where a walker can go. */
  readonly rows: Rows;
  /** The same without the ring of wall around rooms and corridors. */
  readonly bareRows: Rows;
  /** The bare rows with the designer's own terrain, also under things. */
  readonly terrain: Rows;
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
  const { isOpen } = kitOf(dungeon);
  for (const room of dungeon.rooms)
    for (const point of findTiles(room.rows, (tile) => tile !== VOID))
      digger.cells[digger.cellAt(shifted(room, point))] = isOpen(tileAt(room.rows, point))
        ? ROOM_FLOOR
        : ROOM_WALL;
  return digger;
}

/** Plain links, or those with the same key, between the same two rows of doors make one wide passage. */
function bundler(dungeon: Dungeon): (link: Link) => number {
  const bundles = new Map<string, number>();
  const doorRow = (door: Spot): string => {
    const doors = floodFrom(roomsById(dungeon).get(door.room)!.rows, door);
    const [first] = doors.sort((a, b) => a.y - b.y || a.x - b.x);
    return spotId({ ...door, ...first });
  };
  return (link) => {
    const name = JSON.stringify([
      sortsOf(link).length > 0 && link.id,
      link.key,
      ...endsOf(link).map(doorRow).sort(),
    ]);
    if (!bundles.has(name)) bundles.set(name, FIRST_BUNDLE + bundles.size);
    return bundles.get(name)!;
  };
}

/** The cells of the corridor that the editor draws for a link, along one lane of its width. */
function drawnCells(
  { link, points, isCorridor }: Course,
  [from, to]: Point[],
  lane: number,
): Point[] {
  if (!isCorridor || !from || !to) return [];
  const isStraight =
    link.width &&
    points.every(({ x }) => x === points[0]!.x) !== points.every(({ y }) => y === points[0]!.y);
  const bends = isStraight
    ? []
    : points.slice(1, -1).map((point) => shifted(point, { x: lane, y: lane }));
  const corners = [from, ...bends, to];
  return corners
    .slice(1)
    .flatMap((corner, index) => lineBetween(corners[index]!, corner).slice(1))
    .slice(0, -1);
}

/** Short links go first: they have the least choice. */
function digPassages(dungeon: Dungeon, digger: Digger): Passage[] {
  const bundleOf = bundler(dungeon);
  const courses = coursesOf(dungeon).filter(({ link }) => !isDirect(dungeon, link));
  const jobs = courses.flatMap((course) =>
    lanesOf(dungeon, course.link).map((ends, lane) => {
      const places = ends.map((end) => placeOf(dungeon, end));
      return {
        link: course.link,
        ends,
        from: digger.cellAt(places[0]!),
        to: digger.cellAt(places[1]!),
        bundle: bundleOf(course.link),
        wish: drawnCells(course, places, lane).map((point) => digger.cellAt(point)),
        cells: [] as Point[],
      };
    }),
  );
  for (const job of jobs) digger.reserve(job, 1);
  const lengthOf = ({ from, to }: (typeof jobs)[number]): number => digger.distance(from, to);
  const bundles = new Map<number, typeof jobs>();
  for (const job of jobs.toSorted((a, b) => lengthOf(a) - lengthOf(b)))
    append(bundles, job.bundle, job);
  for (const bundle of bundles.values()) {
    for (const job of bundle) digger.reserve(job, -1);
    for (const job of bundle) job.cells = digger.dig(job, job.wish).map((at) => digger.pointOf(at));
  }
  return jobs.map(({ link, ends, cells, bundle }) => {
    return { link, ends, cells, isWide: bundles.get(bundle)!.length > 1 };
  });
}

const directPassages = (dungeon: Dungeon): Passage[] =>
  dungeon.links
    .filter((link) => isDirect(dungeon, link))
    .flatMap((link) => {
      const end = doorEndOf(dungeon, link);
      return lanesOf(dungeon, link).map((ends) => {
        return { link, ends, cells: [placeOf(dungeon, ends[end])], isWide: Boolean(link.width) };
      });
    });

function bareRowsOf(digger: Digger, area: Rect): Rows {
  return buildRows(area, ({ x, y }) => {
    const cell = digger.cells[digger.cellAt({ x: area.x + x, y: area.y + y })];
    return cell === ROCK ? VOID : cell === ROOM_WALL ? WALL : FLOOR;
  });
}

function terrainOf(dungeon: Dungeon, bareRows: Rows): Rows {
  if (!dungeon.kinds) return bareRows;
  const kit = kitOf(dungeon);
  const cells = bareRows.map((row) => row.split(''));
  for (const room of dungeon.rooms)
    for (const point of findTiles(room.rows, (tile) => tile !== VOID)) {
      const tile = terrainAt(room, point, kit);
      if (!isBuiltIn(tile)) cells[room.y + point.y]![room.x + point.x] = tile;
    }
  return cells.map((row) => row.join(''));
}

function notesOn(passages: readonly Passage[], hasMoved: boolean): string[] {
  const stairs = new Set(passages.flatMap(({ link, cells }) => (cells.length === 0 ? link : [])))
    .size;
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
  const spaced = liesAsOneMap(original) ? original : withSpaceForWalls(original);
  const bounds = enclose(spaced.rooms.map(boundsOf));
  if (!bounds) throw new InputError(NO_ROOMS);
  checkCellCount(grown(bounds, 1), 'The map, with the space between its rooms,');

  const site = grown(bounds, MARGIN);
  const dungeon = movedBy(spaced, backFrom(site));
  const digger = diggerFor(dungeon, site);
  const passages = [...digPassages(dungeon, digger), ...directPassages(dungeon)];

  const dug = passages.flatMap(({ cells }) => cells.map(tileRect));
  const area = grown(enclose([shifted(bounds, backFrom(site)), ...dug])!, 1);
  const bareRows = bareRowsOf(digger, area);
  const placed = movedBy(dungeon, backFrom(area));
  return {
    width: area.width,
    height: area.height,
    dungeon: placed,
    rows: withOuterWall(bareRows),
    bareRows,
    terrain: terrainOf(placed, bareRows),
    passages: passages.map((passage) => ({
      ...passage,
      cells: passage.cells.map((cell) => shifted(cell, backFrom(area))),
    })),
    notes: notesOn(passages, spaced !== original),
  };
});
