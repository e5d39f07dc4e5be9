import { strongComponents } from '../../../model/graph.ts';
import { areaAt, isKey, isSmallKey, NO_LOCK } from '../area-graph.ts';
import type { AreaGraph, Passage } from '../area-graph.ts';

/** The states that one search may look at. A dungeon of very many zones is allowed fewer. */
export const MOST_STATES = 30_000;
const MOST_ZONE_VISITS = 3_000_000;

export const NO_AREA = -1;

/** All that decides where a player can still go. The sets are bit masks. */
export interface State {
  readonly area: number;
  /** The items visited so far, small keys that are spent included. */
  readonly taken: bigint;
  /** The small-key doors that stand open. */
  readonly opened: bigint;
}

export interface DoorMove {
  readonly kind: 'unlock' | 'pass';
  readonly passage: Passage;
}

export type Move = { readonly kind: 'take'; readonly item: number } | DoorMove;

const BITS: bigint[] = [];

export const bit = (index: number): bigint => (BITS[index] ??= 1n << BigInt(index));

export const maskOf = (indexes: readonly number[]): bigint =>
  indexes.reduce((mask, index) => mask | bit(index), 0n);

export const startingAt = (area: number): State => ({ area, taken: 0n, opened: 0n });

export const stateId = ({ area, taken, opened }: State): string =>
  `${area} ${taken.toString(32)} ${opened.toString(32)}`;

export function countBits(mask: bigint): number {
  let count = 0;
  for (let rest = mask; rest > 0n; rest &= rest - 1n) count++;
  return count;
}

export function after(state: State, move: Move): State {
  const { area, taken, opened } = state;
  if (move.kind === 'take') return { area, taken: taken | bit(move.item), opened };
  if (move.kind === 'pass') return { area: move.passage.to, taken, opened };
  return { area, taken, opened: opened | bit(move.passage.smallLock) };
}

/** Areas between which a player can always go to and fro. The searches step from zone to zone. */
export interface Zone {
  readonly areas: number[];
  /** Those that some door needs. */
  readonly items: number[];
  /** To other zones, or through a small-key door. */
  readonly passages: Passage[];
}

/** The zones between which a player can go to and fro, while the doors stay as they are. */
export type Region = readonly Zone[];

/** What a player may do in a dungeon. Play ends in the area `exit`, if there is one, unless it `goesOn`. */
export class Rules {
  readonly graph: AreaGraph;
  readonly exit: number;
  /** The area where play ends, or `NO_AREA`. */
  readonly end: number;
  readonly zones: Zone[] = [];
  readonly smallKeys: readonly number[];
  readonly smallLockCount: number;
  readonly mostStates: number;
  private readonly zoneNumbers: Int32Array;
  private readonly smallKeyMask: bigint;
  /** Only for passages that need something. */
  private readonly needMasks = new Map<Passage, bigint>();
  private readonly regionsByDoors = new Map<string, readonly Region[]>();
  /** A search asks about one state several times in a row. */
  private lastAsked?: Omit<State, 'area'> & { readonly regions: readonly Region[] };

  constructor(graph: AreaGraph, exit = NO_AREA, goesOn = false) {
    this.graph = graph;
    this.exit = exit;
    this.end = goesOn ? NO_AREA : exit;
    this.smallLockCount = graph.dungeon.links.filter((link) => link.smallKey).length;
    this.smallKeys = [...graph.items.keys()].filter(
      (item) => this.smallLockCount > 0 && isSmallKey(graph, item),
    );
    this.smallKeyMask = maskOf(this.smallKeys);
    const needed = new Set(this.smallKeys);
    for (const passage of graph.linkPassages.flat()) {
      const needs = this.errandsOf(passage);
      if (needs.length > 0) this.needMasks.set(passage, maskOf(needs));
      for (const item of needs) needed.add(item);
    }
    this.zoneNumbers = this.findZones();
    for (const item of [...needed].sort((a, b) => a - b))
      this.zoneOf(this.areaOf(item)).items.push(item);
    this.mostStates = Math.min(MOST_STATES, Math.ceil(MOST_ZONE_VISITS / this.zones.length));
  }

  areaOf(item: number): number {
    return areaAt(this.graph, this.graph.items[item]!);
  }

