import { strFromU8, strToU8, zlibSync } from 'fflate';
import { fromBase64, toBase64 } from './bytes.ts';
import { parseJson } from './json.ts';
import { unpack } from './unpack.ts';

/** JSON as one word of letters, digits, "-" and "_", which no address bar or editor mangles. */
export const packJson = (value: unknown): string =>
  toBase64(zlibSync(strToU8(JSON.stringify(value)), { level: 9 }))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

export function unpackJson(word: string): unknown {
  const packed = fromBase64(word.replaceAll('-', '+').replaceAll('_', '/'));
  return parseJson(strFromU8(unpack(packed, 'zlib')));
}
