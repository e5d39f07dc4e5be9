import {
  buildRows,
  findTiles,
  neighbours,
  pointId,
  samePoint,
  sizeOf,
  tileAt,
  type Point,
} from './grid.ts';
import type { Rows } from './grid.ts';
import type { Kit } from './kit.ts';
import { commonest } from './lists.ts';
import { FLOOR, type Kind, type PropertyValue, type Tile } from './tiles.ts';

export type PropertyValues = Readonly<Record<string, PropertyValue>>;

/** What the designer says of one placed thing, in its room's coordinates. */
export interface ThingDetails extends Point {
  /** The values that differ from its kind's, by property name. */
  readonly properties?: PropertyValues;
  readonly notes?: string;
}

interface WithThings {
  readonly rows: Rows;
  readonly ground?: Rows | undefined;
  readonly things?: readonly ThingDetails[];
}

/** Where an old tile went; null if it is gone. */
export type MoveTile = (point: Point) => Point | null;

export const detailsAt = ({ things }: WithThings, point: Point): ThingDetails | undefined =>
  things?.find((details) => samePoint(details, point));

/** Every property of a kind, with the value that this thing has. */
export const valuesOf = (kind: Kind, details?: ThingDetails): PropertyValues => ({
  ...Object.fromEntries((kind.properties ?? []).map(({ name, value }) => [name, value])),
  ...details?.properties,
});

/** The terrain at a place, looking under a thing. */
export function terrainAt(room: WithThings, point: Point, kit: Kit): Tile {
  const tile = tileAt(room.rows, point);
  return kit.isThing(tile) ? (room.ground?.[point.y]?.[point.x] ?? FLOOR) : tile;
}

/** The commonest ground beside a tile, such as a statue or a door, that has none of its own. */
export const groundAround = (rows: Rows, point: Point, { isGround }: Kit): Tile =>
  commonest(
    neighbours(point)
      .map((next) => tileAt(rows, next))
      .filter(isGround),
  ) ?? FLOOR;

/** Sets the ground under every thing. The field is absent when all stand on plain floor. */
export function withGround<Room extends WithThings>(
  room: Room,
  groundAt: (point: Point) => Tile,
  kit: Kit,
): Room {
  const ground = buildRows(sizeOf(room.rows), (point) =>
    kit.isThing(tileAt(room.rows, point)) ? groundAt(point) : FLOOR,
  );
  const { ground: old, ...rest } = room;
  if (ground.every((row) => row === FLOOR.repeat(row.length))) return old ? (rest as Room) : room;
  return old?.join('\n') === ground.join('\n') ? room : { ...room, ground };
}

const saysSomething = ({ x: _x, y: _y, properties = {}, notes, ...other }: ThingDetails): boolean =>
  Boolean(notes) || Object.keys({ ...properties, ...other }).length > 0;

/** Sets the details of all things. Empty ones are left out, and the field is absent without any. */
export function withDetails<Room extends WithThings>(
  room: Room,
  details: readonly ThingDetails[],
): Room {
  const things = details.filter(saysSomething);
  const { things: old, ...rest } = room;
  if (things.length === 0) return old ? (rest as Room) : room;
  const isSame = old?.length === things.length && things.every((each, at) => each === old[at]);
  return isSame ? room : { ...room, things };
}

/** Replaces the details of the thing at their place. */
export const withDetailsAt = <Room extends WithThings>(room: Room, details: ThingDetails): Room =>
  withDetails(
    room,
    detailsAt(room, details)
      ? room.things!.map((other) => (samePoint(other, details) ? details : other))
      : [...(room.things ?? []), details],
  );

/** A thing stands on whatever ground was at its place before the edit. */
function carryGround<Room extends WithThings>(
  old: WithThings,
  room: Room,
  moveTile: MoveTile,
  kit: Kit,
): Room {
  const grounds = new Map<string, Tile>();
  for (const point of findTiles(old.rows, (tile) => tile !== FLOOR)) {
    const terrain = terrainAt(old, point, kit);
    const place = terrain !== FLOOR && kit.isGround(terrain) && moveTile(point);
    if (place) grounds.set(pointId(place), terrain);
  }
  if (grounds.size === 0 && !room.ground) return room;
  // A thing that takes the place of a wall stands on the ground round it.
  const replacesWall = (point: Point): boolean =>
    !kit.isOpen(tileAt(old.rows, point)) && samePoint(moveTile(point) ?? { x: -1, y: -1 }, point);
  return withGround(
    room,
    (point) =>
      grounds.get(pointId(point)) ??
      (replacesWall(point) ? groundAround(room.rows, point, kit) : FLOOR),
    kit,
  );
}

/**
 * Where the things at `places` went, of the tiles that `matches` accepts. They follow `moveTile`;
 * those that lose their tile pass to one that the edit brought in, as when a suggestion moves them.
 */
export function followThings(
  old: Rows,
  rows: Rows,
  places: readonly Point[],
  matches: (tile: Tile) => boolean,
  moveTile: MoveTile,
): (Point | undefined)[] {
  const free = findTiles(rows, matches);
  const claim = (point: Point | null): Point | undefined => {
    const at = point ? free.findIndex((tile) => samePoint(tile, point)) : -1;
    return at < 0 ? undefined : free.splice(at, 1)[0];
  };
  const followed = places.map(({ x, y }) => claim(moveTile({ x, y })));
  for (const other of findTiles(old, matches)) claim(moveTile(other));
  return followed.map((place) => place ?? free.shift());
}

function carryDetails<Room extends WithThings>(old: WithThings, room: Room, moveTile: MoveTile) {
  const { things = [] } = old;
  const places = new Map<ThingDetails, Point | undefined>();
  for (const kind of new Set(things.map((details) => tileAt(old.rows, details)))) {
    const ofKind = things.filter((details) => tileAt(old.rows, details) === kind);
    const found = followThings(old.rows, room.rows, ofKind, (tile) => tile === kind, moveTile);
    ofKind.forEach((details, at) => places.set(details, found[at]));
  }
  const carried = things.flatMap((details) => {
    const place = places.get(details);
    if (!place) return [];
    return samePoint(place, details) ? details : { ...details, ...place };
  });
  return withDetails(room, carried);
}

/** Carries the ground under things, and their details, over from a room to its edited self. */
export const carryThings = <Room extends WithThings>(
  old: WithThings,
  room: Room,
  moveTile: MoveTile,
  kit: Kit,
): Room => carryDetails(old, carryGround(old, room, moveTile, kit), moveTile);
