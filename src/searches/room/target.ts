import type { Axis } from '../../evolve/axes.ts';
import { stepsBetween, type Point, type Rect, type Rows } from '../../model/grid.ts';
import { markersIn, type Dungeon } from '../../model/dungeon.ts';
import { kindRules, kitOf, type HasKinds } from '../../model/kit.ts';
import type { Room, RoomTiles } from '../../model/room.ts';
import { DOOR, PORTAL, TRAP, VOID } from '../../model/tiles.ts';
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
export interface RoomTarget extends RoomTiles, HasKinds {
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

const FIXTURES = [VOID, DOOR, TRAP, PORTAL];

export const { isFixed, conform } = fixedTiles<RoomTarget>({
  isFixture: (tile) => FIXTURES.includes(tile),
  markersOf: ({ markers = [] }) => markers,
});

export const targetFor = (dungeon: Dungeon, { id, rows, locked, ground }: Room): RoomTarget => ({
  rows,
  locked,
  markers: markersIn(dungeon, id).map(({ x, y }) => ({ x, y })),
  ...kindRules(dungeon),
  ...(ground && { ground }),
});

/** A style is learnt from walls and other obstacles. */
export function hasStyle(dungeon: Dungeon, { rows }: Room): boolean {
  const { isOpen } = kitOf(dungeon);
  return rows.some((row) => Array.from(row).some((tile) => tile !== VOID && !isOpen(tile)));
}

const MOST_OTHER_ROOMS = 6;

/** The nearest other rooms that have walls, and so a style. */
export const otherRoomsFor = (dungeon: Dungeon, room: Room): Rows[] =>
  dungeon.rooms
    .filter((other) => other.id !== room.id && hasStyle(dungeon, other))
    .sort((a, b) => stepsBetween(a, room) - stepsBetween(b, room))
    .slice(0, MOST_OTHER_ROOMS)
    .map(({ rows }) => rows);
