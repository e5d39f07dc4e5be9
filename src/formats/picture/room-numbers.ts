import { circle, type Art } from '../../model/art.ts';
import { endsOf, roomsById, type Dungeon } from '../../model/dungeon.ts';
import { findTiles, pointId, shifted, stepsBetween, tileAt, type Point } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { append, leastBy } from '../../model/lists.ts';
import { numberArt } from '../../model/passage-art.ts';
import { boundsOf } from '../../model/placement.ts';
import { grown, tileRect } from '../../model/rects.ts';
import type { Room } from '../../model/room.ts';
import { tilesIn } from '../../model/shapes.ts';
import { terrainAt } from '../../model/things.ts';
import { isBuiltIn, VOID } from '../../model/tiles.ts';
import { middleCellOf } from '../grid/level.ts';
import type { Sketch } from './svg.ts';

/** In tiles: large enough to be read when a whole dungeon is printed on one page. */
const BADGE_SIZE = 2;
/** In steps from a room's middle. Its number goes further only if it would hide something there. */
const NEAR = 6;
/** What a place costs, in tiles of distance from the middle. */
const COSTS = { thingUnder: 1000, thingBeside: 8, wallUnder: 6, groundUnder: 4, wallBeside: 0.5 };

/** In the order in which a party might explore them from the start, one wing after another. */
export function roomsByNumber(dungeon: Dungeon): Room[] {
  const onward = new Map<string, string[]>();
  for (const [a, b] of dungeon.links.map(endsOf)) {
    append(onward, a.room, b.room);
    append(onward, b.room, a.room);
  }
  const visited = new Set<string>();
  const waiting = dungeon.rooms.map(({ id }) => id).reverse();
  if (dungeon.start) waiting.push(dungeon.start.room);
  for (let id; (id = waiting.pop()) !== undefined;) {
    if (!visited.has(id)) waiting.push(...(onward.get(id) ?? []).toReversed());
    visited.add(id);
  }
  return [...visited].map((id) => roomsById(dungeon).get(id)!);
}

/** Round, unlike the plates on stairs. */
function badgeArt(number: number): Art {
  const [, ...digits] = numberArt(number);
  const path = circle(12, 12, 5 + 1.7 * digits.length);
  return [{ path, fill: 'paper', stroke: 'ink', width: 0.6 }, ...digits];
}

/** Near the room's middle, where it hides the least. */
function badgePlace(room: Room, taken: ReadonlySet<string>, kit: Kit): Point {
  const { width, height } = boundsOf(room);
  const middle = middleCellOf({ x: 0, y: 0, width, height });
  const ownRoleAt = (tile: Point) => {
    const terrain = terrainAt(room, tile, kit);
    return isBuiltIn(terrain) ? undefined : kit.roleOf(terrain);
  };
  const isGround = (tile: Point): boolean => ownRoleAt(tile) === 'floor';
  // The designer's hazards, gaps and solids mean as much as things do.
  const isTaken = (tile: Point): boolean =>
    taken.has(pointId(shifted(tile, room))) || (ownRoleAt(tile) !== undefined && !isGround(tile));
  const isWall = (tile: Point): boolean => !kit.isOpen(tileAt(room.rows, tile));
  const costOf = (tile: Point): number => {
    const around = tilesIn(grown(tileRect(tile), 1));
    return (
      Math.hypot(tile.x - middle.x, tile.y - middle.y) +
      (isTaken(tile) ? COSTS.thingUnder : 0) +
      (isWall(tile) ? COSTS.wallUnder : 0) +
      (isGround(tile) ? COSTS.groundUnder : 0) +
      around.filter(isTaken).length * COSTS.thingBeside +
      around.filter(isWall).length * COSTS.wallBeside
    );
  };
  const inRoom = findTiles(room.rows, (tile) => tile !== VOID);
  const near = inRoom.filter((tile) => stepsBetween(tile, middle) <= NEAR);
  const best = leastBy(near, costOf);
  const isClear = best && !isTaken(best);
  return shifted(isClear ? best : (leastBy(inRoom, costOf) ?? middle), room);
}

/** Keeps clear only of the things on show, so that a number's place gives no secret away. */
export function drawRoomNumbers(
  sketch: Sketch,
  whole: Dungeon,
  shown: Dungeon,
  things: readonly Point[],
): void {
  const taken = new Set(things.map(pointId));
  roomsByNumber(whole).forEach(({ id }, index) => {
    const room = roomsById(shown).get(id);
    if (room)
      sketch.stamp(badgeArt(index + 1), badgePlace(room, taken, kitOf(shown)), {
        size: BADGE_SIZE,
      });
  });
}
