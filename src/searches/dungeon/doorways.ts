import { cellOf, terrainOf } from '../../analysis/dungeon/areas.ts';
import { doorTiles, linkedDoors } from '../../model/doors.ts';
import { endsOf, markersIn, spotId, type Dungeon, type Link } from '../../model/dungeon.ts';
import {
  COMPASS,
  doorsIn,
  findTiles,
  isOnOutline,
  samePoint,
  shifted,
  sizeOf,
  tileAt,
  waysOut,
  type Point,
  type Rows,
} from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { facingOf } from '../../model/link-course.ts';
import { mostBy } from '../../model/lists.ts';
import { isLocked, type Room } from '../../model/room.ts';
import { detailsAt } from '../../model/things.ts';
import { DOOR, VOID } from '../../model/tiles.ts';

/** A tile of a room's outline where a door can be. */
export interface Doorway extends Point {
  /** The way out, as an index of COMPASS. */
  readonly side: number;
  /** What speaks against a door here, in tiles of corridor. */
  readonly cost: number;
  /** Of a fixed room: the link that its door has. A new link there takes over its id, sort and width. */
  readonly link?: Link;
}

/** For each side of a room, its doorways, the cheapest first. */
export type Doorways = readonly (readonly Doorway[])[];

const COSTS = { oldDoor: -3, offCentre: 0.5, besideEnemy: 3 };
const THICKEST_WALL = 3;

const bySide = (doorways: readonly Doorway[]): Doorways =>
  COMPASS.map((_, side) =>
    doorways.filter((doorway) => doorway.side === side).sort((a, b) => a.cost - b.cost),
  );

const sideOf = (way: Point): number => COMPASS.findIndex((each) => samePoint(each, way));

const inwards = (tile: Point, way: Point, steps: number): Point =>
  shifted(tile, { x: -steps * way.x, y: -steps * way.y });

/** Whether a room has a wall all round, so that a new door has to break through it. */
export const isWalled = (rows: Rows, kit: Kit): boolean =>
  findTiles(rows, (tile, at) => tile !== DOOR && kit.isOpen(tile) && isOnOutline(rows, at))
    .length === 0;

/** Tells the tiles of the largest stretch of floor, which is where new doors and markers belong. */
export function mainFloorOf(rows: Rows, kit: Kit): (tile: Point) => boolean {
  const terrain = terrainOf(rows, kit);
  const main = terrain.areas.indexOf(mostBy(terrain.areas, ({ tiles }) => tiles)!);
  return (tile) =>
    tileAt(rows, tile) !== VOID && main >= 0 && terrain.areaOf[cellOf(terrain, tile)] === main;
}

/** The walls between a doorway and the floor behind it, itself included. */
export function wallsBehind(rows: Rows, tile: Point, kit: Kit): Point[] {
  const [way] = waysOut(rows, tile);
  const walls: Point[] = [];
  while (way && walls.length < THICKEST_WALL) {
    const next = inwards(tile, way, walls.length);
    if (kit.roleOf(tileAt(rows, next)) !== 'solid') break;
    walls.push(next);
  }
  return walls;
}

/** Where doors can be cut, with nothing of the designer's in the way. */
export function findDoorways(rows: Rows, kit: Kit, isTaken?: (tile: Point) => boolean): Doorways {
  const { width, height } = sizeOf(rows);
  const isMainFloor = mainFloorOf(rows, kit);
  const canBreak = isWalled(rows, kit);
  const outline = findTiles(rows, (_, at) => isOnOutline(rows, at));
  return bySide(
    outline.flatMap((at) => {
      const [ways, tile] = [waysOut(rows, at), tileAt(rows, at)];
      // The door at the end of a corridor has void on three sides, and leads straight on.
      const [way, ...others] =
        tile === DOOR && ways.length === 3
          ? ways.filter((each) => tileAt(rows, inwards(at, each, 1)) !== VOID)
          : ways;
      const walls = canBreak ? wallsBehind(rows, at, kit) : [];
      const inside = inwards(at, way!, Math.max(1, walls.length));
      const isClear = tile === DOOR || kit.isGround(tile) || walls.length > 0;
      if (others.length > 0 || !isClear || !isMainFloor(inside)) return [];
      if (tile !== DOOR && isTaken && [at, ...walls].some(isTaken)) return [];
      const offCentre = way!.x === 0 ? at.x - (width - 1) / 2 : at.y - (height - 1) / 2;
      const cost =
        COSTS.offCentre * Math.abs(offCentre) +
        (tile === DOOR ? COSTS.oldDoor : 0) +
        (kit.roleOf(tileAt(rows, inside)) === 'enemy' ? COSTS.besideEnemy : 0);
      return { ...at, side: sideOf(way!), cost };
    }),
  );
}

export function doorwaysOfOwn(dungeon: Dungeon, room: Room): Doorways {
  const markers = markersIn(dungeon, room.id);
  const isTaken = (tile: Point): boolean =>
    isLocked(room, tile) ||
    detailsAt(room, tile) !== undefined ||
    markers.some((marker) => samePoint(marker, tile));
  return findDoorways(room.rows, kitOf(dungeon), isTaken);
}

/** A fixed room has only the doors that it has. */
export function doorwaysOfFixed(dungeon: Dungeon, { id, rows }: Room): Doorways {
  const linked = linkedDoors(dungeon);
  const ofLinks = dungeon.links.flatMap((link) =>
    endsOf(link).flatMap((end, index) => {
      if (end.room !== id) return [];
      const { x, y } = doorTiles(dungeon, link, end)[0]!;
      const side = sideOf(facingOf(dungeon, end, endsOf(link)[1 - index]!));
      return { x, y, side, cost: 0, link };
    }),
  );
  const spare = doorsIn(rows)
    .filter((door) => isOnOutline(rows, door) && !linked.has(spotId({ ...door, room: id })))
    .map((door) => ({ ...door, side: sideOf(waysOut(rows, door)[0]!), cost: 0 }));
  return bySide([...ofLinks, ...spare]);
}
