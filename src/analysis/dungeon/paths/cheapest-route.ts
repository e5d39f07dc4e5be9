import { essentialKeys, NO_KEY } from '../area-graph.ts';
import { Queue } from './queue.ts';
import { openCosts, type Waypoints } from './waypoints.ts';

/** A set of keys in hand. The search keeps one cheapest arrival for each pouch and waypoint. */
interface Pouch {
  readonly keys: bigint;
  readonly holds: Uint8Array;
  /** The open-door costs from each essential key yet to be fetched, or from the goal if none is. */
  readonly errands: readonly Float64Array[];
  /** No walk through those keys and on to the goal costs less. */
  readonly errandCost: number;
  readonly cheapest: Map<number, number>;
}

interface Arrival {
  readonly waypoint: number;
  readonly pouch: Pouch;
  readonly cost: number;
  readonly lock: number;
  readonly previous: Arrival | null;
}

/** The weight of the lightest tree that joins the waypoints, by Prim's method. */
function spanningCost(
  members: readonly number[],
  costsFrom: (member: number) => Float64Array,
): number {
  const outside = [...members];
  const gaps = outside.map(() => Infinity);
  let total = 0;
  for (let nearest = 0; outside.length > 1;) {
    const costs = costsFrom(outside.splice(nearest, 1)[0]!);
    gaps.splice(nearest, 1);
    nearest = 0;
    for (let i = 0; i < outside.length; i++) {
      gaps[i] = Math.min(gaps[i]!, costs[outside[i]!]!);
      if (gaps[i]! < gaps[nearest]!) nearest = i;
    }
    total += gaps[nearest]!;
  }
  return total;
}

/** A* over waypoints and keys in hand, within a budget of work. */
class KeySearch {
  private readonly waypoints: Waypoints;
  private readonly essential: readonly number[];
  private readonly openCosts = new Map<number, Float64Array>();
  private readonly pouches = new Map<bigint, Pouch>();
  private budget: number;

  constructor(waypoints: Waypoints, essential: readonly number[], budget: number) {
    this.waypoints = waypoints;
    this.essential = essential;
    this.budget = budget;
  }

  private costsFrom(waypoint: number): Float64Array {
    let costs = this.openCosts.get(waypoint);
    if (!costs) this.openCosts.set(waypoint, (costs = openCosts(this.waypoints, waypoint)));
    return costs;
  }

  private makePouch(keys: bigint, holds: Uint8Array): Pouch {
    const { goal } = this.waypoints;
    const missing = this.essential.filter((key) => !holds[key]);
    this.budget -= missing.length + (missing.length * missing.length) / 64;
    const pouch = {
      keys,
      holds,
      errands: (missing.length > 0 ? missing : [goal]).map((errand) => this.costsFrom(errand)),
      errandCost: spanningCost([...missing, goal], (errand) => this.costsFrom(errand)),
      cheapest: new Map<number, number>(),
    };
    this.pouches.set(keys, pouch);
    return pouch;
  }

  private withKey(pouch: Pouch, key: number): Pouch {
    if (pouch.holds[key]) return pouch;
    const keys = pouch.keys | (1n << BigInt(key));
    return this.pouches.get(keys) ?? this.makePouch(keys, pouch.holds.with(key, 1));
  }

  /** Doors of keys that are not `enforced` stand open. Null if the budget runs out. */
  run(enforced: Uint8Array): Arrival[] | null {
    const { waypoints } = this;
    const arrivals: Arrival[] = [];
    const queue = new Queue();
    const arrive = (
      previous: Arrival | null,
      carried: Pouch,
      waypoint: number,
      cost: number,
      lock: number,
    ): void => {
      const pouch = enforced[waypoint] ? this.withKey(carried, waypoint) : carried;
      if (cost >= (pouch.cheapest.get(waypoint) ?? Infinity)) return;
      pouch.cheapest.set(waypoint, cost);
      let toErrand = Infinity;
      for (const costs of pouch.errands) toErrand = Math.min(toErrand, costs[waypoint]!);
      queue.push(arrivals.length, cost + toErrand + pouch.errandCost);
      arrivals.push({ waypoint, pouch, cost, lock, previous });
      this.budget--;
    };

    this.pouches.clear();
    const empty = this.makePouch(0n, new Uint8Array(waypoints.graph.dungeon.keys.length));
    arrive(null, empty, waypoints.source, 0, NO_KEY);
    while (queue.size > 0 && this.budget > 0) {
      const here = arrivals[queue.pop()]!;
      if (here.cost > here.pouch.cheapest.get(here.waypoint)!) continue;
      if (here.waypoint === waypoints.goal) return trail(here);
      for (const { to, cost, lock } of waypoints.hopsFrom(here.waypoint))
        if (lock === NO_KEY || !enforced[lock] || here.pouch.holds[lock])
          arrive(here, here.pouch, to, here.cost + cost, lock);
    }
    return null;
  }
}

function trail(last: Arrival): Arrival[] {
  const arrivals: Arrival[] = [];
  for (let at: Arrival | null = last; at; at = at.previous) arrivals.push(at);
  return arrivals.reverse();
}

/** The keys whose doors the route passes before it has been to the key. */
function skippedKeys(route: readonly Arrival[]): number[] {
  const visited = new Set([NO_KEY]);
  const skipped: number[] = [];
  for (const { waypoint, lock } of route) {
    visited.add(waypoint);
    if (!visited.has(lock)) skipped.push(lock);
  }
  return skipped;
}

/**
 * The waypoints of the cheapest route, given that there is one; null if `budget` does not suffice.
 * The order of keys is a travelling salesman's problem, so a key enters the search only once it is
 * shown to matter: a route that is cheapest with some doors left open, and yet holds the key of
 * every door it passes, is cheapest of all.
 */
export function cheapestRoute(waypoints: Waypoints, budget: number): number[] | null {
  const { graph, areas, source, goal } = waypoints;
  const essential = essentialKeys(graph, areas[source]!, areas[goal]!);
  const search = new KeySearch(waypoints, essential, budget);
  const enforced = new Uint8Array(waypoints.spots.length);
  for (let keys = essential; ;) {
    for (const key of keys) enforced[key] = 1;
    const route = search.run(enforced);
    if (!route) return null;
    keys = skippedKeys(route);
    if (keys.length === 0) return route.map(({ waypoint }) => waypoint);
  }
}
