import { spotId, type Dungeon } from '../../model/dungeon.ts';
import { append } from '../../model/lists.ts';
import { areaAt, areaGraphOf, surveyed } from './area-graph.ts';
import type { Path } from './paths/path.ts';

/** One stay in a room. */
export interface Beat {
  readonly room: string;
  /** The steps taken before entering. */
  readonly firstStep: number;
  /** What the part of the room that is entered holds; nothing when it is entered again. */
  readonly enemies: number;
  readonly treasure: number;
  readonly isReturn: boolean;
  /** The ids of the keys picked up. */
  readonly keys: readonly string[];
}

/** The danger and reward that a player meets along a path, room by room. */
export function pacingAlong(dungeon: Dungeon, { tiles }: Path): Beat[] {
  const graph = areaGraphOf(dungeon);
  const lying = new Map<string, string[]>();
  for (const key of dungeon.keys) append(lying, spotId(key), key.id);
  const entered = new Set<number>();
  const beats: Beat[] = [];
  let keys: string[] = [];
  tiles.forEach((tile, step) => {
    if (tile.room !== tiles[step - 1]?.room) {
      const { terrain, firstArea } = surveyed(graph, tile.room);
      const area = areaAt(graph, tile);
      const isReturn = entered.has(area);
      const { enemies, treasure } = isReturn
        ? { enemies: 0, treasure: 0 }
        : terrain.areas[area - firstArea]!;
      entered.add(area);
      keys = [];
      beats.push({ room: tile.room, firstStep: step, enemies, treasure, isReturn, keys });
    }
    keys.push(...(lying.get(spotId(tile)) ?? []));
    lying.delete(spotId(tile));
  });
  return beats;
}
