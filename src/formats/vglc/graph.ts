import { neighbourLists, stepsFrom } from '../../model/graph.ts';
import { InputError } from '../../model/input-error.ts';
import { START_NODE, validateMission } from '../../model/mission.ts';
import type { Mission, MissionEdge, MissionNode, NodeType } from '../../model/mission.ts';
import { counted, quoted } from '../../model/wording.ts';
import { missionToDungeon } from '../../searches/mission/dungeon.ts';
import type { Format } from '../source.ts';
import { parseDot, type DotGraph } from './dot.ts';

type Note = (sentence: string) => void;

/** The first that a node has gives its type. */
const NODE_LABELS = new Map<string, NodeType>([
  ['b', 'boss'],
  ['I', 'equipment'],
  ['t', 'treasure'],
  ['e', 'skirmish'],
  ['p', 'riddle'],
  ['k', 'empty'],
  ['K', 'empty'],
  ['S', 'empty'],
  ['s', 'empty'],
]);
const KEY_LABELS = ['k', 'K', 'I', 'S'];
const IMPASSABLE = 's';

/** A mission has no locked edges: a lock is a node that stands between the two. */
function lockFor(label: string): MissionNode | undefined {
  if (label === 'k' || label === 'K') return { type: 'locked-door' };
  if (label === 'I') return { type: 'locked-door', name: 'Needs an item' };
  return /^S\d*$/.test(label) ? { type: 'lever-gate' } : undefined;
}

export const tokensIn = (label: string): string[] =>
  label
    .split(',')
    .map((token) => token.trim())
    .filter(Boolean);

/** Labels that the legend lacks are kept, in the node's name. */
function nodeFor(id: string, label: string, role?: NodeType): MissionNode {
  const tokens = tokensIn(label);
  const letters = tokens.flatMap((token) =>
    /^[a-z]+$/i.test(token) && token.length < 4 ? [...token] : token,
  );
  const type = role ?? [...NODE_LABELS].find(([each]) => letters.includes(each))?.[1] ?? 'empty';
  const holdsKey = letters.some((each) => KEY_LABELS.includes(each) || /^S\d+$/.test(each));
  const name = `Node ${id}${tokens.length > 0 ? ` (${tokens.join(', ')})` : ''}`;
  return { type, name, ...(holdsKey && { holdsKey }) };
}

/** The nodes' ids, with the start first and the goal second. */
function orderedIds({ nodes }: DotGraph, note: Note): string[] {
  const ends = Object.entries({ s: 'start', t: 'goal' }).map(([token, word]) => {
    const ids = [...nodes.keys()].filter((id) => tokensIn(nodes.get(id)!).includes(token));
    if (ids.length === 0) throw new InputError(`no node is labelled "${token}", for the ${word}`);
    if (ids.length > 1) note(`There are ${ids.length} ${word}s: node ${ids[0]} is the one kept.`);
    return ids[0]!;
  });
  if (ends[0] === ends[1]) throw new InputError('the start and the goal are the same node');
  return [...ends, ...[...nodes.keys()].filter((id) => !ends.includes(id))];
}

interface Passage {
  readonly ends: MissionEdge;
  readonly labels: string[];
  readonly origins: Set<number>;
}

/** The edges between the same two nodes, as one. */
function passagesOf({ edges }: DotGraph, ids: readonly string[], note: Note): Passage[] {
  const indexOf = new Map(ids.map((id, index) => [id, index]));
  const passages = new Map<string, Passage>();
  for (const { from, to, label } of edges) {
    const [a, b] = [indexOf.get(from)!, indexOf.get(to)!];
    const labels = tokensIn(label);
    if (a === b) note(`Left out the edge from node ${from} to itself.`);
    else if (labels.includes(IMPASSABLE))
      note('Left out the edges that are seen but impassable (s).');
    else {
      const ends = [Math.min(a, b), Math.max(a, b)] as const;
      const passage = passages.get(ends.join()) ?? { ends, labels: [], origins: new Set() };
      passage.labels.push(...labels);
      passage.origins.add(a);
      passages.set(ends.join(), passage);
    }
  }
  return [...passages.values()];
}

function noteSimplifications(passages: readonly Passage[], note: Note): void {
  const oneWay = passages.filter(({ origins }) => origins.size === 1).length;
  if (oneWay > 0) note(`Links work both ways, also for ${counted(oneWay, 'one-way edge')}.`);
  const open = new Set(passages.flatMap(({ labels }) => labels).filter((each) => !lockFor(each)));
  if (open.size > 0)
    note(`Edges labelled ${[...open].slice(0, 8).map(quoted).join(', ')} are open doors here.`);
}

export function missionOf(graph: DotGraph, note: Note): Mission {
  const allIds = orderedIds(graph, note);
  const all = passagesOf(graph, allIds, note).map(({ ends }) => ends);
  const steps = stepsFrom(neighbourLists(allIds.length, all), START_NODE);
  if (steps[1] === Infinity) throw new InputError('no edges lead from the start to the goal');
  const ids = allIds.filter((_, index) => steps[index] !== Infinity);
  const cutOff = new Set(allIds.filter((_, index) => steps[index] === Infinity));
  if (cutOff.size > 0)
    note(
      `Left out ${counted(cutOff.size, 'node')} that no edge leads to: ${[...cutOff].slice(0, 8).join(', ')}.`,
    );

  const reached = graph.edges.filter(({ from, to }) => !cutOff.has(from) && !cutOff.has(to));
  const passages = passagesOf({ nodes: graph.nodes, edges: reached }, ids, note);
  noteSimplifications(passages, note);
  const roles = ['start', 'end'] as const;
  const nodes = ids.map((id, index) => nodeFor(id, graph.nodes.get(id)!, roles[index]));
  const edges = passages.flatMap(({ ends, labels }): MissionEdge[] => {
    const lock = labels.map(lockFor).find(Boolean);
    if (!lock) return [ends];
    const between = nodes.push(lock) - 1;
    return ends.map((end) => [end, between]);
  });
  const locks = nodes.length - ids.length;
  if (locks > 0) note(`Each locked edge is a room with a key of its own: ${locks} in all.`);
  const mission = { nodes, edges };
  validateMission(mission);
  return mission;
}

export const missionGraphFormat: Format = {
  description: 'VGLC mission graphs (.dot)',
  recognises: ({ text, json, xml }) =>
    json === undefined &&
    !xml &&
    /^[ \t]*(strict )?(di)?graph\b[^{]{0,200}\{/im.test(text.slice(0, 4000)),
  read({ text, title }, reading) {
    const mission = missionOf(parseDot(text), (sentence) => reading.note(sentence));
    reading.note('A graph has no tiles, so its rooms are laid out by Undercroft.');
    return missionToDungeon(mission, { seed: 1, name: title });
  },
};
