// IndexedDB cannot finish a save while its tab closes, but Web Storage writes at once.
import { browserStorage } from '../../web-storage.ts';
import { asDraft, type Draft } from './records.ts';

const PREFIX = 'undercroft.unsaved.';

/** Keeps unsaved work for the next start-up. Tells whether there was room for it. */
export const writeJournal = (draft: Draft): boolean =>
  browserStorage.write(PREFIX + draft.writer, draft);

/** Drops a writer's journal, unless it holds work that came after `sequence`. */
export function clearJournal({ writer, sequence }: Pick<Draft, 'writer' | 'sequence'>): void {
  const key = PREFIX + writer;
  const journalled = asDraft(browserStorage.read(key));
  if (journalled && journalled.sequence <= sequence) browserStorage.remove(key);
}

/** The unsaved work of all tabs, the oldest first. */
export const readJournals = (): Draft[] =>
  browserStorage
    .keys()
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => asDraft(browserStorage.read(key)) ?? [])
    .sort((a, b) => a.savedAt - b.savedAt);
