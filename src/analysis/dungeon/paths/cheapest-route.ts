import { essentialItems, isSmallKey, NO_LOCK, type Passage } from '../area-graph.ts';
import { Queue } from './queue.ts';
import { openCosts, type Waypoints } from './waypoints.ts';

/**
 * The items visited and the small-key doors opened, which are numbered after the items. The search
 * keeps one cheapest arrival for each set and waypoint.
 */
interface KeySet {
  readonly keys: bigint;
  readonly holds: Uint8Array;
  readonly spareKeys: number;
  /** The open-door costs from each essential key yet to be fetched, or from the goal if none is. */
  readonly errands: readonly Float64Array[];
  /** No walk through those keys and on to the goal costs less. */
  readonly errandCost: number;
  readonly cheapest: Map<number, number>;
}

interface Arrival {
  readonly waypoint: number;
  readonly keySet: KeySet;
  readonly cost: number;
  readonly passage: Passage | undefined;
  readonly previous: Arrival | null;
}

const lockNumber = ({ graph }: Waypoints, { smallLock }: Passage): number =>
  smallLock === NO_LOCK ? NO_LOCK : graph.items.length + smallLock;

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
  private readonly keySets = new Map<bigint, KeySet>();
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

  private makeKeySet(keys: bigint, holds: Uint8Array, spareKeys: number): KeySet {
    const { goal } = this.waypoints;
    const missing = this.essential.filter((key) => !holds[key]);
    this.budget -= missing.length + (missing.length * missing.length) / 64;
    const keySet = {
      keys,
      holds,
      spareKeys,
      errands: (missing.length > 0 ? missing : [goal]).map((errand) => this.costsFrom(errand)),
      errandCost: spanningCost([...missing, goal], (errand) => this.costsFrom(errand)),
      cheapest: new Map<number, number>(),
    };
    this.keySets.set(keys, keySet);
    return keySet;
  }

  private withKey(keySet: KeySet, key: number, smallKeys: number): KeySet {
    if (keySet.holds[key]) return keySet;
    const keys = keySet.keys | (1n << BigInt(key));
    return (
      this.keySets.get(keys) ??
      this.makeKeySet(keys, keySet.holds.with(key, 1), keySet.spareKeys + smallKeys)
    );
  }

  /** What is in hand beyond a door; null if it does not open. */
  private beyond(keySet: KeySet, passage: Passage, enforced: Uint8Array): KeySet | null {
    if (passage.needs.some((item) => enforced[item] && !keySet.holds[item])) return null;
    const lock = lockNumber(this.waypoints, passage);
    if (!enforced[lock] || keySet.holds[lock]) return keySet;
    return keySet.spareKeys > 0 ? this.withKey(keySet, lock, -1) : null;
  }

  /** Locks that are not `enforced` stand open. Null if the budget runs out. */
  run(enforced: Uint8Array): Arrival[] | null {
    const { waypoints } = this;
    const { graph } = waypoints;
    const arrivals: Arrival[] = [];
    const queue = new Queue();
    const arrive = (
      previous: Arrival | null,
      carried: KeySet,
      waypoint: number,
      cost: number,
      passage?: Passage,
    ): void => {
      const isItem = waypoint < graph.items.length && enforced[waypoint];
      const smallKeys = Number(isSmallKey(graph, waypoint));
      const keySet = isItem ? this.withKey(carried, waypoint, smallKeys) : carried;
      if (cost >= (keySet.cheapest.get(waypoint) ?? Infinity)) return;
      keySet.cheapest.set(waypoint, cost);
      let toErrand = Infinity;
      for (const costs of keySet.errands) toErrand = Math.min(toErrand, costs[waypoint]!);
      queue.push(arrivals.length, cost + toErrand + keySet.errandCost);
      arrivals.push({ waypoint, keySet, cost, passage, previous });
      this.budget--;
    };

    this.keySets.clear();
    const empty = this.makeKeySet(0n, new Uint8Array(enforced.length), 0);
    arrive(null, empty, waypoints.source, 0);
    while (queue.size > 0 && this.budget > 0) {
      const here = arrivals[queue.pop()]!;
      if (here.cost > here.keySet.cheapest.get(here.waypoint)!) continue;
      if (here.waypoint === waypoints.goal) return trail(here);
      for (const { to, cost, passage } of waypoints.hopsFrom(here.waypoint)) {
        if (passage === null) continue;
        const keySet = passage ? this.beyond(here.keySet, passage, enforced) : here.keySet;
        if (keySet) arrive(here, keySet, to, here.cost + cost, passage);
      }
    }
    return null;
  }
}

function trail(last: Arrival): Arrival[] {
  const arrivals: Arrival[] = [];
  for (let at: Arrival | null = last; at; at = at.previous) arrivals.push(at);
  return arrivals.reverse();
}

/** What must be enforced, because the route passes a door without the items or small keys for it. */
function skippedLocks(waypoints: Waypoints, route: readonly Arrival[]): number[] {
  const { graph } = waypoints;
  const [visited, opened] = [new Set<number>(), new Set<number>()];
  const skipped: number[] = [];
  let smallKeys = 0;
  for (const { waypoint, passage } of route) {
    if (passage) skipped.push(...passage.needs.filter((item) => !visited.has(item)));
    if (passage && passage.smallLock !== NO_LOCK) opened.add(lockNumber(waypoints, passage));
    if (opened.size > smallKeys)
      skipped.push(...opened, ...[...graph.items.keys()].filter((item) => isSmallKey(graph, item)));
    if (isSmallKey(graph, waypoint) && !visited.has(waypoint)) smallKeys++;
    visited.add(waypoint);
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
  const essential = essentialItems(graph, areas[source]!, areas[goal]!);
  const search = new KeySearch(waypoints, essential, budget);
  const enforced = new Uint8Array(graph.items.length + graph.linkPassages.length);
  for (let keys = essential; ;) {
    for (const key of keys) enforced[key] = 1;
    const route = search.run(enforced);
    if (!route) return null;
    keys = skippedLocks(waypoints, route);
    if (keys.length === 0) return route.map(({ waypoint }) => waypoint);
  }
}
