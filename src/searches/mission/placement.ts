import { Random } from '../../evolve/random.ts';
import { stepsFrom, type NeighbourLists } from '../../model/graph.ts';
import type { Point } from '../../model/grid.ts';
import { START_NODE } from '../../model/mission.ts';
import { neighboursOfSites, widen, type CellGraph } from './cell-graph.ts';
import { FILLER, Ground, type Routes } from './ground.ts';

/** What a link without a route, or a side too few, costs beside one filler cell. */
const DEAD_END_COST = 10;
const NOISE = 1.5;
const NEAR_ROUTES = [1, 3];
/** Any number of filler cells is better than one pair of stairs. */
const STAIRS_COST = 100_000;

export interface Placement extends CellGraph {
  /** The cell of each site. */
  readonly cells: readonly Point[];
  /** For each way, its filler cells from the first end to the second; null for stairs. */
  readonly routes: readonly (readonly Point[] | null)[];
  readonly filler: number;
  readonly stairs: number;
}

export const costOf = ({ filler, stairs }: Pick<Placement, 'filler' | 'stairs'>): number =>
  stairs * STAIRS_COST + filler;

/** Whether each site is left after dead ends have been removed, again and again. */
function coreOf(neighbours: NeighbourLists): boolean[] {
  const degrees = neighbours.map(({ length }) => length);
  const pruned = [...degrees.keys()].filter((site) => degrees[site] === 1);
  for (const site of pruned)
    for (const next of neighbours[site]!) if (--degrees[next]! === 1) pruned.push(next);
  return degrees.map((degree) => degree > 1);
}

/** One greedy try at putting every site on the grid. */
class Attempt {
  filler = 0;
  stairs = 0;
  private readonly graph: CellGraph;
  private readonly random: Random;
  private readonly neighbours: number[][];
  private readonly isCore: boolean[];
  private readonly ground: Ground;
  private readonly spacing: number;
  /** The cells of the sites placed so far, in the order of their placing. */
  private readonly cells = new Map<number, number>();
  private readonly linksToMake: number[];
  /** For each site, the turn on which a neighbour was last placed. */
  private readonly calledAt: number[];
  private readonly routes: (number[] | null)[];

  constructor(graph: CellGraph, random: Random) {
    this.graph = graph;
    this.random = random;
    this.neighbours = neighboursOfSites(graph);
    this.isCore = coreOf(this.neighbours);
    this.ground = new Ground(graph.sites.length + graph.ways.length);
    this.spacing = random.fraction();
    this.linksToMake = this.neighbours.map(({ length }) => length);
    this.calledAt = this.neighbours.map(() => 0);
    this.routes = graph.ways.map(() => []);
  }

  /** Null as soon as it cannot cost less than `limit`. */
  run(limit: number): Placement | null {
    const { graph, ground, cells } = this;
    const core = [...graph.sites.keys()].filter((site) => this.isCore[site]);
    this.place(core.length > 0 ? this.random.pick(core) : START_NODE, ground.origin);
    while (cells.size < graph.sites.length) {
      const site = this.nextSite();
      this.place(site, this.cheapestCell(site));
      if (costOf(this) >= limit) return null;
    }
    const pointOf = (cell: number): Point => ground.pointOf(cell);
    return {
      ...graph,
      cells: graph.sites.map((_, site) => pointOf(cells.get(site)!)),
      routes: this.routes.map((route) => route && route.map(pointOf)),
      filler: this.filler,
      stairs: this.stairs,
    };
  }

  private placedNeighbours(site: number): number[] {
    return this.neighbours[site]!.filter((next) => this.cells.has(next));
  }

  /** Loops first, then the site most hemmed in, then the one beside the latest work. */
  private nextSite(): number {
    const turns = this.calledAt.length + 1;
    let [best, highest] = [0, -1];
    this.calledAt.forEach((turn, site) => {
      if (turn === 0 || this.cells.has(site)) return;
      const urgency = (this.isCore[site] ? 5 : 0) + this.placedNeighbours(site).length;
      const rank = urgency * turns + turn + this.random.fraction();
      if (rank > highest) [best, highest] = [site, rank];
    });
    return best;
  }

