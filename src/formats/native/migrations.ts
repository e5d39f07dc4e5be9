import { InputError } from '../../model/input-error.ts';

export type FileData = Record<string, unknown>;
export type Migration = (data: FileData) => FileData;

/** The step at index 0 turns version 1 into version 2, and so on. Append; never edit or remove. */
const MIGRATIONS: readonly Migration[] = [];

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
