import { InputError } from '../model/input-error.ts';
import { at, caught } from './fields.ts';
import { baseNameOf } from './file-name.ts';
import { importFile, type Imported, type ReadOptions } from './read.ts';
import type { Folder, InputFile } from './source.ts';
import { isZip, unzip } from './zip.ts';

/** What lies beside maps without being one. */
const COMPANY = /\.(png|jpe?g|gif|webp|bmp|md|html|js)$|(^|\/)(package\.json|licen[cs]e[^/]*)$/i;

export interface Opened extends Imported {
  readonly file: InputFile;
  readonly folder: Folder;
}

const endOf = (path: string, parts: number): string =>
  path.toLowerCase().split(/[\\/]/).slice(-parts).join('/');

/** A browser knows no paths, so files are found by the ends of their names. */
function folderOf(files: readonly InputFile[], onFound: (file: InputFile) => void): Folder {
  const byEnd = new Map(
    files.flatMap((file) => [1, 2].map((parts) => [endOf(file.name, parts), file] as const)),
  );
  return {
    names: () => files.map(({ name }) => baseNameOf(name)),
    find(path) {
      const found = byEnd.get(endOf(path, 2)) ?? byEnd.get(endOf(path, 1));
      if (found) onFound(found);
      return found;
    },
  };
}

function importTogether(files: readonly InputFile[], options: ReadOptions) {
  const parts = new Set<InputFile>();
  const maps = files.filter(({ name }) => !COMPANY.test(name));
  const outcomes = (maps.length > 0 ? maps : files).map((file) => {
    const folder = folderOf(files, (found) => found === file || parts.add(found));
    const read = (): Opened => ({ ...importFile(file, { ...options, folder }), file, folder });
    return { file, outcome: caught(read) };
  });
  const wholes = outcomes.filter(({ file }) => !parts.has(file));
  return (wholes.length > 0 ? wholes : outcomes).map(({ outcome }) => outcome);
}

function importArchive(archive: InputFile, options: ReadOptions): (Opened | InputError)[] {
  const files = caught(() => at(archive.name, () => unzip(archive.bytes)));
  if (files instanceof InputError) return [files];
  if (files.length === 0) return [new InputError(`${archive.name}: the archive is empty`)];
  const named = files.map((file) => ({ ...file, name: `${archive.name}/${file.name}` }));
  return importTogether(named, options);
}

/**
 * A dungeon or a refusal for each map among the files. A file that another one refers to, such as
 * a tileset or a level, counts as a part of that one. A zip archive counts as its files.
 */
export function importFiles(
  files: readonly InputFile[],
  options: ReadOptions,
): (Opened | InputError)[] {
  const loose = files.filter((file) => !isZip(file));
  return [
    ...importTogether(loose, options),
    ...files.filter(isZip).flatMap((archive) => importArchive(archive, options)),
  ];
}
