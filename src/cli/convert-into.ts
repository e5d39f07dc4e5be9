import { existsSync, realpathSync } from 'node:fs';
import { dirname, extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { writeIntoProject, type ProjectFile } from '../formats/project/write-back.ts';
import { InputError } from '../model/input-error.ts';
import { quoted } from '../model/wording.ts';
import { refuseToOverwrite } from './export-file.ts';
import { readInputFile, writeWhole } from './files.ts';
import { folderOf, readDungeonFile } from './maps.ts';
import { printable, printJson, section } from './output.ts';

interface Flags {
  readonly replace?: boolean;
  readonly json?: boolean;
}

const XML_EXTENSION = /^\.(tmx|xml)$/i;

/** With links followed, as far as the path exists. */
const realPathOf = (path: string): string =>
  existsSync(path)
    ? realpathSync(path)
    : join(realPathOf(dirname(path)), relative(dirname(path), path));

/** A project's levels go where it looks for them, which must be within the folder of `out`. */
function placeFor({ path }: ProjectFile, out: string): string {
  if (path === '') return out;
  const part = path.replaceAll('\\', '/');
  const inside = relative(
    realPathOf(resolve(dirname(out))),
    realPathOf(resolve(dirname(out), part)),
  );
  if (isAbsolute(part) || isAbsolute(inside) || inside.split(sep)[0] === '..')
    throw new InputError(
      `the project keeps a level at ${quoted(path)}, outside the folder of ${out}. Nothing was written`,
    );
  return join(dirname(out), part);
}

const holds = (path: string, bytes: Uint8Array): boolean =>
  existsSync(path) && Buffer.compare(readInputFile(path), bytes) === 0;

/** `convert DUNGEON OUT --into MAP`. */
export function convertInto(input: string, out: string, map: string, flags: Flags): void {
  refuseToOverwrite(input, out);
  if (XML_EXTENSION.test(extname(out)) !== XML_EXTENSION.test(extname(map)))
    throw new InputError(`${out} will be a copy of ${map}, so end its name in ${extname(map)}`);
  const original = { name: map, bytes: readInputFile(map) };
  const written = writeIntoProject(readDungeonFile(input), original, {
    folder: folderOf(map),
    Decoder: TextDecoder,
  });
  const files = written.files.map((file) => ({ path: placeFor(file, out), bytes: file.bytes }));
  const differing = files.filter(({ path, bytes }) => !holds(path, bytes));
  const taken = flags.replace ? undefined : differing.find(({ path }) => existsSync(path));
  if (taken)
    throw new InputError(
      `${taken.path} is there. Choose another ${taken.path === out ? 'name' : 'folder'}, or give --replace. Nothing was written`,
    );
  writeWhole(differing);

  const isElsewhere = resolve(dirname(out)) !== resolve(dirname(map));
  const notes = [
    ...written.notes,
    ...(isElsewhere
      ? [`The copy has the paths of ${map}, and finds its tilesets only from that folder.`]
      : []),
  ];
  const paths = files.map(({ path }) => path);
  if (flags.json) return printJson({ files: paths, changes: written.changes, exportNotes: notes });
  const lines = [
    `Wrote ${paths.join(' and ')}${written.changes.length === 0 ? ', with no change' : ''}.`,
    ...section('Changed:', written.changes),
    ...section('On writing:', notes),
  ];
  console.log(lines.map(printable).join('\n'));
}
