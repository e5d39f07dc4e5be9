import { findTiles, samePoint, type Point, type Rows } from '../model/grid.ts';
import type { HasKinds } from '../model/kit.ts';
import { PORTAL } from '../model/tiles.ts';

export const HERO_HIT_POINTS = 10;
export const MOST_HIT_POINTS = 99;

/** A room, and where the hero comes in. */
export interface Entry extends HasKinds {
  readonly rows: Rows;
  /** What the things stand on. */
  readonly ground?: Rows | undefined;
  readonly start: Point;
  /** Null in a room that the hero only passes through. */
  readonly exit: Point | null;
}

/** A room that can be won. */
export interface Level extends Entry {
  readonly exit: Point;
}

export const portalsIn = (rows: Rows): Point[] => findTiles(rows, (tile) => tile === PORTAL);

/** Why the portals of a room lead nowhere, if that is so. */
function portalFault(rows: Rows): string | null {
  const count = portalsIn(rows).length;
  if (count === 0 || count === 2) return null;
  return count === 1
    ? 'The portal has no partner. Add a second one, or remove it.'
    : `There are ${count} portals, but a room takes one pair.`;
}

/** Why the rules do not apply to a level, if that is so. */
export const levelFault = ({ rows, start, exit }: Level): string | null =>
  samePoint(start, exit) ? 'The way in and the way out are the same tile.' : portalFault(rows);
