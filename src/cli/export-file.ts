import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Exporter, ExportSettings } from '../formats/exporter.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';
import { writeOutputFile } from './files.ts';
import { isPlainFile } from './maps.ts';
import { rasterise } from './rasterise.ts';

/** No format carries everything of every other, so a map is never written over. */
export function refuseToOverwrite(input: string, out: string): void {
  if (existsSync(input) && existsSync(out) && realpathSync(input) === realpathSync(out))
    throw new InputError(`${out} is the input; give the output another name`);
}

/** What marks a file as ours, in each format that has such a mark. */
const OUR_MARKS: Readonly<Record<string, RegExp>> = {
  undercroft: /"format"\s*:\s*"undercroft"/,
  tmj: /"name"\s*:\s*"undercroft"/,
  tmx: /name="undercroft"/,
  ldtk: /"identifier"\s*:\s*"undercroft"/,
  godot: /path="undercroft-/,
};

/** Refuses to write over another's map or scene. Where a format does not tell whose a file is, it gives a note. */
function checkReplacing(out: string, { id }: Exporter): string[] {
  if (!isPlainFile(out) || statSync(out).size === 0) return [];
  const mark = OUR_MARKS[id];
  if (!mark) return [`${out} was there, and is replaced.`];
  if (mark.test(readFileSync(out, 'latin1'))) return [];
  throw new InputError(
    `${out} is there, and Undercroft did not make it. Choose another name, or convert with --replace`,
  );
}

/**
 * Writes `out` and its companions, and returns their paths with notes on what they do not carry.
 * A companion that is already there stays: it may have been repainted.
 */
export async function exportFile(
  dungeon: Dungeon,
  out: string,
  exporter: Exporter,
  settings: ExportSettings,
  mayReplace = false,
) {
  const prepared = exporter.prepare(dungeon, settings);
  const files: string[] = [];
  const notes = [...prepared.notes, ...(mayReplace ? [] : checkReplacing(out, exporter))];
  for (const [index, { name, bytes }] of (
    await prepared.files(basename(out), rasterise)
  ).entries()) {
    const path = join(dirname(out), name);
    if (index > 0 && existsSync(path)) notes.push(`${path} is there, and is kept.`);
    else {
      writeOutputFile(path, bytes);
      files.push(path);
    }
  }
  return { files, notes };
}
