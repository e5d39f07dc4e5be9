import {
  buildRows,
  doorsIn,
  findTiles,
  sizeOf,
  stepsBetween,
  tileAt,
  type Point,
  type Rows,
} from './grid.ts';
import type { Kit } from './kit.ts';
import { mostBy } from './lists.ts';
import { isLocked, type RoomTiles } from './room.ts';
import type { Tile } from './tiles.ts';

/** Beyond this many steps, being further from a door or a neighbour is no better. */
const ELBOW_ROOM = 3;

const stepsToNearest = (points: readonly Point[], from: Point): number =>
  points.reduce((least, point) => Math.min(least, stepsBetween(point, from)), Infinity);

/**
 * Puts each of `tiles` on free floor, for as long as there is any: enemies round the middle, clear
 * of the doors and of each other, and treasure as far from the doors as it can lie.
 */
export function scatter(
  room: RoomTiles,
  tiles: Iterable<Tile>,
  markers: readonly Point[],
  { isThing, isGround, roleOf }: Kit,
  suits: (tile: Point) => boolean = () => true,
): Rows {
  const { rows } = room;
  const size = sizeOf(rows);
  const middle = { x: (size.width - 1) / 2, y: (size.height - 1) / 2 };
  const doors = doorsIn(rows);
  const taken = [...markers, ...findTiles(rows, isThing)];
  const places = findTiles(
    rows,
    (tile, at) => isGround(tile) && !isLocked(room, at) && suits(at),
  ).map((at) => ({
    at,
    toDoor: Math.min(stepsToNearest(doors, at), size.width + size.height),
    toOther: stepsToNearest(taken, at),
    toMiddle: Math.hypot(at.x - middle.x, at.y - middle.y),
  }));
  type Place = (typeof places)[number];
  const forEnemy = ({ toDoor, toOther, toMiddle }: Place): number =>
    (toDoor < 2 ? -100 : 0) +
    8 * Math.min(toDoor, ELBOW_ROOM) +
    4 * Math.min(toOther, ELBOW_ROOM) -
    toMiddle;
  const forTreasure = ({ toDoor, toMiddle }: Place): number => toDoor + toMiddle / 4;

  const placed = new Map<number, Tile>();
  for (const tile of tiles) {
    const appeal = roleOf(tile) === 'treasure' ? forTreasure : forEnemy;
    const vacant = places.filter(({ toOther }) => toOther > 0);
    const best = mostBy(vacant, appeal);
    if (!best) break;
    placed.set(best.at.y * size.width + best.at.x, tile);
    for (const place of places)
      place.toOther = Math.min(place.toOther, stepsBetween(place.at, best.at));
  }
  return buildRows(size, (at) => placed.get(at.y * size.width + at.x) ?? tileAt(rows, at));
}
