import type { Dungeon, Spot } from './dungeon.ts';
import type { Point, Rect } from './grid.ts';
import { append } from './lists.ts';
import { boundsOf, covers, intersects } from './placement.ts';
import { remembered } from './remembered.ts';
import type { Room } from './room.ts';

const BUCKET_SIDE = 32;

/** The squares of a coarse grid that a rectangle touches. */
function bucketsOf({ x, y, width, height }: Rect): string[] {
  const buckets: string[] = [];
  for (let row = Math.floor(y / BUCKET_SIDE); row * BUCKET_SIDE < y + height; row++)
    for (let column = Math.floor(x / BUCKET_SIDE); column * BUCKET_SIDE < x + width; column++)
      buckets.push(`${column},${row}`);
  return buckets;
}

const indexOf = remembered((rooms: readonly Room[]) => {
  const index = new Map<string, Room[]>();
  for (const room of rooms)
    for (const bucket of bucketsOf(boundsOf(room))) append(index, bucket, room);
  return index;
});

/** The rooms whose rectangles meet an area. */
export function roomsIn({ rooms }: Dungeon, area: Rect): Room[] {
  const isVast = (area.width / BUCKET_SIDE + 1) * (area.height / BUCKET_SIDE + 1) > rooms.length;
  const near = isVast
    ? rooms
    : new Set(bucketsOf(area).flatMap((at) => indexOf(rooms).get(at) ?? []));
  return [...near].filter((room) => intersects(boundsOf(room), area));
}

/** The tile of a room at a place in the dungeon; the topmost, should rooms overlap. */
export function spotAt(dungeon: Dungeon, { x, y }: Point): Spot | null {
  const room = roomsIn(dungeon, { x, y, width: 1, height: 1 }).findLast((each) =>
    covers(each, x, y),
  );
  return room ? { room: room.id, x: x - room.x, y: y - room.y } : null;
}
