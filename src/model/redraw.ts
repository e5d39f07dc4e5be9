import { doorTiles, waysOfDoor } from './doors.ts';
import { endsOf, markersIn, type Dungeon } from './dungeon.ts';
import { updateRoom } from './edit-room.ts';
import {
  buildRows,
  findTiles,
  isOnOutline,
  neighbours,
  samePoint,
  sizeOf,
  tileAt,
  type Point,
  type Rows,
} from './grid.ts';
import { kitOf, type Kit } from './kit.ts';
import { LOCK_MARK, type Room } from './room.ts';
import type { MoveTile } from './things.ts';
import { DOOR, FLOOR, VOID, type Tile } from './tiles.ts';

/** What to put at a place. Whatever is left out stays as it is. */
export interface Change extends Point {
  readonly tile?: Tile | undefined;
  readonly isLocked?: boolean | undefined;
}

export interface Redrawn {
  readonly dungeon: Dungeon;
  /** Linked doors that the edit would have destroyed, and so left where they were. */
  readonly keptDoors: readonly Point[];
  /** Likewise the start, the exit and keys. */
  readonly keptMarkers: readonly Point[];
  /** The edit would have left nothing but void, and so was not made. */
  readonly isRefused: boolean;
}

/** A tile that the rest of the dungeon depends on, and where the edit wants it. */
interface Anchor {
  readonly from: Point;
  readonly to: Point | null;
  readonly isDoor: boolean;
  /** Shared by the tiles of one wide door, which move together or not at all. */
  readonly wideLink?: string | undefined;
}

function overwrite(
  rows: Rows,
  changes: readonly Change[],
  pick: (change: Change) => string | undefined,
): Rows {
  const cells = rows.map((row) => row.split(''));
  for (const change of changes) {
    const row = cells[change.y];
    const old = row?.[change.x];
    if (row && old) row[change.x] = pick(change) ?? old;
  }
  return cells.map((row) => row.join(''));
}

const withTiles = (rows: Rows, changes: readonly Change[]): Rows =>
  overwrite(rows, changes, (change) => change.tile);

function locksAfter(room: Room, changes: readonly Change[]): Rows {
  const locks = room.locked ?? buildRows(sizeOf(room.rows), () => '.');
  return overwrite(locks, changes, ({ isLocked }) =>
    isLocked === undefined ? undefined : isLocked ? LOCK_MARK : '.',
  );
}

function anchorsOf(dungeon: Dungeon, room: Room, moveTile: MoveTile): Anchor[] {
  const anchor = ({ x, y }: Point, isDoor: boolean) => ({
    from: { x, y },
    to: moveTile({ x, y }),
    isDoor,
  });
  const doors = dungeon.links.flatMap((link) => {
    const end = endsOf(link).find((door) => door.room === room.id);
    const tiles = end ? doorTiles(dungeon, link, end) : [];
    const wideLink = tiles.length > 1 ? link.id : undefined;
    return tiles.map((tile) => ({ ...anchor(tile, true), wideLink }));
  });
  return [...doors, ...markersIn(dungeon, room.id).map((marker) => anchor(marker, false))];
}

function holdsAt(anchor: Anchor, place: Point, old: Rows, rows: Rows, kit: Kit): boolean {
  if (!anchor.isDoor) return kit.isOpen(tileAt(rows, place));
  return (
    tileAt(rows, place) === DOOR && (isOnOutline(rows, place) || !isOnOutline(old, anchor.from))
  );
}

/** The old tiles that an anchor needs in order to stay: its own, and the void that a door opens on. */
function footingOf({ from, isDoor, wideLink }: Anchor, old: Rows): Change[] {
  const outside = isDoor ? neighbours(from).filter((next) => tileAt(old, next) === VOID) : [];
  // A wide door opens on one side, which for its tile in a corner need not be the edge.
  const isOnEdge = wideLink === undefined && outside.some(({ x, y }) => old[y]?.[x] === undefined);
  return [from, ...(isOnEdge ? [] : outside)].map((point) => ({
    ...point,
    tile: tileAt(old, point),
  }));
}

