import { create } from 'zustand';
import { findRoom } from '../model/dungeon.ts';
import { sizeOf, type Rect, type Rows } from '../model/grid.ts';
import type { Room } from '../model/room.ts';
import { currentDungeon, useDocument } from './document.ts';

interface ViewState {
  /** The room being edited; null at the dungeon scale. */
  readonly roomId: string | null;
  /** The selected region of that room. */
  readonly selection: Rect | null;
  /** Tiles that the canvas shows in place of the room's, with the differences marked. */
  readonly preview: Rows | null;
}

export const useView = create<ViewState>(() => ({ roomId: null, selection: null, preview: null }));

export function openRoom(roomId: string | null): void {
  useView.setState({ roomId, selection: null, preview: null });
}

export const currentRoom = (): Room | undefined =>
  findRoom(currentDungeon(), useView.getState().roomId);

export function useCurrentRoom(): Room | undefined {
  const roomId = useView((view) => view.roomId);
  return useDocument((state) => findRoom(state.dungeon, roomId));
}

/** Unlike `useCurrentRoom`, this does not render again at every edit. */
export function useIsInRoom(): boolean {
  const roomId = useView((view) => view.roomId);
  return useDocument((state) => findRoom(state.dungeon, roomId) !== undefined);
}

// A room can also shrink from afar, as when a snapshot is restored.
useDocument.subscribe(() => {
  const { selection } = useView.getState();
  if (!selection) return;
  const { width, height } = sizeOf(currentRoom()?.rows ?? []);
  const fits = selection.x + selection.width <= width && selection.y + selection.height <= height;
  if (!fits) useView.setState({ selection: null });
});

// Ids are used again, so a room that is undone must be left, or the next new room would open itself.
useDocument.subscribe(() => {
  if (useView.getState().roomId !== null && !currentRoom()) openRoom(null);
});
