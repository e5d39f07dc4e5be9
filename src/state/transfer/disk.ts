import { baseNameOf } from '../../formats/file-name.ts';
import { finderAmong } from '../../formats/folder.ts';
import type { PlannedFile } from '../../formats/services/saving.ts';
import { InputError } from '../../model/input-error.ts';
import { causeOf } from './asking.ts';
import type { Originals } from './originals.ts';
import type { DiskPlace, NamedHandle } from './picking.ts';

type OurWrites = Pick<Originals, 'written' | 'downloaded'>;

interface Overwrite {
  readonly handle: FileSystemFileHandle;
  readonly old: Uint8Array;
  readonly bytes: Uint8Array;
}

export const areEqual = (a: Uint8Array, b: Uint8Array | undefined): boolean =>
  a.length === b?.length && a.every((byte, at) => byte === b[at]);

const bytesOf = async (handle: FileSystemFileHandle): Promise<Uint8Array> =>
  new Uint8Array(await (await handle.getFile()).arrayBuffer());

/** Whether it holds nothing but the original and our own edits. */
const isKnown = (found: Uint8Array, file: PlannedFile, { written, downloaded }: OurWrites) =>
  [file.original, file.bytes, written?.[file.path], downloaded?.[file.path]].some((known) =>
    areEqual(found, known),
  );

/** Each file's handle, or null unless all have one. A path can lead only to a file that was picked. */
export function handlesFor(files: readonly PlannedFile[], { handles }: DiskPlace) {
  const find = finderAmong(handles, handles[0]?.name);
  const found = files.flatMap(({ path }) => (path === '' ? handles[0] : find(path)) ?? []);
  return new Set(found).size === files.length ? found : null;
}

/** The project's place in a folder that was chosen for it. Of namesakes, it takes the map that we know. */
export async function placeIn(
  { handles, folders }: DiskPlace,
  files: readonly PlannedFile[],
  ours: OurWrites,
): Promise<DiskPlace> {
  const name = baseNameOf(files[0]!.name);
  const namesakes = handles.filter((each) => baseNameOf(each.name) === name);
  const known: NamedHandle[] = [];
  for (const each of namesakes)
    if (isKnown(await bytesOf(each.handle), files[0]!, ours)) known.push(each);
  if (known.length > 1)
    throw new InputError(
      `that folder holds “${name}” ${known.length} times. Choose the folder of the one that you mean`,
    );
  const map = known[0] ?? namesakes[0];
  const found = map && handlesFor(files, { handles: [map, ...handles], folders });
  if (!found) throw new InputError(`that folder does not hold “${name}” with all of its levels`);
  return { handles: found, folders };
}

async function askPermission(handles: readonly FileSystemHandle[]): Promise<void> {
  for (const handle of handles)
    if (((await handle.requestPermission?.({ mode: 'readwrite' })) ?? 'granted') !== 'granted')
      throw new InputError(`the browser was not allowed to change “${handle.name}”`);
}

/** A browser writes to a copy, which takes the file's place on closing. So all are written before any is closed. */
async function overwrite(all: readonly Overwrite[], onDone?: (done: Overwrite) => void) {
  const streams: FileSystemWritableFileStream[] = [];
  try {
    for (const { handle, bytes } of all) {
      streams.push(await handle.createWritable());
      await streams.at(-1)!.write(bytes.slice());
    }
    for (const [at, stream] of streams.entries()) {
      await stream.close();
      onDone?.(all[at]!);
    }
  } catch (error) {
    await Promise.allSettled(streams.map((stream) => stream.abort()));
    throw error;
  }
}

/** Some files were written, and could not be put back. */
export class PartlyWrittenError extends Error {}

async function overwriteAllOrNone(all: readonly Overwrite[]): Promise<void> {
  const done: Overwrite[] = [];
  try {
    await overwrite(all, (each) => done.push(each));
  } catch (error) {
    await overwrite(done.map((each) => ({ ...each, bytes: each.old }))).catch(() => {
      const names = done.map(({ handle }) => `“${handle.name}”`).join(', ');
      throw new PartlyWrittenError(
        `Only ${names} could be written, and not put back (${causeOf(error)}). Save again to write the rest.`,
      );
    });
    throw error;
  }
}

/**
 * Writes the files that differ from what is on the disk, and returns their names. It writes none if
 * somebody else has changed any. Call it from a click, which asking for permission needs.
 */
export async function writeInPlace(
  files: readonly PlannedFile[],
  originals: Pick<Originals, 'place'> & OurWrites,
): Promise<string[]> {
  const handles = handlesFor(files, originals.place)!;
  await askPermission([...originals.place.folders, ...handles.map(({ handle }) => handle)]);
  const due: Overwrite[] = [];
  for (const [at, file] of files.entries()) {
    const { name, handle } = handles[at]!;
    const old = await bytesOf(handle).catch(() => {
      throw new InputError(`“${name}” is no longer where it was, or cannot be read`);
    });
    if (!isKnown(old, file, originals))
      throw new InputError(
        `“${name}” has changed on the disk since it was opened here. Open it again to work on what it holds now, or download your version and compare the two`,
      );
    if (!areEqual(old, file.bytes)) due.push({ handle, old, bytes: file.bytes });
  }
  await overwriteAllOrNone(due);
  return due.map(({ handle }) => handle.name);
}