  /** Cells beside a room that needs all the sides it has left, unless it is one of those involved. */
  private sparing(involved: readonly number[]): (cell: number) => boolean {
    const { ground, linksToMake } = this;
    const isPressed = (owner: number, cell: number): boolean =>
      linksToMake[owner]! > 0 &&
      !involved.includes(owner) &&
      ground.emptySides(cell) <= linksToMake[owner]!;
    return (cell) => ground.isBeside(cell, isPressed);
  }

  /** The cells of placed sites that this one will join through unplaced ones, and in how many edges. */
  private loopsToClose(site: number): (readonly [cell: number, edges: number])[] {
    if (!this.isCore[site]) return [];
    const { cells, neighbours } = this;
    const steps = stepsFrom(neighbours, site, (next) => !cells.has(next));
    return [...cells].flatMap(([placed, cell]) => {
      const through = neighbours[placed]!.filter((next) => next !== site);
      const edges = 1 + Math.min(...through.map((next) => steps[next]!));
      return edges < Infinity ? [[cell, edges] as const] : [];
    });
  }

  private cheapestCell(site: number): number {
    const { ground, random } = this;
    const anchors = this.placedNeighbours(site);
    const degree = this.neighbours[site]!.length;
    const loops = this.loopsToClose(site);
    const isSpared = this.sparing(anchors);

    const costAt = (cell: number, reaches: readonly Routes[]): number => {
      let [cost, sides] = [NOISE * random.fraction(), ground.emptySides(cell)];
      for (const routes of reaches) {
        const steps = routes.get(cell)?.steps;
        cost += steps === undefined ? DEAD_END_COST : steps - 1;
        if (steps === 1) sides++;
      }
      for (const [goal, edges] of loops) cost += Math.max(0, ground.distance(cell, goal) - edges);
      if (anchors.length < degree) cost += this.spacing * ground.crowding(cell);
      return cost + DEAD_END_COST * Math.max(0, degree - sides);
    };
    const cheapestWithin = (longest?: number): readonly [cell: number, cost: number] => {
      const reaches = anchors.map((anchor) =>
        ground.routesFrom(this.cells.get(anchor)!, isSpared, random, longest),
      );
      let [best, least] = [ground.outpost, Infinity];
      for (const cell of new Set(reaches.flatMap((routes) => [...routes.keys()]))) {
        const cost = costAt(cell, reaches);
        if (cost < least) [best, least] = [cell, cost];
      }
      return [best, least];
    };
    // A cheap cell nearby spares the search of those beyond, whose filler alone costs as much.
    for (const longest of NEAR_ROUTES) {
      const [cell, cost] = cheapestWithin(longest);
      if (cost < longest + NOISE) return cell;
    }
    return cheapestWithin()[0];
  }

  private place(site: number, cell: number): void {
    const { ground, cells } = this;
    const distanceTo = (other: number): number => ground.distance(cell, cells.get(other)!);
    const anchors = this.placedNeighbours(site).sort((a, b) => distanceTo(a) - distanceTo(b));
    ground.take(cell, site);
    cells.set(site, cell);
    for (const next of this.neighbours[site]!) this.calledAt[next] = cells.size;
    for (const anchor of anchors) this.link(site, anchor);
  }

  private link(a: number, b: number): void {
    const { ground, cells, graph } = this;
    const way = graph.ways.findIndex(({ ends }) => ends.includes(a) && ends.includes(b));
    const { ends } = graph.ways[way]!;
    const route = ground.route(
      cells.get(ends[0])!,
      cells.get(ends[1])!,
      this.sparing(ends),
      this.random,
    );
    for (const cell of route ?? []) ground.take(cell, FILLER);
    for (const end of ends) this.linksToMake[end]!--;
    this.routes[way] = route;
    if (route) this.filler += route.length;
    else this.stairs++;
  }
}

/** One attempt, which the seed and its number decide. Null if it cannot cost less than `limit`. */
export function placeSites(graph: CellGraph, seed: number, attempt: number, limit: number) {
  const random = new Random((seed % 2 ** 32) + attempt * 2 ** 32);
  return new Attempt(widen(graph, random), random).run(limit);
}
