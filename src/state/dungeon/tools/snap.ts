import { placeOf, type Dungeon } from '../../../model/dungeon.ts';
import { shifted, type Point } from '../../../model/grid.ts';
import { homeOffsets } from '../../../model/home-offsets.ts';
import { boundsOf } from '../../../model/placement.ts';
import { enclose, grown } from '../../../model/rects.ts';
import { roomsIn } from '../../../model/room-index.ts';

/** Rooms further off than this many tiles do not attract. */
const NEIGHBOURHOOD = 8;

function nearestWithin(
  reach: number,
  wanted: number,
  stops: readonly number[],
): number | undefined {
  const miss = (stop: number): number => Math.abs(stop - wanted);
  return stops.filter((stop) => miss(stop) <= reach).sort((a, b) => miss(a) - miss(b))[0];
}

/**
 * Rounds a drag of rooms to whole tiles. Within `reach`, it prefers their place in the author's
 * map, then an offset that lines up linked doors, then one that lines up an edge with a neighbour's.
 */
export function snapOffset(
  dungeon: Dungeon,
  roomIds: readonly string[],
  wanted: Point,
  reach: number,
): Point {
  const moving = new Set(roomIds);
  const bounds = enclose(dungeon.rooms.filter(({ id }) => moving.has(id)).map(boundsOf));
  if (!bounds) return { x: 0, y: 0 };
  const home = homeOffsets(dungeon, roomIds).find(
    ({ x, y }) => Math.max(Math.abs(x - wanted.x), Math.abs(y - wanted.y)) <= reach,
  );
  if (home) return home;
  const neighbours = roomsIn(dungeon, grown(shifted(bounds, wanted), NEIGHBOURHOOD))
    .filter(({ id }) => !moving.has(id))
    .map(boundsOf);
  const doors = dungeon.links
    .filter(({ from, to }) => moving.has(from.room) !== moving.has(to.room))
    .map(({ from, to }) =>
      moving.has(from.room) ? { own: from, far: to } : { own: to, far: from },
    );

  const along = (axis: 'x' | 'y', side: 'width' | 'height'): number => {
    const doorStops = doors.map(
      ({ own, far }) => placeOf(dungeon, far)[axis] - placeOf(dungeon, own)[axis],
    );
    const edgeStops = neighbours.flatMap((other) => {
      const starts = other[axis] - bounds[axis];
      return [starts, starts + other[side] - bounds[side]];
    });
    return (
      nearestWithin(reach, wanted[axis], doorStops) ??
      nearestWithin(reach, wanted[axis], edgeStops) ??
      Math.round(wanted[axis])
    );
  };
  return { x: along('x', 'width'), y: along('y', 'height') };
}
