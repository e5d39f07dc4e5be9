import { endsOf, type Dungeon, type Link, type Spot } from '../../model/dungeon.ts';
import { placeForMarker } from '../../model/edit-markers.ts';
import { setTiles } from '../../model/edit-room.ts';
import { neighbourLists, stepsFrom } from '../../model/graph.ts';
import { buildRows, findTiles, shifted, type Point, type Size } from '../../model/grid.ts';
import { enclose, tileRect } from '../../model/rects.ts';
import { MIN_ROOM_SIDE, type Room } from '../../model/room.ts';
import { DOOR, FLOOR, VOID } from '../../model/tiles.ts';
import { chooseDoors, wallsOf, type OwnerAt } from './doors.ts';
import { Floor, NOBODY } from './floor.ts';
import type { Gene, Genome } from './genes.ts';
import { measurePlan } from './measures.ts';

/**
 * The tiles from one cell of the plan to the next, the last of which is left for the wall between
 * rooms. The wider serves a plan whose slivers have more doors than tiles, and always has space.
 */
const [SCALE, ROOMY_SCALE] = [2, 4];

/** A tile on a line between cells belongs to a room only if all the cells around it do. */
function enlarge(floor: Floor, scale: number): OwnerAt {
  const ownerOf = (x: number, y: number): number =>
    floor.owners[floor.cellAt(Math.floor(x / scale), Math.floor(y / scale))] ?? NOBODY;
  return ({ x, y }) => {
    const owner = ownerOf(x, y);
    const isShared =
      owner !== ownerOf(x + 1, y) || owner !== ownerOf(x, y + 1) || owner !== ownerOf(x + 1, y + 1);
    return isShared ? NOBODY : owner;
  };
}

function cutRoom(ownerAt: OwnerAt, room: number, gene: Gene, scale: number) {
  const corner = { x: gene.x * scale, y: gene.y * scale };
  const whole = buildRows({ width: gene.width * scale, height: gene.height * scale }, (tile) =>
    ownerAt({ x: corner.x + tile.x, y: corner.y + tile.y }) === room ? FLOOR : VOID,
  );
  const tiles = findTiles(whole, (tile) => tile === FLOOR);
  const { x, y, width, height } = enclose(tiles.map(tileRect))!;
  const size = { width: Math.max(MIN_ROOM_SIDE, width), height: Math.max(MIN_ROOM_SIDE, height) };
  const rows = buildRows(size, (tile) => whole[tile.y + y]?.[tile.x + x] ?? VOID);
  return { ...shifted({ x, y }, corner), rows, tiles: tiles.map((tile) => shifted(tile, corner)) };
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

  const joined = doors.map(({ rooms }) => rooms);
  const depths = stepsFrom(neighbourLists(genes.length, joined), start);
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
  const dungeon = setTiles(bare, links.flatMap(endsOf), DOOR);
  const markerIn = (room: number) => placeForMarker(dungeon, dungeon.rooms[placed.indexOf(room)]!);
  return { ...dungeon, start: markerIn(start), exit: markerIn(exit) };
}

/** The plan as rooms a wall apart, with a door between all neighbours, a start and an exit. */
export const planToDungeon = (genes: Genome, grid: Size): Dungeon =>
  build(genes, grid, SCALE) ?? build(genes, grid, ROOMY_SCALE)!;
