import { endAmong, withWidth } from '../doors.ts';
import type { Dungeon, Link, Spot } from '../dungeon.ts';
import { buildRows, contains, tileAt, type Point } from '../grid.ts';
import type { Kit } from '../kit.ts';
import { clamp } from '../numbers.ts';
import { MIN_ROOM_SIDE, type Room, type RoomTiles } from '../room.ts';
import { terrainAt } from '../things.ts';
import { DOOR, FLOOR, VOID } from '../tiles.ts';
import { cellAt, extentsOf, pointAt, type FloorPlan, type Labels } from './floor-plan.ts';
import { doorCellsOf, type Opening } from './seams.ts';

/** The tiles of a room, at their place in the grid that they were cut from. */
export type Piece = Pick<Room, 'x' | 'y' | 'rows' | 'ground'>;

/** Absent when everything stands on plain floor. */
export const groundField = (ground: readonly string[]): Pick<Room, 'ground'> =>
  ground.some((row) => row !== FLOOR.repeat(row.length)) ? { ground } : {};

/**
 * By label, for those that have cells. Both sides of each opening become door tiles, with the
 * floor that they were as their ground.
 */
export function cutOut(
  source: RoomTiles,
  kit: Kit,
  plan: FloorPlan,
  rooms: Labels,
  openings: readonly Opening[],
): Map<number, Piece> {
  const doors = doorCellsOf(openings);
  const pieces = new Map<number, Piece>();
  const level = { x: 0, y: 0, width: plan.width, height: plan.height };
  extentsOf(plan, rooms).forEach((extent, label) => {
    if (extent.area === 0) return;
    const width = Math.max(MIN_ROOM_SIDE, extent.width);
    const height = Math.max(MIN_ROOM_SIDE, extent.height);
    const x = clamp(extent.x, 0, Math.max(0, plan.width - width));
    const y = clamp(extent.y, 0, Math.max(0, plan.height - height));
    const build = (other: string, tileOf: (point: Point, isDoor: boolean) => string) =>
      buildRows({ width, height }, (inner) => {
        const point = { x: x + inner.x, y: y + inner.y };
        const cell = cellAt(plan, point);
        const isOwn = contains(level, point) && rooms.of[cell] === label;
        return isOwn ? tileOf(point, doors.has(cell)) : other;
      });
    const rows = build(VOID, (point, isDoor) => (isDoor ? DOOR : tileAt(source.rows, point)));
    const ground = build(FLOOR, (point, isDoor) => {
      const terrain = isDoor ? terrainAt(source, point, kit) : source.ground?.[point.y]?.[point.x];
      return terrain !== undefined && kit.isGround(terrain) ? terrain : FLOOR;
    });
    pieces.set(label, { x, y, rows, ...groundField(ground) });
  });
  return pieces;
}

/** A link for each opening. Where a wide one would be taken for the door beside it, one for each cell. */
export function linksAcross(
  dungeon: Dungeon,
  plan: FloorPlan,
  openings: readonly Opening[],
  spotAt: (point: Point) => Spot,
  newId: () => string,
): Link[] {
  return openings.flatMap(({ cells, step }) => {
    const [near, far] = [0, step].map((by) =>
      cells.map((cell) => spotAt(pointAt(plan, cell + by))),
    );
    const [from, to] = [endAmong(dungeon, near!), endAmong(dungeon, far!)];
    if (from && to) return withWidth({ id: newId(), from, to }, cells.length);
    return near!.map((tile, at) => ({ id: newId(), from: tile, to: far![at]! }));
  });
}
