import { buildRows, findTiles, neighbours, sizeOf, tileAt } from '../../../model/grid.ts';
import type { Point, Rows } from '../../../model/grid.ts';
import { kitOf, type HasKinds } from '../../../model/kit.ts';
import { commonest } from '../../../model/lists.ts';
import { isLocked, LOCK_MARK, type RoomTiles } from '../../../model/room.ts';
import { terrainAt } from '../../../model/things.ts';
import { FLOOR, type Tile } from '../../../model/tiles.ts';

type WithGround = RoomTiles & HasKinds;

/** A ground that covers this share of a room's floor is its flooring. Less is a feature, such as a rug or stairs. */
const FLOORING_SHARE = 0.5;

function groundsIn(room: WithGround): Tile[] {
  const kit = kitOf(room);
  return findTiles(room.rows, kit.isOpen)
    .map((point) => terrainAt(room, point, kit))
    .filter(kit.isGround);
}

function flooringsOf(room: WithGround): Set<Tile> {
  const grounds = groundsIn(room);
  const covers = (kind: Tile): boolean =>
    grounds.filter((ground) => ground === kind).length >= FLOORING_SHARE * grounds.length;
  return new Set([FLOOR, ...[...new Set(grounds)].filter(covers)]);
}

/** For each place, the flooring that shows there once it is bare and open. */
export function flooringOf(room: WithGround): Rows {
  const kit = kitOf(room);
  const floorings = flooringsOf(room);
  // Things that were given no ground do not make plain floor of a meadow.
  if (!room.rows.some((row) => row.includes(FLOOR))) floorings.delete(FLOOR);
  const isFlooring = (tile: Tile): boolean => floorings.has(tile);
  const groundAt = (point: Point): Tile => terrainAt(room, point, kit);
  const usual = commonest(groundsIn(room).filter(isFlooring)) ?? FLOOR;
  return buildRows(sizeOf(room.rows), (point) =>
    isFlooring(groundAt(point))
      ? groundAt(point)
      : (commonest(neighbours(point).map(groundAt).filter(isFlooring)) ?? usual),
  );
}

/** Locks the features of the ground with whatever stands on them, and the kinds that `alsoStays` accepts. */
export function withFeaturesLocked<Room extends WithGround>(
  room: Room,
  alsoStays: (tile: Tile) => boolean = () => false,
): Room {
  if (!room.kinds) return room;
  const kit = kitOf(room);
  const floorings = flooringsOf(room);
  const locked = buildRows(sizeOf(room.rows), (point) => {
    const terrain = terrainAt(room, point, kit);
    const isFeature = kit.isGround(terrain) && !floorings.has(terrain);
    const stays = isFeature || isLocked(room, point) || alsoStays(tileAt(room.rows, point));
    return stays ? LOCK_MARK : FLOOR;
  });
  return locked.some((row) => row.includes(LOCK_MARK)) ? { ...room, locked } : room;
}
