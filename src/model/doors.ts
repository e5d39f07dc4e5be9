import { endsOf, roomsById, sameSpot, spotId } from './dungeon.ts';
import type { Dungeon, Link, Spot } from './dungeon.ts';
import { pointId, shifted, SIDES, tileAt, waysOut, type Point, type Rows } from './grid.ts';
import { keyName } from './keys.ts';
import { enclose, tileRect } from './rects.ts';
import { DOOR, VOID } from './tiles.ts';

export const MAX_DOOR_WIDTH = 8;

/** The sorts of door that a link is or is not, besides needing a kept key. They combine freely. */
export const DOOR_SORTS = ['smallKey', 'oneWay', 'secret', 'shutter'] as const;
export type DoorSort = (typeof DOOR_SORTS)[number];

export const DOOR_SORT_NAMES: Readonly<Record<DoorSort, string>> = {
  smallKey: 'Small key',
  oneWay: 'One-way',
  secret: 'Secret',
  shutter: 'Shutter',
};

export const sortsOf = (link: Link): DoorSort[] => DOOR_SORTS.filter((sort) => link[sort]);

export const isLockedLink = (link: Link): boolean =>
  link.key !== undefined || link.smallKey === true;

/** All that is not plain about a door, as in ["needs the Star key", "secret"]. */
export function describeDoor(dungeon: Dungeon, link: Link): string[] {
  return [
    ...(link.key === undefined ? [] : [`needs the ${keyName(dungeon, link.key)}`]),
    ...(link.smallKey ? ['uses up a small key'] : []),
    ...(link.oneWay ? ['one-way'] : []),
    ...(link.secret ? ['secret'] : []),
    ...(link.shutter ? ['shutter'] : []),
    ...((link.width ?? 1) > 1 ? [`${link.width} tiles wide`] : []),
  ];
}

/** The door tiles in line with `door` that open the same way: up to `width`, first those after it. */
function doorRun<T extends Point>(rows: Rows, door: T, way: Point, width: number): T[] {
  const along = { x: Math.abs(way.y), y: Math.abs(way.x) };
  const run = [door];
  const extendsRun = (tile: T): boolean =>
    run.length < width && tileAt(rows, tile) === DOOR && tileAt(rows, shifted(tile, way)) === VOID;
  for (let next = shifted(door, along); extendsRun(next); next = shifted(next, along))
    run.push(next);
  const back = { x: -along.x, y: -along.y };
  for (let next = shifted(door, back); extendsRun(next); next = shifted(next, back))
    run.unshift(next);
  return run;
}

/** The tiles of one end of a link, in reading order: fewer than its width if the room lacks them. */
export function doorTiles(dungeon: Dungeon, { width = 1 }: Pick<Link, 'width'>, end: Spot): Spot[] {
  if (width === 1) return [end];
  const rows = roomsById(dungeon).get(end.room)?.rows ?? [];
  return waysOut(rows, end)
    .map((way) => doorRun(rows, end, way, width))
    .reduce((longest, run) => (run.length > longest.length ? run : longest), [end]);
}

/** The sides on which these tiles make one door: none unless they lie in line, on the outline. */
export function waysOfDoor(rows: Rows, tiles: readonly Point[]): Point[] {
  const box = enclose(tiles.map(tileRect));
  if (!box || new Set(tiles.map(pointId)).size < tiles.length) return [];
  return SIDES.filter(
    (way) =>
      (way.x === 0 ? box.width : box.height) === tiles.length &&
      box.width * box.height === tiles.length &&
      tiles.every((tile) => tileAt(rows, shifted(tile, way)) === VOID),
  );
}

/** The first of `tiles` from which `doorTiles` finds a door of this width among them alone. */
export const endAmong = (dungeon: Dungeon, tiles: readonly Spot[], width = tiles.length) =>
  tiles.find((end) => {
    const found = doorTiles(dungeon, { width }, end);
    return found.length === width && found.every((a) => tiles.some((b) => sameSpot(a, b)));
  });

/** Every tile of both ends. */
export const tilesOfLink = (dungeon: Dungeon, link: Link): Spot[] =>
  endsOf(link).flatMap((end) => doorTiles(dungeon, link, end));

/** The pairs of tiles between which a link can be crossed: one pair for each tile of its width. */
export function lanesOf(dungeon: Dungeon, link: Link): [from: Spot, to: Spot][] {
  const [from, to] = [doorTiles(dungeon, link, link.from), doorTiles(dungeon, link, link.to)];
  return from.slice(0, to.length).map((tile, at) => [tile, to[at]!]);
}

/** The link that a door tile carries. */
export const linkAt = (dungeon: Dungeon, door: Spot): Link | undefined =>
  dungeon.links.find(
    (link) =>
      (link.from.room === door.room || link.to.room === door.room) &&
      tilesOfLink(dungeon, link).some((tile) => sameSpot(tile, door)),
  );

/** The tile across a door tile's link. */
export function doorBeyond(dungeon: Dungeon, door: Spot): Spot | undefined {
  const link = linkAt(dungeon, door);
  const lane =
    link && lanesOf(dungeon, link).find((ends) => ends.some((end) => sameSpot(end, door)));
  return lane?.find((end) => end.room !== door.room);
}

/** The `spotId` of every door tile that carries a link. */
export const linkedDoors = (dungeon: Dungeon): Set<string> =>
  new Set(dungeon.links.flatMap((link) => tilesOfLink(dungeon, link)).map(spotId));

export function withWidth({ width: _width, ...link }: Link, width: number): Link {
  return width > 1 ? { ...link, width } : link;
}
