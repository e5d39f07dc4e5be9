import { lanesOf } from '../../model/doors.ts';
import type { Dungeon, Link, Spot } from '../../model/dungeon.ts';
import { findTiles } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { append } from '../../model/lists.ts';
import { remembered } from '../../model/remembered.ts';
import type { Room } from '../../model/room.ts';
import { MONSTER_OF } from '../../model/tiles.ts';
import { cellOf, terrainOf, type Terrain } from './areas.ts';

export const NO_LOCK = -1;

/** Stands for whichever small key, where an item is expected. */
export const ANY_SMALL_KEY = -1;

/** One direction of a link. */
export interface Passage {
  readonly link: Link;
  readonly from: number;
  readonly to: number;
  /** Whether it leads from the link's `from` to its `to`. */
  readonly isForward: boolean;
  /** The items that must have been visited. */
  readonly needs: readonly number[];
  /** Its number among the small-key doors, or `NO_LOCK`. */
  readonly smallLock: number;
}

export interface SurveyedRoom {
  readonly room: Room;
  readonly terrain: Terrain;
  /** The room's areas are numbered from here in the dungeon. */
  readonly firstArea: number;
}

/** The areas of all rooms, joined by the links. */
export interface AreaGraph {
  readonly dungeon: Dungeon;
  readonly areaCount: number;
  readonly rooms: ReadonlyMap<string, SurveyedRoom>;
  /** What opens doors: the keys, in the dungeon's order, then the enemies that hold shutters shut. */
  readonly items: readonly Spot[];
  readonly itemsIn: ReadonlyMap<number, readonly number[]>;
  /** For each link, its forward passage and, unless it is one-way, the one back. */
  readonly linkPassages: readonly (readonly Passage[])[];
  /** By the area that they leave. */
  readonly passages: ReadonlyMap<number, readonly Passage[]>;
}

export function surveyed(graph: Pick<AreaGraph, 'rooms'>, roomId: string): SurveyedRoom {
  const found = graph.rooms.get(roomId);
  if (!found) throw new Error(`The dungeon has no room "${roomId}".`);
  return found;
}

/** The area of an open tile. */
export function areaAt(graph: Pick<AreaGraph, 'rooms'>, spot: Spot): number {
  const { terrain, firstArea } = surveyed(graph, spot.room);
  return firstArea + terrain.areaOf[cellOf(terrain, spot)]!;
}

export const isKey = ({ dungeon }: AreaGraph, item: number): boolean => item < dungeon.keys.length;

export const isSmallKey = ({ dungeon }: AreaGraph, item: number): boolean =>
  dungeon.keys[item]?.small === true;

/** The tiles between which a passage is crossed, the near one first. */
export const lanesThrough = ({ dungeon }: AreaGraph, { link, isForward }: Passage) =>
  lanesOf(dungeon, link).map(([from, to]): [Spot, Spot] => (isForward ? [from, to] : [to, from]));

/** Appends to `items` the enemies that each shutter waits for, and gives their numbers by room. */
function addShutterEnemies(dungeon: Dungeon, items: Spot[]): Map<string, number[]> {
  const kit = kitOf(dungeon);
  const canDie = (tile: string): boolean =>
    kit.roleOf(tile) === 'enemy' && kit.plainTile(tile) !== MONSTER_OF.minitaur;
  const shut = new Set(dungeon.links.flatMap(({ shutter, from }) => (shutter ? from.room : [])));
  const enemies = new Map<string, number[]>();
  for (const { id, rows } of dungeon.rooms.filter((room) => shut.has(room.id)))
    for (const point of findTiles(rows, canDie))
      append(enemies, id, items.push({ room: id, ...point }) - 1);
  return enemies;
}

export const areaGraphOf = remembered((dungeon: Dungeon): AreaGraph => {
  const rooms = new Map<string, SurveyedRoom>();
  let areaCount = 0;
  for (const room of dungeon.rooms) {
    const terrain = terrainOf(room.rows, kitOf(dungeon));
    rooms.set(room.id, { room, terrain, firstArea: areaCount });
    areaCount += terrain.areas.length;
  }

  const items: Spot[] = [...dungeon.keys];
  const enemies = addShutterEnemies(dungeon, items);
  const itemsIn = new Map<number, number[]>();
  items.forEach((item, index) => append(itemsIn, areaAt({ rooms }, item), index));

  const keyItems = new Map<string | undefined, number[]>(
    dungeon.keys.map(({ id }, i) => [id, [i]]),
  );
  let smallLocks = 0;
  const linkPassages = dungeon.links.map((link): Passage[] => {
    const [from, to] = [areaAt({ rooms }, link.from), areaAt({ rooms }, link.to)];
    const keys = keyItems.get(link.key) ?? [];
    const needs = link.shutter ? [...keys, ...(enemies.get(link.from.room) ?? [])] : keys;
    const smallLock = link.smallKey ? smallLocks++ : NO_LOCK;
    const forward = { link, from, to, isForward: true, needs, smallLock };
    if (link.oneWay) return [forward];
    return [forward, { link, from: to, to: from, isForward: false, needs: keys, smallLock }];
  });
  const passages = new Map<number, Passage[]>();
  for (const passage of linkPassages.flat()) append(passages, passage.from, passage);
  return { dungeon, areaCount, rooms, items, itemsIn, linkPassages, passages };
});

