import type { Axis } from '../../evolve/axes.ts';
import { stepsBetween, type Point, type Rect, type Rows } from '../../model/grid.ts';
import { markersIn, type Dungeon } from '../../model/dungeon.ts';
import type { Room, RoomTiles } from '../../model/room.ts';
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
import { fixedTiles } from '../fixed-tiles.ts';
import type { Follow } from '../follow.ts';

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

/** The designer's room, as the search needs it. The reference profile reads only its tiles and markers. */
export interface RoomTarget extends RoomTiles {
  /** The start, exit and keys in the room. They stay as they are, and within reach. */
  readonly markers?: readonly Point[];
  readonly steering?: Steering;
  readonly follow?: Follow;
  /** The part to work on. The rest of the room stays as it is. */
  readonly region?: Rect;
  /** Rooms whose style to follow, in place of this room's own. */
  readonly imitate?: readonly Rows[];
  /** Rooms to learn the style from where this one says little. */
  readonly otherRooms?: readonly Rows[];
}

/** The tile that a suggestion uses for each role, unless the designer has used others. */
export const PLAIN_TILES: Readonly<Record<TileRole, Tile>> = {
  floor: FLOOR,
  solid: WALL,
  gap: WALL,
  hazard: FLOOR,
  prop: FLOOR,
  treasure: TREASURE,
  enemy: ENEMY,
};

export const { isFixed, conform } = fixedTiles<RoomTarget>({
  // The void, and whatever is built into the floor: doors, traps and portals.
  isFixture: (tile) =>
    tile === VOID || (['floor', 'hazard'].includes(roleOf(tile)) && tile !== FLOOR),
  markersOf: ({ markers = [] }) => markers,
});

export const targetFor = (dungeon: Dungeon, { id, rows, locked }: Room): RoomTarget => ({
  rows,
  locked,
  markers: markersIn(dungeon, id).map(({ x, y }) => ({ x, y })),
});

/** A style is learnt from walls. */
export const hasStyle = ({ rows }: Room): boolean => rows.some((row) => row.includes(WALL));

const MOST_OTHER_ROOMS = 6;

/** The nearest other rooms that have walls, and so a style. */
export const otherRoomsFor = (dungeon: Dungeon, room: Room): Rows[] =>
  dungeon.rooms
    .filter((other) => other.id !== room.id && hasStyle(other))
    .sort((a, b) => stepsBetween(a, room) - stepsBetween(b, room))
    .slice(0, MOST_OTHER_ROOMS)
    .map(({ rows }) => rows);

/** Only the size, outline, doors, markers and locked tiles. */
export const emptied = ({ rows, locked, markers }: RoomTarget): RoomTarget => ({
  rows: conform([], { rows, locked, markers }),
  locked,
  markers,
});
