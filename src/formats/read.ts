import type { Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';
import { decodeText, type TextDecoderClass } from './decode.ts';
import { titleOf } from './file-name.ts';
import { nativeFormat } from './native/read.ts';
import { sourceOf, type Format } from './source.ts';
import { textFormat } from './text.ts';

const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 32 * MEGABYTE;

/** The first format that recognises the content reads it. Text takes almost anything: keep it last. */
const FORMATS: readonly Format[] = [nativeFormat, textFormat];

/** Call it before loading a file, so that a huge one is refused at once. */
export function checkFileSize(byteCount: number, fileName: string): void {
  if (byteCount > MAX_FILE_BYTES)
    throw new InputError(`${fileName}: larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB`);
}

function readText(text: string, title: string): Dungeon {
  if (text.trim() === '') throw new InputError('the file is empty');
  const source = sourceOf(text, title);
  const format = FORMATS.find((candidate) => candidate.recognises(source));
  if (format) return format.read(source);
  const known = FORMATS.map(({ description }) => description).join(', or ');
  throw new InputError(`not a dungeon. Undercroft opens ${known}`);
}

/** A valid dungeon from a file of any known format, or an InputError naming file, place and cause. */
export function readDungeon(
  bytes: Uint8Array,
  fileName: string,
  Decoder: TextDecoderClass,
): Dungeon {
  checkFileSize(bytes.length, fileName);
  try {
    return readText(decodeText(bytes, Decoder), titleOf(fileName));
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${fileName}: ${error.message}`);
    throw error;
  }
}
