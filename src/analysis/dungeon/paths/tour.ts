import type { Spot } from '../../../model/dungeon.ts';
import {
  areaAt,
  dependsOnOrder,
  explore,
  isKey,
  sufficientItems,
  surveyed,
} from '../area-graph.ts';
import type { AreaGraph } from '../area-graph.ts';
import { cellOf, pointOf, REWARD, type DANGER } from '../areas.ts';
import { canReach } from '../progress/reach.ts';
import { after, maskOf, Rules, startingAt, type State } from '../progress/rules.ts';
import { walkInRoom } from './room-walk.ts';
import { cheapestLeg, openCosts, type Hop, type Waypoints } from './waypoints.ts';

export type Prize = typeof REWARD | typeof DANGER;

/** In steps. Putting off doors that lead towards the goal clears side rooms before moving on. */
const RELUCTANCE_TO_ADVANCE = 60;
/** Likewise for a door through which there is no way back. */
const RELUCTANCE_TO_LEAVE = 100_000;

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

/** A walk under way, which goes to the nearest errand each time. */
class Tour {
  readonly tiles: Spot[];
  private readonly waypoints: Waypoints;
  private readonly rules: Rules;
  private readonly toGoal: Float64Array;
  private state: State;

  constructor(waypoints: Waypoints) {
    const { graph, spots, areas, source, goal } = waypoints;
    this.waypoints = waypoints;
    this.tiles = [spots[source]!];
    this.rules = new Rules(graph);
    this.toGoal = openCosts(waypoints, goal);
    this.state = startingAt(areas[source]!);
  }

  get area(): number {
    return this.state.area;
  }

  isTaken(item: number): boolean {
    return (this.state.taken & maskOf([item])) !== 0n;
  }

  /** Whether a small key is in hand for the door at a waypoint, and would open up anything. */
  canUnlock(waypoint: number): boolean {
    const { rules, state } = this;
    const passage = this.waypoints.passageAt(waypoint);
    if (!passage || !rules.takesSmallKey(state, passage) || rules.spareKeys(state) < 1)
      return false;
    return rules.regionOf(state, passage.to) !== rules.regionOf(state, passage.from);
  }

  /** Walks to the nearest errand that does not lose the goal. False if there is none. */
  runErrand(isErrand: (waypoint: number) => boolean): boolean {
    const { waypoints, rules } = this;
    const goal = waypoints.areas[waypoints.goal]!;
    const keepsGoal = (waypoint: number): boolean =>
      !dependsOnOrder(waypoints.graph) || canReach(rules, this.stateAt(waypoint), goal);
    const price = (hop: Hop, from: number) => this.priceOf(hop) + this.reluctance(hop, from);
    const { way } = cheapestLeg(
      waypoints,
      this.tiles.at(-1)!,
      price,
      (waypoint) => isErrand(waypoint) && keepsGoal(waypoint),
    );
    if (way.length === 0) return false;
    this.state = this.stateAt(way.at(-1)!);
    waypoints.walk(this.tiles, way);
    return true;
  }

  /** Walks to the goal. False if the doors that are open do not lead there. */
  finish(): boolean {
    const { waypoints } = this;
    const isGoal = (waypoint: number): boolean => waypoint === waypoints.goal;
    const { way } = cheapestLeg(waypoints, this.tiles.at(-1)!, (hop) => this.priceOf(hop), isGoal);
    waypoints.walk(this.tiles, way);
    return way.length > 0;
  }

  /** Having gone to a waypoint, and taken its item or unlocked its door. */
  private stateAt(waypoint: number): State {
    const { graph, areas } = this.waypoints;
    const there = { ...this.state, area: areas[waypoint]! };
    if (waypoint < graph.items.length) return after(there, { kind: 'take', item: waypoint });
    if (!this.canUnlock(waypoint)) return there;
    return after(there, { kind: 'unlock', passage: this.waypoints.passageAt(waypoint)! });
  }

  private priceOf({ cost, passage }: Hop): number {
    if (passage === undefined) return cost;
    const isOpen =
      passage &&
      this.rules.canPass(this.state, passage) &&
      passage.needs.every((item) => this.isTaken(item));
    return isOpen ? cost : Infinity;
  }

  private reluctance({ to, passage }: Hop, from: number): number {
    if (!passage) return 0;
    const { rules, state, toGoal } = this;
    const isFinal = rules.regionOf(state, passage.to) !== rules.regionOf(state, passage.from);
    const steps = isFinal
      ? RELUCTANCE_TO_LEAVE
      : toGoal[to]! < toGoal[from]!
        ? RELUCTANCE_TO_ADVANCE
        : 0;
    return steps * this.waypoints.prices.step;
  }
}

/**
 * A walk that takes the prizes in `areas` and ends at the goal; null if it finds none. It fetches
 * just the keys that it needs, so it is short but not the shortest. Where small keys or one-way
 * doors force a choice, it takes what it can without losing the goal.
 */
export function tour(waypoints: Waypoints, prize: Prize, areas: readonly number[]): Spot[] | null {
  const { graph, source, goal } = waypoints;
  const areaOf = (waypoint: number): number => waypoints.areas[waypoint]!;
  const unswept = new Set(areas);
  const wanted = new Set(
    dependsOnOrder(graph)
      ? graph.items.keys()
      : sufficientItems(graph, areaOf(source), [areaOf(goal), ...areas]),
  );
  const walk = new Tour(waypoints);
  const isEnemy = (item: number): boolean => item < graph.items.length && !isKey(graph, item);
  const isLying = (item: number): boolean =>
    (wanted.has(item) || isEnemy(item)) && !walk.isTaken(item);
  const isLyingHere = (item: number): boolean => isLying(item) && areaOf(item) === walk.area;
  const isErrand = (waypoint: number): boolean =>
    isLying(waypoint) || unswept.has(areaOf(waypoint)) || walk.canUnlock(waypoint);
  for (;;) {
    if (unswept.delete(walk.area)) sweep(waypoints, walk.tiles, prize);
    if (unswept.size === 0 && walk.finish()) return walk.tiles;
    // The rules count an area's enemies as one, so the fight is finished before going on.
    const staysHere = dependsOnOrder(graph) && graph.itemsIn.get(walk.area)?.some(isLyingHere);
    if (!walk.runErrand(staysHere ? isLyingHere : isErrand))
      return walk.finish() ? walk.tiles : null;
  }
}
