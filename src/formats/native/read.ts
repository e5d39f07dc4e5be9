import type { Dungeon } from '../../model/dungeon.ts';
import { validateArt } from '../../model/validate-art.ts';
import type { Format } from '../source.ts';
import { FORMAT_NAME } from './migrations.ts';
import { isNative, parseDungeon } from './parse.ts';

/** A valid dungeon from the parsed JSON of a file of any released version. */
export function fromFileData(json: unknown, fallbackName: string): Dungeon {
  const dungeon = parseDungeon(json, fallbackName);
  if (dungeon.art !== undefined) validateArt(dungeon.art);
  return dungeon;
}

export const nativeFormat: Format = {
  description: `its own files (JSON with "format": "${FORMAT_NAME}")`,
  recognises: ({ json }) => isNative(json),
  read: ({ json, title }) => fromFileData(json, title),
};