/** Puts back the anchors that cannot follow the edit. Each one put back may block another. */
function keepAnchors(anchors: readonly Anchor[], old: Rows, wanted: Rows, kit: Kit) {
  const kept = new Set<Anchor>();
  let rows = wanted;
  const placeOf = (anchor: Anchor) => (kept.has(anchor) ? anchor.from : anchor.to);
  const isBroken = (wideLink: string): boolean => {
    const tiles = anchors.filter((anchor) => anchor.wideLink === wideLink);
    return (
      waysOfDoor(
        rows,
        tiles.map((tile) => placeOf(tile) ?? tile.from),
      ).length === 0
    );
  };
  const isFailing = (anchor: Anchor): boolean => {
    const place = placeOf(anchor);
    if (!place || !holdsAt(anchor, place, old, rows, kit)) return true;
    if (anchor.wideLink !== undefined && isBroken(anchor.wideLink)) return true;
    const isOnIt = (other: Anchor) =>
      other.isDoor && samePoint(placeOf(other) ?? other.from, place);
    return anchor.isDoor && !samePoint(place, anchor.from) && anchors.filter(isOnIt).length > 1;
  };
  const findFailing = () => anchors.find((anchor) => !kept.has(anchor) && isFailing(anchor));
  for (let failing = findFailing(); failing; failing = findFailing()) {
    // A marker may stand on a linked door; the two stay together.
    const { from } = failing;
    for (const anchor of anchors) {
      if (!samePoint(anchor.from, from)) continue;
      kept.add(anchor);
      rows = withTiles(rows, footingOf(anchor, old));
    }
  }
  return { rows, kept: [...kept] };
}

/** Doors that the edit left inside the room become floor. An imported room's own such doors stay. */
function withoutInnerDoors(old: Rows, rows: Rows, moveTile: MoveTile): Rows {
  const innerDoors = (of: Rows) =>
    findTiles(of, (tile, at) => tile === DOOR && !isOnOutline(of, at));
  const excused = innerDoors(old).flatMap((door) => [door, moveTile(door) ?? door]);
  const strays = innerDoors(rows).filter(
    (door) => !excused.some((other) => samePoint(other, door)),
  );
  return withTiles(
    rows,
    strays.map((door) => ({ ...door, tile: FLOOR })),
  );
}

/**
 * Changes a room's tiles and locks, in order, without ever losing a link, the start, the exit or a
 * key: each follows `moveTile` if its new tile can hold it, and otherwise keeps its old one.
 */
export function redraw(
  dungeon: Dungeon,
  room: Room,
  changes: readonly Change[],
  moveTile: MoveTile = (point) => point,
): Redrawn {
  const anchors = anchorsOf(dungeon, room, moveTile);
  const { rows, kept } = keepAnchors(
    anchors,
    room.rows,
    withTiles(room.rows, changes),
    kitOf(dungeon),
  );
  if (rows.every((row) => row === VOID.repeat(row.length))) {
    return { dungeon, keptDoors: [], keptMarkers: [], isRefused: true };
  }
  const isKept = (point: Point) => kept.some(({ from }) => samePoint(from, point));
  const tiles = {
    rows: withoutInnerDoors(room.rows, rows, moveTile),
    locked: locksAfter(
      room,
      changes.filter((change) => !isKept(change)),
    ),
  };
  return {
    dungeon: updateRoom(dungeon, room.id, tiles, (at) => (isKept(at) ? at : moveTile(at))),
    keptDoors: kept.filter(({ isDoor }) => isDoor).map(({ from }) => from),
    keptMarkers: kept.filter(({ isDoor }) => !isDoor).map(({ from }) => from),
    isRefused: false,
  };
}
