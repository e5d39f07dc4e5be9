import type { Random } from '../evolve/random.ts';
import type { Dungeon, Link, Spot } from '../model/dungeon.ts';
import {
  buildRows,
  doorsIn,
  findTiles,
  isOnOutline,
  nearestTo,
  samePoint,
  sizeOf,
  stepsBetween,
  tileAt,
  withTile,
  type Point,
  type Rows,
  type Size,
} from '../model/grid.ts';
import { BUILT_IN_KIT } from '../model/kit.ts';
import { leastBy } from '../model/lists.ts';
import { WALL_GAP } from '../model/placement.ts';
import type { Room, RoomTiles } from '../model/room.ts';
import { scatter } from '../model/scatter.ts';
import { DOOR, FLOOR, VOID, type Tile } from '../model/tiles.ts';

/** A room on a cell of the lattice. Its sides are odd, and open from the middle of each to the centre. */
export interface LatticeRoom extends Point, RoomTiles {
  readonly name: string;
  /** Enemies and treasure to spread over its floor, once the doors and markers are in. */
  readonly contents?: readonly Tile[];
}

/** Rooms are named by their index, and keys by theirs. */
export interface LatticePlan {
  readonly name: string;
  readonly rooms: readonly LatticeRoom[];
  /** Neighbours get doors that face each other. Any other pair gets doors where there is space. */
  readonly links: readonly { readonly from: number; readonly to: number; readonly key?: number }[];
  /** The room in which each key lies. */
  readonly keys: readonly number[];
  readonly start: number;
  readonly exit: number | null;
}

/** A bend or a stretch of corridor: one tile, which grows an arm for each door. */
export const PASSAGE: Rows = buildRows({ width: 3, height: 3 }, ({ x, y }) =>
  x === 1 && y === 1 ? FLOOR : VOID,
);

export const sizes = (...pairs: [number, number][]): Size[] =>
  pairs.map(([width, height]) => ({ width, height }));

/** Whether a tile is cut away, by its distances from the nearest corner. */
type Cut = (across: number, down: number) => boolean;

const BOX: Cut = () => false;
const BEVEL: Cut = (across, down) => across + down < 2;
const CROSS: Cut = (across, down) => across < 2 && down < 2;

/** A box of floor. The larger ones may lose their corners. */
export function outlineOfSize(size: Size, random: Random): Rows {
  const area = size.width * size.height;
  const isCut = random.pick(
    area < 63 ? [BOX] : area < 81 ? [BOX, BOX, BEVEL] : [BOX, BOX, BEVEL, CROSS],
  );
  return buildRows(size, ({ x, y }) =>
    isCut(Math.min(x, size.width - 1 - x), Math.min(y, size.height - 1 - y)) ? VOID : FLOOR,
  );
}

const middleOf = (rows: Rows): Point => ({ x: sizeOf(rows).width >> 1, y: rows.length >> 1 });

/** The tile on which each column or row of the lattice is centred, given what its rooms reach to. */
function centreLines(rooms: readonly LatticeRoom[], axis: 'x' | 'y'): Map<number, number> {
  const reaches = new Map<number, number>();
  for (const room of rooms)
    reaches.set(room[axis], Math.max(reaches.get(room[axis]) ?? 0, middleOf(room.rows)[axis]));
  let edge = 0;
  return new Map(
    [...reaches]
      .sort(([a], [b]) => a - b)
      .map(([line, reach]) => {
        const centre = edge + reach;
        edge = centre + reach + 1 + WALL_GAP;
        return [line, centre];
      }),
  );
}

/** The side of a cell that faces another best. */
export function sideTowards(from: Point, to: Point): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return Math.abs(dx) >= Math.abs(dy) ? { x: Math.sign(dx), y: 0 } : { x: 0, y: Math.sign(dy) };
}

/** Numbers a name from its second use on: "Hall", "Hall 2". */
export function roomNamer(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return use === 1 ? name : `${name} ${use}`;
  };
}

/** The middle of the side that faces the other room or, if that is taken, the nearest free place. */
function doorTowards(rows: Rows, from: Point, to: Point): Point {
  const middle = middleOf(rows);
  const side = sideTowards(from, to);
  const wanted = { x: middle.x * (1 + side.x), y: middle.y * (1 + side.y) };
  if (tileAt(rows, wanted) !== DOOR) return wanted;
  const doors = doorsIn(rows);
  const crowding = (at: Point): number => doors.filter((door) => stepsBetween(door, at) < 2).length;
  const free = findTiles(rows, (tile, at) => tile === FLOOR && isOnOutline(rows, at));
  const door = leastBy(free, (at) => stepsBetween(at, wanted) + 100 * crowding(at));
  if (!door) throw new Error('a room of the lattice has more links than places for doors');
  return door;
}

/** Builds a plan as a dungeon. Rooms of different sizes line up on their middles. */
export function buildLattice(plan: LatticePlan): Dungeon {
  const tiles = plan.rooms.map(({ rows }) => rows);
  const markers = plan.rooms.map((): Point[] => []);
  const idOf = (room: number): string => `r${room + 1}`;

  function cutDoor(room: number, other: number): Spot {
    const at = doorTowards(tiles[room]!, plan.rooms[room]!, plan.rooms[other]!);
    tiles[room] = withTile(tiles[room]!, at, DOOR);
    return { room: idOf(room), ...at };
  }

  function mark(room: number): Spot {
    const rows = tiles[room]!;
    const middle = middleOf(rows);
    const free = findTiles(
      rows,
      (tile, at) => tile === FLOOR && !markers[room]!.some((marker) => samePoint(marker, at)),
    );
    const at = nearestTo(middle, free) ?? middle;
    markers[room]!.push(at);
    return { room: idOf(room), ...at };
  }

  // Neighbours come first, so that no far link takes the middle of their side.
  const isFar = ({ from, to }: LatticePlan['links'][number]): number =>
    Number(stepsBetween(plan.rooms[from]!, plan.rooms[to]!) > 1);
  const links = plan.links
    .toSorted((a, b) => isFar(a) - isFar(b))
    .map(({ from, to, key }, index): Link => {
      const link = { id: `l${index + 1}`, from: cutDoor(from, to), to: cutDoor(to, from) };
      return key === undefined ? link : { ...link, key: `k${key + 1}` };
    });
  const start = mark(plan.start);
  const exit = plan.exit === null ? null : mark(plan.exit);
  const keys = plan.keys.map((room, index) => ({ id: `k${index + 1}`, ...mark(room) }));

  const [columns, lines] = [centreLines(plan.rooms, 'x'), centreLines(plan.rooms, 'y')];
  const rooms = plan.rooms.map(({ name, x, y, locked, contents }, index): Room => {
    const bare = tiles[index]!;
    const middle = middleOf(bare);
    return {
      id: idOf(index),
      name,
      x: columns.get(x)! - middle.x,
      y: lines.get(y)! - middle.y,
      rows: contents?.length
        ? scatter({ rows: bare, locked }, contents, markers[index]!, BUILT_IN_KIT)
        : bare,
      ...(locked && { locked }),
    };
  });
  return { name: plan.name, start, exit, rooms, links, keys };
}
