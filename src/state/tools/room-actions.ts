import { doorBeyond } from '../../model/doors.ts';
import type { Point, Rect } from '../../model/grid.ts';
import { roomLabel } from '../../model/labels.ts';
import { resizeRoom } from '../../model/resize-room.ts';
import { announce } from '../announcements.ts';
import { currentDungeon } from '../document.ts';
import { currentRoom, openRoom } from '../view.ts';
import { commitAndExplain } from './explain.ts';
import { select } from './selection.ts';
import { moveCursor, useCursor } from './settings.ts';

export const leaveRoom = (): void => openRoom(null);

/** Opens the room that a door leads to, with the cursor on the far door. False if it leads nowhere. */
export function stepThrough({ x, y }: Point): boolean {
  const room = currentRoom();
  const beyond = room && doorBeyond(currentDungeon(), { room: room.id, x, y });
  if (!beyond) return false;
  openRoom(beyond.room);
  announce(`Now in ${roomLabel(currentRoom())}`);
  moveCursor({ x: beyond.x, y: beyond.y }, useCursor.getState().isKeyboard);
  return true;
}

/** `bounds` is in the room's present coordinates. */
export function resizeCurrentRoom(bounds: Rect): void {
  const room = currentRoom();
  if (!room) return;
  select(null);
  commitAndExplain('Resize room', (dungeon) => resizeRoom(dungeon, room.id, bounds));
}
