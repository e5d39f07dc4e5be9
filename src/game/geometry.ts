import type { Rows } from '../model/grid.ts';
import type { Kit } from '../model/kit.ts';
import { RouteFinder } from './route-finder.ts';
import { NOWHERE, Terrain } from './terrain.ts';

/** What the rules take as the distance between tiles that no route joins. */
export const NO_ROUTE_DISTANCE = 1000;

const [UNKNOWN, ABSENT, PRESENT] = [0, 1, 2];
/** A known route is stored as its length, plus one, above its first move. */
const MOVE_BITS = 2;

/** Sight and routes between any two tiles, each worked out when it is first asked for. */
export class Geometry {
  readonly terrain: Terrain;
  private readonly size: number;
  private readonly finder: RouteFinder;
  private readonly sights: Uint8Array;
  private readonly routes: Uint16Array;

  constructor(rows: Rows, kit: Kit) {
    this.terrain = new Terrain(rows, kit);
    this.size = this.terrain.size;
    this.finder = new RouteFinder(this.terrain);
    this.sights = new Uint8Array(this.size ** 2);
    this.routes = new Uint16Array(this.size ** 2);
  }

  sees(from: number, to: number): boolean {
    const pair = to * this.size + from;
    if (this.sights[pair] === UNKNOWN)
      this.sights[pair] = this.terrain.hasClearLine(from, to) ? PRESENT : ABSENT;
    return this.sights[pair] === PRESENT;
  }

  /** The moves of the route, or -1 if there is none. */
  routeLength(from: number, to: number): number {
    return (this.route(from, to) >> MOVE_BITS) - 1;
  }

  /** The next tile of the route, or `NOWHERE`. */
  stepTowards(from: number, to: number): number {
    const route = this.route(from, to);
    return route >> MOVE_BITS > 1 ? this.terrain.beside(from, route & 3) : NOWHERE;
  }

  private route(from: number, to: number): number {
    const pair = to * this.size + from;
    const known = this.routes[pair]!;
    return known === UNKNOWN ? (this.routes[pair] = this.findRoute(from, to)) : known;
  }

  private findRoute(from: number, to: number): number {
    const { finder } = this;
    return finder.find(from, to) ? ((finder.length + 1) << MOVE_BITS) | finder.firstMove : ABSENT;
  }
}
