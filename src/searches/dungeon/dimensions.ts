import type { Axis } from '../../evolve/axes.ts';
import type { CountedDimension } from '../dimensions.ts';
import type { Counts } from './request.ts';

/** What the axes read of a plan. */
export interface Figures {
  readonly rooms: number;
  readonly loops: number;
  /** The times that the winning walk comes back to a room, and the rooms that it never enters. */
  readonly returns: number;
  readonly optional: number;
  readonly enemies: number;
  readonly asked: Counts;
}

const around = (middle: number, share: number, least: number): [number, number] => {
  const reach = Math.max(2, Math.round(share * middle));
  const low = Math.max(least, Math.round(middle) - reach);
  return [low, low + 2 * reach];
};

export const usualLoops = (rooms: number): [number, number] => around(rooms / 10, 0.6, 0);

/** Each range has what people usually build in its middle. */
export const DUNGEON_DIMENSIONS = {
  optional: {
    label: 'Optional rooms',
    technicalName: 'Rooms off the winning walk',
    description: 'How many rooms a player can leave out and still finish.',
    ends: ['Few', 'Many'],
    count: ({ optional }) => optional,
    range: ({ rooms }) => around(0.31 * rooms, 0.5, 0),
  },
  loops: {
    label: 'Loops',
    technicalName: 'Independent cycles',
    description: 'How many doors lead back to rooms that can be reached another way.',
    ends: ['Few', 'Many'],
    count: ({ loops }) => loops,
    range: ({ rooms }) => usualLoops(rooms),
  },
  backtracking: {
    label: 'Backtracking',
    technicalName: 'Stays per room',
    description: 'How often the winning walk comes back through a room.',
    ends: ['Little', 'Much'],
    count: ({ returns }) => returns,
    range: ({ rooms }) => around(0.15 * rooms, 1, 0),
  },
  size: {
    label: 'Size',
    technicalName: 'Rooms',
    description: 'The number of rooms, either side of what you asked for.',
    ends: ['Small', 'Large'],
    count: ({ rooms }) => rooms,
    range: ({ asked }: Pick<Figures, 'asked'>) => around(asked.rooms, 0.35, 2),
  },
  danger: {
    label: 'Danger',
    technicalName: 'Enemies',
    description: 'The number of enemies, either side of what you asked for.',
    ends: ['Gentle', 'Deadly'],
    count: ({ enemies }) => enemies,
    range: ({ asked }: Pick<Figures, 'asked'>) => around(asked.enemies, 0.6, 0),
  },
} satisfies Record<string, CountedDimension<Figures>>;

export type DimensionName = keyof typeof DUNGEON_DIMENSIONS;

export const DUNGEON_AXES: readonly [Axis, Axis] = [
  { dimension: 'optional', bins: 5 },
  { dimension: 'loops', bins: 5 },
];
