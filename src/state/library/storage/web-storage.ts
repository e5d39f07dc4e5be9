import * as z from 'zod/mini';
import { asDraft, type Draft } from './records.ts';

// IndexedDB cannot finish a save while its tab closes, but Web Storage writes at once.
const JOURNAL_PREFIX = 'undercroft.unsaved.';
const FLAG_PREFIX = 'undercroft.flag.';
const PLACE_KEY = 'undercroft.place';

const placeSchema = z.object({
  version: z.literal(1),
  id: z.string(),
  roomId: z.nullable(z.string()),
  /** Tells this tab's journal from those of other tabs on the same dungeon. */
  writer: z.optional(z.string()),
});

/** The open dungeon, and the room being edited in it. */
export type Place = Omit<z.infer<typeof placeSchema>, 'version'>;

/** Web Storage may be blocked, full or damaged, and even naming it may throw. */
function attempt<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch {
    return undefined;
  }
}

const read = (storage: () => Storage, key: string): unknown =>
  attempt((): unknown => JSON.parse(storage().getItem(key) ?? ''));

const write = (storage: () => Storage, key: string, value: unknown): boolean =>
  attempt(() => {
    storage().setItem(key, JSON.stringify(value));
    return true;
  }) ?? false;

const ofBrowser = (): Storage => localStorage;
const ofTab = (): Storage => sessionStorage;

/** Keeps unsaved work for the next start-up. Tells whether there was room for it. */
export const writeJournal = (draft: Draft): boolean =>
  write(ofBrowser, JOURNAL_PREFIX + draft.writer, draft);

/** Drops a writer's journal, unless it holds work that came after `sequence`. */
export function clearJournal({ writer, sequence }: Pick<Draft, 'writer' | 'sequence'>): void {
  const key = JOURNAL_PREFIX + writer;
  const journalled = asDraft(read(ofBrowser, key));
  if (journalled && journalled.sequence <= sequence) attempt(() => ofBrowser().removeItem(key));
}

/** The unsaved work of all tabs, the oldest first. */
export const readJournals = (): Draft[] =>
  (attempt(() => Object.keys(ofBrowser())) ?? [])
    .filter((key) => key.startsWith(JOURNAL_PREFIX))
    .flatMap((key) => asDraft(read(ofBrowser, key)) ?? [])
    .sort((a, b) => a.savedAt - b.savedAt);

export function rememberPlace(place: Place): void {
  for (const storage of [ofTab, ofBrowser]) write(storage, PLACE_KEY, { version: 1, ...place });
}

/** Where this tab was before a reload, or else where the designer last worked. */
export const recallPlace = (): Place | undefined =>
  placeSchema.safeParse(read(ofTab, PLACE_KEY) ?? read(ofBrowser, PLACE_KEY)).data;

/** A yes or no that this browser remembers, such as whether the guide was dismissed. */
export const readFlag = (name: string): boolean => read(ofBrowser, FLAG_PREFIX + name) === true;

export const writeFlag = (name: string, value: boolean): void =>
  void write(ofBrowser, FLAG_PREFIX + name, value);
