import { addRoom, duplicateRooms, nudgeRooms, removeRooms } from '../../model/arrange-rooms.ts';
import { endsOf, type Dungeon } from '../../model/dungeon.ts';
import { linkRooms } from '../../model/edit-links.ts';
import { setEnd } from '../../model/edit-markers.ts';
import { removeKeys, removeLinks } from '../../model/edit-room.ts';
import { stepsBetween, type Point, type Rect, type Size } from '../../model/grid.ts';
import { boundsOf, WALL_GAP } from '../../model/placement.ts';
import { centreOf, gapBetween } from '../../model/rects.ts';
import type { Room } from '../../model/room.ts';
import { commit, currentDungeon, type Edit } from '../document.ts';
import { attempt, commitAndExplain, refuse } from '../tools/explain.ts';
import { NOTHING, select } from './editor.ts';
import { viewedArea } from './framing.ts';
import {
  presentSelection,
  revealSelection,
  selectAndReveal,
  selectedRoomIds,
  selectedRooms,
} from './selection.ts';

const NEW_ROOM: Size = { width: 13, height: 7 };

/** Makes a change that appends rooms, and selects them. */
export function addRooms(label: string, edit: Edit): void {
  const count = currentDungeon().rooms.length;
  if (!attempt(label, edit)) return;
  selectAndReveal({
    kind: 'rooms',
    ids: currentDungeon()
      .rooms.slice(count)
      .map(({ id }) => id),
  });
}

/** Makes a change that appends a link, and selects it. */
export function addSelectedLink(edit: Edit): boolean {
  if (!attempt('Link rooms', edit)) return false;
  select({ kind: 'link', id: currentDungeon().links.at(-1)?.id ?? '' });
  return true;
}

export const addRoomAt = (bounds: Rect): void =>
  addRooms('Add room', (dungeon) => addRoom(dungeon, bounds));

export const newRoomAround = ({ x, y }: Point): Rect => ({
  x: Math.round(x - NEW_ROOM.width / 2),
  y: Math.round(y - NEW_ROOM.height / 2),
  ...NEW_ROOM,
});

/** Beside the selected room, or else in the middle of the view. */
export function addRoomNearby(): void {
  const neighbour = selectedRooms().at(-1);
  if (!neighbour) return addRoomAt(newRoomAround(centreOf(viewedArea())));
  const bounds = boundsOf(neighbour);
  addRoomAt({ ...newRoomAround(centreOf(bounds)), x: bounds.x + bounds.width + WALL_GAP });
}

export const duplicateSelection = (): void =>
  addRooms('Duplicate', (dungeon) => duplicateRooms(dungeon, selectedRoomIds()));

export function nudgeSelection(step: Point): void {
  commit('Move', (dungeon) => nudgeRooms(dungeon, selectedRoomIds(), step));
  revealSelection();
}

export function deleteSelection(): void {
  const selection = presentSelection();
  if (selection.kind === 'rooms')
    commitAndExplain('Delete', (dungeon) => removeRooms(dungeon, selection.ids));
  else if (selection.kind === 'link')
    commitAndExplain('Delete link', (dungeon) => removeLinks(dungeon, [selection.id]));
  else if (selection.kind === 'key')
    commit('Delete key', (dungeon) => removeKeys(dungeon, [selection.id]));
  else commit(`Delete ${selection.kind}`, (dungeon) => setEnd(dungeon, selection.kind, null));
  select(NOTHING);
}

/** The rooms that this one has no link to, nearest first. */
export function unlinkedNeighbours(dungeon: Dungeon, room: Room): Room[] {
  const ends = dungeon.links
    .map(endsOf)
    .filter((doors) => doors.some((door) => door.room === room.id));
  const linked = new Set([room.id, ...ends.flat().map((door) => door.room)]);
  const bounds = boundsOf(room);
  // Between rooms equally close, the one squarely opposite wins.
  const distance = (other: Rect): number =>
    gapBetween(bounds, other) + stepsBetween(centreOf(bounds), centreOf(other)) / 100;
  return dungeon.rooms
    .filter(({ id }) => !linked.has(id))
    .sort((a, b) => distance(boundsOf(a)) - distance(boundsOf(b)));
}

/** Links the two selected rooms, or a single one to its nearest neighbour. */
export function linkSelection(): void {
  const [room, other] = selectedRooms();
  if (!room) return;
  const target = other ?? unlinkedNeighbours(currentDungeon(), room)[0];
  if (target) attempt('Link rooms', (dungeon) => linkRooms(dungeon, room.id, target.id));
  else refuse('This room already has a link to every other.');
}
