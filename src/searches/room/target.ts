import type { Axis } from '../../evolve/axes.ts';
import {
  buildRows,
  isOnOutline,
  sizeOf,
  stepsBetween,
  tileAt,
  type Point,
  type Rect,
  type Rows,
} from '../../model/grid.ts';
import { markersIn, type Dungeon } from '../../model/dungeon.ts';
import { kindRules, kitOf, type HasKinds, type Kit } from '../../model/kit.ts';
import { isLocked, LOCK_MARK, type Room, type RoomTiles } from '../../model/room.ts';
import { DOOR, FLOOR, PORTAL, ROLES, TRAP, VOID, type Role } from '../../model/tiles.ts';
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
  /** What no suggestion may add unasked, because the author's map has no kind for it. */
  readonly lacks?: readonly Role[];
  /** Walls to avoid, because the designer's art has no tile for them. See `Artwork`. */
  readonly missingWalls?: readonly number[];
}

const FIXTURES = [VOID, DOOR, TRAP, PORTAL];

export const { isFixed, conform } = fixedTiles<RoomTarget>({
  isFixture: (tile) => FIXTURES.includes(tile),
  markersOf: ({ markers = [] }) => markers,
});

/** In an author's map, a gap in a room's outer wall would lead into the next room, or out of the world. */
function withOuterWallLocked(room: Room, { isOpen }: Kit): Rows {
  const { rows } = room;
  return buildRows(sizeOf(rows), (at) =>
    isLocked(room, at) || (isOnOutline(rows, at) && !isOpen(tileAt(rows, at))) ? LOCK_MARK : FLOOR,
  );
}

export const targetFor = (dungeon: Dungeon, room: Room): RoomTarget => ({
  rows: room.rows,
  locked: room.origin ? withOuterWallLocked(room, kitOf(dungeon)) : room.locked,
  markers: markersIn(dungeon, room.id).map(({ x, y }) => ({ x, y })),
  ...kindRules(dungeon),
  ...(room.ground && { ground: room.ground }),
  ...(dungeon.project && {
    lacks: ROLES.filter((role) => !dungeon.kinds?.some((kind) => kind.role === role)),
  }),
  ...(dungeon.art?.missingWalls && { missingWalls: dungeon.art.missingWalls }),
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
