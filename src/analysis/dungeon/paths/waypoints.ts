import { lanesOf } from '../../../model/doors.ts';
import type { Link, Spot } from '../../../model/dungeon.ts';
import { append } from '../../../model/lists.ts';
import { areaAt, surveyed, type AreaGraph, type Passage } from '../area-graph.ts';
import { cellOf, pointOf } from '../areas.ts';
import { Queue } from './queue.ts';
import { costsInRoom, walkInRoom, type Prices } from './room-walk.ts';

export interface Hop {
  readonly to: number;
  readonly cost: number;
  /** Through a door, the passage taken: null if that is the wrong way through a one-way door. */
  readonly passage?: Passage | null;
}

/**
 * The few tiles at which a route makes a choice, numbered: the items, so that an item's number is
 * its waypoint's, then the two doors of each lane of each link, then the route's ends. The cheapest route between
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
  private readonly firstDoors = new Map<Link, number>();
  private readonly doorHops = new Map<number, Hop>();
  private readonly hops: (readonly Hop[] | undefined)[];

  constructor(graph: AreaGraph, prices: Prices, from: Spot, to: Spot) {
    this.graph = graph;
    this.prices = prices;
    const spots = [...graph.items];
    for (const [forward, back = null] of graph.linkPassages) {
      this.firstDoors.set(forward!.link, spots.length);
      for (const lane of lanesOf(graph.dungeon, forward!.link)) {
        const door = spots.push(...lane) - 2;
        this.doorHops.set(door, { to: door + 1, cost: prices.step, passage: forward! });
        this.doorHops.set(door + 1, { to: door, cost: prices.step, passage: back });
      }
    }
    this.spots = [...spots, from, to];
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
    return targets.map((to, index) => ({ to, cost: costs[index]! }));
  }

  hopsFrom(waypoint: number): readonly Hop[] {
    return (this.hops[waypoint] ??= [
      ...this.hopsFromTile(this.spots[waypoint]!).filter(({ to }) => to !== waypoint),
      ...(this.doorHops.has(waypoint) ? [this.doorHops.get(waypoint)!] : []),
    ]);
  }

  /** The passage that leaves from a waypoint, if it is a door that can be passed from this side. */
  passageAt(waypoint: number): Passage | undefined {
    return this.doorHops.get(waypoint)?.passage ?? undefined;
  }

  /** The near and the far door of a passage's first lane. */
  doorsOf({ link, isForward }: Passage): [number, number] {
    const door = this.firstDoors.get(link)!;
    return isForward ? [door, door + 1] : [door + 1, door];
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

/** The cost between one waypoint and each other, were every door open both ways. */
export const openCosts = (waypoints: Waypoints, from: number): Float64Array =>
  cheapestLeg(
    waypoints,
    waypoints.spots[from]!,
    (hop) => hop.cost,
    () => false,
  ).costs;
