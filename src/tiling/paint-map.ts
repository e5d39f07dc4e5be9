import { buildRows, shifted, sizeOf, type Rows } from '../model/grid.ts';
import { kitOf } from '../model/kit.ts';
import type { Room } from '../model/room.ts';
import { terrainAt } from '../model/things.ts';
import { VOID } from '../model/tiles.ts';
import { CELL, paintRoom, type Painting, type WithArt } from './paint.ts';
import { forEachCell, indexIn, isByRoom } from './site.ts';

const NO_ROOM = -1;

/**
 * The terrain of a whole dungeon as one grid, for exports. `terrain` holds its rooms, at their
 * places, and its corridors; a ring of wall is added. Things are left to the caller.
 */
export function paintMap(dungeon: WithArt, terrain: Rows): Painting {
  const kit = kitOf(dungeon);
  const area = { x: 0, y: 0, ...sizeOf(terrain) };
  const base = paintRoom(dungeon, { rows: terrain }, area);
  const bare = (room: Room): Room => ({
    ...room,
    rows: buildRows(sizeOf(room.rows), (at) => terrainAt(room, at, kit)),
  });
  const rooms = dungeon.rooms.filter(({ origin }) => origin).map(bare);
  const paintings = rooms.map((room) => paintRoom({ ...dungeon, rooms }, room));

  // A room from the author's map keeps their tiles, and so does its ring where that is wall here too.
  const owners = new Int16Array(base.flags.length).fill(NO_ROOM);
  const flags = base.flags.slice();
  rooms.forEach((room, index) => {
    const placed = shifted(paintings[index]!, room);
    forEachCell(area, placed, (at, x, y) => {
      const bits = placed.flags[indexIn(placed, x, y)]!;
      const isOwn = (room.rows[y - room.y]?.[x - room.x] ?? VOID) !== VOID;
      const isRing = terrain[y]![x] === VOID && (bits & (CELL.shown | CELL.open)) === CELL.shown;
      if (isOwn || isRing) [owners[at], flags[at]] = [index, bits];
    });
  });
  // Where the author's map ends, so does the picture: no wall is added there.
  const others = {
    x: 0,
    y: 0,
    rows: buildRows(area, ({ x, y }) =>
      owners[indexIn(area, x, y)] === NO_ROOM ? terrain[y]![x]! : VOID,
    ),
  };
  forEachCell(area, area, (at, x, y) => {
    if (owners[at] === NO_ROOM && !isByRoom(others, x, y)) flags[at] = 0;
  });
  const ownerAt = (x: number, y: number): number =>
    terrain[y]?.[x] === undefined ? NO_ROOM : owners[indexIn(area, x, y)]!;

  const layers = base.layers.map(({ layer, offset, tiles }, depth) => {
    const ofRooms = rooms.flatMap((room, index) => {
      const own = paintings[index]!.layers[depth]!;
      const [dx, dy] = [own.offset.x - offset.x, own.offset.y - offset.y];
      return own.tiles
        .map((tile) => ({ ...shifted(tile, room), dx: tile.dx + dx, dy: tile.dy + dy }))
        .filter(({ x, y }) => ownerAt(x, y) === index);
    });
    const between = tiles.filter(({ x, y }) => ownerAt(x, y) === NO_ROOM && isByRoom(others, x, y));
    return { layer, offset, tiles: [...between, ...ofRooms] };
  });
  return { ...area, layers, flags };
}
