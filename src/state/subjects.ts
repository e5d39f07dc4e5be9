import { create } from 'zustand';
import { roomsById, type Dungeon } from '../model/dungeon.ts';
import type { Room } from '../model/room.ts';
import { currentDungeon, useDocument } from './document.ts';
import { useSession } from './library/session.ts';
import { currentRoom } from './view.ts';

/**
 * Stands for one dungeon or one room through all of its edits, which an id cannot do: ids are used
 * again. What is kept in a WeakMap by subject is freed once no undo can bring the subject back.
 */
export type Subject = object;

interface Lineage {
  readonly openings: number;
  readonly subjects: WeakMap<Room, Subject>;
  seen: Dungeon | null;
}

let lineage: Lineage | undefined;

/** A room that has not been seen before is an edit of the one that had its id just now, if any. */
function currentLineage(): Lineage {
  const { openings } = useSession.getState();
  if (lineage?.openings !== openings) lineage = { openings, subjects: new WeakMap(), seen: null };
  const { subjects, seen } = lineage;
  const dungeon = currentDungeon();
  if (dungeon === seen) return lineage;
  dungeon.rooms.forEach((room, index) => {
    if (subjects.has(room)) return;
    const earlier =
      seen?.rooms[index]?.id === room.id ? seen.rooms[index] : seen && roomsById(seen).get(room.id);
    subjects.set(room, (earlier && subjects.get(earlier)) ?? {});
  });
  lineage.seen = dungeon;
  return lineage;
}

useDocument.subscribe(currentLineage);

export const dungeonSubject = (): Subject => currentLineage();

/** Of a room of the open dungeon. */
export const subjectOf = (room: Room): Subject =>
  currentLineage().subjects.get(room) ?? dungeonSubject();

/** The room being edited; at the dungeon scale, the dungeon. */
export function roomSubject(): Subject {
  const room = currentRoom();
  return room ? subjectOf(room) : dungeonSubject();
}

/** Says of rooms about to enter the document that they are no edits of those whose ids they take. */
export function introduceRooms(rooms: readonly Room[]): void {
  const { subjects } = currentLineage();
  for (const room of rooms) if (!subjects.has(room)) subjects.set(room, {});
}

/** A setting that each room has for itself, and that is no part of the document. */
export function roomSetting<Value>() {
  const values = new WeakMap<Subject, Value>();
  const changes = create(() => ({}));
  return {
    subscribe: changes.subscribe,
    /** For the room being edited. */
    get: (): Value | undefined => values.get(roomSubject()),
    set(value: Value): void {
      values.set(roomSubject(), value);
      changes.setState({});
    },
  };
}
