import type { Size } from '../model/grid.ts';
import { InputError } from '../model/input-error.ts';
import { placeIn } from './decode.ts';

const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 32 * MEGABYTE;
export const MAX_CELLS = 4_000_000;
/** Of lists and objects in JSON, and of elements in XML. */
const MAX_DEPTH = 100;
/** Each takes far more memory than its few bytes in the file. */
const MAX_PARTS = { 'lists and objects': 2_000_000, elements: 1_000_000 };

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

/** For the list, object or element that opens at an offset of a text. */
export function checkDepth(text: string, offset: number, depth: number): void {
  if (depth > MAX_DEPTH)
    throw new InputError(`${placeIn(text, offset)}: nested deeper than the limit of ${MAX_DEPTH}`);
}

export function checkPartCount(count: number, what: keyof typeof MAX_PARTS): void {
  if (count > MAX_PARTS[what])
    throw new InputError(`over the limit of ${MAX_PARTS[what] / 1e6} million ${what}`);
}
