import { lanesOf, sortsOf } from '../doors.ts';
import { placeOf, type Dungeon, type Link } from '../dungeon.ts';
import { stepsBetween } from '../grid.ts';

/** Whether a link's doors stand face to face with no tile between them, as after a split. */
export const isDirect = (dungeon: Dungeon, link: Link): boolean =>
  lanesOf(dungeon, link).every(
    ([from, to]) => stepsBetween(placeOf(dungeon, from), placeOf(dungeon, to)) === 1,
  );

export const isPlain = (link: Link): boolean =>
  link.key === undefined && sortsOf(link).length === 0;
