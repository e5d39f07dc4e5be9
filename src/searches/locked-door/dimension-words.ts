import type { Axis } from '../../evolve/axes.ts';
import type { DimensionWords } from '../../evolve/search.ts';

export const LOCKED_DOOR_DIMENSIONS = {
  exploration: {
    label: 'Exploration',
    technicalName: 'exploration coefficient',
    description: 'How much of the dungeon lies between each key and its door',
    ends: ['Keys nearby', 'Keys far away'],
  },
  leniency: {
    label: 'Leniency',
    technicalName: 'leniency',
    description: 'The share of rooms without enemies',
    ends: ['Fights everywhere', 'Many safe rooms'],
  },
  sequence: {
    label: 'Key order',
    technicalName: 'depth of the key chain',
    description: 'Whether the keys lie open at once, or each behind the door of the last',
    ends: ['Any order', 'One by one'],
  },
  depth: {
    label: 'Way to the exit',
    technicalName: 'critical path share',
    description: 'The share of rooms on the direct way from the start to the exit',
    ends: ['Short', 'Long'],
  },
  density: {
    label: 'Density',
    technicalName: 'bounding box fill',
    description: 'How closely the rooms are packed',
    ends: ['Sprawling', 'Compact'],
  },
} as const satisfies Record<string, DimensionWords>;

export type DimensionId = keyof typeof LOCKED_DOOR_DIMENSIONS;

/** The paper's grid. */
export const LOCKED_DOOR_AXES: readonly [Axis, Axis] = [
  { dimension: 'exploration', bins: 5 },
  { dimension: 'leniency', bins: 5 },
];
