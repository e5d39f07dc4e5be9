import type { Dungeon, Link, Spot } from '../../model/dungeon.ts';
import { placeForMarker } from '../../model/edit-markers.ts';
import { setTiles } from '../../model/edit-room.ts';
import { neighbourLists, stepsFrom } from '../../model/graph.ts';
import { buildRows, findTiles, shifted, type Point, type Size } from '../../model/grid.ts';
import { append } from '../../model/lists.ts';
import { enclose, tileRect } from '../../model/rects.ts';
import { MIN_ROOM_SIDE, type Room } from '../../model/room.ts';
import { DOOR, FLOOR, VOID } from '../../model/tiles.ts';
import { Floor, NOBODY } from './floor.ts';
import type { Genome } from './genes.ts';
import { measurePlan } from './measures.ts';

/**
 * The tiles from one cell of the plan to the next, the last of which is left for the wall between
 * rooms. The wider serves a plan whose slivers have more doors than tiles, and always has space.
 */
const [SCALE, ROOMY_SCALE] = [2, 4];

/** A straight stretch of wall between two rooms: the tiles that face each other across it. */
interface Wall {
  readonly rooms: readonly [number, number];
  readonly pairs: (readonly [Point, Point])[];
}

type OwnerAt = (tile: Point) => number;

/** A tile on a line between cells belongs to a room only if all the cells around it do. */
function enlarge(floor: Floor, scale: number): OwnerAt {
  const cellsOf = (at: number): number[] => [Math.floor(at / scale), Math.floor((at + 1) / scale)];
  return ({ x, y }) => {
    const owners = cellsOf(y).flatMap((row) =>
      cellsOf(x).map((column) => floor.owners[floor.cellAt(column, row)] ?? NOBODY),
    );
    return owners.every((owner) => owner === owners[0]) ? owners[0]! : NOBODY;
  };
}

function cutRoom(ownerAt: OwnerAt, room: number, gene: Genome[number], scale: number) {
  const corner = { x: gene.x * scale, y: gene.y * scale };
  const whole = buildRows({ width: gene.width * scale, height: gene.height * scale }, (tile) =>
    ownerAt(shifted(tile, corner)) === room ? FLOOR : VOID,
  );
  const tiles = findTiles(whole, (tile) => tile === FLOOR);
  const { x, y, width, height } = enclose(tiles.map(tileRect))!;
  const size = { width: Math.max(MIN_ROOM_SIDE, width), height: Math.max(MIN_ROOM_SIDE, height) };
  const rows = buildRows(size, (tile) => whole[tile.y + y]?.[tile.x + x] ?? VOID);
  return { ...shifted({ x, y }, corner), rows, tiles: tiles.map((tile) => shifted(tile, corner)) };
}

/** The walls that a room has to its right and below, each running down or to the right. */
function wallsOf(ownerAt: OwnerAt, room: number, tiles: readonly Point[]): Wall[] {
  const walls: Wall[] = [];
  for (const [x, y] of [
    [1, 0],
    [0, 1],
  ] as const) {
    const continuing = new Map<string, Wall>();
    for (const tile of tiles) {
      const beyond = shifted(tile, { x: 2 * x, y: 2 * y });
      const other = ownerAt(beyond);
      if (other === NOBODY || other === room) continue;
      const wall = continuing.get(`${tile.x},${tile.y}`) ?? { rooms: [room, other], pairs: [] };
      if (wall.pairs.push([tile, beyond]) === 1) walls.push(wall);
      continuing.set(`${tile.x + y},${tile.y + x}`, wall);
    }
  }
  return walls;
}

/** For each pair of neighbours, the places for their door: the middle of the longest wall first. */
function doorChoices(walls: readonly Wall[]): Wall[][] {
  const byPair = new Map<string, Wall[]>();
  const ranked = walls.toSorted(({ pairs: a }, { pairs: b }) => {
    const [first, second] = [a[0]![0], b[0]![0]];
    return b.length - a.length || first.y - second.y || first.x - second.x;
  });
  for (const { rooms, pairs } of ranked) {
    const offMiddle = (pair: Wall['pairs'][number]): number =>
      Math.abs(pairs.indexOf(pair) - (pairs.length - 1) / 2);
    const middleFirst = pairs.toSorted((a, b) => offMiddle(a) - offMiddle(b));
    append(byPair, rooms.toSorted((a, b) => a - b).join(), { rooms, pairs: middleFirst });
  }
  // Those with the least choice choose first.
  return [...byPair.values()].reverse();
}

/** One door for each pair of neighbours; null if two doors would need the same tile. */
function chooseDoors(walls: readonly Wall[]) {
  const taken = new Set<string>();
  const nameOf = ({ x, y }: Point): string => `${x},${y}`;
  const doors = [];
  for (const choices of doorChoices(walls)) {
    const door = choices
      .flatMap(({ rooms, pairs }) => pairs.map((tiles) => ({ rooms, tiles })))
      .find(({ tiles }) => !tiles.some((tile) => taken.has(nameOf(tile))));
    if (!door) return null;
    for (const tile of door.tiles) taken.add(nameOf(tile));
    doors.push(door);
  }
  return doors;
}

function build(genes: Genome, grid: Size, scale: number): Dungeon | null {
  const floor = new Floor(grid);
  const { start, exit } = measurePlan(floor, genes);
  const ownerAt = enlarge(floor, scale);
  const placed = [...genes.keys()].filter((room) => floor.areas[room]! > 0);
  const cuts = new Map(placed.map((room) => [room, cutRoom(ownerAt, room, genes[room]!, scale)]));
  const doors = chooseDoors(
    placed.flatMap((room) => wallsOf(ownerAt, room, cuts.get(room)!.tiles)),
  );
  if (!doors) return null;

  const depths = stepsFrom(
    neighbourLists(
      genes.length,
      doors.map(({ rooms }) => rooms),
    ),
    start,
  );
  placed.sort((a, b) => depths[a]! - depths[b]!);
  const rooms = new Map(
    placed.map((room, at): [number, Room] => {
      const { x, y, rows } = cuts.get(room)!;
      return [room, { id: `r${at + 1}`, name: `Room ${at + 1}`, x, y, rows }];
    }),
  );
  function spotOf(room: number, tile: Point): Spot {
    const { id, x, y } = rooms.get(room)!;
    return { room: id, x: tile.x - x, y: tile.y - y };
  }
  const links = doors.map(({ rooms: [a, b], tiles: [from, to] }, at): Link => ({
    id: `l${at + 1}`,
    from: spotOf(a, from),
    to: spotOf(b, to),
  }));
  const bare = {
    name: 'Floor plan',
    start: null,
    exit: null,
    rooms: [...rooms.values()],
    links,
    keys: [],
  };
  let dungeon = setTiles(
    bare,
    links.flatMap(({ from, to }) => [from, to]),
    DOOR,
  );
  for (const [end, room] of [
    ['start', start],
    ['exit', exit],
  ] as const)
    dungeon = { ...dungeon, [end]: placeForMarker(dungeon, dungeon.rooms[placed.indexOf(room)]!) };
  return dungeon;
}

/** The plan as rooms a wall apart, with a door between all neighbours, a start and an exit. */
export const planToDungeon = (genes: Genome, grid: Size): Dungeon =>
  build(genes, grid, SCALE) ?? build(genes, grid, ROOMY_SCALE)!;
