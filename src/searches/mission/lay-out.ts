import type { Mission } from '../../model/mission.ts';
import { cellGraphOf, type Site } from './cell-graph.ts';
import { settleLocks, type Lock } from './locks.ts';
import { costOf, placeSites, type Placement } from './placement.ts';
import { isPlanar } from './planarity.ts';
import { survey, type Survey } from './survey.ts';

const SKETCH_ATTEMPTS = 3;
const ATTEMPTS = 50;
const MOST_ATTEMPTS = 500;
/** An attempt takes about the square of the sites and ways, so the largest missions get fewer. */
const MOST_WORK = 4_000_000;

/** A mission on a square grid, with exactly the mission's connections. */
export interface MissionLayout extends Survey, Placement {
  readonly locks: readonly Lock[];
}

export const isFlat = ({ nodes, edges }: Mission): boolean => isPlanar(nodes.length, edges);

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

export const countSites = ({ sites }: Placement, use: Site['use']): number =>
  sites.filter((site) => site.use === use).length;

const fillerOf = (layout: Placement): number => layout.filler + countSites(layout, 'passage');

/** The share of the cells, key rooms apart, that stand for no node. */
export function emptyShare(layout: MissionLayout): number {
  const empty = fillerOf(layout) + countSites(layout, 'hall');
  return empty / (empty + layout.mission.nodes.length);
}
