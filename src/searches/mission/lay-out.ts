import { nodeName, type Mission, type MissionEdge } from '../../model/mission.ts';
import { counted } from '../../model/wording.ts';
import { cellGraphOf, type Site } from './cell-graph.ts';
import { settleLocks, type Lock } from './locks.ts';
import { survey, type Survey } from './objectives.ts';
import { costOf, placeSites, type Placement } from './placement.ts';
import { isPlanar } from './planarity.ts';

const SKETCH_ATTEMPTS = 3;
const ATTEMPTS = 50;
const MOST_ATTEMPTS = 500;
/** An attempt takes about the square of the sites and ways, so the largest missions get fewer. */
const MOST_WORK = 4_000_000;

/** A mission on a square grid, with exactly the mission's connections. */
export interface MissionLayout extends Survey, Placement {
  readonly locks: readonly Lock[];
}

const isFlat = ({ nodes, edges }: Mission): boolean => isPlanar(nodes.length, edges);

/**
 * The first layout without stairs, and with less than `limit` filler, among the first few that
 * `layOut` tries with this seed. So `layOut` will do at least as well.
 */
export function sketchLayout(surveyed: Survey, seed: number, limit: number): MissionLayout | null {
  const locks = settleLocks(surveyed);
  const graph = cellGraphOf(surveyed, locks);
  for (let attempt = 0; attempt < SKETCH_ATTEMPTS; attempt++) {
    const placement = placeSites(graph, seed, attempt, limit);
    if (placement) return { ...surveyed, ...placement, locks };
  }
  return null;
}

export function layOut(mission: Mission, seed: number): MissionLayout {
  const surveyed = survey(mission);
  const locks = settleLocks(surveyed);
  const graph = cellGraphOf(surveyed, locks);
  const leastStairs = isFlat(mission) ? 0 : 1;
  const most = Math.min(MOST_ATTEMPTS, MOST_WORK / (graph.sites.length + graph.ways.length) ** 2);
  let best = placeSites(graph, seed, 0, Infinity)!;
  const budget = (): number => (best.stairs > leastStairs ? most : Math.min(most, ATTEMPTS));
  for (let attempt = 1; costOf(best) > 0 && attempt < budget(); attempt++)
    best = placeSites(graph, seed, attempt, costOf(best)) ?? best;
  return { ...surveyed, ...best, locks };
}

const countSites = ({ sites }: Placement, use: Site['use']): number =>
  sites.filter((site) => site.use === use).length;

const fillerOf = (layout: Placement): number => layout.filler + countSites(layout, 'passage');

/** The share of the cells, key rooms apart, that stand for no node. */
export function emptyShare(layout: MissionLayout): number {
  const empty = fillerOf(layout) + countSites(layout, 'hall');
  return empty / (empty + layout.mission.nodes.length);
}

/** What each node is called. Those that would share a name are numbered, from the start onwards. */
export function nodeLabels({ mission: { nodes }, depths }: Survey): string[] {
  const names = nodes.map(nodeName);
  const order = [...nodes.keys()].sort((a, b) => depths[a]! - depths[b]!);
  return names.map((name, node) => {
    const namesakes = order.filter((other) => names[other] === name);
    return namesakes.length > 1 ? `${name} ${namesakes.indexOf(node) + 1}` : name;
  });
}

const MOST_NAMED = 4;

function listed(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Why the layout has stairs, and where; null if it has none. */
export function explainStairs(layout: MissionLayout): string | null {
  if (layout.stairs === 0) return null;
  const labels = nodeLabels(layout);
  const nameOf = (edge?: MissionEdge): string =>
    edge ? edge.map((node) => labels[node]).join(' to ') : 'a hall or key room';
  const edges = layout.ways.filter((_, way) => !layout.routes[way]).map(({ edge }) => nameOf(edge));
  const where = `Stairs are needed for ${listed([...new Set(edges)])}`;
  return isFlat(layout.mission)
    ? `${where}: no flat layout was found in time. Try another seed, or remove what is named.`
    : `${where}: the links cross however they are drawn, so no flat layout exists.`;
}

/** A sentence for each thing that the layout had to add to the mission. */
export function explainLayout(layout: MissionLayout): string[] {
  const { neighbours, depths, sites } = layout;
  const labels = nodeLabels(layout);
  const halls = new Set(sites.flatMap((site) => (site.use === 'hall' ? labels[site.node]! : [])));
  const hasOddLoop = neighbours.some((list, node) =>
    list.some((next) => depths[next] === depths[node]),
  );
  const cause = hasOddLoop
    ? 'loops on a grid are even, and this mission has an odd one'
    : 'not every linked pair of rooms could lie side by side';
  const [airlocks, keyRooms] = [countSites(layout, 'passage'), countSites(layout, 'key')];
  return [
    halls.size > 0 &&
      `Widened into a hall, for having more than four links: ${listed([...halls])}.`,
    layout.filler > 0 && `${counted(layout.filler, 'passage')} added: ${cause}.`,
    airlocks > 0 &&
      `${counted(airlocks, 'passage')} added between locks, so that each has its own door.`,
    keyRooms > 0 &&
      `${counted(keyRooms, 'key room')} added: no node before the lock could hold the key.`,
    explainStairs(layout),
  ].filter((sentence) => typeof sentence === 'string');
}
