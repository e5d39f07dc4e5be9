import { circle, type Art } from '../../model/art.ts';
import { endsOf, roomsById, type Dungeon } from '../../model/dungeon.ts';
import { pointId, shifted, tileAt, type Point } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { append, leastBy } from '../../model/lists.ts';
import { numberArt } from '../../model/passage-art.ts';
import { boundsOf } from '../../model/placement.ts';
import { grown, tileRect } from '../../model/rects.ts';
import type { Room } from '../../model/room.ts';
import { tilesIn } from '../../model/shapes.ts';
import { VOID } from '../../model/tiles.ts';
import { middleCellOf } from '../grid/level.ts';
import type { Sketch } from './svg.ts';

/** In tiles: large enough to be read when a whole dungeon is printed on one page. */
const BADGE_SIZE = 2;
/** How far from a room's middle its number may go, in tiles. */
const REACH = 4;
/** What a place costs, in tiles of distance from the middle. */
const COSTS = { thingUnder: 100, thingBeside: 8, wallUnder: 6, wallBeside: 0.5 };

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
function badgePlace(room: Room, taken: ReadonlySet<string>, { isOpen }: Kit): Point {
  const { width, height } = boundsOf(room);
  const middle = middleCellOf({ x: 0, y: 0, width, height });
  const isTaken = (tile: Point): boolean => taken.has(pointId(shifted(tile, room)));
  const isWall = (tile: Point): boolean => !isOpen(tileAt(room.rows, tile));
  const costOf = (tile: Point): number => {
    const around = tilesIn(grown(tileRect(tile), 1));
    return (
      Math.hypot(tile.x - middle.x, tile.y - middle.y) +
      (isTaken(tile) ? COSTS.thingUnder : 0) +
      (isWall(tile) ? COSTS.wallUnder : 0) +
      around.filter(isTaken).length * COSTS.thingBeside +
      around.filter(isWall).length * COSTS.wallBeside
    );
  };
  const near = tilesIn(grown(tileRect(middle), REACH));
  const inRoom = near.filter((tile) => tileAt(room.rows, tile) !== VOID);
  return shifted(leastBy(inRoom, costOf) ?? middle, room);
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
