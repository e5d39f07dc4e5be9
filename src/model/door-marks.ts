import type { Art } from './art.ts';
import { oneWayArt, SECRET_DOOR_ART, SHUTTER_ART, SMALL_LOCK_ART } from './door-art.ts';
import type { Dungeon, Link } from './dungeon.ts';
import type { Point } from './grid.ts';
import { keyNumber } from './keys.ts';
import { lengthAlong, placeAlong, type Course } from './link-course.ts';
import { keyLook } from './marker-art.ts';

/** In tiles: from afar, a link's marks shrink together so as not to hide the rooms. */
const LONGEST_ROW = 9;
/** In tiles from the middle of a door tile. */
const [IN_THE_WALL, IN_THE_DOORWAY] = [0.5, 1];

/** A link's signs, in the order in which they are met from `from`. `way` points the arrow. */
export const signsOf = (dungeon: Dungeon, link: Link, way: Point): Art[] => [
  ...(link.shutter ? [SHUTTER_ART] : []),
  ...(link.key === undefined ? [] : [keyLook(keyNumber(dungeon, link.key)).padlock]),
  ...(link.smallKey ? [SMALL_LOCK_ART] : []),
  ...(link.secret ? [SECRET_DOOR_ART] : []),
  ...(link.oneWay ? [oneWayArt(way)] : []),
];

/** Art of `size` tiles, centred on the tile at its place. */
export interface Mark extends Point {
  readonly art: Art;
  readonly size: number;
}

/**
 * A link's signs, in a row that begins in the doorway of `from`, or is centred on a link too short
 * for that. A shutter stands in the wall of the room that it shuts.
 */
export function doorMarks(dungeon: Dungeon, course: Course, largest = 1): Mark[] {
  const { link, doorways } = course;
  const count = signsOf(dungeon, link, doorways[0].facing).length;
  const size = Math.min(largest, LONGEST_ROW / count);
  const length = lengthAlong(course);
  const marks: Mark[] = [];
  let distance = Math.min(IN_THE_DOORWAY, (length - (count - 1) * size) / 2);
  for (let index = 0; index < count; index++, distance += size) {
    const isShutter = index === 0 && link.shutter;
    let place = placeAlong(course, isShutter ? Math.min(distance, IN_THE_WALL) : distance);
    // Round a bend, the next place along the link is nearer than it is on a straight.
    while (length > 0 && marks.some((mark) => overlaps(mark, place.at)))
      place = placeAlong(course, (distance += size / 8));
    marks.push({ ...place.at, art: signsOf(dungeon, link, place.way)[index]!, size });
  }
  return marks;
}

const overlaps = ({ x, y, size }: Mark, other: Point): boolean =>
  Math.max(Math.abs(x - other.x), Math.abs(y - other.y)) < 0.99 * size;
