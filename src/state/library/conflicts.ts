import { writeRoom } from '../../formats/native/write.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { sameData } from '../../model/same-data.ts';
import { commit, useDocument, type HistoryStep } from '../document.ts';
import { notify } from '../notices.ts';
import { raiseAlert } from './alerts.ts';
import { isSaved, settledDungeon, useSession } from './session.ts';
import { loadEntry } from './storage/dungeons.ts';
import { freshId } from './storage/records.ts';

export const conflictName = (name: string): string => `${name} (conflicting copy)`;

/** Renames without an undo step: undoing should take back the designer's strokes, not this. */
function renameThroughHistory(name: string): void {
  const renamed = (dungeon: Dungeon): Dungeon => ({ ...dungeon, name });
  const renamedStep = (step: HistoryStep) => ({ ...step, dungeon: renamed(step.dungeon) });
  useDocument.setState(({ dungeon, beforeGesture, past, future }) => ({
    dungeon: renamed(dungeon),
    beforeGesture: beforeGesture && renamed(beforeGesture),
    past: past.map(renamedStep),
    future: future.map(renamedStep),
  }));
}

export function alertOfConflict(id: string, name: string): void {
  raiseAlert({
    id,
    title: `“${name}” was changed in two tabs at once`,
    text: `Both versions are in the library. One is now called “${conflictName(name)}”.`,
    actions: [],
  });
}

/** Another tab saved first, so this tab's work goes on as a dungeon of its own. */
export function continueAsCopy(): void {
  const { name } = settledDungeon();
  alertOfConflict(useSession.getState().id, name);
  useSession.setState({ id: freshId(), base: null, stored: null });
  renameThroughHistory(conflictName(name));
}

/** Unchanged rooms and kinds keep their identity, which the history's size and every cache depend on. */
function sharingParts(dungeon: Dungeon, known: Dungeon): Dungeon {
  const knownRooms = new Map(known.rooms.map((room) => [writeRoom(room), room]));
  const rooms = dungeon.rooms.map((room) => knownRooms.get(writeRoom(room)) ?? room);
  const { kinds } = known;
  return { ...dungeon, rooms, ...(kinds && sameData(kinds, dungeon.kinds) && { kinds }) };
}

/** Takes over what another tab saved, unless this one has work of its own under way. */
export async function followOtherTab(): Promise<void> {
  const { id, base } = useSession.getState();
  if (!isSaved()) return;
  const entry = await loadEntry(id);
  if (!entry) {
    notify('This dungeon was deleted in another tab. Editing it here brings it back.', {
      tone: 'warning',
    });
    return;
  }
  const isBusy = !isSaved() || useDocument.getState().beforeGesture !== null;
  if (isBusy || entry.state !== 'sound' || entry.revision === base) return;
  const dungeon = sharingParts(entry.dungeon, settledDungeon());
  useSession.setState({ base: entry.revision, stored: dungeon });
  commit('Changes from another tab', () => dungeon);
  notify('Updated with changes from another tab.');
}
