import { spotId, type Dungeon } from '../../model/dungeon.ts';
import { keyName, keyNumber } from '../../model/keys.ts';
import { roomLabel } from '../../model/labels.ts';
import { append } from '../../model/lists.ts';
import { areaAt, areaGraphOf, surveyed } from './area-graph.ts';
import type { Path } from './paths/path.ts';

interface FoundKey {
  readonly name: string;
  /** Null for a small key. */
  readonly number: number | null;
}

/** One stay in a room. */
export interface Beat {
  readonly room: string;
  readonly name: string;
  /** The steps taken before entering. */
  readonly firstStep: number;
  /** What the part of the room that is entered holds; nothing when it is entered again. */
  readonly enemies: number;
  readonly danger: number;
  readonly treasure: number;
  readonly isReturn: boolean;
  readonly keys: readonly FoundKey[];
}

/** The danger and reward that a player meets along a path, room by room. */
export function pacingAlong(dungeon: Dungeon, { tiles }: Path): Beat[] {
  const graph = areaGraphOf(dungeon);
  const lying = new Map<string, FoundKey[]>();
  for (const key of dungeon.keys)
    append(lying, spotId(key), {
      name: keyName(dungeon, key.id),
      number: key.small ? null : keyNumber(dungeon, key.id),
    });
  const entered = new Set<number>();
  const beats: Beat[] = [];
  let keys: FoundKey[] = [];
  tiles.forEach((tile, step) => {
    if (tile.room !== tiles[step - 1]?.room) {
      const { room, terrain, firstArea } = surveyed(graph, tile.room);
      const area = areaAt(graph, tile);
      const isReturn = entered.has(area);
      const { enemies, danger, treasure } = isReturn
        ? { enemies: 0, danger: 0, treasure: 0 }
        : terrain.areas[area - firstArea]!;
      entered.add(area);
      keys = [];
      beats.push({
        room: room.id,
        name: roomLabel(room),
        firstStep: step,
        enemies,
        danger,
        treasure,
        isReturn,
        keys,
      });
    }
    keys.push(...(lying.get(spotId(tile)) ?? []));
    lying.delete(spotId(tile));
  });
  return beats;
}
