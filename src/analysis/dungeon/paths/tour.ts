import type { Spot } from '../../../model/dungeon.ts';
import { areaAt, explore, NO_KEY, sufficientKeys, surveyed } from '../area-graph.ts';
import type { AreaGraph } from '../area-graph.ts';
import { cellOf, pointOf, REWARD, type DANGER } from '../areas.ts';
import { walkInRoom } from './room-walk.ts';
import { cheapestLeg, openCosts, type Hop, type Waypoints } from './waypoints.ts';

export type Prize = typeof REWARD | typeof DANGER;

/** In steps. Putting off doors that lead towards the goal clears side rooms before moving on. */
const RELUCTANCE_TO_ADVANCE = 60;

/** The areas of these rooms that hold a prize and can be reached from `source`. */
export function prizeAreas(
  graph: AreaGraph,
  source: Spot,
  prize: Prize,
  roomIds: Iterable<string>,
): number[] {
  const reached = explore(graph, [areaAt(graph, source)]);
  return [...roomIds].flatMap((roomId) => {
    const { terrain, firstArea } = surveyed(graph, roomId);
    return terrain.areas.flatMap(({ treasure, enemies }, index) =>
      (prize === REWARD ? treasure : enemies) > 0 && reached[firstArea + index]
        ? firstArea + index
        : [],
    );
  });
}

/** Extends `tiles` over every prize in the area where it ends, nearest first. */
function sweep({ graph, prices }: Waypoints, tiles: Spot[], prize: Prize): void {
  const { room } = tiles.at(-1)!;
  const { terrain } = surveyed(graph, room);
  const taken = new Set<number>();
  const isPrize = (cell: number): boolean => terrain.ground[cell] === prize && !taken.has(cell);
  for (;;) {
    const here = cellOf(terrain, tiles.at(-1)!);
    taken.add(here);
    const cells = walkInRoom(terrain, prices, here, isPrize);
    if (!cells) return;
    for (const cell of cells) tiles.push({ room, ...pointOf(terrain, cell) });
  }
}

/**
 * A walk that takes every prize in `areas` and ends at the goal. It goes to the nearest errand each
 * time, fetching just the keys it needs, so it is short but not the shortest.
 */
export function tour(waypoints: Waypoints, prize: Prize, areas: readonly number[]): Spot[] {
  const { graph, spots, source, goal, prices } = waypoints;
  const areaOf = (waypoint: number): number => waypoints.areas[waypoint]!;
  const unswept = new Set(areas);
  const unfetched = new Set(sufficientKeys(graph, areaOf(source), [areaOf(goal), ...areas]));
  const held = new Set([NO_KEY]);
  const toGoal = openCosts(waypoints, goal);

  const priceOf = (hop: Hop): number => (held.has(hop.lock) ? hop.cost : Infinity);
  const errandPriceOf = (hop: Hop, from: number): number => {
    const advances = areaOf(hop.to) !== areaOf(from) && toGoal[hop.to]! < toGoal[from]!;
    return priceOf(hop) + (advances ? RELUCTANCE_TO_ADVANCE * prices.step : 0);
  };
  const isErrand = (waypoint: number): boolean =>
    unfetched.has(waypoint) || unswept.has(areaOf(waypoint));

  const tiles = [spots[source]!];
  while (unswept.size + unfetched.size > 0) {
    if (unswept.delete(areaAt(graph, tiles.at(-1)!))) sweep(waypoints, tiles, prize);
    const { way } = cheapestLeg(waypoints, tiles.at(-1)!, errandPriceOf, isErrand);
    const errand = way.at(-1);
    if (errand === undefined) break;
    waypoints.walk(tiles, way);
    if (unfetched.delete(errand)) held.add(errand);
  }
  waypoints.walk(tiles, cheapestLeg(waypoints, tiles.at(-1)!, priceOf, (at) => at === goal).way);
  return tiles;
}
