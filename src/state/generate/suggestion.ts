import { create } from 'zustand';
import { changesBetween, describeChanges, firstKeptLost } from '../../model/changes.ts';
import { idMaker, type Dungeon, type Spot } from '../../model/dungeon.ts';
import { roomLabel } from '../../model/labels.ts';
import { sameData } from '../../model/same-data.ts';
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

/**
 * A suggestion with what searches never see: the document's name, notes, kinds and art. It stays
 * tied to the author's map only if some room of it has a place there.
 */
function asOwn(suggestion: Dungeon): Dungeon {
  const { name, notes, kinds, palette, art, project } = currentDungeon();
  const { kinds: _rules, art: _none, project: _project, ...rest } = suggestion;
  return {
    ...rest,
    name,
    ...(notes && { notes }),
    ...(kinds && { kinds }),
    ...(palette && { palette }),
    ...(art && { art }),
    ...(project && rest.rooms.some(({ origin }) => origin) && { project }),
  };
}

/** The papers' generators know nothing of the document, so none of their rooms may pass for one of its own. */
export function asStranger(suggestion: Dungeon): Dungeon {
  const newId = idMaker('r', currentDungeon().rooms);
  const ids = new Map(suggestion.rooms.map(({ id }) => [id, newId()]));
  const moved = <T extends Spot>(spot: T): T => ({ ...spot, room: ids.get(spot.room)! });
  const { rooms, links, keys, start, exit } = suggestion;
  return {
    ...suggestion,
    rooms: rooms.map((room) => ({ ...room, id: ids.get(room.id)! })),
    links: links.map((link) => ({ ...link, from: moved(link.from), to: moved(link.to) })),
    keys: keys.map(moved),
    start: start && moved(start),
    exit: exit && moved(exit),
  };
}

/** Shows a dungeon in place of the document, until the returned function is called. */
export function previewDungeon(suggestion: Dungeon, isFinished = true): () => void {
  const dungeon = asOwn(suggestion);
  usePreview.setState({ dungeon, isFinished });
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

/** Tells of something until the next edit. */
function notifyUntilEdit(...notice: Parameters<typeof notify>): void {
  const id = notify(...notice);
  const unsubscribe = useDocument.subscribe(() => {
    unsubscribe();
    dismissNotice(id);
  });
}

/** Puts a suggestion in the document's place as one undo step, unless that would lose a kept room. */
export function applyDungeon(suggestion: Dungeon, isBare = false): void {
  const [before, dungeon] = [currentDungeon(), asOwn(suggestion)];
  if (sameData(before, dungeon)) return;
  const lost = firstKeptLost(before, dungeon);
  if (lost) {
    const text = `Nothing was applied: ${roomLabel(lost)} is kept, and this suggestion would not keep it.`;
    return notifyUntilEdit(text, { tone: 'warning' });
  }
  const changes = changesBetween(before, dungeon);
  if (changes.added.length + changes.moved.length > 0) replaced.set(dungeon, before);
  introduceRooms(changes.added);
  chooseDungeonTool('select');
  if (changes.removed.length > 0) select(NOTHING);
  commit('Apply dungeon', () => dungeon);

  const text = `Dungeon applied. ${describeChanges(changes)}`;
  if (!isBare) return notifyUntilEdit(text);
  const action = { label: 'Furnish', run: furnishCommand.run };
  notifyUntilEdit(`${text} Its rooms are still bare.`, { action });
}
