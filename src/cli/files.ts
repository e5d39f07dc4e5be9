import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { decodeText } from '../formats/decode.ts';
import { checkFileSize } from '../formats/limits.ts';
import { within } from '../formats/refusals.ts';
import { parseJson } from '../formats/json.ts';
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
  if (code === 'EEXIST' || code === 'ENOTDIR') return 'a file is where a folder should be';
  return errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
}

function withSystemCause<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const cause = systemCauseOf(error);
    throw cause ? new InputError(`${place}: ${cause}`) : error;
  }
}

/** A file's bytes, or an InputError if it is missing, unreadable or over the size limit. */
export const readInputFile = (path: string): Uint8Array =>
  withSystemCause(path, () => readWithinLimit(path));

/** `read` checks the JSON. Whatever is wrong is told after the file's name. */
export function readJsonFile<T>(path: string, read: (json: unknown) => T): T {
  const bytes = readInputFile(path);
  return within(path, () => read(parseJson(decodeText(bytes, TextDecoder))));
}

export function makeFolder(path: string): void {
  withSystemCause(`cannot write to ${path}`, () => mkdirSync(path, { recursive: true }));
}

/** Makes its folder if need be. */
export function writeOutputFile(path: string, content: string | Uint8Array): void {
  makeFolder(dirname(path));
  withSystemCause(`cannot write to ${path}`, () => writeFileSync(path, content));
}

/** Writes all of the files beside their places before it moves any in, so that a failure leaves none half written. */
export function writeWhole(
  files: readonly { readonly path: string; readonly bytes: Uint8Array }[],
): void {
  const draftOf = (path: string): string => `${path}.${process.pid}.part`;
  const staged: string[] = [];
  try {
    for (const { path, bytes } of files) {
      makeFolder(dirname(path));
      staged.push(path);
      withSystemCause(`cannot write to ${path}`, () => writeFileSync(draftOf(path), bytes));
    }
    for (const path of staged)
      withSystemCause(`cannot write to ${path}`, () => renameSync(draftOf(path), path));
  } finally {
    for (const path of staged) rmSync(draftOf(path), { force: true });
  }
}
