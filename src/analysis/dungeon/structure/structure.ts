import type { Dungeon, Link } from '../../../model/dungeon.ts';

export const NONE = -1;

/** All that can be special about a door. */
export type Gate = Pick<Link, 'key' | 'smallKey' | 'oneWay' | 'secret' | 'shutter'>;

/** Joins two rooms, by their places in the list. A one-way door leads from `a` to `b`. */
export interface Door extends Gate {
  readonly a: number;
  readonly b: number;
}

export interface RoomKey {
  readonly id: string;
  readonly room: number;
  readonly small?: boolean;
}

/** A dungeon as a graph, in which each room is one place whatever its walls. */
export interface Structure {
  readonly rooms: readonly unknown[];
  readonly doors: readonly Door[];
  readonly keys: readonly RoomKey[];
  /** Either may be NONE. */
  readonly start: number;
  readonly goal: number;
}

export const isLockedDoor = ({ key, smallKey }: Gate): boolean =>
  key !== undefined || smallKey === true;

/** Whether it opens later, secretly or one way. */
export const isGated = (door: Gate): boolean =>
  isLockedDoor(door) || door.secret === true || door.oneWay === true;

export const beyond = ({ a, b }: Door, room: number): number => (a === room ? b : a);

export const leadsFrom = ({ a, oneWay }: Door, room: number): boolean => !oneWay || a === room;

/** Its doors and keys are in the order of the dungeon's links and keys. */
export function structureOf({ rooms, links, keys, start, exit }: Dungeon): Structure {
  const indexes = new Map(rooms.map(({ id }, index) => [id, index]));
  const indexOf = (spot: { room: string } | null): number =>
    spot ? indexes.get(spot.room)! : NONE;
  return {
    rooms,
    doors: links.map((link) => ({ ...link, a: indexOf(link.from), b: indexOf(link.to) })),
    keys: keys.map((key) => ({ id: key.id, room: indexOf(key), small: key.small })),
    start: indexOf(start),
    goal: indexOf(exit),
  };
}

/** The rooms that a flood reaches, nearest first. */
export interface Flood {
  readonly order: readonly number[];
  /** By room: the doors passed to get there, and the last of them. NONE where it did not get. */
  readonly steps: readonly number[];
  readonly lastDoor: readonly number[];
}

/** Which rooms are joined to which. */
export class Doors {
  readonly list: readonly Door[];
  /** By room: the places of its doors in the list. */
  readonly at: readonly (readonly number[])[];

  constructor({ rooms, doors }: Pick<Structure, 'rooms' | 'doors'>) {
    const at = rooms.map((): number[] => []);
    for (let door = 0; door < doors.length; door++) {
      at[doors[door]!.a]!.push(door);
      at[doors[door]!.b]!.push(door);
    }
    this.list = doors;
    this.at = at;
  }

  /** It stops as soon as it reaches `end`. */
  flood(origin: number, canPass?: (door: number, from: number) => boolean, end = NONE): Flood {
    const steps = this.at.map(() => NONE);
    const lastDoor = steps.slice();
    const order = [origin];
    steps[origin] = 0;
    for (let next = 0; next < order.length && order[next] !== end; next++) {
      const room = order[next]!;
      for (const door of this.at[room]!) {
        const far = beyond(this.list[door]!, room);
        if (steps[far] !== NONE || (canPass && !canPass(door, room))) continue;
        steps[far] = steps[room]! + 1;
        lastDoor[far] = door;
        order.push(far);
      }
    }
    return { order, steps, lastDoor };
  }

  /** The doors from a flood's origin to a room that it reached. */
  wayTo({ lastDoor }: Flood, room: number): number[] {
    const way: number[] = [];
    for (let door = lastDoor[room]!; door !== NONE; door = lastDoor[room]!) {
      way.push(door);
      room = beyond(this.list[door]!, room);
    }
    return way.reverse();
  }

  /** The doors between a door's two rooms if it were walled up; NONE if that would part them. */
  detour(door: number): number {
    const { a, b } = this.list[door]!;
    return this.flood(a, (other) => other !== door, b).steps[b]!;
  }
}

/** Doors that share a kept key are one lock to the player. */
export const countLocks = (gates: readonly Gate[]): number =>
  new Set(gates.filter(isLockedDoor).map((gate) => gate.key ?? gate)).size;
