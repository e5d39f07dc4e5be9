import { create } from 'zustand';
import type { Dungeon } from '../../model/dungeon.ts';
import { commit, currentDungeon, useDocument } from '../document.ts';
import { chooseDungeonTool, NOTHING, select } from '../dungeon/editor.ts';
import { showWholeDungeon } from '../dungeon/framing.ts';
import { dismissNotice, notify } from '../notices.ts';
import { introduceRooms } from '../subjects.ts';
import { furnishCommand } from './commands.ts';
import { usePreview } from './preview.ts';

/** The label of the generator on show. It outlasts the pane, for the designer's return from a room. */
export const useChosenGenerator = create<{ readonly label: string | null }>(() => ({
  label: null,
}));

/** Shows a dungeon in place of the document, until the returned function is called. */
export function previewDungeon(dungeon: Dungeon): () => void {
  usePreview.setState({ dungeon });
  // An edit or an undo must be seen, even with the pointer resting on a suggestion.
  const unsubscribe = useDocument.subscribe(end);
  function end(): void {
    unsubscribe();
    if (usePreview.getState().dungeon === dungeon) usePreview.setState({ dungeon: null });
  }
  return end;
}

/** For each dungeon that was applied, the one that it replaced. */
const replaced = new WeakMap<Dungeon, Dungeon>();

// One dungeon need not lie where the other did, so the view follows, on undo and redo as well.
useDocument.subscribe(({ dungeon }, before) => {
  if (replaced.get(dungeon) === before.dungeon || replaced.get(before.dungeon) === dungeon)
    showWholeDungeon();
});

/** Replaces the document with a suggestion, but for its name, notes and kinds. */
export function applyDungeon(suggestion: Dungeon): void {
  const before = currentDungeon();
  if (before.rooms === suggestion.rooms) return;
  const { name, notes, kinds, palette } = before;
  const dungeon = {
    ...suggestion,
    name,
    ...(notes && { notes }),
    ...(kinds && { kinds }),
    ...(palette && { palette }),
  };
  replaced.set(dungeon, before);
  introduceRooms(dungeon.rooms);
  chooseDungeonTool('select');
  select(NOTHING);
  commit('Apply dungeon', () => dungeon);

  const action = { label: 'Furnish', run: furnishCommand.run };
  // A mission's rooms come designed for their parts.
  const notice = dungeon.mission
    ? notify('Mission applied.')
    : notify('Dungeon applied. Its rooms are still bare.', { action });
  const unsubscribe = useDocument.subscribe(() => {
    unsubscribe();
    dismissNotice(notice);
  });
}
