import { eraseUnusedParts, storeParts } from './art-parts.ts';
import { atomically, database, isStoreFull, type Transaction } from './database.ts';
import {
  asRecord,
  entryFrom,
  revisionOf,
  type Draft,
  type Entry,
  type StoredRecord,
} from './records.ts';
import { DAY_MS, addSnapshot, isSnapshotDue, snapshotsOf } from './snapshots.ts';

export const DAYS_KEPT_AFTER_DELETION = 30;

/** The revision now stored, or null if the draft was refused because another tab saved first. */
type SaveOutcome = string | null;

const isCoveredBy = (draft: Draft, stored: StoredRecord): boolean =>
  (stored.file === draft.file && stored.artKeys?.join() === draft.artKeys?.join()) ||
  (stored.writer === draft.writer && stored.sequence >= draft.sequence);

const followsFrom = (draft: Draft, stored: StoredRecord): boolean =>
  stored.writer === draft.writer || revisionOf(stored) === draft.base;

async function save(
  transaction: Transaction,
  draft: Draft,
  withSnapshot: boolean,
): Promise<SaveOutcome> {
  const { id, base: _base, artParts = {}, ...record } = draft;
  const dungeons = transaction.objectStore('dungeons');
  const raw = await dungeons.get(id);
  const stored = asRecord(raw);
  if (stored && isCoveredBy(draft, stored)) return revisionOf(stored);
  if (raw !== undefined && !(stored && followsFrom(draft, stored))) return null;

  // Times key the snapshots, so they must rise even when the clock is set back.
  record.savedAt = Math.max(record.savedAt, (stored?.savedAt ?? 0) + 1);
  if (withSnapshot) {
    if (stored && stored.writer !== record.writer) await addSnapshot(transaction, id, stored);
    if (await isSnapshotDue(transaction, id, record.savedAt))
      await addSnapshot(transaction, id, record);
  }
  await storeParts(transaction, artParts);
  await dungeons.put(record, id);
  await transaction.objectStore('deleted').delete(id);
  return revisionOf(record);
}

/** Compares and writes in one transaction, so no save replaces work that its writer has not seen. */
export async function saveDraft(draft: Draft): Promise<SaveOutcome> {
  try {
    return await atomically((transaction) => save(transaction, draft, true));
  } catch (error) {
    if (!isStoreFull(error)) throw error;
    return atomically((transaction) => save(transaction, draft, false));
  }
}

async function idsOf(isDeleted: boolean): Promise<string[]> {
  const open = await database();
  const deleted = new Set(await open.getAllKeys('deleted'));
  return (await open.getAllKeys('dungeons')).filter((id) => deleted.has(id) === isDeleted);
}

const readEntry = async (id: string): Promise<Entry> =>
  entryFrom(id, (await database()).get('dungeons', id));

/** Undefined if the dungeon is gone or deleted. */
export const loadEntry = async (id: string): Promise<Entry | undefined> =>
  (await idsOf(false)).includes(id) ? readEntry(id) : undefined;

const timeOf = (entry: Entry): number => (entry.state === 'sound' ? entry.savedAt : 0);

/** The latest first, and the unreadable last. */
export async function listEntries({ isDeleted = false } = {}): Promise<Entry[]> {
  const entries = await Promise.all((await idsOf(isDeleted)).map(readEntry));
  return entries.sort((a, b) => timeOf(b) - timeOf(a));
}

export async function markDeleted(id: string): Promise<void> {
  await atomically((transaction) => transaction.objectStore('deleted').put(Date.now(), id));
}

export const unmarkDeleted = (id: string): Promise<void> =>
  atomically((transaction) => transaction.objectStore('deleted').delete(id));

async function eraseIn(transaction: Transaction, id: string): Promise<void> {
  await transaction.objectStore('dungeons').delete(id);
  await transaction.objectStore('snapshots').delete(snapshotsOf(id));
  await transaction.objectStore('deleted').delete(id);
}

export const erase = (id: string): Promise<void> =>
  atomically(async (transaction) => {
    await eraseIn(transaction, id);
    await eraseUnusedParts(transaction);
  });

export const eraseLongDeleted = (): Promise<void> =>
  atomically(async (transaction) => {
    const deleted = transaction.objectStore('deleted');
    const deadline = Date.now() - DAYS_KEPT_AFTER_DELETION * DAY_MS;
    for (const id of await deleted.getAllKeys()) {
      const deletedAt = await deleted.get(id);
      if (typeof deletedAt === 'number' && deletedAt < deadline) await eraseIn(transaction, id);
    }
    await eraseUnusedParts(transaction);
  });
