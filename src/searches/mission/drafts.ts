import type { Random } from '../../evolve/random.ts';
import { addNode, insertNode } from '../../model/edit-mission.ts';
import { BARE_MISSION, END_NODE, NODE_KINDS, START_NODE } from '../../model/mission.ts';
import type { Mission, NodeType } from '../../model/mission.ts';
import { closeLoop, randomType } from './mutations.ts';
import { pathNodes, survey } from './survey.ts';

const [FEWEST_NODES, MOST_NODES] = [6, 30];
const MOST_LOOPS = 4;

type Test = (type: NodeType) => boolean;

const isReward: Test = (type) => NODE_KINDS[type].category === 'reward';
const isLockType: Test = (type) => NODE_KINDS[type].isLock === true;
const isBoss: Test = (type) => type === 'boss';

/** A fight or an open puzzle, of another category than the node that it follows. */
const obstacleAfter =
  ({ nodes }: Mission, node: number): Test =>
  (type) =>
    !(isReward(type) || isLockType(type) || isBoss(type)) &&
    NODE_KINDS[type].category !== NODE_KINDS[nodes[node]!.type].category;

/** Obstacles, a lock, perhaps a reward, and the boss before the end. */
function spine(length: number, random: Random): Mission {
  const finale = random.chance(0.6) ? [isLockType, isReward, isBoss] : [isLockType, isBoss];
  let mission = BARE_MISSION;
  let last = START_NODE;
  for (let left = length - 2; left > 0; left--) {
    const type = randomType(
      mission,
      random,
      finale[finale.length - left] ?? obstacleAfter(mission, last),
    );
    mission = insertNode(mission, type, last, END_NODE);
    last = mission.nodes.length - 1;
  }
  return mission;
}

/** A guard, a reward, and the trials that the reward prepares for. It lies no deeper than the end. */
function withWing(mission: Mission, trials: number, random: Random): Mission {
  const surveyed = survey(mission);
  const deepest = pathNodes(surveyed) - (trials > 0 ? 4 : 3);
  const hosts = [...mission.nodes.keys()].filter(
    (node) =>
      surveyed.depths[node]! <= deepest &&
      surveyed.neighbours[node]!.length < 4 &&
      !isReward(mission.nodes[node]!.type),
  );
  let grown = mission;
  function attach(to: number, suits = obstacleAfter(grown, to)): number {
    grown = addNode(grown, randomType(grown, random, suits), to);
    return grown.nodes.length - 1;
  }
  const reward = attach(attach(hosts.length > 0 ? random.pick(hosts) : START_NODE), isReward);
  for (let trial = 0; trial < trials; trial++) attach(reward);
  return grown;
}

/** A mission of any size, as a designer would rough it out. Growing one a node at a time is slow. */
export function draftMission(
  random: Random,
  size = random.between(FEWEST_NODES, MOST_NODES),
  spineShare = 1 / 3,
): Mission {
  const trials = random.between(0, 2);
  let mission = spine(Math.max(5, Math.round(size * spineShare) + random.between(-1, 1)), random);
  while (mission.nodes.length < size) mission = withWing(mission, trials, random);
  for (let loops = random.between(0, MOST_LOOPS); loops > 0; loops--)
    mission = closeLoop(mission, random);
  return mission;
}
