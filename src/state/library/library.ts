import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
import { commit } from '../document.ts';
import { notify } from '../notices.ts';
import { dismissAlert } from './alerts.ts';
import { saveOpenWork } from './autosave.ts';
import { announceChange } from './changes.ts';
import { blankDungeon } from './beginnings.ts';
import { soundEntries, switchTo } from './opening.ts';
import { draftOf, inTurn, openingOfEntry, openingOfNew, useSession } from './session.ts';
import { describeStorageError, isStoreFull } from './storage/database.ts';
import { erase, loadEntry, markDeleted, saveDraft, unmarkDeleted } from './storage/dungeons.ts';
import { freshId, nameOf, type Entry, type SoundEntry } from './storage/records.ts';
import { takeSnapshot } from './storage/snapshots.ts';

/** Does something to the library after saving the open work, and reports a failure as a notice. */
export function changeLibrary(change: () => Promise<unknown>): Promise<void> {
  return inTurn(async () => {
    await saveOpenWork();
    await change();
  }).catch((error: unknown) => {
    const text = error instanceof InputError ? error.message : describeStorageError(error);
    notify(text, { tone: 'error' });
  });
}

const isOpen = (id: string): boolean => id === useSession.getState().id;

/** Lists can be out of date, so every change starts from the record as it is now. */
async function loadSound(id: string): Promise<SoundEntry> {
  const entry = await loadEntry(id);
  if (entry?.state !== 'sound') throw new InputError('That dungeon is gone or cannot be read.');
  return entry;
}

async function unusedName(wanted: string): Promise<string> {
  const taken = new Set((await soundEntries()).map(nameOf));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** Stores a dungeon that is not open. */
export async function store(dungeon: Dungeon, id = freshId(), base: string | null = null) {
  if ((await saveDraft(draftOf(dungeon, { id, base, writer: freshId() }))) === null)
    throw new InputError('Another tab has just changed that dungeon. Try again.');
  announceChange(id);
}

const blankOpening = async () => openingOfNew(blankDungeon(await unusedName('Untitled dungeon')));

export const newDungeon = (): Promise<void> =>
  changeLibrary(async () => switchTo(await blankOpening()));

export const openEntry = (id: string): Promise<void> =>
  changeLibrary(async () => isOpen(id) || switchTo(openingOfEntry(await loadSound(id))));

export function renameOpenDungeon(name: string): void {
  commit('Rename dungeon', (dungeon) => (dungeon.name === name ? dungeon : { ...dungeon, name }));
}

export const renameEntry = (id: string, name: string): Promise<void> =>
  changeLibrary(async () => {
    if (isOpen(id)) return renameOpenDungeon(name);
    const { dungeon, revision } = await loadSound(id);
    await store({ ...dungeon, name }, id, revision);
  });

export const duplicateEntry = (id: string): Promise<void> =>
  changeLibrary(async () => {
    const entry = await loadSound(id);
    await store({ ...entry.dungeon, name: await unusedName(`${nameOf(entry)} copy`) });
  });

export const restoreEntry = (id: string, { andOpen = false } = {}): Promise<void> =>
  changeLibrary(async () => {
    await unmarkDeleted(id);
    announceChange(id);
    if (andOpen) await switchTo(openingOfEntry(await loadSound(id)));
  });

export const eraseEntry = (id: string): Promise<void> =>
  changeLibrary(async () => {
    await erase(id);
    announceChange(id);
    // The open work may fit now.
    await saveOpenWork();
  });

async function leaveOpenDungeon(): Promise<boolean> {
  const next = (await soundEntries()).find(({ id }) => !isOpen(id));
  return switchTo(next ? openingOfEntry(next) : await blankOpening());
}

export const deleteEntry = (entry: Entry): Promise<void> =>
  changeLibrary(async () => {
    const { id } = entry;
    const wasOpen = isOpen(id);
    if (wasOpen && !(await leaveOpenDungeon())) return;
    try {
      await markDeleted(id);
    } catch (error) {
      if (!isStoreFull(error)) throw error;
      notify(`Storage is too full to keep “${nameOf(entry)}” among the recently deleted.`, {
        tone: 'error',
        action: { label: 'Delete for good', run: () => void eraseEntry(id) },
      });
      return;
    }
    dismissAlert(id);
    announceChange(id);
    notify(`Deleted “${nameOf(entry)}”.`, {
      action: { label: 'Undo delete', run: () => void restoreEntry(id, { andOpen: wasOpen }) },
    });
  });

/** Opens the snapshot's dungeon and goes back, as one undo step. The present becomes a snapshot. */
export const restoreSnapshot = ({ id, dungeon }: SoundEntry): Promise<void> =>
  changeLibrary(async () => {
    if (!isOpen(id) && !(await switchTo(openingOfEntry(await loadSound(id))))) return;
    await takeSnapshot(id);
    commit('Restore snapshot', () => dungeon);
    notify('Went back to the snapshot. Undo returns to where you were.', { tone: 'success' });
  });
