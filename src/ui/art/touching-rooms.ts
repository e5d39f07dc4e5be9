import type { Dungeon } from '../../model/dungeon.ts';
import { doorsIn, shifted, sizeOf, type Point, type Rect, type Rows } from '../../model/grid.ts';
import { doorFacing } from '../../model/masonry.ts';
import { lacksDoorInMap } from '../../model/partition/direct-links.ts';
import { covers } from '../../model/placement.ts';
import { grown } from '../../model/rects.ts';
import { roomsIn } from '../../model/room-index.ts';
import type { Room } from '../../model/room.ts';
import type { Place, RoomDrawing } from './draw-room.ts';
import { withPixelPen } from './pixel-pen.ts';

/** In tiles. */
const DASH = { starts: [0.1, 0.6], length: 0.3, thickness: 0.05 };

/** A room and the tiles round it, where its outer wall goes. */
export const ringOf = (rows: Rows): Rect => grown({ x: 0, y: 0, ...sizeOf(rows) }, 1);

/** The rooms that reach into the ring of one that is drawn among them. */
export const roomsInRing = (rows: Rows, { dungeon, room, at }: Place): Room[] =>
  at ? roomsIn(dungeon, shifted(ringOf(rows), at)).filter(({ id }) => id !== room?.id) : [];

/** All about them that shows in its picture, to compare one by one. */
export const contextOfRing = (dungeon: Dungeon, room: Room): unknown[] =>
  roomsInRing(room.rows, { dungeon, room, at: room }).flatMap(({ rows, x, y }) => [
    rows,
    x - room.x,
    y - room.y,
  ]);

/** Keeps a room's ring off the rooms beside it, but for one pixel, which closes the seam between them. */
export function clipBeside(context: CanvasRenderingContext2D, rows: Rows, place: Place): void {
  const others = roomsInRing(rows, place);
  if (!place.at || others.length === 0) return;
  const { at } = place;
  const [own, ring, pixel] = [{ x: 0, y: 0, rows }, ringOf(rows), 1 / context.getTransform().a];
  const right = ring.x + ring.width;
  const isFree = (x: number, y: number): boolean =>
    covers(own, x, y) || !others.some((other) => covers(other, at.x + x, at.y + y));
  context.beginPath();
  for (let y = ring.y; y < ring.y + ring.height; y++)
    for (let x = ring.x; x < right; x++) {
      const start = x;
      while (x < right && isFree(x, y)) x++;
      if (x > start) context.rect(start - pixel, y - pixel, x - start + 2 * pixel, 1 + 2 * pixel);
    }
  context.clip();
}

/** Whether the author's map has no door for a door tile, as where it was split into rooms. */
export const isOpeningAt = ({ place }: RoomDrawing, door: Point): boolean =>
  place !== undefined && lacksDoorInMap(place.dungeon, place.room?.origin, door);

/** A dashed line along the outer edge of each opening, which hides nothing of the map. */
export function markOpenings(
  context: CanvasRenderingContext2D,
  rows: Rows,
  drawing: RoomDrawing,
): void {
  const { palette, facing, kit, place } = drawing;
  if (!place?.room?.origin) return;
  withPixelPen(context, (pen) => {
    const thickness = Math.max(DASH.thickness, 1 / pen.scale);
    for (const { x, y } of doorsIn(rows).filter((door) => isOpeningAt(drawing, door))) {
      const side = facing?.({ x, y }) ?? doorFacing(rows, { x, y }, kit);
      const across = side && side.x + side.y > 0 ? 1 - thickness : 0;
      for (const along of DASH.starts)
        if (side?.x) pen.fill(palette.blue, x + across, y + along, thickness, DASH.length);
        else pen.fill(palette.blue, x + along, y + across, DASH.length, thickness);
    }
  });
}
