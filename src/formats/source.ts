import type { XmlElement } from '@rgrove/parse-xml';
import type { Dungeon } from '../model/dungeon.ts';
import type { AccountEntry } from './grid/account.ts';
import type { Mapping, Swatch } from './grid/meanings.ts';

/** What follows the editor's address in a share link. */
export const SHARE_FRAGMENT = '#dungeon=';

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The files that came with the one being read, such as its tilesets. */
export interface Folder {
  /** By a path as the file being read writes it. */
  find(path: string): InputFile | undefined;
  names(): readonly string[];
}

/** A file's content, decoded and parsed once for all formats to look at. */
export interface Source {
  readonly name: string;
  /** The file's name without its extension, for content that does not name itself. */
  readonly title: string;
  readonly text: string;
  /** Undefined unless the text is a JSON object or array. */
  readonly json?: unknown;
  /** The root element, if the text is XML. */
  readonly xml?: XmlElement;
}

/** What a format is told beyond the file, and where it tells what it did. */
export interface Reading {
  /** The designer's meanings for tiles, by `Swatch.id`. */
  readonly mapping: Mapping;
  /** Whether a stray character among our own tiles is a mistake, rather than a tile to assign. */
  readonly isStrict: boolean;
  readonly folder: Folder;
  /** Another file of the folder, decoded. */
  open(path: string): Source | undefined;
  /** A sentence on anything that is left out, changed or assumed. */
  note(sentence: string): void;
  /** The kinds of tile that were found, for the designer to assign. */
  offer(swatches: readonly Swatch[]): void;
  /** What became of all that the map holds. Its warnings become notes too. */
  account(entries: readonly AccountEntry[]): void;
}

export interface Format {
  /** What such a file is, to complete "Undercroft opens …". Absent if it only explains a refusal. */
  readonly description?: string;
  recognises(source: Source): boolean;
  /** Throws an InputError that names the place and the cause. */
  read(source: Source, reading: Reading): Dungeon;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
