import { categoryOf, END_NODE } from '../../model/mission.ts';
import type { CountedDimension } from '../dimensions.ts';
import { loopCount, pathNodes, type Survey } from './survey.ts';

const percentOfInner = ({ mission }: Survey, matches: (node: number) => boolean): number => {
  const inner = [...mission.nodes.keys()].slice(END_NODE + 1);
  return Math.round((100 * inner.filter(matches).length) / Math.max(1, inner.length));
};

export const MISSION_DIMENSIONS = {
  size: {
    label: 'Size',
    technicalName: 'nodes',
    description: 'How many rooms the mission has, from under ten to about thirty.',
    ends: ['Small', 'Large'],
    count: ({ mission }) => mission.nodes.length,
    range: () => [6, 30],
  },
  branching: {
    label: 'Branching',
    technicalName: 'share of leaves',
    description: 'The share of the rooms that are dead ends.',
    ends: ['Linear', 'Branching'],
    count: (surveyed) =>
      percentOfInner(surveyed, (node) => surveyed.neighbours[node]!.length === 1),
    range: () => [5, 59],
  },
  loops: {
    label: 'Loops',
    technicalName: 'cycle rank',
    description: 'How many links could go without cutting any room off.',
    ends: ['None', 'Many'],
    count: ({ mission }) => loopCount(mission),
    range: () => [0, 4],
  },
  path: {
    label: 'Path length',
    technicalName: 'nodes from start to end',
    description: 'The rooms on the shortest way from the start to the end.',
    ends: ['Short', 'Long'],
    count: pathNodes,
    range: () => [3, 12],
  },
  fights: {
    label: 'Fights',
    technicalName: 'share of fight nodes',
    description: 'The share of the rooms that hold a fight.',
    ends: ['Few', 'Many'],
    count: (surveyed) =>
      percentOfInner(surveyed, (node) => categoryOf(surveyed.mission.nodes[node]!) === 'fight'),
    range: () => [10, 69],
  },
} as const satisfies Record<string, CountedDimension<Survey>>;

export const MISSION_AXES = [
  { dimension: 'size', bins: 5 },
  { dimension: 'loops', bins: 5 },
] as const;
