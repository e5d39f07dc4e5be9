import type { Axis } from '../../evolve/axes.ts';
import type { Point } from '../../model/grid.ts';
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

export const { isFixed, conform } = fixedTiles<RoomTarget>({
  // The void, and whatever is built into the floor: doors, traps and portals.
  isFixture: (tile) => tile === VOID || (roleOf(tile) === 'floor' && tile !== FLOOR),
  markersOf: ({ markers = [] }) => markers,
});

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
