import { spotId, type Dungeon, type Spot } from '../../../model/dungeon.ts';
import { isOpenSpot } from '../../../model/edit-markers.ts';
import { keyName } from '../../../model/keys.ts';
import {
  areaAt,
  areaGraphOf,
  blockingItems,
  dependsOnOrder,
  explore,
  isKey,
  surveyed,
} from '../area-graph.ts';
import type { AreaGraph } from '../area-graph.ts';
import { cellOf, DANGER, REWARD } from '../areas.ts';
import { reachInSomeOrder } from '../progress/reach.ts';
import { Rules, startingAt } from '../progress/rules.ts';
import { cheapestRoute } from './cheapest-route.ts';
import { FEWEST_ENEMIES, FEWEST_STEPS, type Prices } from './room-walk.ts';
import { prizeAreas, tour, type Prize } from './tour.ts';
import { Waypoints } from './waypoints.ts';

export const PATH_MODES = ['fastest', 'rewarding', 'safest', 'dangerous'] as const;
export type PathMode = (typeof PATH_MODES)[number];

export interface Path {
  /** Both ends included. Going through a link is one step, from door to door. */
  readonly tiles: readonly Spot[];
  readonly steps: number;
  /** The enemies and treasure that it passes over, each counted once. */
  readonly enemies: number;
  readonly treasure: number;
  /** Counts an enemy again each time the path comes back over it. */
  readonly encounters: number;
  /** True if not every order of keys and doors was tried, so that a better path may exist. */
  readonly approximate: boolean;
}

interface PathOptions {
  /** Whether the rewarding and dangerous paths may leave the rooms of the fastest. */
  readonly sideTrips?: boolean;
  /** Roughly, the pairs of waypoint and keys in hand that the exact search may look at. */
  readonly budget?: number;
}

const DEFAULT_BUDGET = 300_000;

export const TOO_MANY_ORDERS = 'There are too many orders of keys and doors to find a way.';

function whyNoOrder(graph: AreaGraph, source: number, goal: number): string | null {
  if (!dependsOnOrder(graph)) return null;
  const { reached, isDecided } = reachInSomeOrder(new Rules(graph), [startingAt(source)], [goal]);
  if (reached[goal]) return null;
  return isDecided
    ? 'In no order do the keys and one-way doors let a player get there.'
    : TOO_MANY_ORDERS;
}

/** Why a player who stands at `from` with no keys cannot get to `to`; null if one can. */
export function whyNoPath(dungeon: Dungeon, from: Spot, to: Spot): string | null {
  if (!isOpenSpot(dungeon, from) || !isOpenSpot(dungeon, to))
    return 'Both ends must be open tiles.';
  const graph = areaGraphOf(dungeon);
  const [source, goal] = [areaAt(graph, from), areaAt(graph, to)];
  const reached = explore(graph, [source]);
  if (reached[goal]) return whyNoOrder(graph, source, goal);
  if (!explore(graph, [source], () => 'open')[goal])
    return dungeon.links.some((link) => link.oneWay)
      ? 'No doors lead there, or only one-way doors that face the other way.'
      : 'No doors or open tiles join the two.';
  const keys = blockingItems(graph, reached).filter((item) => isKey(graph, item));
  const opensTheWay = (key: number): boolean =>
    explore(graph, [source], (other) => (other === key ? 'open' : 'fetch'))[goal] === 1;
  const key = keys.find(opensTheWay);
  return key === undefined
    ? 'Doors bar the way, and what opens them cannot be reached.'
    : `The way needs the ${keyName(dungeon, dungeon.keys[key]!.id)}, which cannot be reached first.`;
}

function measure(graph: AreaGraph, tiles: readonly Spot[], approximate: boolean): Path {
  const tilesOf = (prize: Prize): string[] =>
    tiles
      .filter((tile) => {
        const { terrain } = surveyed(graph, tile.room);
        return terrain.ground[cellOf(terrain, tile)] === prize;
      })
      .map(spotId);
  const encounters = tilesOf(DANGER);
  return {
    tiles,
    steps: tiles.length - 1,
    enemies: new Set(encounters).size,
    treasure: new Set(tilesOf(REWARD)).size,
    encounters: encounters.length,
    approximate,
  };
}

function cheapestPath(
  graph: AreaGraph,
  prices: Prices,
  from: Spot,
  to: Spot,
  budget: number,
): Path | null {
  const waypoints = new Waypoints(graph, prices, from, to);
  const route = cheapestRoute(waypoints, budget);
  if (!route) {
    const tiles = tour(waypoints, REWARD, []);
    return tiles && measure(graph, tiles, true);
  }
  const tiles = [from];
  waypoints.walk(tiles, route);
  return measure(graph, tiles, false);
}

/** The path for a player who starts at `from` with no keys; null if there is none. */
export function findPath(
  dungeon: Dungeon,
  from: Spot,
  to: Spot,
  mode: PathMode,
  { sideTrips = true, budget = DEFAULT_BUDGET }: PathOptions = {},
): Path | null {
  if (whyNoPath(dungeon, from, to)) return null;
  const graph = areaGraphOf(dungeon);
  if (mode === 'fastest') return cheapestPath(graph, FEWEST_STEPS, from, to, budget);
  if (mode === 'safest') return cheapestPath(graph, FEWEST_ENEMIES, from, to, budget);

  const rooms = sideTrips
    ? graph.rooms.keys()
    : new Set(cheapestPath(graph, FEWEST_STEPS, from, to, budget)?.tiles.map(({ room }) => room));
  const prize = mode === 'rewarding' ? REWARD : DANGER;
  const waypoints = new Waypoints(graph, FEWEST_STEPS, from, to);
  const areas = prizeAreas(graph, from, prize, rooms);
  const tiles = tour(waypoints, prize, areas);
  if (!tiles) return null;
  const entered = new Set(tiles.map((tile) => areaAt(graph, tile)));
  return measure(
    graph,
    tiles,
    areas.some((area) => !entered.has(area)),
  );
}
