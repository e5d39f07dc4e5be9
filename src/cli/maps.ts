import { readdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { importFile, type Imported, type ReadOptions } from '../formats/read.ts';
import { importFiles } from '../formats/read-many.ts';
import { isRefusal } from '../formats/refusals.ts';
import { isShareLink } from '../formats/share-link.ts';
import type { Folder } from '../formats/source.ts';
import { isZip } from '../formats/zip.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';
import { counted } from '../model/wording.ts';
import { readInputFile } from './files.ts';
import { printNote } from './output.ts';

/** How every command's help describes the map that it reads. */
export const ANY_MAP = 'a dungeon, a share link, or any map that convert opens';

/** A map may name anything as its tileset; a pipe or a device would never end. */
export function isPlainFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export const folderOf = (path: string): Folder => ({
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
  if (outcome && isRefusal(outcome)) throw new InputError(outcome.refusal);
  if (outcome && others.length === 0) return outcome;
  throw new InputError(`${path}: it holds several maps. Unpack it, and name one`);
}

/** For commands whose output is about something else: what was assumed goes to standard error. */
export function readImported(path: string): Imported {
  const imported = importPath(path, { isStrict: true });
  const { notes, swatches } = imported;
  const guesses = swatches.filter(({ isGuess }) => isGuess).length;
  const guessed = `Guessed the meaning of ${counted(guesses, 'kind')} of tile: \`undercroft convert\` lists and sets them.`;
  for (const note of guesses > 0 ? [...notes, guessed] : notes) printNote(note);
  return imported;
}

export const readDungeonFile = (path: string): Dungeon => readImported(path).dungeon;
