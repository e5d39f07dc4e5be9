import type { MissionEdge } from '../../model/mission.ts';
import { counted, listed } from '../../model/wording.ts';
import { countSites, isFlat, type MissionLayout } from './lay-out.ts';
import { nodeLabels } from './survey.ts';

const MOST_NAMED = 4;

/** Why the layout has stairs, and where; null if it has none. */
export function explainStairs(layout: MissionLayout): string | null {
  if (layout.stairs === 0) return null;
  const labels = nodeLabels(layout);
  const nameOf = (edge?: MissionEdge): string =>
    edge ? edge.map((node) => labels[node]).join(' to ') : 'a hall or key room';
  const edges = layout.ways.filter((_, way) => !layout.routes[way]).map(({ edge }) => nameOf(edge));
  const where = `Stairs are needed for ${listed([...new Set(edges)], MOST_NAMED)}`;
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
      `Widened into a hall, for having more than four links: ${listed([...halls], MOST_NAMED)}.`,
    layout.filler > 0 && `${counted(layout.filler, 'passage')} added: ${cause}.`,
    airlocks > 0 &&
      `${counted(airlocks, 'passage')} added between locks, so that each has its own door.`,
    keyRooms > 0 &&
      `${counted(keyRooms, 'key room')} added: no node before the lock could hold the key.`,
    explainStairs(layout),
  ].filter((sentence) => typeof sentence === 'string');
}
