import { InputError } from '../../model/input-error.ts';
import { textOfCodes } from '../bytes.ts';
import { isProjectMap } from '../game-files.ts';
import { checkFileSize } from '../limits.ts';
import { isRefusal, orRefusal } from '../refusals.ts';
import type { InputFile } from '../source.ts';

const PEEK_BYTES = 8192;

/** As much of a Blob as is needed here. */
export interface Unread {
  readonly size: number;
  slice(start?: number, end?: number): Unread;
}

/** A file that the designer handed over. Its name is its path in what they chose. */
export interface GivenFile {
  readonly name: string;
  readonly content: Unread | Uint8Array;
}

export type ReadBytes = (content: Unread) => Uint8Array;

/** It is read when its bytes are first asked for. */
export class LazyFile implements InputFile {
  readonly name: string;
  readonly given: GivenFile;
  readonly #read: ReadBytes;
  #bytes: Uint8Array | undefined;

  constructor(given: GivenFile, read: ReadBytes) {
    this.name = given.name;
    this.given = given;
    this.#read = read;
  }

  get bytes(): Uint8Array {
    const { content } = this.given;
    if (content instanceof Uint8Array) return content;
    checkFileSize(content.size, this.name);
    return (this.#bytes ??= this.#slice(0));
  }

  /** A part of it, or nothing if it cannot be read. */
  peek(start: number, end?: number): Uint8Array {
    const part = orRefusal(() => this.#slice(start, end));
    return isRefusal(part) ? new Uint8Array() : part;
  }

  get isProjectMap(): boolean {
    const ends = () => [this.peek(0, PEEK_BYTES), this.peek(-PEEK_BYTES)].map(textOfCodes).join('');
    return isProjectMap(this.name, ends);
  }

  #slice(start: number, end?: number): Uint8Array {
    const { content } = this.given;
    if (content instanceof Uint8Array) return content.subarray(start, end);
    try {
      return this.#read(content.slice(start, end));
    } catch {
      throw new InputError(`${this.name}: it has just changed, or the browser may not read it`);
    }
  }
}

export const asGiven = ({ name, bytes }: InputFile): GivenFile => ({ name, content: bytes });

/** Those that can be read, as plain data. */
export const loaded = (files: readonly InputFile[]): InputFile[] =>
  files.flatMap((file) => {
    const plain = orRefusal(() => ({ name: file.name, bytes: file.bytes }));
    return isRefusal(plain) ? [] : plain;
  });
