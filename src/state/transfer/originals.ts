// The files that projects were opened from. Every save starts from them, so that undo needs no more.
import { openDB, type DBSchema } from 'idb';
import { isRecord, type InputFile } from '../../formats/source.ts';
import type { Project } from '../../model/dungeon.ts';
import { currentDungeon } from '../document.ts';
import { database } from '../library/storage/database.ts';
import { browserStorage } from '../web-storage.ts';
import { HAS_ORIGINALS } from './files.ts';
import type { DiskPlace } from './picking.ts';

/** By the paths that the map has for its files. */
export type Contents = Readonly<Record<string, Uint8Array>>;

export interface Originals {
  /** The map, and then the files that it was read with. */
  readonly files: readonly InputFile[];
  /** The map's handle is the first. Without any, a save is a download. */
  readonly place: DiskPlace;
  /** What we last wrote in place, and last handed over as a download. */
  readonly written?: Contents;
  readonly downloaded?: Contents;
  /** The id of the dungeon that was last saved. */
  readonly savedFrom?: string;
}

interface Schema extends DBSchema {
  originals: { key: string; value: Originals };
}

/** A store in the library's database would need a new version of it, which locks out older tabs. */
const connect = () =>
  openDB<Schema>('undercroft-projects', 1, {
    upgrade: (created) => created.createObjectStore('originals'),
  });

async function withStore<T>(act: (open: Awaited<ReturnType<typeof connect>>) => Promise<T>) {
  const open = await connect();
  return act(open).finally(() => open.close());
}

/** What storage would not take lasts as long as the tab. */
const unstored = new Map<string, Originals>();

/** The same map with other tilesets or pictures may be read otherwise, and then needs its own files. */
const keyOf = ({ contentHash, readingHash }: Project): string => `${contentHash} ${readingHash}`;

export async function loadOriginals(project: Project): Promise<Originals | undefined> {
  const key = keyOf(project);
  const found =
    unstored.get(key) ?? (await withStore((open) => open.get('originals', key)).catch(() => null));
  const isSound = Array.isArray(found?.files) && Array.isArray(found.place?.handles);
  return (isSound && found) || undefined;
}

/** Tells whether they will outlast the tab. */
export async function storeOriginals(project: Project, originals: Originals): Promise<boolean> {
  const key = keyOf(project);
  unstored.set(key, originals);
  try {
    await withStore((open) => open.put('originals', originals, key));
  } catch {
    return false;
  }
  browserStorage.write(HAS_ORIGINALS, true);
  return unstored.delete(key);
}

/** Keeps those that a dungeon names, be it deleted, damaged or a snapshot. */
export const eraseUnusedOriginals = (): Promise<void> =>
  withStore(async (open) => {
    const { project } = currentDungeon();
    const all = await open.getAllKeys('originals');
    let unused = all.filter((key) => !project || key !== keyOf(project));
    for (const store of ['dungeons', 'snapshots'] as const) {
      const records = unused.length > 0 ? await (await database()).getAll(store) : [];
      const texts = records.map((raw) => (isRecord(raw) ? raw['file'] : raw));
      const isNamed = (key: string): boolean =>
        texts.some(
          (text) => typeof text === 'string' && key.split(' ').every((hash) => text.includes(hash)),
        );
      unused = unused.filter((key) => !isNamed(key));
    }
    for (const key of unused) await open.delete('originals', key);
    if ((await open.count('originals')) === 0) browserStorage.remove(HAS_ORIGINALS);
  });
