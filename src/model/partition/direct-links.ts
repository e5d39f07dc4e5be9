import { lanesOf, sortsOf, tilesOfLink } from '../doors.ts';
import { placeOf, roomsById, type Dungeon, type Link } from '../dungeon.ts';
import { shifted, stepsBetween, tileAt, type Point } from '../grid.ts';
import type { Origin } from '../room.ts';
import { DOOR } from '../tiles.ts';

/** Whether a link's doors stand face to face with no tile between them, as after a split. */
export const isDirect = (dungeon: Dungeon, link: Link): boolean =>
  lanesOf(dungeon, link).every(
    ([from, to]) => stepsBetween(placeOf(dungeon, from), placeOf(dungeon, to)) === 1,
  );

export const isPlain = (link: Link): boolean =>
  link.key === undefined && sortsOf(link).length === 0;

/** Whether a room's tile lies in the author's map, at a place where that has no door. */
export function lacksDoorInMap({ art }: Dungeon, origin: Origin | undefined, tile: Point): boolean {
  const level = origin && art?.levels.find(({ id }) => id === origin.level);
  return level !== undefined && tileAt(level.rows, shifted(tile, origin!)) !== DOOR;
}

/** Whether a link is no more than the place where the author's map was split into rooms. */
export const isOpening = (dungeon: Dungeon, link: Link): boolean =>
  isPlain(link) &&
  isDirect(dungeon, link) &&
  tilesOfLink(dungeon, link).every((tile) =>
    lacksDoorInMap(dungeon, roomsById(dungeon).get(tile.room)?.origin, tile),
  );
