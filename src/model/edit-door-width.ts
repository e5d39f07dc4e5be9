import {
  doorTiles,
  endAmong,
  linkedDoors,
  MAX_DOOR_WIDTH,
  tilesOfLink,
  waysOfDoor,
  withWidth,
} from './doors.ts';
import { markersIn, roomsById, sameSpot, spotId } from './dungeon.ts';
import type { Dungeon, Link, Spot } from './dungeon.ts';
import { changeLink, makeDoors } from './edit-links.ts';
import { setTiles } from './edit-room.ts';
import { samePoint, shifted, sizeOf, tileAt, type Point } from './grid.ts';
import { InputError } from './input-error.ts';
import { kitOf } from './kit.ts';
import { roomLabel } from './labels.ts';
import { facingOf } from './link-course.ts';
import { leastBy } from './lists.ts';
import { isWholeWithin, sumBy } from './numbers.ts';
import { isLocked, type Room } from './room.ts';
import { detailsAt } from './things.ts';
import { DOOR, FLOOR, VOID, WALL } from './tiles.ts';

/** The tiles that one end of a link could have. */
interface Opening {
  readonly tiles: readonly Spot[];
  readonly way: Point;
  /** Its first tile's place along the wall, in the dungeon's tiles. */
  readonly start: number;
  readonly drawback: number;
}

/** What keeps a tile from joining a door that opens on `way`; null if nothing does. */
function obstacleAt(dungeon: Dungeon, room: Room, spot: Spot, way: Point): string | null {
  const kit = kitOf(dungeon);
  const tile = tileAt(room.rows, spot);
  if (tile === VOID || tileAt(room.rows, shifted(spot, way)) !== VOID)
    return 'the end of that side';
  const behind = tileAt(room.rows, { x: spot.x - way.x, y: spot.y - way.y });
  const isBare = tile === DOOR || kit.isGround(tile) || (tile === WALL && kit.isOpen(behind));
  return isBare && !detailsAt(room, spot) ? null : `the ${kit.kindOf(tile).name.toLowerCase()}`;
}

/** Every way to widen or narrow one end. If there is none, it throws what is in the way. */
function openingsOf(dungeon: Dungeon, link: Link, end: Spot, far: Spot, width: number): Opening[] {
  const room = roomsById(dungeon).get(end.room)!;
  const present = doorTiles(dungeon, link, end);
  const [linked, markers] = [linkedDoors(dungeon), markersIn(dungeon, room.id)];
  const facing = facingOf(dungeon, end, far);
  const size = sizeOf(room.rows);
  const isOwn = (spot: Spot): boolean => present.some((tile) => sameSpot(tile, spot));
  const drawbackAt = (spot: Spot): number =>
    (tileAt(room.rows, spot) === DOOR ? 0 : tileAt(room.rows, spot) === FLOOR ? 1 : 3) +
    (isLocked(room, spot) || markers.some((marker) => samePoint(marker, spot)) ? 3 : 0);

  const obstacles = new Set<string>();
  const openings: Opening[] = [];
  for (const way of waysOfDoor(room.rows, present)) {
    const [axis, side] = way.x === 0 ? (['x', size.width] as const) : (['y', size.height] as const);
    const slack = present.length - width;
    for (let shift = Math.max(0, slack); shift >= Math.min(0, slack); shift--) {
      const first = present[0]![axis] + shift;
      const tiles = Array.from({ length: width }, (_, at) => ({ ...end, [axis]: first + at }));
      const fromTheDoor = tiles
        .filter((tile) => !isOwn(tile))
        .sort((a, b) => Math.abs(a[axis] - end[axis]) - Math.abs(b[axis] - end[axis]));
      const obstacle = fromTheDoor
        .map((tile) =>
          linked.has(spotId(tile)) ? 'another door' : obstacleAt(dungeon, room, tile, way),
        )
        .find((found) => found !== null);
      const offCentre = Math.abs(first + (width - side) / 2);
      const drawback =
        sumBy(tiles, drawbackAt) + offCentre / 100 + (samePoint(way, facing) ? 0 : 20);
      if (obstacle) obstacles.add(obstacle);
      else openings.push({ tiles, way, start: room[axis] + first, drawback });
    }
  }
  if (openings.length > 0) return openings;
  const cause =
    obstacles.size > 0 ? `it meets ${[...obstacles].join(' or ')}` : 'it is not on the outline';
  throw new InputError(`A door ${width} tiles wide does not fit in ${roomLabel(room)}: ${cause}.`);
}

const outOfLine = (a: Opening, b: Opening): number =>
  Math.abs(a.way.x) === Math.abs(b.way.x) ? Math.abs(a.start - b.start) : 0;

/**
 * Widens or narrows both ends of a link, in line with each other if they can be. A door takes
 * ground, spare doors and thin wall, but nothing that the designer placed. What it leaves is floor.
 */
export function setDoorWidth(dungeon: Dungeon, linkId: string, width: number): Dungeon {
  const link = dungeon.links.find(({ id }) => id === linkId);
  if (!link || width === (link.width ?? 1)) return dungeon;
  if (!isWholeWithin(width, 1, MAX_DOOR_WIDTH))
    throw new InputError(`A door is from 1 to ${MAX_DOOR_WIDTH} tiles wide.`);
  const near = openingsOf(dungeon, link, link.from, link.to, width);
  const far = openingsOf(dungeon, link, link.to, link.from, width);
  const pairs = near.flatMap((a) => far.map((b) => [a, b] as const));
  const [a, b] = leastBy(
    pairs,
    ([one, other]) => one.drawback + other.drawback + 5 * outOfLine(one, other),
  )!;

  const tiles = [...a.tiles, ...b.tiles];
  const left = tilesOfLink(dungeon, link).filter(
    (old) => !tiles.some((tile) => sameSpot(tile, old)),
  );
  const narrow = changeLink(dungeon, linkId, (old) => withWidth(old, 1));
  const opened = makeDoors(setTiles(narrow, left, FLOOR), tiles);
  const [from, to] = [endAmong(opened, a.tiles), endAmong(opened, b.tiles)];
  if (!from || !to) throw new InputError('So wide a door would run into the doors beside it.');
  return changeLink(opened, linkId, (old) => withWidth({ ...old, from, to }, width));
}
