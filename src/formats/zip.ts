import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { InputError } from '../model/input-error.ts';
import { joinBytes, startsWith } from './bytes.ts';
import type { OutputFile } from './exporter.ts';
import type { InputFile } from './source.ts';
import { Allowance, pour } from './unpack.ts';

const MAX_ENTRIES = 2000;
/** The earliest that a zip can hold in every time zone. A fixed time keeps exports equal. */
const NO_TIME = '1980-01-02';
const FOLDER_OR_HIDDEN = /\/$|(^|\/)(\.|__MACOSX)/;

export const isZip = ({ bytes }: InputFile): boolean => startsWith(bytes, [0x50, 0x4b, 3, 4]);

export const zip = (files: readonly OutputFile[]): Uint8Array =>
  zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { mtime: NO_TIME });

export function unzip(archive: Uint8Array, isWanted = (_path: string) => true): InputFile[] {
  const files: InputFile[] = [];
  const allowance = new Allowance();
  let count = 0;
  const stream = new Unzip((entry) => {
    if (!isWanted(entry.name)) return;
    if (++count > MAX_ENTRIES) throw new InputError(`it holds more than ${MAX_ENTRIES} files`);
    const parts: Uint8Array[] = [];
    entry.ondata = (error, part, isLast) => {
      if (error) throw error;
      allowance.spend(part.length);
      parts.push(part);
      if (isLast && !FOLDER_OR_HIDDEN.test(entry.name))
        files.push({ name: entry.name, bytes: joinBytes(parts) });
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  pour(archive, stream);
  return files;
}
