import type { Axis } from '../../evolve/axes.ts';
import { buildRows, samePoint, sizeOf, tileAt, type Point, type Rows } from '../../model/grid.ts';
import { markersIn, type Dungeon } from '../../model/dungeon.ts';
import { isLocked, type Room, type RoomTiles } from '../../model/room.ts';
import {
  ENEMY,
  FLOOR,
  roleOf,
  TREASURE,
  VOID,
  WALL,
  type Tile,
  type TileRole,
} from '../../model/tiles.ts';

export const ROOM_AXES: readonly [Axis, Axis] = [
  { dimension: 'spatial', bins: 5 },
  { dimension: 'symmetry', bins: 5 },
];

/** Goals that the designer sets, in place of those that follow from the room. */
export interface Steering {
  readonly enemies?: number;
  readonly treasures?: number;
  /** From 0, all corridors, to 1, all chambers. */
  readonly chamberShare?: number;
}

/** The designer's room, as the search needs it. */
export interface RoomTarget extends RoomTiles {
  /** The start, exit and keys in the room. They stay as they are, and within reach. */
  readonly markers?: readonly Point[];
  readonly steering?: Steering;
}

/** The tile that a suggestion uses for each role, unless the designer has used others. */
export const PLAIN_TILES: Readonly<Record<TileRole, Tile>> = {
  floor: FLOOR,
  solid: WALL,
  treasure: TREASURE,
  enemy: ENEMY,
};

/** The void, and whatever is built into the floor: doors, traps and portals. */
const isFixture = (tile: Tile): boolean =>
  tile === VOID || (roleOf(tile) === 'floor' && tile !== FLOOR);

/** Whether every suggestion must leave this tile as it is. */
export const isFixed = (target: RoomTarget, point: Point): boolean =>
  isLocked(target, point) ||
  isFixture(tileAt(target.rows, point)) ||
  (target.markers ?? []).some((marker) => samePoint(marker, point));

/** Makes a suggestion, however old, agree with the target's size, outline, doors, markers and locks. */
export function conform(rows: Rows, target: RoomTarget): Rows {
  return buildRows(sizeOf(target.rows), (point) => {
    if (isFixed(target, point)) return tileAt(target.rows, point);
    return isFixture(tileAt(rows, point)) ? FLOOR : tileAt(rows, point);
  });
}

export const targetFor = (dungeon: Dungeon, { id, rows, locked }: Room): RoomTarget => ({
  rows,
  locked,
  markers: markersIn(dungeon, id).map(({ x, y }) => ({ x, y })),
});

/** Only the size, outline, doors, markers and locked tiles. */
export const emptied = ({ rows, locked, markers }: RoomTarget): RoomTarget => ({
  rows: conform([], { rows, locked, markers }),
  locked,
  markers,
});
