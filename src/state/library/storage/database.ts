import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';

const NAME = 'undercroft';
const VERSION = 1;
/** Some browsers never answer a request to open, and the editor must start all the same. */
const OPEN_PATIENCE_MS = 8000;

/** Values are `unknown` because a stored value may be damaged: see records.ts. */
interface Schema extends DBSchema {
  dungeons: { key: string; value: unknown };
  snapshots: { key: [id: string, savedAt: number]; value: unknown };
  /** When each deleted dungeon was deleted. Kept apart, so that a damaged record can be marked. */
  deleted: { key: string; value: unknown };
}

const STORES = ['dungeons', 'snapshots', 'deleted'] as const;

export type Transaction = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

let connection: Promise<IDBPDatabase<Schema>> | null = null;

function connect(): Promise<IDBPDatabase<Schema>> {
  return new Promise((resolve, reject) => {
    const opening = openDB<Schema>(NAME, VERSION, {
      upgrade: (created) => STORES.forEach((store) => created.createObjectStore(store)),
      // A newer release in another tab cannot upgrade until this one lets go.
      blocking() {
        connection = null;
        void opening.then((open) => open.close());
      },
      terminated: () => (connection = null),
    });
    const timer = setTimeout(reject, OPEN_PATIENCE_MS, new Error('it does not answer'));
    void opening.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** After a failure, the next call tries afresh. */
export function database(): Promise<IDBPDatabase<Schema>> {
  connection ??= connect().catch((error: unknown) => {
    connection = null;
    throw error;
  });
  return connection;
}

/** Makes all of the changes or none, and resolves once they are on disk. */
export async function atomically<T>(change: (transaction: Transaction) => Promise<T>): Promise<T> {
  const transaction = (await database()).transaction(STORES, 'readwrite', { durability: 'strict' });
  const changing = change(transaction).catch((error: unknown) => {
    if (transaction.error) throw transaction.error;
    transaction.abort();
    throw error;
  });
  const [result] = await Promise.all([changing, transaction.done]);
  return result;
}

export const isStoreFull = (error: unknown): boolean =>
  error instanceof Error && error.name === 'QuotaExceededError';

export function describeStorageError(error: unknown): string {
  if (isStoreFull(error)) return 'This browser’s storage is full.';
  if (error instanceof Error && error.name === 'VersionError')
    return 'This browser’s storage now belongs to a newer version of Undercroft.';
  const detail = error instanceof Error ? ` (${error.message.replace(/\.$/, '')})` : '';
  return `This browser’s storage is unavailable${detail}.`;
}
