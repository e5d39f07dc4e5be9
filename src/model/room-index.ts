import type { Dungeon, Spot } from './dungeon.ts';
import type { Point, Rect } from './grid.ts';
import { append } from './lists.ts';
import { boundsOf, covers } from './placement.ts';
import { intersects } from './rects.ts';
import { remembered } from './remembered.ts';
import type { Room } from './room.ts';

const BUCKET_SIDE = 32;
const BUCKETS_A_ROW = 4096;

/** Numbers the squares of a coarse grid that a rectangle touches. Far-off ones may share a number. */
function bucketsOf({ x, y, width, height }: Rect): number[] {
  const buckets: number[] = [];
  for (let row = Math.floor(y / BUCKET_SIDE); row * BUCKET_SIDE < y + height; row++)
    for (let column = Math.floor(x / BUCKET_SIDE); column * BUCKET_SIDE < x + width; column++)
      buckets.push(row * BUCKETS_A_ROW + column);
  return buckets;
}

const indexOf = remembered((rooms: readonly Room[]) => {
  const index = new Map<number, Room[]>();
  for (const room of rooms)
    for (const bucket of bucketsOf(boundsOf(room))) append(index, bucket, room);
  return index;
});

/** The rooms whose rectangles meet an area. */
export function roomsIn({ rooms }: Dungeon, area: Rect): Room[] {
  const isVast = (area.width / BUCKET_SIDE + 1) * (area.height / BUCKET_SIDE + 1) > rooms.length;
  if (isVast) return rooms.filter((room) => intersects(boundsOf(room), area));
  const index = indexOf(rooms);
  const found = new Set<Room>();
  for (const bucket of bucketsOf(area))
    for (const room of index.get(bucket) ?? [])
      if (intersects(boundsOf(room), area)) found.add(room);
  return [...found];
}

/** The tile of a room at a place in the dungeon; the topmost, should rooms overlap. */
export function spotAt(dungeon: Dungeon, { x, y }: Point): Spot | null {
  const room = roomsIn(dungeon, { x, y, width: 1, height: 1 }).findLast((each) =>
    covers(each, x, y),
  );
  return room ? { room: room.id, x: x - room.x, y: y - room.y } : null;
}
