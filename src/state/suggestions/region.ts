import { create } from 'zustand';
import { sameSize, sizeOf, type Rect } from '../../model/grid.ts';
import { REST_MS } from '../analysed.ts';
import { currentRoom, useView } from '../view.ts';

/** The selection, unless it is the whole room, or the one tile that a stray click leaves. */
export function selectedRegion(): Rect | null {
  const [room, { selection }] = [currentRoom(), useView.getState()];
  if (!room || !selection || selection.width * selection.height === 1) return null;
  return sameSize(selection, sizeOf(room.rows)) ? null : selection;
}

/** The region as searches see it: they wait for a drag to rest, so that the drag never waits for them. */
export const useRegion = create<{ readonly region: Rect | null }>(() => ({ region: null }));

const catchUp = () => useRegion.setState({ region: selectedRegion() });

let resting: ReturnType<typeof setTimeout> | undefined;

useView.subscribe(({ selection }, before) => {
  if (selection === before.selection) return;
  clearTimeout(resting);
  if (selection) resting = setTimeout(catchUp, REST_MS);
  else catchUp();
});
