import { END_NODE, firstCutOff, MAX_MISSION_EDGES, MAX_MISSION_NODES } from './mission.ts';
import type { Mission, MissionEdge, MissionNode, NodeType } from './mission.ts';

const joins = ([from, to]: MissionEdge, a: number, b: number): boolean =>
  (from === a && to === b) || (from === b && to === a);

export const areJoined = ({ edges }: Mission, a: number, b: number): boolean =>
  edges.some((edge) => joins(edge, a, b));

/** Appends a node, joined to an existing one. */
export const addNode = (mission: Mission, type: NodeType, to: number): Mission => ({
  ...mission,
  nodes: [...mission.nodes, { type }],
  edges: [...mission.edges, [to, mission.nodes.length]],
});

export const addEdge = (mission: Mission, a: number, b: number): Mission => ({
  ...mission,
  edges: [...mission.edges, [a, b]],
});

export const removeEdge = (mission: Mission, a: number, b: number): Mission => ({
  ...mission,
  edges: mission.edges.filter((edge) => !joins(edge, a, b)),
});

/** Appends a node, and makes the edge between `a` and `b` pass through it. */
export const insertNode = (mission: Mission, type: NodeType, a: number, b: number): Mission =>
  addEdge(addNode(removeEdge(mission, a, b), type, a), mission.nodes.length, b);

export const replaceNode = (mission: Mission, index: number, node: MissionNode): Mission => ({
  ...mission,
  nodes: mission.nodes.with(index, node),
});

/** A name that was given for the old type would mislead, so it goes. */
export function retypeNode(mission: Mission, index: number, type: NodeType): Mission {
  const { name: _name, ...node } = mission.nodes[index]!;
  return node.type === type ? mission : replaceNode(mission, index, { ...node, type });
}

/** Removes a node and joins its other neighbours to `heir`, one of them. Later nodes move up. */
export function removeNode(mission: Mission, index: number, heir: number): Mission {
  const renumber = (node: number): number => (node > index ? node - 1 : node);
  const edges = mission.edges.flatMap(([a, b]): MissionEdge[] => {
    if (a !== index && b !== index) return [[renumber(a), renumber(b)]];
    const other = a === index ? b : a;
    const isJoined = other === heir || areJoined(mission, heir, other);
    return isJoined ? [] : [[renumber(heir), renumber(other)]];
  });
  return { ...mission, nodes: mission.nodes.toSpliced(index, 1), edges };
}

const TOO_MANY_EDGES = `A mission holds at most ${MAX_MISSION_EDGES} links.`;

// Each of these says why an edit cannot be made, or null if it can.

export function whyNoNewNode({ nodes, edges }: Mission): string | null {
  if (nodes.length >= MAX_MISSION_NODES)
    return `A mission holds at most ${MAX_MISSION_NODES} nodes.`;
  return edges.length >= MAX_MISSION_EDGES ? TOO_MANY_EDGES : null;
}

export const whyNoChange = (index: number): string | null =>
  index <= END_NODE ? 'Every mission keeps its start and its end.' : null;

export function whyNoEdge(mission: Mission, a: number, b: number): string | null {
  if (a === b) return 'A link joins two different nodes.';
  if (areJoined(mission, a, b)) return 'Those two are linked already.';
  return mission.edges.length >= MAX_MISSION_EDGES ? TOO_MANY_EDGES : null;
}

export const whyEdgeStays = (mission: Mission, a: number, b: number): string | null =>
  firstCutOff(removeEdge(mission, a, b)) >= 0
    ? 'That link is the only way to part of the mission. Add another way first.'
    : null;
