import { aroundOf, extentsOf, labelGroups, SOLID, type FloorPlan } from './floor-plan.ts';

/** A free-standing block up to this size is a pillar or furniture, and bounds no room. */
const LARGEST_PILLAR = 4;

/** How much space there is at each cell of a plan. */
export interface Clearance {
  readonly walls: Uint8Array;
  /** Clear squares that may hold pillars, and those that may not. */
  readonly squares: Uint8Array;
  readonly bareSquares: Uint8Array;
}

/** 1 for the cells that bound rooms: void, and solid cells other than pillars. */
function wallsOf(plan: FloorPlan): Uint8Array {
  const { cells } = plan;
  const blocks = labelGroups(plan, aroundOf(plan), (cell) => cells[cell]! <= SOLID);
  const isPillar = extentsOf(plan, blocks).map(
    ({ width, height }, label) =>
      label !== blocks.of[0] && Math.max(width, height) <= LARGEST_PILLAR,
  );
  return cells.map((sort, cell) => Number(sort <= SOLID && !isPillar[blocks.of[cell]!]));
}

/** For each cell, the side of the largest square without walls that has it at the bottom right. */
function clearSquares({ stride, cells }: FloorPlan, walls: Uint8Array): Uint8Array {
  const sides = new Uint8Array(cells.length);
  for (let cell = stride + 1; cell < cells.length; cell++)
    if (!walls[cell])
      sides[cell] =
        1 + Math.min(254, sides[cell - 1]!, sides[cell - stride]!, sides[cell - stride - 1]!);
  return sides;
}

export function clearanceOf(plan: FloorPlan): Clearance {
  const walls = wallsOf(plan);
  const solids = plan.cells.map((sort) => Number(sort <= SOLID));
  return { walls, squares: clearSquares(plan, walls), bareSquares: clearSquares(plan, solids) };
}