/** Whether a player may do something that cannot be undone, so that the order of a walk matters. */
export const dependsOnOrder = remembered((graph: AreaGraph): boolean =>
  graph.linkPassages.some(([forward, back]) => {
    const isElsewhere = (item: number): boolean =>
      !isKey(graph, item) && areaAt(graph, graph.items[item]!) !== forward!.from;
    return !back || back.smallLock !== NO_LOCK || forward!.needs.some(isElsewhere);
  }),
);

/** What the doors that need an item do: open once it is found, stand open, or never open. */
type LockRule = (item: number) => 'fetch' | 'open' | 'shut';

/**
 * Marks the areas that can be walked to, as if one small key opened every small-key door and a key
 * could be fetched from anywhere that was reached. That is exact unless the graph `dependsOnOrder`.
 */
export function explore(
  graph: AreaGraph,
  sources: readonly number[],
  rule: LockRule = () => 'fetch',
): Uint8Array {
  const reached = new Uint8Array(graph.areaCount);
  const found = new Set<number>();
  const waiting = new Map<number, Passage[]>();
  const frontier: number[] = [];
  const enter = (area: number): void => {
    if (!reached[area]) frontier.push(area);
    reached[area] = 1;
  };
  const isLacking = (item: number): boolean => !found.has(item) && rule(item) !== 'open';
  const tryPassage = (passage: Passage): void => {
    const isSmallLocked = passage.smallLock !== NO_LOCK && isLacking(ANY_SMALL_KEY);
    const lacking = isSmallLocked ? ANY_SMALL_KEY : passage.needs.find(isLacking);
    if (lacking === undefined) enter(passage.to);
    else append(waiting, lacking, passage);
  };
  const find = (item: number): void => {
    if (found.has(item) || rule(item) === 'shut') return;
    found.add(item);
    waiting.get(item)?.forEach(tryPassage);
    if (isSmallKey(graph, item)) find(ANY_SMALL_KEY);
  };
  sources.forEach(enter);
  for (const area of frontier) {
    graph.itemsIn.get(area)?.forEach(find);
    graph.passages.get(area)?.forEach(tryPassage);
  }
  return reached;
}

/** The passages that lie between what is reached and what is not. */
export const blockedPassages = (graph: AreaGraph, reached: Uint8Array): Passage[] =>
  graph.linkPassages.flat().filter(({ from, to }) => reached[from] && !reached[to]);

/** The items that those passages need, and that are themselves out of reach. */
export function blockingItems(graph: AreaGraph, reached: Uint8Array): number[] {
  const needed = new Set(blockedPassages(graph, reached).flatMap(({ needs }) => needs));
  return [...needed]
    .filter((item) => !reached[areaAt(graph, graph.items[item]!)])
    .sort((a, b) => a - b);
}

function reachesWithout(graph: AreaGraph, source: number, goals: readonly number[]) {
  return (isShut: (item: number) => boolean): boolean => {
    const reached = explore(graph, [source], (item) => (isShut(item) ? 'shut' : 'fetch'));
    return goals.every((goal) => reached[goal]);
  };
}

/** Items that every way from `source` to `goal` needs. */
export function essentialItems(graph: AreaGraph, source: number, goal: number): number[] {
  const reaches = reachesWithout(graph, source, [goal]);
  return [...graph.items.keys()].filter((item) => !reaches((other) => other === item));
}

/** Items that open the way to all the goals, with none to spare, where the order is immaterial. */
export function sufficientItems(
  graph: AreaGraph,
  source: number,
  goals: readonly number[],
): number[] {
  const reaches = reachesWithout(graph, source, goals);
  const spare = new Set<number>();
  const items = [...graph.items.keys()];
  for (const item of items)
    if (reaches((other) => other === item || spare.has(other))) spare.add(item);
  return items.filter((item) => !spare.has(item));
}
