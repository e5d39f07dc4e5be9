import type { Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';
import { validateDungeon } from '../model/validate.ts';
import { decodeText, type TextDecoderClass } from './decode.ts';
import { eddMapFormat } from './edd/map.ts';
import { eddXmlFormat } from './edd/xml.ts';
import { baseNameOf, titleOf } from './file-name.ts';
import type { AccountEntry } from './grid/account.ts';
import type { Mapping, Swatch } from './grid/meanings.ts';
import { isJson, parseJson } from './json.ts';
import { ldtkFormat } from './ldtk/read.ts';
import { checkFileSize } from './limits.ts';
import { miniDungeonsFormat } from './minidungeons.ts';
import { kitFormat } from './native/kit-file.ts';
import { nativeFormat } from './native/read.ts';
import { openProject } from './project/open.ts';
import { within } from './refusals.ts';
import { isShareLink, shareLinkFormat } from './share-link.ts';
import type { Folder, Format, InputFile, Reading, Source } from './source.ts';
import { amongCaptions } from './text/page.ts';
import { jsonRowsFormat, textFormat } from './text/read.ts';
import { tiledFormat, tiledPartFormat, tiledWorldFormat } from './tiled/read.ts';
import { uvttFormat } from './uvtt/read.ts';
import { missionGraphFormat } from './vglc/graph.ts';
import { zeldaFormat } from './vglc/rooms.ts';
import { watabouFormat } from './watabou/read.ts';
import { parseXmlRoot } from './xml.ts';

const MOST_NOTES = 50;

/** The first format that recognises the content reads it. Text takes almost anything: keep it last. */
const FORMATS: readonly Format[] = [
  nativeFormat,
  kitFormat,
  tiledFormat,
  tiledWorldFormat,
  tiledPartFormat,
  ldtkFormat,
  uvttFormat,
  watabouFormat,
  jsonRowsFormat,
  eddXmlFormat,
  shareLinkFormat,
  missionGraphFormat,
  ...[zeldaFormat, eddMapFormat, miniDungeonsFormat, textFormat].map(amongCaptions),
];

export interface ReadOptions extends Partial<Pick<Reading, 'folder' | 'isStrict'>> {
  readonly Decoder: TextDecoderClass;
  readonly mapping?: Mapping;
  /** Opens a Tiled or LDtk file as its author's project: their rooms, kinds and art. */
  readonly asProject?: boolean;
}

export interface Imported {
  readonly dungeon: Dungeon;
  /** The `description` of the format that read it. */
  readonly format: string | undefined;
  /** What was left out, changed or assumed, a sentence each. */
  readonly notes: readonly string[];
  /** The kinds of tile whose meaning can be assigned, the commonest first. */
  readonly swatches: readonly Swatch[];
  /** What became of the tiles and objects of another tool's map, and why. */
  readonly account: readonly AccountEntry[];
  /** The paths of the files that it refers to, and that did not come with it. */
  readonly missing: readonly string[];
}

const NO_FOLDER: Folder = { find: () => undefined, names: () => [] };

/** As text copied from a chat or a README has it. Lines keep their numbers. */
function withoutCodeFence(text: string): string {
  const trimmed = text.trimEnd();
  if (!trimmed.endsWith('\n```') || !trimmed.trimStart().startsWith('```')) return text;
  return trimmed.slice(0, -3).replace(/```.*/, '');
}

function sourceOf(file: InputFile, Decoder: TextDecoderClass, note?: Reading['note']): Source {
  const text = withoutCodeFence(decodeText(file.bytes, Decoder));
  const start = text.search(/\S/);
  if (start < 0) throw new InputError('the file is empty');
  const source = { name: file.name, title: titleOf(file.name), text };
  // A link may stand in angle or square brackets.
  if (isShareLink(text)) return source;
  // A map of text may have stairs for its first tile.
  if (/^<([?!\p{L}]|$)/u.test(text.slice(start, start + 2)))
    return { ...source, xml: parseXmlRoot(text) };
  return isJson(text) ? { ...source, json: parseJson(text, note) } : source;
}

function shortened(notes: string[]): string[] {
  const more = notes.length - MOST_NOTES;
  return more > 1 ? [...notes.slice(0, MOST_NOTES), `And ${more} more remarks.`] : notes;
}

function formatOf(source: Source): Format {
  const format = FORMATS.find((candidate) => candidate.recognises(source));
  if (format) return format;
  const known = FORMATS.flatMap(({ description }) => description ?? []);
  throw new InputError(`not a dungeon. Undercroft opens ${known.join(', ')}`);
}

/** Decodes a file for `read`, and gathers what that tells on the way. A refusal names the file. */
export function readWith<Result extends object>(
  file: InputFile,
  options: ReadOptions,
  read: (source: Source, reading: Reading) => Result,
): Result & Omit<Imported, 'dungeon' | 'format'> {
  const { Decoder, mapping = new Map(), folder: given = NO_FOLDER, isStrict = false } = options;
  const [notes, missing] = [new Set<string>(), new Set<string>()];
  const folder: Folder = {
    names: () => given.names(),
    find: (path) => given.find(path) ?? void missing.add(path),
  };
  let swatches: readonly Swatch[] = [];
  let account: readonly AccountEntry[] = [];
  const opened = new Map<string, Source | undefined>();
  const reading: Reading = {
    mapping,
    isStrict,
    folder,
    open(path) {
      if (opened.has(path)) return opened.get(path);
      const other = folder.find(path);
      opened.set(path, other && within(baseNameOf(path), () => sourceOf(other, Decoder)));
      return opened.get(path);
    },
    note: (sentence) => void notes.add(sentence),
    account(entries) {
      account = entries;
      for (const { text, isWarning } of entries) if (isWarning) notes.add(text);
    },
    offer(found) {
      swatches = found.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count);
    },
  };
  checkFileSize(file.bytes.length, file.name);
  const result = within(file.name, () =>
    read(
      sourceOf(file, Decoder, (sentence) => notes.add(sentence)),
      reading,
    ),
  );
  return { ...result, notes: shortened([...notes]), swatches, account, missing: [...missing] };
}

/** A valid dungeon from a file of any known format, or an InputError naming file, place and cause. */
export const importFile = (file: InputFile, options: ReadOptions): Imported =>
  readWith(file, options, (source, reading) => {
    const format = formatOf(source);
    const dungeon =
      (options.asProject && openProject(source, reading)) || format.read(source, reading);
    validateDungeon(dungeon);
    return { dungeon, format: format.description };
  });

/** For a caller that has one file, and nobody to ask. */
export const readDungeon = (bytes: Uint8Array, name: string, Decoder: TextDecoderClass): Dungeon =>
  importFile({ name, bytes }, { Decoder, isStrict: true }).dungeon;
