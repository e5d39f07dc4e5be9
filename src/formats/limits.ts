import type { Size } from '../model/grid.ts';
import { InputError } from '../model/input-error.ts';

const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 32 * MEGABYTE;
export const MAX_CELLS = 4_000_000;

export const TOO_LARGE = `larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB`;

/** Call it before loading a file, so that a huge one is refused at once. */
export function checkFileSize(byteCount: number, fileName: string): void {
  if (byteCount > MAX_FILE_BYTES) throw new InputError(`${fileName}: ${TOO_LARGE}`);
}

export function checkCellCount({ width, height }: Size, what: string): void {
  if (Math.max(1, width) * Math.max(1, height) > MAX_CELLS)
    throw new InputError(
      `${what} is ${width}x${height} cells, but the limit is ${MAX_CELLS / 1e6} million cells`,
    );
}
