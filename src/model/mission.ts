import { neighbourLists, stepsFrom, type Edge } from './graph.ts';
import { InputError } from './input-error.ts';

/** What a document may hold. The search grows a mission to fewer. */
export const MAX_MISSION_NODES = 200;
export const MAX_MISSION_EDGES = 400;

export type NodeCategory = 'neutral' | 'fight' | 'puzzle' | 'reward';

interface NodeKind {
  readonly name: string;
  readonly category: NodeCategory;
  /** Its room cannot be entered from any side without its own key. */
  readonly isLock?: true;
  /** The search makes one at most. */
  readonly isUnique?: true;
}

const KINDS = {
  start: { name: 'Start', category: 'neutral' },
  end: { name: 'End', category: 'neutral' },
  skirmish: { name: 'Skirmish', category: 'fight' },
  ambush: { name: 'Ambush', category: 'fight' },
  champion: { name: 'Champion', category: 'fight' },
  boss: { name: 'Boss', category: 'fight', isUnique: true },
  'locked-door': { name: 'Locked door', category: 'puzzle', isLock: true },
  'lever-gate': { name: 'Lever gate', category: 'puzzle', isLock: true },
  'trap-room': { name: 'Trap room', category: 'puzzle' },
  riddle: { name: 'Riddle', category: 'puzzle' },
  treasure: { name: 'Treasure', category: 'reward' },
  potion: { name: 'Potion', category: 'reward' },
  equipment: { name: 'Equipment', category: 'reward' },
  altar: { name: 'Altar', category: 'reward', isUnique: true },
  empty: { name: 'Empty room', category: 'neutral' },
} as const satisfies Record<string, NodeKind>;

export type NodeType = keyof typeof KINDS;

/** By the word that stands for each in files. Only designers and imports make `empty` nodes. */
export const NODE_KINDS: Readonly<Record<NodeType, NodeKind>> = KINDS;
export const NODE_TYPES = Object.keys(KINDS) as readonly NodeType[];

export const START_NODE = 0;
export const END_NODE = 1;

export interface MissionNode {
  readonly type: NodeType;
  /** Names its room, in place of its type. */
  readonly name?: string;
  /** The layout puts a key here if it can, sooner than elsewhere. */
  readonly holdsKey?: boolean;
}

/** Joins two nodes, by their places in the list, both ways. */
export type MissionEdge = Edge;

/**
 * What the player does, as a connected graph. The first node is the start and the second the end.
 * It names no room, so no edit of the rooms can break it.
 */
export interface Mission {
  readonly nodes: readonly MissionNode[];
  readonly edges: readonly MissionEdge[];
}

export const BARE_MISSION: Mission = {
  nodes: [{ type: 'start' }, { type: 'end' }],
  edges: [[START_NODE, END_NODE]],
};

export const categoryOf = ({ type }: MissionNode): NodeCategory => KINDS[type].category;

export const isLock = ({ type }: MissionNode): boolean => NODE_KINDS[type].isLock === true;

export const nodeName = ({ type, name }: MissionNode): string => name || KINDS[type].name;

/** The first node that the start has no way to, or -1. */
export const firstCutOff = ({ nodes, edges }: Mission): number =>
  stepsFrom(neighbourLists(nodes.length, edges), START_NODE).indexOf(Infinity);

function refuse(cause: string): never {
  throw new InputError(`the mission: ${cause}`);
}

function validateEdges({ nodes, edges }: Mission): void {
  const seen = new Set<number>();
  for (const [a, b] of edges) {
    const edge = `edge [${a}, ${b}]`;
    if (![a, b].every((end) => nodes[end]))
      refuse(`${edge} must join two of the nodes 0 to ${nodes.length - 1}`);
    if (a === b) refuse(`${edge} joins a node to itself`);
    const pair = Math.min(a, b) * nodes.length + Math.max(a, b);
    if (seen.has(pair)) refuse(`${edge} is there twice`);
    seen.add(pair);
  }
}

export function validateMission(mission: Mission): void {
  const { nodes, edges } = mission;
  if (nodes.length > MAX_MISSION_NODES)
    refuse(`${nodes.length} nodes, but the limit is ${MAX_MISSION_NODES}`);
  if (edges.length > MAX_MISSION_EDGES)
    refuse(`${edges.length} edges, but the limit is ${MAX_MISSION_EDGES}`);
  if (nodes[START_NODE]?.type !== 'start' || nodes[END_NODE]?.type !== 'end')
    refuse('its first node must be the "start" and its second the "end"');
  const extra = nodes.slice(2).find(({ type }) => type === 'start' || type === 'end');
  if (extra) refuse(`it has more than one "${extra.type}"`);
  validateEdges(mission);
  const cutOff = firstCutOff(mission);
  if (cutOff >= 0) refuse(`no edges lead from the start to node ${cutOff}`);
}
