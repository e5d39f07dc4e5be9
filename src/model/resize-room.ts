import { doorTiles, linkAt, waysOfDoor } from './doors.ts';
import { endsOf, findRoom, markersIn, type Dungeon } from './dungeon.ts';
import { changeRoom, updateRoom } from './edit-room.ts';
import {
  buildRows,
  contains,
  doorsIn,
  findTiles,
  isOnOutline,
  nearestTo,
  pointId,
  samePoint,
  shifted,
  sizeOf,
  tileAt,
  withTile,
  type Point,
  type Rect,
  type Rows,
  type Size,
} from './grid.ts';
import { kitOf, type Kit } from './kit.ts';
import { clamp } from './numbers.ts';
import { isLocked, LOCK_MARK, MAX_ROOM_SIDE, MIN_ROOM_SIDE, type Room } from './room.ts';
import { DOOR, FLOOR, VOID, type Tile } from './tiles.ts';

export const clampSide = (side: number): number =>
  clamp(Math.round(side), MIN_ROOM_SIDE, MAX_ROOM_SIDE);

const clampInto = ({ x, y }: Point, { width, height }: Size): Point => ({
  x: clamp(x, 0, width - 1),
  y: clamp(y, 0, height - 1),
});

/** The tiles within `frame`, without doors. New ground is floor, or void where it extends a void. */
function reframe(rows: Rows, frame: Rect): Rows {
  const size = sizeOf(rows);
  return buildRows(frame, (point) => {
    const old = shifted(point, frame);
    const edge = clampInto(old, size);
    const tile = tileAt(rows, edge);
    return tile === VOID || (samePoint(old, edge) && tile !== DOOR) ? tile : FLOOR;
  });
}

/** A door on an edge of the rectangle travels with that edge. */
function placeForDoor(door: Point, old: Rows, frame: Rect, rows: Rows, kit: Kit): Point | null {
  const size = sizeOf(old);
  const inPlace = { x: door.x - frame.x, y: door.y - frame.y };
  const isFree = (point: Point): boolean =>
    kit.isOpen(tileAt(rows, point)) && tileAt(rows, point) !== DOOR;
  if (isFree(inPlace) && (isOnOutline(rows, inPlace) || !isOnOutline(old, door))) return inPlace;

  const column = door.x === 0 ? 0 : door.x === size.width - 1 ? frame.width - 1 : null;
  const row = door.y === 0 ? 0 : door.y === size.height - 1 ? frame.height - 1 : null;
  const isOnItsSide = (point: Point): boolean =>
    column === null && row === null
      ? isOnOutline(rows, point)
      : point.x === column || point.y === row;
  const places = findTiles(rows, (_, point) => isFree(point) && isOnItsSide(point));
  const bare = places.filter((point) => tileAt(rows, point) === FLOOR);
  return nearestTo(inPlace, bare.length > 0 ? bare : places);
}

/** A wide door moves as one, to the nearest free stretch that opens the same way: none if it has none. */
function placesForWideDoor(
  tiles: readonly Point[],
  old: Rows,
  frame: Rect,
  rows: Rows,
  kit: Kit,
): Point[] {
  const [first, ways] = [tiles[0]!, waysOfDoor(old, tiles)];
  const from = ({ x, y }: Point): Point[] =>
    tiles.map((tile) => ({ x: x + tile.x - first.x, y: y + tile.y - first.y }));
  const holds = (start: Point, test: (tile: Tile) => boolean): boolean =>
    from(start).every((point) => test(tileAt(rows, point)));
  const starts = findTiles(rows, (_, start) => isOnOutline(rows, start)).filter(
    (start) =>
      holds(start, (tile) => kit.isOpen(tile) && tile !== DOOR) &&
      waysOfDoor(rows, from(start)).some((way) => ways.includes(way)),
  );
  const bare = starts.filter((start) => holds(start, kit.isGround));
  const start = nearestTo(
    { x: first.x - frame.x, y: first.y - frame.y },
    bare.length > 0 ? bare : starts,
  );
  return start ? from(start) : [];
}

function reframeLocks(room: Room, frame: Rect): Rows {
  return buildRows(frame, (point) => (isLocked(room, shifted(point, frame)) ? LOCK_MARK : '.'));
}

/**
 * Crops or extends a room to `bounds`, given in its present coordinates, so a negative x grows it
 * leftwards. Doors stay on their side, and markers that are cut off move to the nearest open tile.
 * A room that would land on another moves aside.
 */
export function resizeRoom(dungeon: Dungeon, roomId: string, bounds: Rect): Dungeon {
  const room = findRoom(dungeon, roomId);
  if (!room) return dungeon;
  const frame = { ...bounds, width: clampSide(bounds.width), height: clampSide(bounds.height) };
  let rows = reframe(room.rows, frame);
  if (findTiles(rows, (tile) => tile !== VOID).length === 0) return dungeon;

  const moves = new Map<string, Point | null>();

  for (const link of dungeon.links) {
    const end = link.width && endsOf(link).find((door) => door.room === roomId);
    if (!end) continue;
    const tiles = doorTiles(dungeon, link, end);
    placesForWideDoor(tiles, room.rows, frame, rows, kitOf(dungeon)).forEach((place, at) => {
      rows = withTile(rows, place, DOOR);
      moves.set(pointId(tiles[at]!), place);
    });
  }

  // Where places are few, linked doors come first; among those, doors that need not move.
  const rank = (door: Point): number =>
    (linkAt(dungeon, { room: roomId, ...door }) ? 0 : 2) + (contains(frame, door) ? 0 : 1);
  for (const door of doorsIn(room.rows).sort((a, b) => rank(a) - rank(b))) {
    if (moves.has(pointId(door))) continue;
    const place = placeForDoor(door, room.rows, frame, rows, kitOf(dungeon));
    if (place) rows = withTile(rows, place, DOOR);
    moves.set(pointId(door), place);
  }

  const toNew = ({ x, y }: Point): Point => ({ x: x - frame.x, y: y - frame.y });
  const markers = markersIn(dungeon, roomId);
  const taken = markers.filter((marker) => contains(frame, marker)).map(toNew);
  for (const marker of markers) {
    if (contains(frame, marker) || moves.has(pointId(marker))) continue;
    const free = findTiles(
      rows,
      (tile, point) => tile === FLOOR && !taken.some((other) => samePoint(other, point)),
    );
    const place = nearestTo(toNew(marker), free);
    if (place) taken.push(place);
    moves.set(pointId(marker), place);
  }

  const moveTile = (point: Point): Point | null => {
    const place = moves.get(pointId(point));
    return place === undefined ? toNew(point) : place;
  };
  const corner = { x: room.x + frame.x, y: room.y + frame.y };
  const tiles = { rows, locked: reframeLocks(room, frame) };
  return changeRoom(updateRoom(dungeon, roomId, tiles, moveTile, corner), roomId, (resized) =>
    room.origin && !samePoint(corner, room)
      ? { ...resized, origin: shifted(room.origin, frame) }
      : resized,
  );
}
