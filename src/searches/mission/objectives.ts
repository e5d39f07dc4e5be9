import { stepsFrom } from '../../model/graph.ts';
import { categoryOf, END_NODE } from '../../model/mission.ts';
import type { Mission } from '../../model/mission.ts';
import { miss, sumBy, sumOf } from '../../model/numbers.ts';
import { pathNodes, type Survey } from './survey.ts';

export const OBJECTIVES = ['path', 'exploration', 'variation', 'dispersal', 'balance'] as const;

export type Objective = (typeof OBJECTIVES)[number];

/** A number for each objective: its score from 0 to 1, or its weight. */
export type ByObjective = Readonly<Record<Objective, number>>;

export const EQUAL_WEIGHTS: ByObjective = {
  path: 1,
  exploration: 1,
  variation: 1,
  dispersal: 1,
  balance: 1,
};

const [SHORTEST_PATH, LONGEST_PATH] = [5, 10];
const SAFE = 0.35;

function pathScore(path: number): number {
  return Math.exp(-(miss(path, SHORTEST_PATH, LONGEST_PATH) ** 2) / 8);
}

function explorationScore({ depths }: Survey, path: number): number {
  const flooded = depths.filter((depth) => depth < path).length;
  return Math.max(0, 1 - Math.abs(flooded - 3 * path) / (2 * path));
}

function variationScore({ nodes, edges }: Mission): number {
  let [inner, varied] = [0, 0];
  for (const [a, b] of edges) {
    if (a <= END_NODE || b <= END_NODE) continue;
    inner++;
    if (categoryOf(nodes[a]!) !== categoryOf(nodes[b]!)) varied++;
  }
  return inner === 0 ? 0 : varied / inner;
}

/** For each reward, the other nodes that are clearly nearer to it than to any rival. */
function safeAreas({ mission: { nodes }, neighbours }: Survey): number[] {
  const reaches: number[][] = [];
  nodes.forEach((node, index) => {
    if (categoryOf(node) === 'reward') reaches.push(stepsFrom(neighbours, index));
  });
  const areas = reaches.map(() => 0);
  for (let node = 0; node < nodes.length; node++) {
    let [owner, nearest, second] = [0, Infinity, Infinity];
    for (let reward = 0; reward < reaches.length; reward++) {
      const steps = reaches[reward]![node]!;
      second = Math.min(second, Math.max(nearest, steps));
      if (steps >= nearest) continue;
      owner = reward;
      nearest = steps;
    }
    if (nearest > 0 && (second - nearest) / (second + nearest) > SAFE) areas[owner]!++;
  }
  return areas;
}

function balanceScore(areas: readonly number[]): number {
  let sum = 0;
  for (let i = 1; i < areas.length; i++)
    for (let j = 0; j < i; j++)
      sum += Math.min(areas[i]!, areas[j]!) / Math.max(areas[i]!, areas[j]!, 1);
  return sum / ((areas.length * (areas.length - 1)) / 2);
}

export function scoreObjectives(surveyed: Survey): ByObjective {
  const { mission } = surveyed;
  const path = pathNodes(surveyed);
  const areas = safeAreas(surveyed);
  const hasRivals = areas.length >= 2;

  return {
    path: pathScore(path),
    exploration: explorationScore(surveyed, path),
    variation: variationScore(mission),
    dispersal: hasRivals ? sumOf(areas) / (mission.nodes.length - areas.length) : 0,
    balance: hasRivals ? balanceScore(areas) : 0,
  };
}

/** Why these weights cannot be used; null if they can. */
export function whyNotWeights(weights: ByObjective): string | null {
  if (OBJECTIVES.some((name) => !(weights[name] >= 0 && weights[name] < Infinity)))
    return 'Each weight must be a number, 0 or more.';
  if (OBJECTIVES.every((name) => weights[name] === 0))
    return 'Every weight is 0, so no mission is better than another. Raise at least one.';
  return null;
}

export const weigh = (scores: ByObjective, weights: ByObjective): number =>
  sumBy(OBJECTIVES, (name) => weights[name] * scores[name]) /
  sumBy(OBJECTIVES, (name) => weights[name]);
