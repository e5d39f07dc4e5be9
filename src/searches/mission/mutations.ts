import type { Random } from '../../evolve/random.ts';
import {
  addEdge,
  addNode,
  areJoined,
  insertNode,
  removeEdge,
  removeNode,
  replaceNode,
  retypeNode,
  whyEdgeStays,
  whyNoEdge,
  whyNoNewNode,
} from '../../model/edit-mission.ts';
import { neighbourLists, stepsFrom } from '../../model/graph.ts';
import {
  END_NODE,
  NODE_KINDS,
  NODE_TYPES,
  START_NODE,
  type Mission,
  type NodeType,
} from '../../model/mission.ts';

/** The search adds no node to a mission of this many. */
export const NODE_LIMIT = 40;

/** Returns the mission itself where it finds nothing to act on. */
type Mutation = (mission: Mission, random: Random) => Mission;

const BRED_TYPES = NODE_TYPES.filter((type) => NODE_KINDS[type].category !== 'neutral');

/** Never a second boss or altar. */
export function randomType(
  { nodes }: Mission,
  random: Random,
  suits: (type: NodeType) => boolean = () => true,
): NodeType {
  for (;;) {
    const type = random.pick(BRED_TYPES);
    const isTaken = NODE_KINDS[type].isUnique && nodes.some((node) => node.type === type);
    if (suits(type) && !isTaken) return type;
  }
}

const isFull = (mission: Mission): boolean =>
  mission.nodes.length >= NODE_LIMIT || whyNoNewNode(mission) !== null;

const neighboursIn = ({ nodes, edges }: Mission): number[][] => neighbourLists(nodes.length, edges);

/** A uniform choice among the numbers below `count` that pass, testing as few as it can. */
function pickWhere(count: number, random: Random, passes: (index: number) => boolean) {
  const left = Array.from({ length: count }, (_, index) => index);
  while (left.length > 0) {
    const index = random.take(left);
    if (passes(index)) return index;
  }
  return undefined;
}

const innerNode = ({ nodes }: Mission, random: Random): number | undefined =>
  nodes.length > 2 ? random.between(END_NODE + 1, nodes.length - 1) : undefined;

const insert: Mutation = (mission, random) =>
  isFull(mission)
    ? mission
    : insertNode(mission, randomType(mission, random), ...random.pick(mission.edges));

const add: Mutation = (mission, random) =>
  isFull(mission)
    ? mission
    : addNode(mission, randomType(mission, random), random.below(mission.nodes.length));

const retype: Mutation = (mission, random) => {
  const node = innerNode(mission, random);
  if (node === undefined) return mission;
  const isNew = (type: NodeType): boolean => type !== mission.nodes[node]!.type;
  return retypeNode(mission, node, randomType(mission, random, isNew));
};

const remove: Mutation = (mission, random) => {
  const lists = neighboursIn(mission);
  const node = pickWhere(lists.length, random, (at) => at > END_NODE && lists[at]!.length <= 2);
  return node === undefined ? mission : removeNode(mission, node, lists[node]![0]!);
};

const link: Mutation = (mission, random) => {
  const count = mission.nodes.length;
  if (mission.edges.length >= (count * (count - 1)) / 2) return mission;
  for (;;) {
    const [a, b] = [random.below(count), random.below(count)];
    if (a !== b && !areJoined(mission, a, b))
      return whyNoEdge(mission, a, b) ? mission : addEdge(mission, a, b);
  }
};

const unlink: Mutation = (mission, random) => {
  const { nodes, edges } = mission;
  if (edges.length < nodes.length) return mission;
  const edge = pickWhere(edges.length, random, (at) => !whyEdgeStays(mission, ...edges[at]!));
  return removeEdge(mission, ...edges[edge!]!);
};

/** Two nodes trade places, which moves a boss or a reward without making or losing one. */
const swap: Mutation = (mission, random) => {
  const [a, b] = [innerNode(mission, random), innerNode(mission, random)];
  if (a === undefined || b === undefined) return mission;
  return replaceNode(replaceNode(mission, a, mission.nodes[b]!), b, mission.nodes[a]!);
};

/** Cuts an edge, and joins what hung from it to another node. */
const regraft: Mutation = (mission, random) => {
  const edge = random.pick(mission.edges);
  const [stock, branch] = random.chance(0.5) ? edge : [edge[1], edge[0]];
  const cut = removeEdge(mission, stock, branch);
  const steps = stepsFrom(neighboursIn(cut), stock);
  const isSite = (at: number) =>
    steps[at]! < Infinity && at !== stock && !whyNoEdge(cut, at, branch);
  const site = pickWhere(steps.length, random, isSite);
  return site === undefined ? mission : addEdge(cut, site, branch);
};

/** Takes a node out and puts it back elsewhere, which reshapes a mission without resizing it. */
const relocate: Mutation = (mission, random) => {
  const lists = neighboursIn(mission);
  const node = innerNode(mission, random);
  if (node === undefined) return mission;
  const rest = removeNode(mission, node, random.pick(lists[node]!));
  const { type } = mission.nodes[node]!;
  const moved = random.chance(0.5)
    ? addNode(rest, type, random.below(rest.nodes.length))
    : insertNode(rest, type, ...random.pick(rest.edges));
  return replaceNode(moved, rest.nodes.length, mission.nodes[node]!);
};

/** The start trades places with another node: from nearer the middle, more lies short of the end. */
const moveStart: Mutation = (mission, random) => {
  const node = innerNode(mission, random);
  if (node === undefined) return mission;
  const trade = (at: number): number => (at === node ? START_NODE : at === START_NODE ? node : at);
  return { ...mission, edges: mission.edges.map(([a, b]) => [trade(a), trade(b)]) };
};

/** Closes a loop of four or six nodes, which fits a square grid without filler. */
export const closeLoop: Mutation = (mission, random) => {
  const from = random.below(mission.nodes.length);
  const steps = stepsFrom(neighboursIn(mission), from);
  const to = pickWhere(steps.length, random, (at) => steps[at] === 3 || steps[at] === 5);
  return to === undefined || whyNoEdge(mission, from, to) ? mission : addEdge(mission, from, to);
};

/** Mutations, each with the chance that it fires. */
export type Mutations = readonly (readonly [Mutation, number])[];

export const PUBLISHED_MUTATIONS: Mutations = [
  [insert, 0.3],
  [add, 0.3],
  [retype, 0.3],
  [remove, 0.1],
  [link, 0.15],
  [unlink, 0.1],
];

export const DESIGNER_MUTATIONS: Mutations = [
  [insert, 0.08],
  [add, 0.08],
  [retype, 0.2],
  [remove, 0.1],
  [link, 0.01],
  [unlink, 0.04],
  [swap, 0.1],
  [regraft, 0.15],
  [relocate, 0.15],
  [moveStart, 0.04],
  [closeLoop, 0.04],
];

export const mutate = (mission: Mission, mutations: Mutations, random: Random): Mission =>
  mutations.reduce(
    (child, [mutation, chance]) => (random.chance(chance) ? mutation(child, random) : child),
    mission,
  );
