import type { Artwork } from '../../model/artwork.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
import { validateArt } from '../../model/validate-art.ts';
import { Fields } from '../fields.ts';
import { parseJson } from '../json.ts';
import { isRecord, type Format } from '../source.ts';
import { parseKinds } from './parse.ts';
import { writeArt, writeKind } from './write.ts';

export const KIT_EXTENSION = '.kit.json';
const KIT_FORMAT = 'undercroft-kit';
const KIT_VERSION = 1;

type KitFile = Pick<Dungeon, 'kinds' | 'palette' | 'art'>;

const isKit = (json: unknown): boolean => isRecord(json) && json['format'] === KIT_FORMAT;

export function writeKit({ kinds = [], palette, art }: KitFile): string {
  const lines = [
    `"format": "${KIT_FORMAT}"`,
    `"version": ${KIT_VERSION}`,
    `"kinds": [${kinds.map((kind) => `\n    ${writeKind(kind)}`).join(',')}\n  ]`,
    ...(palette ? [`"palette": ${JSON.stringify(palette)}`] : []),
    ...(art ? [`"art": ${writeArt(art)}`] : []),
  ];
  return `{\n  ${lines.join(',\n  ')}\n}\n`;
}

/** The kinds and art of a kit file, or of a dungeon's file. */
export function readKit(text: string): KitFile {
  const json = parseJson(text);
  const isDungeon = isRecord(json) && json['format'] === 'undercroft';
  if (!isKit(json) && !isDungeon)
    throw new InputError(`this is neither a kit (${KIT_EXTENSION}) nor a dungeon (.dungeon.json)`);
  const file = new Fields(json);
  const version = file.positive('version');
  if (!isDungeon && version > KIT_VERSION)
    throw new InputError(
      `saved by a newer version of Undercroft (kit version ${version}). Update Undercroft to open it`,
    );
  // In version 1 of a dungeon, fields of these names are another tool's.
  const kit = isDungeon && version === 1 ? new Fields({}) : file;
  const kinds = parseKinds([...kit.items('kinds')]);
  const art = kit.raw('art') as Artwork | undefined;
  if (art !== undefined) validateArt(art);
  else if (kinds.length === 0) throw new InputError('it holds no kinds of its own');
  return { kinds, palette: kit.text('palette', ''), ...(art && { art }) };
}

/** Recognised only to tell whoever opens one as a map where it belongs. */
export const kitFormat: Format = {
  recognises: ({ json }) => isKit(json),
  read() {
    throw new InputError('this is a kit, not a map. In a room, choose Edit kinds, then Load kit');
  },
};
