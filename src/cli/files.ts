import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { checkFileSize } from '../formats/limits.ts';
import { importFile, type Imported, type ReadOptions } from '../formats/read.ts';
import { importFiles } from '../formats/read-many.ts';
import { isShareLink } from '../formats/share-link.ts';
import type { Folder } from '../formats/source.ts';
import { isZip } from '../formats/zip.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';
import { counted } from '../model/wording.ts';
import { printable } from './output.ts';

const CHUNK_BYTES = 1 << 16;

/** Reads in chunks, because a pipe does not know its size and may never end. */
function readWithinLimit(path: string): Uint8Array {
  const file = openSync(path, 'r');
  try {
    checkFileSize(fstatSync(file).size, path);
    const chunks: Uint8Array[] = [];
    for (let total = 0; ;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const count = readSync(file, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
      total += count;
      checkFileSize(total, path);
    }
  } finally {
    closeSync(file);
  }
}

function systemCauseOf(error: unknown): string | undefined {
  const { code, errno } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT') return 'no such file';
  if (code === 'EISDIR') return 'a folder, not a file';
  return errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
}

/** A file's bytes, or an InputError if it is missing, unreadable or over the size limit. */
export function readInputFile(path: string): Uint8Array {
  try {
    return readWithinLimit(path);
  } catch (error) {
    const cause = systemCauseOf(error);
    throw cause ? new InputError(`${path}: ${cause}`) : error;
  }
}

/** A map may name anything as its tileset; a pipe or a device would never end. */
function isPlainFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const folderOf = (path: string): Folder => ({
  names: () => readdirSync(dirname(path)),
  find(relative) {
    const name = resolve(dirname(path), relative.replaceAll('\\', '/'));
    return isPlainFile(name) ? { name: relative, bytes: readInputFile(name) } : undefined;
  },
});

/** From a file of any format, a zip archive of one map, or a share link. */
export function importPath(path: string, given: Omit<ReadOptions, 'Decoder'>): Imported {
  const options = { ...given, Decoder: TextDecoder };
  if (isShareLink(path)) return importFile({ name: 'the link', bytes: Buffer.from(path) }, options);
  const file = { name: path, bytes: readInputFile(path) };
  if (!isZip(file)) return importFile(file, { ...options, folder: folderOf(path) });
  const [outcome, ...others] = importFiles([file], options);
  if (outcome instanceof InputError) throw outcome;
  if (outcome && others.length === 0) return outcome;
  throw new InputError(`${path}: it holds several maps. Unpack it, and name one`);
}

/** For commands whose output is about something else: what was assumed goes to standard error. */
export function readImported(path: string): Imported {
  const imported = importPath(path, { isStrict: true });
  const { notes, swatches } = imported;
  const guesses = swatches.filter(({ isGuess }) => isGuess).length;
  const guessed = `Guessed the meaning of ${counted(guesses, 'kind')} of tile: \`undercroft convert\` lists and sets them.`;
  for (const note of guesses > 0 ? [...notes, guessed] : notes)
    console.error(`note: ${printable(note)}`);
  return imported;
}

export const readDungeonFile = (path: string): Dungeon => readImported(path).dungeon;
