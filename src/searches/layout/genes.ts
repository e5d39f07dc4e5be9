import type { Random } from '../../evolve/random.ts';
import type { Rect, Size } from '../../model/grid.ts';
import { clamp, isWholeWithin } from '../../model/numbers.ts';

export const [MIN_GRID, MAX_GRID] = [6, 64];
export const [MIN_PLAN_ROOMS, MAX_PLAN_ROOMS] = [2, 30];
export const SHORTEST_SIDE = 3;
const LONGEST_SIDE = 10;

/** A grid of cells, and the number of rooms to attempt on it. */
export interface LayoutTarget extends Size {
  readonly rooms: number;
}

export const DEFAULT_LAYOUT: LayoutTarget = { rooms: 10, width: 20, height: 20 };

/** A top rectangle takes all its cells; an under one only those still empty. */
export interface Gene extends Rect {
  readonly isTop: boolean;
}

export type Genome = readonly Gene[];

export function whyNoPlan({ rooms, width, height }: LayoutTarget): string | null {
  if (![width, height].every((side) => isWholeWithin(side, MIN_GRID, MAX_GRID)))
    return `Each side of the grid must be ${MIN_GRID} to ${MAX_GRID} cells.`;
  if (!isWholeWithin(rooms, MIN_PLAN_ROOMS, MAX_PLAN_ROOMS))
    return `A floor plan has ${MIN_PLAN_ROOMS} to ${MAX_PLAN_ROOMS} rooms.`;
  return null;
}

export const longestSide = ({ width, height }: Size): number =>
  clamp(Math.min(width, height) >> 1, SHORTEST_SIDE, LONGEST_SIDE);

export function randomGene(grid: Size, random: Random): Gene {
  const side = (): number => random.between(SHORTEST_SIDE, longestSide(grid));
  const [width, height] = [side(), side()];
  const [x, y] = [random.between(0, grid.width - width), random.between(0, grid.height - height)];
  return { x, y, width, height, isTop: random.chance(0.5) };
}

export const randomGenome = (target: LayoutTarget, random: Random): Genome =>
  Array.from({ length: target.rooms }, () => randomGene(target, random));

/** The nearest gene that the grid allows. */
export function fitGene(gene: Gene, grid: Size): Gene {
  const width = clamp(gene.width, SHORTEST_SIDE, longestSide(grid));
  const height = clamp(gene.height, SHORTEST_SIDE, longestSide(grid));
  const [x, y] = [clamp(gene.x, 0, grid.width - width), clamp(gene.y, 0, grid.height - height)];
  return { x, y, width, height, isTop: gene.isTop };
}

/** Fits a genome to another request. The genes that it gains lie hidden under its first room. */
export const fitGenome = (genes: Genome, target: LayoutTarget): Genome =>
  Array.from({ length: target.rooms }, (_, at) =>
    fitGene(genes[at] ?? { ...genes[0]!, isTop: false }, target),
  );
