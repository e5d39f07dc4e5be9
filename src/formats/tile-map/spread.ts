import { enclose, grown } from '../../model/rects.ts';
import { roomsIn } from '../../model/room-index.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import type { Point, Rect } from '../../model/grid.ts';
import { sumBy } from '../../model/numbers.ts';
import { boundsOf, crowds, WALL_GAP } from '../../model/placement.ts';
import type { Room } from '../../model/room.ts';

function spreadAlong(spans: readonly (readonly [start: number, length: number])[], gap: number) {
  const ordered = spans.toSorted((a, b) => a[0] - b[0]);
  const moved = new Map<number, number>();
  for (const [start] of ordered) {
    if (moved.has(start)) continue;
    let place = start;
    for (const [earlier, length] of ordered) {
      if (earlier >= start) break;
      const room = earlier + length <= start ? length + gap : 0;
      place = Math.max(place, moved.get(earlier)! + Math.max(start - earlier, room));
    }
    moved.set(start, place);
  }
  return moved;
}

/** New places that part neighbours by `gap`. What was in a row or a column stays in it. */
function spreadApart(rects: readonly Rect[], gap: number): Point[] {
  const columns = spreadAlong(
    rects.map(({ x, width }) => [x, width]),
    gap,
  );
  const rows = spreadAlong(
    rects.map(({ y, height }) => [y, height]),
    gap,
  );
  return rects.map(({ x, y }) => ({ x: columns.get(x)!, y: rows.get(y)! }));
}

/** Enough for a corridor between two rooms that are set aside. */
const AISLE = 5;

/** The rooms, with those that `clashes` with an earlier one set out in rows below the rest. */
export function setAside(dungeon: Dungeon, clashes: (a: Room, b: Room) => boolean): Room[] {
  const bounds = enclose(dungeon.rooms.map(boundsOf)) ?? { x: 0, y: 0, width: 0, height: 0 };
  const area = sumBy(dungeon.rooms, ({ rows }) => rows.length * rows[0]!.length);
  const right = bounds.x + Math.max(bounds.width, 2 * Math.sqrt(area));
  const kept = new Set<Room>();
  let [x, y, bottom] = [Infinity, 0, bounds.y + bounds.height];
  return dungeon.rooms.map((room) => {
    const rect = boundsOf(room);
    const near = roomsIn(dungeon, grown(rect, AISLE));
    if (!near.some((other) => kept.has(other) && clashes(room, other))) {
      kept.add(room);
      return room;
    }
    if (x + rect.width > right) [x, y] = [bounds.x, bottom + AISLE];
    const moved = { ...room, x, y };
    x += rect.width + AISLE;
    bottom = Math.max(bottom, y + rect.height);
    return moved;
  });
}

export function withRoomsSpread(dungeon: Dungeon, gap: number): Dungeon {
  const places = spreadApart(dungeon.rooms.map(boundsOf), gap);
  return { ...dungeon, rooms: dungeon.rooms.map((room, index) => ({ ...room, ...places[index] })) };
}

/** The same dungeon if there is space for a wall between all its rooms; else one where there is. */
export function withSpaceForWalls(dungeon: Dungeon): Dungeon {
  const isRoomy = setAside(dungeon, crowds).every((room, index) => room === dungeon.rooms[index]);
  if (isRoomy) return dungeon;
  const spread = withRoomsSpread(dungeon, WALL_GAP);
  return { ...spread, rooms: setAside(spread, crowds) };
}
