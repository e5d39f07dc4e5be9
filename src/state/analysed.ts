import { create } from 'zustand';
import { findRoom, type Dungeon } from '../model/dungeon.ts';
import { sizeOf } from '../model/grid.ts';
import type { Room } from '../model/room.ts';
import { currentDungeon, useDocument } from './document.ts';
import { currentRoom, useView } from './view.ts';

/** Up to these sizes, analysis fits in a frame beside the painting. */
const LIVE_TILES = 24 * 24;
const LIVE_ROOMS = 60;
const REST_MS = 120;

/**
 * The document as the room editor's analysis sees it. In a large room or dungeon it waits for a
 * stroke to rest or end, so that the brush never waits for it.
 */
export const useAnalysed = create<{ readonly dungeon: Dungeon }>(() => ({
  dungeon: currentDungeon(),
}));

export function useAnalysedRoom(): Room | undefined {
  const roomId = useView((view) => view.roomId);
  return useAnalysed((analysed) => findRoom(analysed.dungeon, roomId));
}

const catchUp = () => useAnalysed.setState({ dungeon: currentDungeon() });

let resting: ReturnType<typeof setTimeout> | undefined;

useDocument.subscribe(({ dungeon, beforeGesture }) => {
  const { width, height } = sizeOf(currentRoom()?.rows ?? []);
  const isQuick = width * height <= LIVE_TILES && dungeon.rooms.length <= LIVE_ROOMS;
  clearTimeout(resting);
  if (beforeGesture && !isQuick) resting = setTimeout(catchUp, REST_MS);
  else catchUp();
});
