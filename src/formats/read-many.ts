import { InputError } from '../model/input-error.ts';
import { folderOf } from './folder.ts';
import { isNeverNeeded } from './game-files.ts';
import { importFile, type Imported, type ReadOptions } from './read.ts';
import { isRefusal, orRefusal, within, type Refusal } from './refusals.ts';
import type { InputFile } from './source.ts';
import { isZip, unzip } from './zip.ts';

/** What lies beside maps without being one. */
const NO_MAP =
  /\.(png|jpe?g|gif|webp|bmp|md|html|js|tiled-session)$|(^|\/)(package\.json|licen[cs]e[^/]*)$/i;

export interface Opened extends Imported {
  readonly file: InputFile;
  /** The other files that it refers to. */
  readonly parts: readonly InputFile[];
}

/** One of the files, read with those of the others that it refers to. No other is touched. */
export function importAmong(
  file: InputFile,
  files: readonly InputFile[],
  options: ReadOptions,
  parts = new Set<InputFile>(),
): Opened {
  const folder = folderOf(files, file.name, (found) => found === file || parts.add(found));
  return { ...importFile(file, { ...options, folder }), file, parts: [...parts] };
}

/** What `read` makes of each file that is neither a part of another, nor plainly no map. */
export function readEachMap<Outcome>(
  files: readonly InputFile[],
  read: (file: InputFile, parts: Set<InputFile>) => Outcome,
): (Outcome | Refusal)[] {
  const maps = files.filter(({ name }) => !NO_MAP.test(name));
  const results = (maps.length > 0 ? maps : files).map((file) => {
    const parts = new Set<InputFile>();
    return { file, parts, outcome: orRefusal(() => read(file, parts)) };
  });
  const wholes = results.filter(({ file }) => !results.some(({ parts }) => parts.has(file)));
  return (wholes.length > 0 ? wholes : results).map(({ outcome }) => outcome);
}

const importTogether = (files: readonly InputFile[], options: ReadOptions) =>
  readEachMap(files, (file, parts) => importAmong(file, files, options, parts));

/** The files of an archive, in a folder of its name. */
export function filesIn(archive: InputFile): InputFile[] {
  const { name, bytes } = archive;
  const files = within(name, () => unzip(bytes, (path) => !isNeverNeeded(path)));
  if (files.length === 0) throw new InputError(`${name}: the archive is empty, or holds no map`);
  return files.map((file) => ({ ...file, name: `${name}/${file.name}` }));
}

function importArchive(archive: InputFile, options: ReadOptions): (Opened | Refusal)[] {
  const files = orRefusal(() => filesIn(archive));
  return isRefusal(files) ? [files] : importTogether(files, options);
}

/**
 * A dungeon or a refusal for each map among the files. A file that another one refers to, such as
 * a tileset or a level, counts as a part of that one. A zip archive counts as its files.
 */
export function importFiles(
  files: readonly InputFile[],
  options: ReadOptions,
): (Opened | Refusal)[] {
  const loose = files.filter((file) => !isZip(file));
  return [
    ...importTogether(loose, options),
    ...files.filter(isZip).flatMap((archive) => importArchive(archive, options)),
  ];
}
