import { roomsById, type Dungeon, type Link, type Spot } from '../../model/dungeon.ts';
import { COMPASS } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { facingOf } from '../../model/link-course.ts';
import { append } from '../../model/lists.ts';
import {
  LEAST_ROOMS,
  newRoom,
  NO_KEY,
  NO_ROOM,
  relisted,
  type Draft,
  type Level,
} from './level.ts';
import { REQUEST_LIMITS } from './request.ts';

interface Way {
  readonly link: Link;
  readonly door: Spot;
  readonly farDoor: Spot;
}

function waysByRoom({ links }: Dungeon): Map<string, Way[]> {
  const ways = new Map<string, Way[]>();
  for (const link of links) {
    append(ways, link.from.room, { link, door: link.from, farDoor: link.to });
    append(ways, link.to.room, { link, door: link.to, farDoor: link.from });
  }
  return ways;
}

/** Keeps the pairs that a level can hold: a marker a room, none at the start, and a lock a key. */
function markPairs(dungeon: Dungeon, draft: Draft, ids: string[], entrances: (Link | null)[]) {
  const isLocked = (room: number): boolean => entrances[room]?.key !== undefined;
  let count = 0;
  for (const { id, room } of dungeon.keys) {
    const holder = ids.indexOf(room);
    if (holder <= 0 || isLocked(holder) || draft[holder]!.key !== NO_KEY) continue;
    draft[holder]!.key = ++count;
    const opened = draft[entrances.findIndex((link) => link?.key === id)];
    if (opened) opened.lock = count;
  }
}

/**
 * A dungeon as a level: the tree of first ways into each room, each on the side that its door
 * faces, or else on any free one. Null if it has no start, or is too small or too large.
 */
export function levelOf(dungeon: Dungeon): Level | null {
  if (!dungeon.start || dungeon.rooms.length > REQUEST_LIMITS.rooms[1]) return null;
  const ways = waysByRoom(dungeon);
  const draft = [newRoom(0, 0, NO_ROOM)];
  const ids = [dungeon.start.room];
  const entrances: (Link | null)[] = [null];
  for (let parent = 0; parent < draft.length; parent++) {
    const { x, y } = draft[parent]!;
    for (const { link, door, farDoor } of ways.get(ids[parent]!) ?? []) {
      const step = [facingOf(dungeon, door, farDoor), ...COMPASS].find((side) =>
        draft.every((room) => room.x !== x + side.x || room.y !== y + side.y),
      );
      if (!step || ids.includes(farDoor.room)) continue;
      const { rows } = roomsById(dungeon).get(farDoor.room)!;
      const enemies = kitOf(dungeon).count(rows, 'enemy');
      draft.push({ ...newRoom(x + step.x, y + step.y, parent), enemies });
      ids.push(farDoor.room);
      entrances.push(link);
    }
  }
  markPairs(dungeon, draft, ids, entrances);
  return draft.length >= LEAST_ROOMS ? relisted(draft) : null;
}
