import { folderOf } from './folder.ts';
import { importFile, type Imported, type ReadOptions } from './read.ts';
import { isRefusal, orRefusal, within, type Refusal } from './refusals.ts';
import type { InputFile } from './source.ts';
import { isZip, unzip } from './zip.ts';

/** What lies beside maps without being one. */
const NO_MAP =
  /\.(png|jpe?g|gif|webp|bmp|md|html|js|tiled-session)$|(^|\/)(package\.json|licen[cs]e[^/]*)$/i;

export interface Opened extends Imported {
  readonly file: InputFile;
  /** The files that came with it. */
  readonly company: readonly InputFile[];
}

function importTogether(files: readonly InputFile[], options: ReadOptions) {
  const parts = new Set<InputFile>();
  const maps = files.filter(({ name }) => !NO_MAP.test(name));
  const outcomes = (maps.length > 0 ? maps : files).map((file) => {
    const folder = folderOf(files, (found) => found === file || parts.add(found));
    const read = (): Opened => ({
      ...importFile(file, { ...options, folder }),
      file,
      company: files,
    });
    return { file, outcome: orRefusal(read) };
  });
  const wholes = outcomes.filter(({ file }) => !parts.has(file));
  return (wholes.length > 0 ? wholes : outcomes).map(({ outcome }) => outcome);
}

function importArchive(archive: InputFile, options: ReadOptions): (Opened | Refusal)[] {
  const files = orRefusal(() => within(archive.name, () => unzip(archive.bytes)));
  if (isRefusal(files)) return [files];
  if (files.length === 0) return [{ refusal: `${archive.name}: the archive is empty` }];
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
): (Opened | Refusal)[] {
  const loose = files.filter((file) => !isZip(file));
  return [
    ...importTogether(loose, options),
    ...files.filter(isZip).flatMap((archive) => importArchive(archive, options)),
  ];
}
