import { sizeOf, tileAt, type Point, type Rect, type Rows } from '../../model/grid.ts';
import type { Kit } from '../../model/kit.ts';
import { MAX_ROOM_SIDE, MIN_ROOM_SIDE } from '../../model/room.ts';
import { VOID } from '../../model/tiles.ts';

/** A cut goes this many tiles out of its way to cross one open tile fewer. */
const DETOUR_FOR_A_CROSSING = 4;

/** The smallest rectangle around all that is not void. */
function usedArea(rows: Rows): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  rows.forEach((row, y) => {
    const first = row.search(/[^_]/);
    if (first < 0) return;
    let end = row.length;
    while (row[end - 1] === VOID) end--;
    [left, top, right, bottom] = [
      Math.min(left, first),
      Math.min(top, y),
      Math.max(right, end),
      y + 1,
    ];
  });
  if (bottom === 0) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The fewest stretches that rooms allow, cut where walls already stand if that can be done. */
function stretches(start: number, length: number, crossingsAt: (line: number) => number) {
  const end = start + length;
  const found: (readonly [start: number, length: number])[] = [];
  for (let left = Math.ceil(length / MAX_ROOM_SIDE); left > 1; left--) {
    const even = start + (end - start) / left;
    const last = Math.min(start + MAX_ROOM_SIDE, end - MIN_ROOM_SIDE * (left - 1));
    let [best, leastCost] = [last, Infinity];
    const first = Math.max(start + MIN_ROOM_SIDE, end - MAX_ROOM_SIDE * (left - 1));
    for (let line = first; line <= last; line++) {
      const cost = crossingsAt(line) * DETOUR_FOR_A_CROSSING + Math.abs(line - even);
      if (cost < leastCost) [best, leastCost] = [line, cost];
    }
    found.push([start, best - start]);
    start = best;
  }
  return [...found, [start, end - start] as const];
}

export const fitsOneRoom = (rows: Rows): boolean =>
  rows.length <= MAX_ROOM_SIDE && sizeOf(rows).width <= MAX_ROOM_SIDE;

/** The parts of a grid that become rooms: all of it, or its used cells in pieces that fit. */
export function cutIntoRooms(rows: Rows, { isOpen }: Kit): Rect[] {
  if (fitsOneRoom(rows)) return [{ x: 0, y: 0, ...sizeOf(rows) }];
  const area = usedArea(rows);
  const crossings = (count: number, step: Point, pointAt: (along: number) => Point): number => {
    let open = 0;
    for (let along = 0; along < count; along++) {
      const { x, y } = pointAt(along);
      if (isOpen(tileAt(rows, { x, y })) && isOpen(tileAt(rows, { x: x - step.x, y: y - step.y })))
        open++;
    }
    return open;
  };
  const columns = stretches(area.x, area.width, (x) =>
    crossings(area.height, { x: 1, y: 0 }, (along) => ({ x, y: area.y + along })),
  );
  const bands = stretches(area.y, area.height, (y) =>
    crossings(area.width, { x: 0, y: 1 }, (along) => ({ x: area.x + along, y })),
  );
  return bands.flatMap(([y, height]) => columns.map(([x, width]) => ({ x, y, width, height })));
}

/** A part of a grid, filled up with void to the least size of a room. */
export function rowsIn(rows: Rows, { x, y, width, height }: Rect): Rows {
  return Array.from({ length: Math.max(height, MIN_ROOM_SIDE) }, (_, row) =>
    (row < height ? rows[y + row]!.slice(x, x + width) : '').padEnd(MIN_ROOM_SIDE, VOID),
  );
}
