import { neighbourLists, stepsFrom, type NeighbourLists } from '../../model/graph.ts';
import { END_NODE, nodeName, START_NODE, type Mission } from '../../model/mission.ts';

/** A mission with what every measure of it needs. */
export interface Survey {
  readonly mission: Mission;
  readonly neighbours: NeighbourLists;
  /** For each node, the edges from the start to it, ignoring locks. */
  readonly depths: readonly number[];
}

export function survey(mission: Mission): Survey {
  const neighbours = neighbourLists(mission.nodes.length, mission.edges);
  return { mission, neighbours, depths: stepsFrom(neighbours, START_NODE) };
}

/** The nodes on the shortest way from the start to the end, both included. */
export const pathNodes = ({ depths }: Survey): number => depths[END_NODE]! + 1;

export const loopCount = ({ nodes, edges }: Mission): number => edges.length - nodes.length + 1;

/** What each node is called. Those that would share a name are numbered, from the start onwards. */
export function nodeLabels({ mission: { nodes }, depths }: Survey): string[] {
  const names = nodes.map(nodeName);
  const order = [...nodes.keys()].sort((a, b) => depths[a]! - depths[b]!);
  return names.map((name, node) => {
    const namesakes = order.filter((other) => names[other] === name);
    return namesakes.length > 1 ? `${name} ${namesakes.indexOf(node) + 1}` : name;
  });
}
