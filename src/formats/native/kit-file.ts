import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
import { Fields } from '../fields.ts';
import { isRecord, parseJson, type Format } from '../source.ts';
import { parseKinds } from './read.ts';
import { writeKind } from './write.ts';

export const KIT_EXTENSION = '.kit.json';
const KIT_FORMAT = 'undercroft-kit';
const KIT_VERSION = 1;

type KitFile = Pick<Dungeon, 'kinds' | 'palette'>;

const isKit = (json: unknown): boolean => isRecord(json) && json['format'] === KIT_FORMAT;

export function writeKit({ kinds = [], palette }: KitFile): string {
  const lines = [
    `"format": "${KIT_FORMAT}"`,
    `"version": ${KIT_VERSION}`,
    `"kinds": [${kinds.map((kind) => `\n    ${writeKind(kind)}`).join(',')}\n  ]`,
    ...(palette ? [`"palette": ${JSON.stringify(palette)}`] : []),
  ];
  return `{\n  ${lines.join(',\n  ')}\n}\n`;
}

/** The kinds of a kit file, or of a dungeon's file. */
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
  // In version 1 of a dungeon, a field of this name is another tool's.
  const kinds = parseKinds(isDungeon && version === 1 ? [] : [...file.items('kinds')]);
  if (kinds.length === 0) throw new InputError('it holds no kinds of its own');
  return { kinds, palette: file.text('palette', '') };
}

/** Recognised only to tell whoever opens one as a map where it belongs. */
export const kitFormat: Format = {
  recognises: ({ json }) => isKit(json),
  read() {
    throw new InputError('this is a kit, not a map. In a room, choose Edit kinds, then Load kit');
  },
};
