import type { Dungeon, Spot } from '../../model/dungeon.ts';
import { kitOf } from '../../model/kit.ts';
import { append } from '../../model/lists.ts';
import { remembered } from '../../model/remembered.ts';
import type { Room } from '../../model/room.ts';
import { cellOf, terrainOf, type Terrain } from './areas.ts';

/** Here keys go by their index in `dungeon.keys`. */
export const NO_KEY = -1;

interface Passage {
  readonly to: number;
  readonly key: number;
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
  readonly passages: ReadonlyMap<number, readonly Passage[]>;
  readonly keysIn: ReadonlyMap<number, readonly number[]>;
  /** For each link, the key that it needs. */
  readonly locks: readonly number[];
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

export const areaGraphOf = remembered((dungeon: Dungeon): AreaGraph => {
  const rooms = new Map<string, SurveyedRoom>();
  let areaCount = 0;
  for (const room of dungeon.rooms) {
    const terrain = terrainOf(room.rows, kitOf(dungeon));
    rooms.set(room.id, { room, terrain, firstArea: areaCount });
    areaCount += terrain.areas.length;
  }

  const keysIn = new Map<number, number[]>();
  dungeon.keys.forEach((key, index) => append(keysIn, areaAt({ rooms }, key), index));
  const keyIndexes = new Map<string | undefined, number>(dungeon.keys.map(({ id }, i) => [id, i]));
  const locks = dungeon.links.map((link) => keyIndexes.get(link.key) ?? NO_KEY);

  const passages = new Map<number, Passage[]>();
  dungeon.links.forEach((link, index) => {
    const [from, to] = [areaAt({ rooms }, link.from), areaAt({ rooms }, link.to)];
    append(passages, from, { to, key: locks[index]! });
    append(passages, to, { to: from, key: locks[index]! });
  });
  return { dungeon, areaCount, rooms, passages, keysIn, locks };
});

/** What the doors of a key do: open once it is found, stand open, or never open. */
type LockRule = (key: number) => 'fetch' | 'open' | 'shut';

/** Marks the areas that can be walked to. Keys are kept, so the order of the walk is immaterial. */
export function explore(
  graph: AreaGraph,
  sources: readonly number[],
  rule: LockRule = () => 'fetch',
): Uint8Array {
  const reached = new Uint8Array(graph.areaCount);
  const found = new Uint8Array(graph.dungeon.keys.length);
  const waiting = new Map<number, number[]>();
  const frontier: number[] = [];
  const enter = (area: number): void => {
    if (!reached[area]) frontier.push(area);
    reached[area] = 1;
  };
  sources.forEach(enter);
  for (const area of frontier) {
    for (const key of graph.keysIn.get(area) ?? []) {
      found[key] = 1;
      waiting.get(key)?.forEach(enter);
    }
    for (const { to, key } of graph.passages.get(area) ?? []) {
      const lock = key === NO_KEY ? 'open' : rule(key);
      if (lock === 'open' || (lock === 'fetch' && found[key])) enter(to);
      else if (lock === 'fetch') append(waiting, key, to);
    }
  }
  return reached;
}

/** The keys of the locked doors that lie between what is reached and what is not. */
export function blockingKeys(graph: AreaGraph, reached: Uint8Array): number[] {
  const keys = new Set<number>();
  for (const [area, passages] of graph.passages)
    if (reached[area]) for (const { to, key } of passages) if (!reached[to]) keys.add(key);
  return [...keys].sort((a, b) => a - b);
}

function reachesWithout(graph: AreaGraph, source: number, goals: readonly number[]) {
  return (isShut: (key: number) => boolean): boolean => {
    const reached = explore(graph, [source], (key) => (isShut(key) ? 'shut' : 'fetch'));
    return goals.every((goal) => reached[goal]);
  };
}

/** The keys that every way from `source` to `goal` needs. */
export function essentialKeys(graph: AreaGraph, source: number, goal: number): number[] {
  const reaches = reachesWithout(graph, source, [goal]);
  return [...graph.dungeon.keys.keys()].filter((key) => !reaches((other) => other === key));
}

/** Keys that open the way to all the goals, with none to spare. */
export function sufficientKeys(
  graph: AreaGraph,
  source: number,
  goals: readonly number[],
): number[] {
  const reaches = reachesWithout(graph, source, goals);
  const spare = new Set<number>();
  const keys = [...graph.dungeon.keys.keys()];
  for (const key of keys) if (reaches((other) => other === key || spare.has(other))) spare.add(key);
  return keys.filter((key) => !spare.has(key));
}
