import { InputError } from '../../model/input-error.ts';
import { dismissAlert, raiseAlert } from './alerts.ts';
import { announceChange } from './changes.ts';
import { alertOfConflict, conflictName } from './conflicts.ts';
import { downloadEntry } from './download.ts';
import { changeLibrary, store } from './library.ts';
import { switchTo } from './opening.ts';
import { isSaved, openingOfNew } from './session.ts';
import { markDeleted, saveDraft } from './storage/dungeons.ts';
import { freshId, nameOf, toEntry, type Draft, type UnreadableEntry } from './storage/records.ts';
import { listSnapshots } from './storage/snapshots.ts';
import { clearJournal } from './storage/journal.ts';
import { describeTime } from './times.ts';

/** Opens the last good snapshot as a new dungeon. The damaged record joins the recently deleted. */
export const recoverFromSnapshot = (id: string): Promise<void> =>
  changeLibrary(async () => {
    const [snapshot] = await listSnapshots(id);
    if (!snapshot) throw new InputError('No snapshot of that dungeon can be read.');
    if (!(await switchTo(openingOfNew(snapshot.dungeon))) || !isSaved()) return;
    await markDeleted(id);
    dismissAlert(id);
    announceChange(id);
  });

export async function alertOfUnreadable(entry: UnreadableEntry): Promise<void> {
  const { id, cause } = entry;
  const name = nameOf(entry);
  const rawData = { label: 'Download raw data', run: () => downloadEntry(entry) };
  if (entry.state === 'newer') {
    const title = `“${name}” was saved by a newer version of Undercroft`;
    raiseAlert({ id, title, text: 'It is untouched. Update to open it.', actions: [rawData] });
    return;
  }
  const [snapshot] = await listSnapshots(id);
  const restore = { label: 'Restore last good snapshot', run: () => void recoverFromSnapshot(id) };
  const lastGood = snapshot ? describeTime(snapshot.savedAt) : 'none';
  raiseAlert({
    id,
    title: `“${snapshot ? nameOf(snapshot) : name}” is damaged and could not be opened`,
    text: `Cause: ${cause}. Last good snapshot: ${lastGood}.`,
    actions: snapshot ? [restore, rawData] : [rawData],
  });
}

/** Saves work that a closing tab left behind. Returns the id under which it is now stored. */
export async function replayJournal(draft: Draft): Promise<string> {
  const entry = await toEntry(draft.id, draft);
  // An unreadable journal is set apart in the library, never laid over a sound record.
  const isApart = entry.state !== 'sound';
  let { id } = draft;
  if (isApart) await saveDraft({ ...draft, id: freshId(), base: null });
  else if ((await saveDraft(draft)) === null) {
    id = freshId();
    await store({ ...entry.dungeon, name: conflictName(entry.dungeon.name) }, id);
    alertOfConflict(draft.id, entry.dungeon.name);
  }
  clearJournal(draft);
  return id;
}
