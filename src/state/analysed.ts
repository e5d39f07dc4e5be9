import { create } from 'zustand';
import { findRoom, type Dungeon } from '../model/dungeon.ts';
import type { Room } from '../model/room.ts';
import { currentDungeon, useDocument } from './document.ts';
import { useView } from './view.ts';

export const REST_MS = 80;

/** The document as analysis and searches see it: they wait for a stroke to rest or end, so that the brush never waits for them. */
export const useAnalysed = create<{ readonly dungeon: Dungeon }>(() => ({
  dungeon: currentDungeon(),
}));

export function useAnalysedRoom(): Room | undefined {
  const roomId = useView((view) => view.roomId);
  return useAnalysed((analysed) => findRoom(analysed.dungeon, roomId));
}

const catchUp = () => useAnalysed.setState({ dungeon: currentDungeon() });

let resting: ReturnType<typeof setTimeout> | undefined;

/** Whether a stroke has moved on from what was last analysed. */
export const isAnalysisBehind = (): boolean => useAnalysed.getState().dungeon !== currentDungeon();

useDocument.subscribe(({ beforeGesture }, before) => {
  clearTimeout(resting);
  // A gesture's first touch may be all of it, as in a click.
  if (beforeGesture && before.beforeGesture) resting = setTimeout(catchUp, REST_MS);
  else catchUp();
});
