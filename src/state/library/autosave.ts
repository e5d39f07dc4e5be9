import type { Artwork } from '../../model/artwork.ts';
import { useDocument } from '../document.ts';
import { useView } from '../view.ts';
import { announceChange, listenToOtherTabs } from './changes.ts';
import { continueAsCopy, followOtherTab } from './conflicts.ts';
import { askAboutEviction } from './eviction.ts';
import { draftOf, inTurn, isOnlyCopy, isSaved, settledDungeon, useSession } from './session.ts';
import { describeStorageError } from './storage/database.ts';
import { saveDraft } from './storage/dungeons.ts';
import { clearJournal, writeJournal } from './storage/journal.ts';
import { rememberPlace } from './storage/place.ts';

/** Long enough to stay out of the frame that ends a stroke. */
const SAVE_DELAY_MS = 150;

/** The art that this tab last saw in storage. */
let storedArt: Artwork | undefined;

useSession.subscribe(({ stored }) => (storedArt = stored?.art ?? storedArt));

async function saveOnce(): Promise<void> {
  const dungeon = settledDungeon();
  const draft = draftOf(dungeon);
  useSession.setState({ stored: null });
  const revision = await saveDraft(draft);
  if (revision === null) return continueAsCopy();
  useSession.setState({ base: revision, stored: dungeon, failure: null });
  announceChange(draft.id);
}

/** Tells whether the open work is safe from the tab closing. */
export function journalUnsavedWork(): boolean {
  const { past, future } = useDocument.getState();
  const isUntouchedFile = !isOnlyCopy() && past.length + future.length === 0;
  if (isSaved() || isUntouchedFile) return true;
  const draft = draftOf(settledDungeon());
  const isArtStored = storedArt !== undefined && storedArt === settledDungeon().art;
  return writeJournal(draft) || (isArtStored && writeJournal({ ...draft, artParts: undefined }));
}

/** Saves until storage holds the latest edit, or fails. Call it only inside a turn. */
export async function saveOpenWork(): Promise<void> {
  try {
    while (!isSaved()) await saveOnce();
    clearJournal({ writer: useSession.getState().writer, sequence: Infinity });
  } catch (error) {
    useSession.setState({ failure: describeStorageError(error) });
    journalUnsavedWork();
  }
}

export const saveNow = (): Promise<void> => inTurn(saveOpenWork);

let saveTimer: ReturnType<typeof setTimeout> | undefined;

function saveSoon(): void {
  saveTimer ??= setTimeout(() => {
    saveTimer = undefined;
    // The next stroke may have begun, and its frames come first.
    if (useDocument.getState().beforeGesture) saveSoon();
    else void saveNow();
  }, SAVE_DELAY_MS);
}

function rememberOpenPlace(): void {
  const { id, writer } = useSession.getState();
  rememberPlace({ id, writer, roomId: useView.getState().roomId });
}

// If storage cannot be read, the next save says so.
const catchUp = (): void => void inTurn(followOtherTab).catch(() => undefined);

function watchPage(): void {
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) journalUnsavedWork();
    else catchUp();
  });
  window.addEventListener('pagehide', journalUnsavedWork);
  window.addEventListener('beforeunload', (event) => {
    const isAtRisk = !journalUnsavedWork() || useSession.getState().failure !== null;
    if (isAtRisk && isOnlyCopy()) event.preventDefault();
  });
  window.addEventListener('focus', rememberOpenPlace);
}

/** Asks the browser not to clear the library when the disk runs low, once there is work in it. */
function persistAfterFirstEdit(): void {
  const stop = useDocument.subscribe(({ past }) => {
    if (past.length === 0) return;
    stop();
    void askAboutEviction('persist');
  });
}

export function startAutosave(): void {
  useDocument.subscribe((state, before) => {
    if (settledDungeon(state) !== settledDungeon(before)) saveSoon();
  });
  useView.subscribe((view, before) => view.roomId !== before.roomId && rememberOpenPlace());
  useSession.subscribe((session, before) => session.id !== before.id && rememberOpenPlace());
  listenToOtherTabs((id) => id === useSession.getState().id && !document.hidden && catchUp());
  watchPage();
  persistAfterFirstEdit();
  rememberOpenPlace();
  void saveNow();
}