  zoneOf(area: number): Zone {
    return this.zones[this.zoneNumbers[area]!]!;
  }

  /** None where play ends. */
  passagesFrom(area: number): readonly Passage[] {
    return area === this.end ? [] : (this.graph.passages.get(area) ?? []);
  }

  needsOf(passage: Passage): bigint {
    return this.needMasks.get(passage) ?? 0n;
  }

  isUnlocked(passage: Passage): boolean {
    return passage.smallLock === NO_LOCK && !this.needMasks.has(passage);
  }

  spareKeys({ taken, opened }: State): number {
    return countBits(taken & this.smallKeyMask) - countBits(opened);
  }

  canPass(state: State, passage: Passage): boolean {
    return this.hasNeeds(state, passage) && !this.isSmallLocked(state, passage);
  }

  /** Whether a small key, if one is in hand, could be spent on it. */
  takesSmallKey(state: State, passage: Passage): boolean {
    return this.isSmallLocked(state, passage) && this.hasNeeds(state, passage);
  }

  /** The small keys that can be spent, and the doors that can be passed, at these passages. */
  doorMoves(state: State, passages: readonly Passage[]): DoorMove[] {
    const moves: DoorMove[] = [];
    for (const passage of passages)
      if (this.canPass(state, passage)) moves.push({ kind: 'pass', passage });
      else if (this.takesSmallKey(state, passage) && this.spareKeys(state) > 0)
        moves.push({ kind: 'unlock', passage });
    return moves;
  }

  /** The region of an area, the player's own by default. */
  regionOf(state: State, area = state.area): Region {
    return this.regionsIn(state)[this.zoneNumbers[area]!]!;
  }

  /** For each zone, its region. */
  regionsIn(state: State): readonly Region[] {
    const { taken, opened } = state;
    if (taken === this.lastAsked?.taken && opened === this.lastAsked.opened)
      return this.lastAsked.regions;
    const doors = stateId({ area: 0, taken: taken & ~this.smallKeyMask, opened });
    let regions = this.regionsByDoors.get(doors);
    if (!regions) this.regionsByDoors.set(doors, (regions = this.findRegions(state)));
    this.lastAsked = { taken, opened, regions };
    return regions;
  }

  zoneNumberOf(area: number): number {
    return this.zoneNumbers[area]!;
  }

  private hasNeeds({ taken }: State, passage: Passage): boolean {
    const needs = this.needMasks.get(passage);
    return needs === undefined || (taken & needs) === needs;
  }

  private isSmallLocked({ opened }: State, { smallLock }: Passage): boolean {
    return smallLock !== NO_LOCK && (opened & bit(smallLock)) === 0n;
  }

  /** Enemies beside a shutter can always be fought, and those of one area go together. */
  private errandsOf({ needs, from }: Passage): number[] {
    const firstEnemyIn = (area: number): number | undefined =>
      this.graph.itemsIn.get(area)?.find((item) => !isKey(this.graph, item));
    return needs.filter((item) => {
      const area = this.areaOf(item);
      return isKey(this.graph, item) || (area !== from && item === firstEnemyIn(area));
    });
  }

  private findZones(): Int32Array {
    const { areaCount, linkPassages } = this.graph;
    const isFree = (passage: Passage): boolean =>
      this.isUnlocked(passage) && passage.from !== this.end;
    const joined = Array.from({ length: areaCount }, (): number[] => []);
    for (const { from, to } of linkPassages.flat().filter(isFree)) joined[from]!.push(to);
    const numbers = strongComponents(joined);
    numbers.forEach((zone, area) => {
      (this.zones[zone] ??= { areas: [], items: [], passages: [] }).areas.push(area);
      const matters = ({ to, smallLock }: Passage) => numbers[to] !== zone || smallLock !== NO_LOCK;
      this.zones[zone].passages.push(...this.passagesFrom(area).filter(matters));
    });
    return numbers;
  }

  private findRegions(state: State): Region[] {
    const numbers = strongComponents(
      this.zones.map(({ passages }) =>
        passages.filter((each) => this.canPass(state, each)).map(({ to }) => this.zoneNumbers[to]!),
      ),
    );
    const regions: Zone[][] = [];
    return this.zones.map((zone, at) => {
      const region = (regions[numbers[at]!] ??= []);
      region.push(zone);
      return region;
    });
  }
}
