import { beyond, isLockedDoor, leadsFrom, NONE, type Doors, type Structure } from './structure.ts';

/** One order in which a dungeon opens up: each stage is what the keys of those before it open. */
export interface Stages {
  /** By room; NONE where the keys never lead. */
  readonly ofRoom: readonly number[];
  /** By door: the place in the list of the key that opens it; NONE if there is no lock, or no key for it. */
  readonly keyOf: readonly number[];
  /** Whether the goal lies behind a secret door whichever way one goes. */
  readonly needsSecret: boolean;
}

/** Small keys go to the doors in the order in which those are met. Secret doors open last. */
export function stagesOf({ keys, start, goal }: Structure, doors: Doors): Stages {
  const ofRoom = doors.at.map(() => NONE);
  const keyOf = doors.list.map(({ key }) =>
    key === undefined ? NONE : keys.findIndex(({ id }) => id === key),
  );
  const isFound = (key: number): boolean => key !== NONE && ofRoom[keys[key]!.room] !== NONE;
  const spareKey = (): number =>
    keys.findIndex(({ small }, key) => small && isFound(key) && !keyOf.includes(key));
  let closed: { readonly door: number; readonly far: number }[] = [];
  let needsSecret = false;

  function enter(rooms: number[], stage: number): void {
    for (const room of rooms) ofRoom[room] = stage;
    for (const room of rooms)
      for (const door of doors.at[room]!) {
        const gate = doors.list[door]!;
        const far = beyond(gate, room);
        if (ofRoom[far] !== NONE || !leadsFrom(gate, room)) continue;
        if (isLockedDoor(gate) || gate.secret) closed.push({ door, far });
        else {
          ofRoom[far] = stage;
          rooms.push(far);
        }
      }
  }

  function openNext(isSecret: boolean): number[] {
    const waiting = closed.filter(({ door }) => Boolean(doors.list[door]!.secret) === isSecret);
    const opened = waiting.filter(
      ({ door }) => !isLockedDoor(doors.list[door]!) || isFound(keyOf[door]!),
    );
    if (opened.length > 0) return opened.map(({ far }) => far);
    const small = waiting.find(({ door }) => doors.list[door]!.key === undefined);
    if (!small || spareKey() === NONE) return [];
    keyOf[small.door] = spareKey();
    return [small.far];
  }

  for (let stage = 0, rooms = [start]; rooms.length > 0; stage++) {
    enter(rooms, stage);
    closed = closed.filter(({ far }) => ofRoom[far] === NONE);
    rooms = openNext(false);
    if (rooms.length > 0) continue;
    needsSecret ||= ofRoom[goal] === NONE;
    rooms = openNext(true);
  }
  return { ofRoom, keyOf, needsSecret };
}

export interface Walk {
  /** Each stay, from the start to the goal. */
  readonly rooms: readonly number[];
  readonly doors: readonly number[];
}

/** A short walk to the goal that fetches each key when its door is next. Null if it finds none. */
export function winningWalk(structure: Structure, doors: Doors, stages: Stages): Walk | null {
  const { keys, start, goal } = structure;
  const { ofRoom, keyOf } = stages;
  const walk = { rooms: [start], doors: [] as number[] };
  const entered = new Set([start]);
  const keyRoomOf = (door: number): number => keys[keyOf[door]!]?.room ?? NONE;
  const isOpen = (door: number): boolean =>
    !isLockedDoor(doors.list[door]!) || entered.has(keyRoomOf(door));

  function wayTo(room: number, canOpen: (door: number) => boolean): number[] | null {
    const canPass = (door: number, from: number) =>
      leadsFrom(doors.list[door]!, from) && canOpen(door);
    const flood = doors.flood(walk.rooms.at(-1)!, canPass, room);
    return flood.steps[room] === NONE ? null : doors.wayTo(flood, room);
  }

  function goTo(room: number): boolean {
    const opensEarlier = (door: number): boolean => {
      const stage = ofRoom[keyRoomOf(door)] ?? NONE;
      return isOpen(door) || (stage !== NONE && stage < ofRoom[room]!);
    };
    let way = wayTo(room, isOpen);
    for (; !way; way = wayTo(room, isOpen)) {
      const lock = wayTo(room, opensEarlier)?.find((door) => !isOpen(door));
      if (lock === undefined || !goTo(keyRoomOf(lock))) return false;
    }
    for (const door of way) {
      const far = beyond(doors.list[door]!, walk.rooms.at(-1)!);
      walk.rooms.push(far);
      walk.doors.push(door);
      entered.add(far);
    }
    return true;
  }

  return goTo(goal) ? walk : null;
}
