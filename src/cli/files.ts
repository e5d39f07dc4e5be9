import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { checkFileSize, readDungeon } from '../formats/read.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';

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

export const readDungeonFile = (path: string): Dungeon =>
  readDungeon(readInputFile(path), path, TextDecoder);
