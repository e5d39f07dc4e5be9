import type { Dungeon } from './dungeon.ts';
import { changeRoom, updateRoom } from './edit-room.ts';
import {
  buildRows,
  contains,
  samePoint,
  shifted,
  tileAt,
  type Point,
  type Rect,
  type Size,
} from './grid.ts';
import { kitOf } from './kit.ts';
import { redraw, type Redrawn } from './redraw.ts';
import { isLocked, LOCK_MARK, withoutOrigin, type Room } from './room.ts';
import { areaOf, tilesIn } from './shapes.ts';
import { detailsAt, terrainAt, withDetailsAt, withGround, type ThingDetails } from './things.ts';
import { FLOOR, type Tile } from './tiles.ts';

/** Rotation is a quarter turn clockwise. */
export type Turn = 'flip-x' | 'flip-y' | 'rotate';

interface PatchTile extends Point {
  readonly tile: Tile;
  readonly isLocked: boolean;
  /** What it stands on, if it is a thing. */
  readonly ground: Tile;
  readonly details: ThingDetails | undefined;
  /** Where in its room it was taken from. */
  readonly origin: Point;
}

/** A rectangle of tiles taken out of a room, in coordinates of its own. */
export interface Patch extends Size {
  readonly tiles: readonly PatchTile[];
}

export function takePatch(room: Room, region: Rect): Patch {
  const tiles = tilesIn(region).map((origin) => ({
    x: origin.x - region.x,
    y: origin.y - region.y,
    tile: tileAt(room.rows, origin),
    isLocked: isLocked(room, origin),
    ground: room.ground?.[origin.y]?.[origin.x] ?? FLOOR,
    details: detailsAt(room, origin),
    origin,
  }));
  return { width: region.width, height: region.height, tiles };
}

function turnPoint({ x, y }: Point, { width, height }: Size, turn: Turn): Point {
  if (turn === 'rotate') return { x: height - 1 - y, y: x };
  return turn === 'flip-x' ? { x: width - 1 - x, y } : { x, y: height - 1 - y };
}

export function turnPatch(patch: Patch, turn: Turn): Patch {
  const { width, height } = patch;
  return {
    ...(turn === 'rotate' ? { width: height, height: width } : { width, height }),
    tiles: patch.tiles.map((tile) => ({ ...tile, ...turnPoint(tile, patch, turn) })),
  };
}

/** Gives the things that were laid as copies the ground and details of their originals. */
function copyThings(dungeon: Dungeon, roomId: string, laid: readonly PatchTile[]): Dungeon {
  const kit = kitOf(dungeon);
  return changeRoom(dungeon, roomId, (room) => {
    const things = laid.filter(
      (each) => kit.isThing(each.tile) && tileAt(room.rows, each) === each.tile,
    );
    const groundAt = (point: Point): Tile =>
      things.find((thing) => samePoint(thing, point))?.ground ?? terrainAt(room, point, kit);
    return things.reduce(
      (copied, { x, y, details }) =>
        details ? withDetailsAt(copied, { ...details, x, y }) : copied,
      withGround(room, groundAt, kit),
    );
  });
}

/**
 * Lays a patch into a room with its corner at `at`. If it was lifted from `source`, that region is
 * left as floor, and its links and markers come along; otherwise the patch is a copy.
 */
export function placePatch(
  dungeon: Dungeon,
  room: Room,
  patch: Patch,
  at: Point,
  source: Rect | null,
): Redrawn {
  const laid = patch.tiles.map((tile) => shifted(tile, at));
  if (!source) {
    const redrawn = redraw(dungeon, room, laid);
    return { ...redrawn, dungeon: copyThings(redrawn.dungeon, room.id, laid) };
  }
  const cleared = tilesIn(source).map(
    (point) => ({ ...point, tile: FLOOR, isLocked: false }) as const,
  );
  return redraw(dungeon, room, [...cleared, ...laid], (point) =>
    contains(source, point) ? (laid.find(({ origin }) => samePoint(origin, point)) ?? null) : point,
  );
}

/** Flips or rotates a whole room, with its locks, links and markers. */
export function turnRoom(dungeon: Dungeon, room: Room, turn: Turn): Dungeon {
  const area = areaOf(room.rows);
  const patch = turnPatch(takePatch(room, area), turn);
  const tiles = patch.tiles.toSorted((a, b) => a.y - b.y || a.x - b.x);
  const at = ({ x, y }: Point) => tiles[y * patch.width + x];
  const rows = buildRows(patch, (point) => at(point)?.tile ?? FLOOR);
  const locked = buildRows(patch, (point) => (at(point)?.isLocked ? LOCK_MARK : '.'));
  const turned = updateRoom(dungeon, room.id, { rows, locked }, (at) => turnPoint(at, area, turn));
  return changeRoom(turned, room.id, withoutOrigin);
}
