import { atomically, database, type Transaction } from './database.ts';
import { asRecord, entryFrom, type SoundEntry, type StoredRecord } from './records.ts';

const SNAPSHOT_INTERVAL_MS = 5 * 60_000;
const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

/** For each span of time, the last snapshot is kept in this many of the latest spans with one. */
const RETENTION = [
  { span: 1, count: 10 },
  { span: HOUR_MS, count: 8 },
  { span: DAY_MS, count: 14 },
];

export const snapshotsOf = (id: string): IDBKeyRange =>
  IDBKeyRange.bound([id, -Infinity], [id, Infinity]);

/** Of ascending times, those to keep: densely of late, sparsely before, and always the first. */
export function timesToKeep(times: readonly number[]): Set<number> {
  const kept = RETENTION.flatMap(({ span, count }) => {
    const lastOfSpan = new Map(times.map((time) => [Math.floor(time / span), time]));
    return [...lastOfSpan.values()].slice(-count);
  });
  return new Set([...times.slice(0, 1), ...kept]);
}

const snapshotTimes = async (transaction: Transaction, id: string): Promise<number[]> =>
  (await transaction.objectStore('snapshots').getAllKeys(snapshotsOf(id))).map(([, time]) => time);

export async function isSnapshotDue(
  transaction: Transaction,
  id: string,
  now: number,
): Promise<boolean> {
  const latest = (await snapshotTimes(transaction, id)).at(-1) ?? -Infinity;
  return now - latest >= SNAPSHOT_INTERVAL_MS;
}

export async function addSnapshot(
  transaction: Transaction,
  id: string,
  record: StoredRecord,
): Promise<void> {
  const snapshots = transaction.objectStore('snapshots');
  await snapshots.put(record, [id, record.savedAt]);
  const times = await snapshotTimes(transaction, id);
  const kept = timesToKeep(times);
  for (const time of times) if (!kept.has(time)) await snapshots.delete([id, time]);
}

/** Takes a snapshot of the dungeon as it is stored now. */
export const takeSnapshot = (id: string): Promise<void> =>
  atomically(async (transaction) => {
    const record = asRecord(await transaction.objectStore('dungeons').get(id));
    if (record) await addSnapshot(transaction, id, record);
  });

/** A dungeon's readable snapshots, the latest first. */
export async function listSnapshots(id: string): Promise<SoundEntry[]> {
  const open = await database();
  const keys = await open.getAllKeys('snapshots', snapshotsOf(id));
  const entries = await Promise.all(keys.map((key) => entryFrom(id, open.get('snapshots', key))));
  return entries.filter((entry) => entry.state === 'sound').reverse();
}
