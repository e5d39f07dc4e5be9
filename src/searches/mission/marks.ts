import { NODE_KINDS, type Mission, type MissionNode } from '../../model/mission.ts';
import { NODE_LIMIT } from './mutations.ts';

/** The search never names a node or asks for a key in one, so these marks come from a designer. */
const isMarked = ({ name, holdsKey }: MissionNode): boolean => Boolean(name || holdsKey);

const isAlike = (a: MissionNode, b: MissionNode): boolean =>
  a.type === b.type && a.name === b.name && a.holdsKey === b.holdsKey;

function count({ nodes }: Mission, matches: (node: MissionNode) => boolean): number {
  return nodes.filter(matches).length;
}

/** Whether it has more nodes, empty rooms, bosses or altars than the search would give `own`. */
export function outgrows(mission: Mission, own: Mission): boolean {
  if (mission.nodes.length > Math.max(NODE_LIMIT, own.nodes.length)) return true;
  return mission.nodes.some(({ type }) => {
    const most = type === 'empty' ? 0 : NODE_KINDS[type].isUnique ? 1 : Infinity;
    const isOfType = (node: MissionNode): boolean => node.type === type;
    return count(mission, isOfType) > Math.max(most, count(own, isOfType));
  });
}

/** Whether it bears a mark that cannot have come from `own`. A key's mark outlasts a change of type. */
export const hasStrangeMarks = ({ nodes }: Mission, own: Mission): boolean =>
  nodes.some(
    ({ type, name, holdsKey }) =>
      (name && !own.nodes.some((node) => node.type === type && node.name === name)) ||
      (holdsKey && !own.nodes.some((node) => node.holdsKey)),
  );

/**
 * Takes off the marks that `own` lacks. With `addsMarks`, the rest of those that it has go to nodes
 * of their type: first to one that has just lost a mark, for that is how a renaming looks.
 */
export function withMarksOf(mission: Mission, own: Mission, addsMarks: boolean): Mission {
  const spare = own.nodes.filter(isMarked);
  const cleared: number[] = [];
  const nodes = mission.nodes.map((node, at): MissionNode => {
    if (!isMarked(node)) return node;
    const match = spare.findIndex((other) => isAlike(node, other));
    if (match >= 0) return spare.splice(match, 1)[0]!;
    cleared.push(at);
    return { type: node.type };
  });
  for (const marked of addsMarks ? spare : []) {
    const heir = [...cleared, ...nodes.keys()].find(
      (at) => nodes[at]!.type === marked.type && !isMarked(nodes[at]!),
    );
    if (heir !== undefined) nodes[heir] = marked;
  }
  return nodes.every((node, at) => isAlike(node, mission.nodes[at]!))
    ? mission
    : { ...mission, nodes };
}
