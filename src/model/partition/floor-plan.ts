import { sizeOf, type Point, type Rect, type Rows, type Size } from '../grid.ts';
import type { Kit } from '../kit.ts';
import { DOOR, VOID, type Tile } from '../tiles.ts';

// What a cell is. From OCCUPIED on it can be walked, and from FREE on it can become a door tile.
export const OUTSIDE = 0;
export const SOLID = 1;
export const GAP = 2;
export const OCCUPIED = 3;
export const FREE = 4;
export const MAP_DOOR = 5;

/** A level of any size as one array, with a border so that every cell has eight neighbours. */
export interface FloorPlan extends Size {
  readonly stride: number;
  readonly cells: Uint8Array;
}

/** For each cell of a plan, a number from 1 to `count`; 0 for none. */
export interface Labels {
  readonly of: Int32Array;
  readonly count: number;
}

export const cellAt = ({ stride }: FloorPlan, { x, y }: Point): number => (y + 1) * stride + x + 1;

export const pointAt = ({ stride }: FloorPlan, cell: number): Point => ({
  x: (cell % stride) - 1,
  y: Math.floor(cell / stride) - 1,
});

export const sidesOf = ({ stride }: FloorPlan): number[] => [-1, 1, -stride, stride];

export const aroundOf = (plan: FloorPlan): number[] => [
  ...sidesOf(plan),
  ...[-1, 1].flatMap((x) => [x - plan.stride, x + plan.stride]),
];

function sortOf(tile: Tile, kit: Kit): number {
  if (tile === VOID) return OUTSIDE;
  if (tile === DOOR) return MAP_DOOR;
  if (kit.isOpen(tile)) return kit.isGround(tile) ? FREE : OCCUPIED;
  return kit.roleOf(tile) === 'gap' ? GAP : SOLID;
}

/** `occupied` are open cells that must stay as they are, whatever their tile. */
export function floorPlanOf(
  rows: Rows,
  kit: Kit,
  doors: readonly Point[],
  occupied: readonly Point[],
): FloorPlan {
  const { width, height } = sizeOf(rows);
  const cells = new Uint8Array((width + 2) * (height + 2));
  const plan = { width, height, stride: width + 2, cells };
  const sorts = new Map(kit.all.map(({ char }) => [char, sortOf(char, kit)]));
  rows.forEach((row, y) => {
    const first = cellAt(plan, { x: 0, y });
    for (let x = 0; x < width; x++) cells[first + x] = sorts.get(row[x]!) ?? FREE;
  });
  const mark = (point: Point, sort: number): void => {
    const cell = cellAt(plan, point);
    if (rows[point.y]?.[point.x] && cells[cell]! >= FREE) cells[cell] = sort;
  };
  for (const door of doors) mark(door, MAP_DOOR);
  for (const point of occupied) mark(point, OCCUPIED);
  return plan;
}

/** Numbers the connected groups of cells in reading order. */
export function labelGroups(
  { cells }: FloorPlan,
  steps: readonly number[],
  includes: (cell: number) => boolean,
  joins: (cell: number, next: number) => boolean = () => true,
): Labels {
  const of = new Int32Array(cells.length);
  const waiting: number[] = [];
  let count = 0;
  for (let first = 0; first < cells.length; first++) {
    if (of[first] !== 0 || !includes(first)) continue;
    of[first] = ++count;
    for (let cell: number | undefined = first; cell !== undefined; cell = waiting.pop())
      for (const step of steps) {
        const next = cell + step;
        if (of[next] !== 0 || !includes(next) || !joins(cell, next)) continue;
        of[next] = count;
        waiting.push(next);
      }
  }
  return { of, count };
}

/** The groups of cells that can be walked between, by steps that `joins` allows. */
export const labelAreas = (plan: FloorPlan, joins: (cell: number, next: number) => boolean) =>
  labelGroups(plan, sidesOf(plan), (cell) => plan.cells[cell]! >= OCCUPIED, joins);

/** The rectangle round some cells, and how many they are. */
export class Extent implements Rect {
  area = 0;
  x = Infinity;
  y = Infinity;
  private right = -Infinity;
  private bottom = -Infinity;

  get width(): number {
    return this.right - this.x;
  }

  get height(): number {
    return this.bottom - this.y;
  }

  add(x: number, y: number, width = 1, height = 1, area = 1): void {
    this.area += area;
    this.x = Math.min(this.x, x);
    this.y = Math.min(this.y, y);
    this.right = Math.max(this.right, x + width);
    this.bottom = Math.max(this.bottom, y + height);
  }

  /** The longer side of the rectangle round this and another. */
  sideWith({ x, y }: Point, width = 1, height = 1): number {
    return Math.max(
      Math.max(this.right, x + width) - Math.min(this.x, x),
      Math.max(this.bottom, y + height) - Math.min(this.y, y),
    );
  }
}

/** By label. The one for 0 stays empty. */
export function extentsOf({ width, height, stride }: FloorPlan, { of, count }: Labels): Extent[] {
  const extents = Array.from({ length: count + 1 }, () => new Extent());
  for (let y = 0; y < height; y++)
    for (let x = 0, cell = (y + 1) * stride + 1; x < width; x++, cell++)
      if (of[cell] !== 0) extents[of[cell]!]!.add(x, y);
  return extents;
}

/** Visits each step to the right or down between open cells with different labels. */
export function forEachCrossing(
  { stride }: FloorPlan,
  of: Int32Array,
  visit: (cell: number, step: number) => void,
): void {
  for (let cell = 0; cell < of.length; cell++) {
    const label = of[cell];
    if (label === 0) continue;
    if (of[cell + 1] !== 0 && of[cell + 1] !== label) visit(cell, 1);
    if (of[cell + stride] !== 0 && of[cell + stride] !== label) visit(cell, stride);
  }
}
