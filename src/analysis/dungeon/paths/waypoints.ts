import { endsOf, type Spot } from '../../../model/dungeon.ts';
import { append } from '../../../model/lists.ts';
import { areaAt, NO_KEY, surveyed, type AreaGraph } from '../area-graph.ts';
import { cellOf, pointOf } from '../areas.ts';
import { Queue } from './queue.ts';
import { costsInRoom, walkInRoom, type Prices } from './room-walk.ts';

export interface Hop {
  readonly to: number;
  readonly cost: number;
  /** The key that it needs. */
  readonly lock: number;
}

/**
 * The few tiles at which a route makes a choice, numbered: the keys, so that a key's number is its
 * waypoint's, then the two doors of each link, then the route's ends. The cheapest route between
 * them is the cheapest over all tiles, since each hop is the cheapest way across its room.
 */
export class Waypoints {
  readonly graph: AreaGraph;
  readonly prices: Prices;
  readonly spots: readonly Spot[];
  readonly areas: readonly number[];
  readonly source: number;
  readonly goal: number;
  private readonly inArea = new Map<number, number[]>();
  private readonly hops: (readonly Hop[] | undefined)[];

  constructor(graph: AreaGraph, prices: Prices, from: Spot, to: Spot) {
    const { keys, links } = graph.dungeon;
    this.graph = graph;
    this.prices = prices;
    this.spots = [...keys, ...links.flatMap(endsOf), from, to];
    this.areas = this.spots.map((spot) => areaAt(graph, spot));
    this.source = this.spots.length - 2;
    this.goal = this.spots.length - 1;
    this.hops = this.spots.map(() => undefined);
    this.areas.forEach((area, waypoint) => append(this.inArea, area, waypoint));
  }

  /** From any open tile to the waypoints of its area. */
  hopsFromTile(spot: Spot): Hop[] {
    const { terrain } = surveyed(this.graph, spot.room);
    const targets = this.inArea.get(areaAt(this.graph, spot)) ?? [];
    const cells = targets.map((target) => cellOf(terrain, this.spots[target]!));
    const costs = costsInRoom(terrain, this.prices, cellOf(terrain, spot), cells);
    return targets.map((to, index) => ({ to, cost: costs[index]!, lock: NO_KEY }));
  }

  hopsFrom(waypoint: number): readonly Hop[] {
    return (this.hops[waypoint] ??= [
      ...this.hopsFromTile(this.spots[waypoint]!).filter(({ to }) => to !== waypoint),
      ...this.throughDoor(waypoint),
    ]);
  }

  private throughDoor(waypoint: number): Hop[] {
    const door = waypoint - this.graph.dungeon.keys.length;
    const lock = this.graph.locks[door >> 1];
    if (lock === undefined) return [];
    return [{ to: door % 2 === 0 ? waypoint + 1 : waypoint - 1, cost: this.prices.step, lock }];
  }

  /** Extends `tiles`, from its last one, through the waypoints. */
  walk(tiles: Spot[], waypoints: readonly number[]): void {
    for (const waypoint of waypoints) {
      const { room, x, y } = this.spots[waypoint]!;
      const here = tiles.at(-1)!;
      if (here.room !== room) {
        tiles.push({ room, x, y });
        continue;
      }
      const { terrain } = surveyed(this.graph, room);
      const target = cellOf(terrain, { x, y });
      const cells = walkInRoom(
        terrain,
        this.prices,
        cellOf(terrain, here),
        (cell) => cell === target,
      );
      for (const cell of cells ?? []) tiles.push({ room, ...pointOf(terrain, cell) });
    }
  }
}

interface Leg {
  /** The cheapest known cost to each waypoint. */
  readonly costs: Float64Array;
  /** The waypoints up to the nearest goal; empty if there is none. */
  readonly way: number[];
}

/** Dijkstra's search over the waypoints. `priceOf` gives Infinity for a hop that is barred. */
export function cheapestLeg(
  waypoints: Waypoints,
  from: Spot,
  priceOf: (hop: Hop, from: number) => number,
  isGoal: (waypoint: number) => boolean,
): Leg {
  const costs = new Float64Array(waypoints.spots.length).fill(Infinity);
  const cameFrom = new Int32Array(costs.length).fill(-1);
  const queue = new Queue();
  for (const { to, cost } of waypoints.hopsFromTile(from)) queue.push(to, (costs[to] = cost));
  while (queue.size > 0) {
    const soFar = queue.lowest;
    const here = queue.pop();
    if (soFar > costs[here]!) continue;
    if (isGoal(here)) {
      const way: number[] = [];
      for (let at = here; at >= 0; at = cameFrom[at]!) way.push(at);
      return { costs, way: way.reverse() };
    }
    for (const hop of waypoints.hopsFrom(here)) {
      const cost = soFar + priceOf(hop, here);
      if (cost >= costs[hop.to]!) continue;
      cameFrom[hop.to] = here;
      queue.push(hop.to, (costs[hop.to] = cost));
    }
  }
  return { costs, way: [] };
}

/** The cost between one waypoint and each other, were every door open. */
export const openCosts = (waypoints: Waypoints, from: number): Float64Array =>
  cheapestLeg(
    waypoints,
    waypoints.spots[from]!,
    (hop) => hop.cost,
    () => false,
  ).costs;
