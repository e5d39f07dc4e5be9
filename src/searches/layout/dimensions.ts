import type { CountedDimension } from '../dimensions.ts';
import { longestSide, type LayoutTarget } from './genes.ts';
import type { PlanMeasures } from './measures.ts';

export interface PlanInGrid {
  readonly plan: PlanMeasures;
  readonly target: LayoutTarget;
}

/** From snug rooms to as much as the grid, or the largest rooms, can fairly give. */
function areaRange({ target }: PlanInGrid): [number, number] {
  const { rooms, width, height } = target;
  const most = Math.min(0.85 * width * height, 0.6 * rooms * longestSide(target) ** 2);
  return [Math.min(10 * rooms, 0.55 * most), most];
}

export const LAYOUT_DIMENSIONS = {
  size: {
    label: 'Size',
    technicalName: 'floor area',
    description: 'How much of the grid the rooms cover.',
    ends: ['Snug', 'Spacious'],
    count: ({ plan }) => plan.area,
    range: areaRange,
  },
  branching: {
    label: 'Branching',
    technicalName: 'rooms of degree 1',
    description: 'How many rooms are dead ends.',
    ends: ['Linear', 'Branching'],
    count: ({ plan }) => plan.deadEnds,
    range: ({ target }) => [2, target.rooms >> 1],
  },
  loops: {
    label: 'Loops',
    technicalName: 'cycle rank',
    description: 'How many doors could go without cutting any room off.',
    ends: ['None', 'Many'],
    count: ({ plan }) => plan.links - plan.rooms + 1,
    range: () => [0, 4],
  },
  path: {
    label: 'Path length',
    technicalName: 'diameter',
    description: 'The doors on the shortest way from the start to the exit.',
    ends: ['Short', 'Long'],
    count: ({ plan }) => plan.diameter,
    range: ({ target: { rooms } }) => [Math.ceil(0.35 * rooms), Math.min(rooms - 1, 4 + rooms / 2)],
  },
} as const satisfies Record<string, CountedDimension<PlanInGrid>>;

export const LAYOUT_AXES = [
  { dimension: 'size', bins: 5 },
  { dimension: 'loops', bins: 5 },
] as const;
