import { doorsIn, isOnOutline, sizeOf, type Point, type Rows } from '../../model/grid.ts';
import type { Kit } from '../../model/kit.ts';
import { remembered } from '../../model/remembered.ts';

/** The kinds of ground. */
export const SOLID = 0;
const PLAIN = 1;
export const REWARD = 2;
export const DANGER = 3;

const GROUNDS = {
  solid: SOLID,
  gap: SOLID,
  floor: PLAIN,
  hazard: PLAIN,
  prop: PLAIN,
  treasure: REWARD,
  enemy: DANGER,
} as const;

/** Open tiles of one room that can all be walked between without leaving it. */
export interface Area {
  readonly first: Point;
  readonly tiles: number;
  readonly enemies: number;
  /** The sum of its enemies' danger. */
  readonly danger: number;
  readonly treasure: number;
}

/** A room as flat arrays, with a solid border so that every open cell has four neighbours. */
export interface Terrain {
  readonly stride: number;
  readonly ground: Uint8Array;
  /** For each cell, the danger of the enemy on it. */
  readonly dangers: Float64Array;
  /** For each cell, its index in `areas`; -1 where it is solid. */
  readonly areaOf: Int16Array;
  readonly areas: readonly Area[];
  readonly doors: readonly Point[];
  /** The doors that are not on the outline. */
  readonly strayDoors: readonly Point[];
}

type Layout = Pick<Terrain, 'stride'>;

export const cellOf = ({ stride }: Layout, { x, y }: Point): number => (y + 1) * stride + x + 1;

export const pointOf = ({ stride }: Layout, cell: number): Point => ({
  x: (cell % stride) - 1,
  y: Math.floor(cell / stride) - 1,
});

export const sideSteps = ({ stride }: Layout): number[] => [-1, 1, -stride, stride];

function floodArea(
  terrain: Pick<Terrain, 'stride' | 'ground' | 'dangers' | 'areaOf'>,
  seed: number,
  index: number,
): Area {
  const { ground, dangers, areaOf } = terrain;
  const steps = sideSteps(terrain);
  const cells = [seed];
  let [enemies, danger, treasure] = [0, 0, 0];
  areaOf[seed] = index;
  for (const cell of cells) {
    if (ground[cell] === DANGER) enemies++;
    danger += dangers[cell]!;
    if (ground[cell] === REWARD) treasure++;
    for (const step of steps) {
      if (ground[cell + step] === SOLID || areaOf[cell + step] === index) continue;
      areaOf[cell + step] = index;
      cells.push(cell + step);
    }
  }
  return { first: pointOf(terrain, seed), tiles: cells.length, enemies, danger, treasure };
}

function survey(rows: Rows, kit: Kit): Terrain {
  const { width, height } = sizeOf(rows);
  const stride = width + 2;
  const ground = new Uint8Array(stride * (height + 2));
  const dangers = new Float64Array(ground.length);
  rows.forEach((row, y) => {
    for (let x = 0, cell = (y + 1) * stride + 1; x < width; x++, cell++) {
      ground[cell] = GROUNDS[kit.roleOf(row[x]!)];
      if (ground[cell] === DANGER) dangers[cell] = kit.dangerOf(row[x]!);
    }
  });
  const grid = { stride, ground, dangers, areaOf: new Int16Array(ground.length).fill(-1) };
  const areas: Area[] = [];
  for (let cell = 0; cell < ground.length; cell++)
    if (ground[cell] !== SOLID && grid.areaOf[cell] === -1)
      areas.push(floodArea(grid, cell, areas.length));
  const doors = doorsIn(rows);
  return { ...grid, areas, doors, strayDoors: doors.filter((door) => !isOnOutline(rows, door)) };
}

const surveyorFor = remembered((kit: Kit) => remembered((rows: Rows) => survey(rows, kit)));

/** An edit keeps the `rows` of every room it leaves alone, so only changed rooms are surveyed. */
export const terrainOf = (rows: Rows, kit: Kit): Terrain => surveyorFor(kit)(rows);
