import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Exporter, ExportSettings } from '../formats/exporter.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';
import { writeOutputFile } from './files.ts';
import { rasterise } from './rasterise.ts';

/** No format carries everything of every other, so a map is never written over. */
export function refuseToOverwrite(input: string, out: string): void {
  if (existsSync(input) && existsSync(out) && realpathSync(input) === realpathSync(out))
    throw new InputError(`${out} is the input; give the output another name`);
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
) {
  const prepared = exporter.prepare(dungeon, settings);
  const files: string[] = [];
  const notes = [...prepared.notes];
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
