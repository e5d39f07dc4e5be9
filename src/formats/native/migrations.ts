import { InputError } from '../../model/input-error.ts';
import { isRecord } from '../source.ts';

export type FileData = Record<string, unknown>;
export type Migration = (data: FileData) => FileData;

/** Where a part keeps those fields of a version 1 file whose names version 2 has taken. */
export const VERSION_1_FIELDS = 'version1Fields';

/** The fields that version 2 adds to each part of a dungeon. */
export const VERSION_2_FIELDS = {
  dungeon: ['notes', 'kinds', 'palette', 'art', 'project'],
  rooms: ['ground', 'things', 'notes', 'purpose', 'kept', 'origin'],
  links: ['smallKey', 'oneWay', 'secret', 'shutter', 'width'],
  keys: ['small'],
} as const;

/** Version 1 kept other tools' fields through a save. They must not gain a meaning, nor be lost. */
function setAside<Part>(part: Part, names: readonly string[]): Part {
  if (!isRecord(part)) return part;
  const isTaken = ([name]: [string, unknown]) => name === VERSION_1_FIELDS || names.includes(name);
  const fields = Object.entries(part);
  if (!fields.some(isTaken)) return part;
  return {
    ...Object.fromEntries(fields.filter((field) => !isTaken(field))),
    [VERSION_1_FIELDS]: Object.fromEntries(fields.filter(isTaken)),
  } as Part;
}

function toVersion2(old: FileData): FileData {
  const data = { ...setAside(old, VERSION_2_FIELDS.dungeon) };
  for (const list of ['rooms', 'links', 'keys'] as const) {
    const parts = data[list];
    if (Array.isArray(parts))
      data[list] = parts.map((part: unknown) => setAside(part, VERSION_2_FIELDS[list]));
  }
  return data;
}

/** The step at index 0 turns version 1 into version 2, and so on. Append; never edit or remove. */
const MIGRATIONS: readonly Migration[] = [toVersion2];

export const FORMAT_NAME = 'undercroft';
export const FILE_VERSION = MIGRATIONS.length + 1;

/** The data may be sound, so it must not be treated as damaged. */
export class NewerVersionError extends InputError {}

/** Brings a file's data up to the latest version. */
export function migrate(data: FileData, migrations = MIGRATIONS): FileData {
  const { version } = data;
  const latest = migrations.length + 1;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw new InputError('"version" must be a whole number, 1 or more');
  if (version > latest)
    throw new NewerVersionError(
      `saved by a newer version of Undercroft (file version ${version}; this one reads up to ${latest}). Update Undercroft to open it`,
    );
  return {
    ...migrations.slice(version - 1).reduce((old, step) => step(old), data),
    version: latest,
  };
}
