import { MAX_ROOM_SIDE } from '../room.ts';
import { aroundOf, extentsOf, labelGroups, OUTSIDE, pointAt, sidesOf } from './floor-plan.ts';
import type { FloorPlan, Labels } from './floor-plan.ts';

/** Rock between rooms is shared out up to this many cells, since a small hole looks like a fault. */
const LARGEST_FILLED_HOLE = 40;

/** Gives each unclaimed cell that `mayTake` allows to the nearest room, up to `depth` cells away. */
function grow(plan: FloorPlan, rooms: Labels, depth: number, mayTake: (cell: number) => boolean) {
  const { of } = rooms;
  const around = aroundOf(plan);
  const extents = extentsOf(plan, rooms);
  const isWanted = (cell: number): boolean =>
    of[cell] === 0 && plan.cells[cell] !== OUTSIDE && mayTake(cell);
  // Room by room, so that a wall between two goes to the earlier one in one piece.
  const rims = extents.map((): number[] => []);
  of.forEach((room, cell) => {
    if (room !== 0 && around.some((step) => isWanted(cell + step))) rims[room]!.push(cell);
  });
  let rim = rims.flat();
  for (let layer = 0; layer < depth && rim.length > 0; layer++) {
    const taken: number[] = [];
    for (const cell of rim)
      for (const step of around) {
        if (!isWanted(cell + step)) continue;
        const [extent, point] = [extents[of[cell]!]!, pointAt(plan, cell + step)];
        if (extent.sideWith(point) > MAX_ROOM_SIDE) continue;
        extent.add(point.x, point.y);
        of[cell + step] = of[cell]!;
        taken.push(cell + step);
      }
    rim = taken;
  }
}

/** Tells the unclaimed cells that lie in a small hole, or inside one room. */
function holesIn(plan: FloorPlan, { of }: Labels): (cell: number) => boolean {
  const sides = sidesOf(plan);
  const holes = labelGroups(plan, sides, (cell) => of[cell] === 0 && plan.cells[cell] !== OUTSIDE);
  const hosts = new Map<number, number>();
  holes.of.forEach((hole, cell) => {
    if (hole === 0) return;
    for (const step of sides) {
      if (holes.of[cell + step] === hole) continue;
      const room = of[cell + step]!;
      hosts.set(hole, (hosts.get(hole) ?? room) === room ? room : 0);
    }
  });
  const isFilled = extentsOf(plan, holes).map(
    ({ area }, hole) => area <= LARGEST_FILLED_HOLE || hosts.get(hole) !== 0,
  );
  return (cell) => isFilled[holes.of[cell]!]!;
}

/** The rooms with the walls and gaps in them, and round them to a depth. */
export function withWalls(plan: FloorPlan, open: Labels, depth: number): Labels {
  const rooms = { ...open, of: open.of.slice() };
  grow(plan, rooms, depth, () => true);
  grow(plan, rooms, Infinity, holesIn(plan, rooms));
  return rooms;
}
