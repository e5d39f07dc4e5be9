import type { Dungeon } from '../../model/dungeon.ts';
import { neighbourLists, stepsFrom } from '../../model/graph.ts';
import { InputError } from '../../model/input-error.ts';
import { START_NODE } from '../../model/mission.ts';
import type { MissionNode, NodeType } from '../../model/mission.ts';
import { counted } from '../../model/wording.ts';
import { realise, roomsAlongWays } from '../../searches/mission/dungeon.ts';
import type { Format } from '../source.ts';
import { withDoorSorts, type Passage } from './door-sorts.ts';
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
const IMPASSABLE = 's';

export const tokensIn = (label: string): string[] =>
  label
    .split(',')
    .map((token) => token.trim())
    .filter(Boolean);

/** "ek" is an enemy and a key. */
const lettersIn = (label: string): string[] =>
  tokensIn(label).flatMap((token) =>
    /^[a-z]+$/i.test(token) && token.length < 4 ? [...token] : token,
  );

/** Labels that the legend lacks are kept, in the node's name. */
function nodeFor(id: string, label: string, role?: NodeType): MissionNode {
  const [tokens, letters] = [tokensIn(label), lettersIn(label)];
  const type = role ?? [...NODE_LABELS].find(([each]) => letters.includes(each))?.[1] ?? 'empty';
  return { type, name: `Node ${id}${tokens.length > 0 ? ` (${tokens.join(', ')})` : ''}` };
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
      const passage = passages.get(ends.join()) ?? { ends, labels: new Map() };
      passage.labels.set(a, [...(passage.labels.get(a) ?? []), ...labels]);
      passages.set(ends.join(), passage);
    }
  }
  return [...passages.values()];
}

function dungeonOf(graph: DotGraph, name: string, note: Note): Dungeon {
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
  const roles = ['start', 'end'] as const;
  const nodes = ids.map((id, index) => nodeFor(id, graph.nodes.get(id)!, roles[index]));
  const { layout, dungeon } = realise(
    { nodes, edges: passages.map(({ ends }) => ends) },
    { seed: 1, name },
  );
  const rooms = roomsAlongWays(layout);
  const ways = new Map(layout.ways.map(({ edge }, way) => [edge?.join(), rooms[way]!]));
  return withDoorSorts(
    dungeon,
    ids.map((id) => lettersIn(graph.nodes.get(id)!)),
    passages.map((passage) => ({ ...passage, rooms: ways.get(passage.ends.join())! })),
    note,
  );
}

export const missionGraphFormat: Format = {
  description: 'VGLC mission graphs (.dot)',
  recognises: ({ text, json, xml }) =>
    json === undefined &&
    !xml &&
    /^[ \t]*(strict )?(di)?graph\b[^{]{0,200}\{/im.test(text.slice(0, 4000)),
  read({ text, title }, reading) {
    const dungeon = dungeonOf(parseDot(text), title, (sentence) => reading.note(sentence));
    reading.note('A graph has no tiles, so its rooms are laid out by Undercroft.');
    return dungeon;
  },
};
