import { doorTiles, endAmong, linkAt, linkedDoors, type DoorSort } from './doors.ts';
import { endsOf, findRoom, idMaker, markersIn, sameSpot, spotId } from './dungeon.ts';
import type { Dungeon, Link, Spot } from './dungeon.ts';
import { setTiles } from './edit-room.ts';
import {
  findTiles,
  isOnOutline,
  samePoint,
  shifted,
  SIDES,
  sizeOf,
  stepsBetween,
  tileAt,
  waysOut,
  type Point,
} from './grid.ts';
import { InputError } from './input-error.ts';
import { kitOf } from './kit.ts';
import { roomLabel } from './labels.ts';
import { isLocked, type Room } from './room.ts';
import { detailsAt } from './things.ts';
import { DOOR } from './tiles.ts';

/** Why a tile cannot become one end of a new link; null if it can. */
export function whyNoDoor(dungeon: Dungeon, spot: Spot): string | null {
  const rows = findRoom(dungeon, spot.room)?.rows ?? [];
  if (!kitOf(dungeon).isOpen(tileAt(rows, spot))) return 'A door needs an open tile.';
  if (!isOnOutline(rows, spot)) return 'A door must stand on the outline of its room.';
  if (linkAt(dungeon, spot)) return 'That door already has a link.';
  return null;
}

function whyNoLink(dungeon: Dungeon, from: Spot, to: Spot): string | null {
  if (from.room === to.room) return 'A link joins two different rooms.';
  return whyNoDoor(dungeon, from) ?? whyNoDoor(dungeon, to);
}

/** Turns tiles into doors. A wide door beside them keeps its own tiles, and takes none of these. */
export function makeDoors(dungeon: Dungeon, spots: readonly Spot[]): Dungeon {
  const made = setTiles(dungeon, spots, DOOR);
  const links = dungeon.links.map((link) => {
    if (!link.width) return link;
    const [from, to] = endsOf(link).map((end) => {
      const others = doorTiles(dungeon, link, end).filter((tile) => !sameSpot(tile, end));
      return endAmong(made, [end, ...others]);
    });
    if (!from || !to) throw new InputError('A door there would run into the wide door beside it.');
    return from === link.from && to === link.to ? link : { ...link, from, to };
  });
  return { ...made, links };
}

/** Appends a link. Both tiles become doors. */
export function addLink(dungeon: Dungeon, from: Spot, to: Spot): Dungeon {
  const obstacle = whyNoLink(dungeon, from, to);
  if (obstacle) throw new InputError(obstacle);
  const link = { id: idMaker('l', dungeon.links)(), from, to };
  return makeDoors({ ...dungeon, links: [...dungeon.links, link] }, [from, to]);
}

export function changeLink(
  dungeon: Dungeon,
  linkId: string,
  change: (link: Link) => Link,
): Dungeon {
  const links = dungeon.links.map((link) => (link.id === linkId ? change(link) : link));
  return links.every((link, at) => link === dungeon.links[at]) ? dungeon : { ...dungeon, links };
}

export const setDoorSort = (dungeon: Dungeon, linkId: string, sort: DoorSort, isOn: boolean) =>
  changeLink(dungeon, linkId, (link) => {
    const { [sort]: wasOn = false, ...rest } = link;
    if (wasOn === isOn) return link;
    return isOn ? { ...link, [sort]: true } : rest;
  });

/** Swaps the ends: a one-way door then leads the other way, and a shutter shuts the other room. */
export const turnLink = (dungeon: Dungeon, linkId: string): Dungeon =>
  changeLink(dungeon, linkId, (link) => ({ ...link, from: link.to, to: link.from }));

/** The tiles of a room that can take a new link. */
export function doorPlaces(dungeon: Dungeon, room: Room): Spot[] {
  const linked = linkedDoors(dungeon);
  const { isOpen } = kitOf(dungeon);
  return findTiles(room.rows, (tile, point) => isOpen(tile) && isOnOutline(room.rows, point))
    .map((point) => ({ room: room.id, ...point }))
    .filter((spot) => !linked.has(spotId(spot)));
}

interface Doorway {
  readonly spot: Spot;
  readonly way: Point;
  /** The tile just outside, in the dungeon's coordinates. */
  readonly outside: Point;
  /** What speaks against a door here, in steps of corridor. */
  readonly drawback: number;
}

function drawbackOf(dungeon: Dungeon, room: Room, spot: Spot, way: Point): number {
  const { rows } = room;
  const tile = tileAt(rows, spot);
  if (tile === DOOR) return -3;
  const { width, height } = sizeOf(rows);
  const offCentre = Math.abs(way.x === 0 ? spot.x - (width - 1) / 2 : spot.y - (height - 1) / 2);
  const kit = kitOf(dungeon);
  const isTaken =
    !kit.isGround(tile) ||
    detailsAt(room, spot) !== undefined ||
    isLocked(room, spot) ||
    markersIn(dungeon, room.id).some((marker) => samePoint(marker, spot));
  const facesWall = !kit.isOpen(tileAt(rows, { x: spot.x - way.x, y: spot.y - way.y }));
  const isBesideDoor = SIDES.some((side) => tileAt(rows, shifted(spot, side)) === DOOR);
  const isCorner = waysOut(rows, spot).length > 1;
  return (
    offCentre / 10 +
    (isTaken ? 8 : 0) +
    (facesWall ? 2 : 0) +
    (isBesideDoor ? 2 : 0) +
    (isCorner ? 1 : 0)
  );
}

function doorwaysOf(dungeon: Dungeon, room: Room, door: Spot | undefined): Doorway[] {
  const places = door?.room === room.id ? [door] : doorPlaces(dungeon, room);
  const doorways = places.flatMap((spot) =>
    waysOut(room.rows, spot).map((way) => ({
      spot,
      way,
      outside: shifted(shifted(room, spot), way),
      drawback: drawbackOf(dungeon, room, spot, way),
    })),
  );
  if (doorways.length === 0)
    throw new InputError(`${roomLabel(room)} has no open tile on its outline for another door.`);
  return doorways;
}

const isStraight = (a: Doorway, b: Doorway): boolean =>
  a.way.x === -b.way.x &&
  a.way.y === -b.way.y &&
  (a.way.x === 0 ? a.outside.x === b.outside.x : a.outside.y === b.outside.y);

/**
 * Links two rooms where they face each other, near the middle, using spare doors if it can.
 * `door` settles one of the two ends.
 */
export function linkRooms(dungeon: Dungeon, fromId: string, toId: string, door?: Spot): Dungeon {
  const [from, to] = [findRoom(dungeon, fromId), findRoom(dungeon, toId)];
  if (!from || !to || from === to) throw new InputError('A link joins two different rooms.');
  const arrivals = doorwaysOf(dungeon, to, door);
  let best: [Spot, Spot] | null = null;
  let leastCost = Infinity;
  for (const a of doorwaysOf(dungeon, from, door))
    for (const b of arrivals) {
      const cost =
        stepsBetween(a.outside, b.outside) + a.drawback + b.drawback + (isStraight(a, b) ? 0 : 2);
      if (cost < leastCost) [best, leastCost] = [[a.spot, b.spot], cost];
    }
  return best ? addLink(dungeon, ...best) : dungeon;
}
