import { placeOf, type Dungeon, type Spot } from '../../model/dungeon.ts';
import {
  buildRows,
  findTiles,
  neighbours,
  pointId,
  shifted,
  sizeOf,
  tileAt,
} from '../../model/grid.ts';
import type { Point, Rows } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { append } from '../../model/lists.ts';
import type { Room } from '../../model/room.ts';
import { FLOOR, VOID, WALL, type Tile } from '../../model/tiles.ts';
import { withOuterWall, type Passage, type TileMap } from './tile-map.ts';

/** The open cells of the rooms that these passages lead to from the start, whatever their locks. */
function reachedBy({ dungeon, rows }: TileMap, passages: readonly Passage[]): Set<string> {
  const { isOpen } = kitOf(dungeon);
  const openIn = (room: Room): Point[] =>
    findTiles(room.rows, isOpen).map((at) => shifted(at, room));
  const inRooms = new Set(dungeon.rooms.flatMap(openIn).map(pointId));
  const across = new Map<string, Point[]>();
  for (const [from, to] of passages.map(({ ends }) => ends.map((end) => placeOf(dungeon, end)))) {
    append(across, pointId(from!), to!);
    append(across, pointId(to!), from!);
  }
  const waiting = dungeon.start ? [placeOf(dungeon, dungeon.start)] : openIn(dungeon.rooms[0]!);
  const reached = new Set(waiting.map(pointId));
  for (const cell of waiting)
    for (const next of [...neighbours(cell), ...(across.get(pointId(cell)) ?? [])]) {
      if (tileAt(rows, next) !== FLOOR || !inRooms.has(pointId(next)) || reached.has(pointId(next)))
        continue;
      reached.add(pointId(next));
      waiting.push(next);
    }
  return reached;
}

/** The map without its secret doors and what lies only behind them. All else keeps its place. */
export function withoutSecrets(map: TileMap): TileMap {
  const open = map.passages.filter(({ link }) => !link.secret);
  if (open.length === map.passages.length) return map;
  const [known, all] = [reachedBy(map, open), reachedBy(map, map.passages)];
  const isHidden = (cell: Point): boolean => all.has(pointId(cell)) && !known.has(pointId(cell));
  const isShown = (spot: Spot): boolean => !isHidden(placeOf(map.dungeon, spot));
  const passages = open.filter(({ ends }) => ends.every(isShown));
  const gone = map.passages.filter((passage) => !passages.includes(passage));

  const changes = new Map<string, Tile>(
    gone.flatMap(({ cells }) => cells.map((cell) => [pointId(cell), VOID])),
  );
  for (const cell of passages.flatMap(({ cells }) => cells)) changes.delete(pointId(cell));
  const formerDoors = new Set(
    gone.flatMap(({ ends }) => ends.map((end) => pointId(placeOf(map.dungeon, end)))),
  );
  const rooms = map.dungeon.rooms.flatMap((room): Room[] => {
    const cells = findTiles(room.rows, (tile) => tile !== VOID).map((at) => shifted(at, room));
    const isWhollyHidden = cells.some(isHidden) && !cells.some((cell) => known.has(pointId(cell)));
    for (const cell of cells)
      if (isWhollyHidden || isHidden(cell))
        changes.set(pointId(cell), isWhollyHidden ? VOID : WALL);
    const rows = buildRows(sizeOf(room.rows), (at) => {
      const cell = pointId(shifted(at, room));
      const tile = tileAt(room.rows, at);
      return tile === VOID ? VOID : (changes.get(cell) ?? (formerDoors.has(cell) ? FLOOR : tile));
    });
    return isWhollyHidden ? [] : [{ ...room, rows }];
  });

  const isThere = (spot: Spot): boolean =>
    isShown(spot) && rooms.some(({ id }) => id === spot.room);
  const { exit, keys } = map.dungeon;
  const dungeon: Dungeon = {
    ...map.dungeon,
    rooms,
    links: [...new Set(passages.map(({ link }) => link))],
    keys: keys.filter(isThere),
    exit: exit && isThere(exit) ? exit : null,
  };
  const changed = (rows: Rows): Rows =>
    buildRows(map, (cell) => changes.get(pointId(cell)) ?? tileAt(rows, cell));
  const bareRows = changed(map.bareRows);
  return {
    ...map,
    dungeon,
    passages,
    bareRows,
    rows: withOuterWall(bareRows),
    terrain: changed(map.terrain),
  };
}
