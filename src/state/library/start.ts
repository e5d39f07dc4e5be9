import { journalUnsavedWork, startAutosave } from './autosave.ts';
import { FIRST_EXAMPLE } from './beginnings.ts';
import { alertOfUnreadable, replayJournal } from './recovery.ts';
import { beginSession, openingOfEntry, openingOfNew } from './session.ts';
import { eraseLongDeleted, listEntries, loadEntry } from './storage/dungeons.ts';
import { toEntry } from './storage/records.ts';
import { clearJournal, readJournals } from './storage/journal.ts';
import { recallPlace, type Place } from './storage/place.ts';

function openFirstExample(): void {
  beginSession(openingOfNew(FIRST_EXAMPLE), FIRST_EXAMPLE.rooms[0]?.id);
}

async function resumeFromStorage(place: Place | undefined): Promise<void> {
  let id = place?.id;
  for (const draft of readJournals()) {
    const storedAs = await replayJournal(draft);
    if (draft.writer === place?.writer) id = storedAs;
  }
  const last = id === undefined ? undefined : await loadEntry(id);
  if (last?.state === 'sound') return beginSession(openingOfEntry(last), place?.roomId);

  const entries = await listEntries();
  const unreadable = entries.filter((entry) => entry.state !== 'sound');
  for (const entry of last ? [last] : unreadable) await alertOfUnreadable(entry);
  const latest = entries.find((entry) => entry.state === 'sound');
  if (latest) beginSession(openingOfEntry(latest));
  else openFirstExample();
}

/** With storage full or unavailable, the journal may still hold the work. Tells whether it did. */
async function resumeFromJournal(place: Place | undefined): Promise<boolean> {
  const drafts = readJournals();
  const draft = drafts.find(({ writer }) => writer === place?.writer) ?? drafts.at(-1);
  const entry = draft && (await toEntry(draft.id, draft).catch(() => undefined));
  if (!draft || entry?.state !== 'sound') return false;
  const { id, base } = draft;
  beginSession({ id, base, stored: null, onFile: null, dungeon: entry.dungeon }, place?.roomId);
  if (journalUnsavedWork()) clearJournal(draft);
  return true;
}

/** Opens the last work, or else the first example, and keeps it saved. Storage cannot make it fail. */
export async function startLibrary(): Promise<void> {
  const place = recallPlace();
  try {
    await resumeFromStorage(place);
    // Tidying can wait for another day.
    eraseLongDeleted().catch(() => undefined);
  } catch {
    // The first save fails too, and announces why.
    if (!(await resumeFromJournal(place))) openFirstExample();
  }
  startAutosave();
}
