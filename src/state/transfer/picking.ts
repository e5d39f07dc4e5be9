// The ways in which files reach the page. None reads a file's content.
import { isNeverNeeded } from '../../formats/game-files.ts';
import type { GivenFile } from '../../formats/services/given-files.ts';
import { InputError } from '../../model/input-error.ts';
import { askForFiles } from './files.ts';

const MOST_FILES = 20_000;

export interface NamedHandle {
  readonly name: string;
  readonly handle: FileSystemFileHandle;
}

/** Where files lie on the disk, if the browser tells. */
export interface DiskPlace {
  readonly handles: readonly NamedHandle[];
  /** One permission for a folder covers all that it holds. */
  readonly folders: readonly FileSystemDirectoryHandle[];
}

export interface Picked extends DiskPlace {
  readonly files: readonly GivenFile[];
}

/** What a drop holds. A browser gives it only during the event, and not every browser gives all. */
export interface Dropped {
  readonly file: File | null;
  readonly entry: FileSystemEntry | null;
  readonly handle: Promise<FileSystemHandle | null> | undefined;
}

const isSkipped = (name: string): boolean => name.startsWith('.') || isNeverNeeded(name);

/** A handle where the browser gives one, for that allows saving in place; else the folder's files. */
export function askForFolder(act: (folder: FileSystemDirectoryHandle | File[]) => unknown): void {
  if (!window.showDirectoryPicker) return askForFiles(act, true);
  window.showDirectoryPicker({ id: 'project' }).then(act, (error: Error) => {
    if (error.name !== 'AbortError') askForFiles(act, true);
  });
}

export const joined = (all: readonly Picked[]): Picked => ({
  files: all.flatMap(({ files }) => files),
  handles: all.flatMap(({ handles }) => handles),
  folders: all.flatMap(({ folders }) => folders),
});

export const pickedFiles = (files: readonly File[]): Picked => ({
  files: files
    .filter(({ webkitRelativePath }) => !webkitRelativePath.split('/').slice(1).some(isSkipped))
    .map((content) => ({ name: content.webkitRelativePath || content.name, content })),
  handles: [],
  folders: [],
});

/** A file or a folder, by either of the two interfaces that browsers have for them. */
type Entry = FileSystemHandle | FileSystemEntry;

const isFolder = (entry: Entry): boolean =>
  'kind' in entry ? entry.kind === 'directory' : entry.isDirectory;

async function childrenOf(folder: Entry): Promise<Entry[]> {
  const children: Entry[] = [];
  if ('kind' in folder) {
    for await (const child of (folder as FileSystemDirectoryHandle).values()) children.push(child);
    return children;
  }
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<Entry[]>((done, fail) => reader.readEntries(done, fail));
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}

const contentOf = (entry: Entry): Promise<File> =>
  'kind' in entry
    ? (entry as FileSystemFileHandle).getFile()
    : new Promise((done, fail) => (entry as FileSystemFileEntry).file(done, fail));

/** An entry and all below it. What cannot be read is passed over, and asked for if a map needs it. */
async function listed(root: Entry, signal: AbortSignal | undefined): Promise<Picked> {
  const [files, handles]: [GivenFile[], NamedHandle[]] = [[], []];
  let count = 0;
  async function visit(entry: Entry, name: string): Promise<void> {
    if (signal?.aborted) return;
    if (++count > MOST_FILES)
      throw new InputError(
        `${root.name}: it holds more than ${MOST_FILES} files. Choose the folder with the maps and their pictures`,
      );
    if (isFolder(entry)) {
      const children = await childrenOf(entry).catch(() => []);
      const wanted = children.filter((child) => !isSkipped(child.name));
      await Promise.all(wanted.map((child) => visit(child, `${name}/${child.name}`)));
      return;
    }
    const content = await contentOf(entry).catch(() => null);
    if (content) files.push({ name, content });
    if (content && 'kind' in entry) handles.push({ name, handle: entry as FileSystemFileHandle });
  }
  await visit(root, root.name);
  if (files.length === 0) throw new InputError(`${root.name}: there is no map in this folder`);
  files.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  return {
    files,
    handles,
    folders: 'kind' in root && isFolder(root) ? [root as FileSystemDirectoryHandle] : [],
  };
}

export async function pickedByDrop(
  items: readonly Dropped[],
  signal: AbortSignal,
): Promise<Picked> {
  async function pickedOf({ file, entry, handle }: Dropped): Promise<Picked> {
    const root = (await handle?.catch(() => null)) ?? (entry?.isDirectory ? entry : null);
    return root ? listed(root, signal) : pickedFiles(file ? [file] : []);
  }
  return joined(await Promise.all(items.map(pickedOf)));
}

export const pickedFolder = (
  folder: FileSystemDirectoryHandle | readonly File[],
  signal?: AbortSignal,
): Promise<Picked> =>
  'kind' in folder ? listed(folder, signal) : Promise.resolve(pickedFiles(folder));

/** The place of a map and its parts. Where two files have one name, neither's is sure. */
export function placeOfFiles(files: readonly { name: string }[], all: DiskPlace): DiskPlace {
  const handles = files.flatMap(({ name }) => {
    const found = all.handles.filter((each) => each.name === name);
    return found.length === 1 ? found : [];
  });
  const [map] = files;
  if (handles[0]?.name !== map!.name) return { handles: [], folders: [] };
  return { handles, folders: all.folders.filter(({ name }) => map!.name.startsWith(`${name}/`)) };
}
