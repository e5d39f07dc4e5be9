import type { Finding } from '../../analysis/dungeon/problem.ts';
import { placeOf, roomsById, type Dungeon, type Spot } from '../../model/dungeon.ts';
import type { Rect } from '../../model/grid.ts';
import { roomLabel } from '../../model/labels.ts';
import { coursesOf } from '../../model/link-course.ts';
import { boundsOf } from '../../model/placement.ts';
import { enclose, tileRect } from '../../model/rects.ts';
import type { Room } from '../../model/room.ts';
import { announce } from '../announcements.ts';
import { currentDungeon } from '../document.ts';
import {
  chooseDungeonTool,
  NOTHING,
  select,
  selectRooms,
  useDungeonEditor,
  type Selection,
} from './editor.ts';
import { bringIntoView, lookCloselyAt } from './framing.ts';

export const roomsOf = (dungeon: Dungeon, selection: Selection): Room[] =>
  selection.kind === 'rooms' ? selection.ids.flatMap((id) => roomsById(dungeon).get(id) ?? []) : [];

/** Where the selected start, exit or key lies. */
export function markerOf(dungeon: Dungeon, selection: Selection): Spot | null {
  if (selection.kind === 'key') return dungeon.keys.find(({ id }) => id === selection.id) ?? null;
  return selection.kind === 'start' || selection.kind === 'exit' ? dungeon[selection.kind] : null;
}

/** Null if nothing of the selection is in the dungeon. */
export function boundsOfSelection(dungeon: Dungeon, selection: Selection): Rect | null {
  if (selection.kind === 'rooms') return enclose(roomsOf(dungeon, selection).map(boundsOf));
  if (selection.kind === 'link')
    return coursesOf(dungeon).find(({ link }) => link.id === selection.id)?.bounds ?? null;
  const marker = markerOf(dungeon, selection);
  return marker && tileRect(placeOf(dungeon, marker));
}

export const presentSelection = (
  dungeon = currentDungeon(),
  selection = useDungeonEditor.getState().selection,
): Selection => (boundsOfSelection(dungeon, selection) ? selection : NOTHING);

export const selectedRooms = (): Room[] =>
  roomsOf(currentDungeon(), useDungeonEditor.getState().selection);

export const selectedRoomIds = (): string[] => selectedRooms().map(({ id }) => id);

export function toggleRoom(id: string): void {
  const ids = selectedRoomIds();
  selectRooms(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]);
}

export function revealSelection(): void {
  const bounds = boundsOfSelection(currentDungeon(), useDungeonEditor.getState().selection);
  if (bounds) bringIntoView(bounds);
}

export function selectAndReveal(selection: Selection): void {
  select(selection);
  revealSelection();
}

export function selectNextRoom(step: 1 | -1): void {
  const { rooms } = currentDungeon();
  const last = selectedRooms().at(-1);
  const room = rooms.at(last ? (rooms.indexOf(last) + step) % rooms.length : Math.min(0, step));
  if (!room) return;
  selectAndReveal({ kind: 'rooms', ids: [room.id] });
  announce(`${roomLabel(room)} selected`);
}

/** Shows a tile, with a ring around it and its room selected. */
function jumpTo(spot: Spot): void {
  useDungeonEditor.setState({ selection: { kind: 'rooms', ids: [spot.room] }, spotlight: spot });
  lookCloselyAt(tileRect(placeOf(currentDungeon(), spot)));
}

/** Goes to a problem's place; for a missing start or exit, hands over the tool that sets it. */
export function showFinding({ kind, at }: Finding): void {
  useDungeonEditor.setState({ tab: 'checks' });
  if (at) jumpTo(at);
  else if (kind !== 'undecided') chooseDungeonTool(kind === 'no-exit' ? 'exit' : 'start');
}
