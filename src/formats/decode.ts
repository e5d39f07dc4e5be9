import { InputError } from '../model/input-error.ts';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** The platform's `TextDecoder`, which the core cannot name itself. */
export type TextDecoderClass = new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

const SAMPLE_BYTES = 64;
const MOST_LINES = 4_000_000;

/** By the byte-order mark, or else by the zero bytes that UTF-16 gives to ASCII characters. */
function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4) return 'utf-16le';
  return zerosAt(0) > sample.length / 4 ? 'utf-16be' : 'utf-8';
}

/** A `replace` would take a gigabyte for a file of nothing but line ends. */
function withUnixLineEnds(text: string): string {
  if (!text.includes('\r')) return text;
  const lines = text.split(/\r{1,2}\n|\r/, MOST_LINES + 1);
  if (lines.length > MOST_LINES)
    throw new InputError(`over the limit of ${MOST_LINES / 1e6} million lines`);
  return lines.join('\n');
}

/** The line and column of an offset into a text, as an editor counts them. */
export function placeIn(text: string, offset: number): string {
  let [line, start] = [1, 0];
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', start))
    [line, start] = [line + 1, at + 1];
  return `line ${line}, column ${offset - start + 1}`;
}

/** No `TextDecoder` knows it, and hardly any program but PowerShell writes it. */
const isUtf32 = (bytes: Uint8Array): boolean =>
  ['255,254,0,0', '0,0,254,255'].includes(bytes.subarray(0, 4).join());

/** XML alone can say which code page it is in. */
function decodeAsDeclared(bytes: Uint8Array, text: string, Decoder: TextDecoderClass) {
  const declared = /^\s*<\?xml[^>]{0,80}encoding=["'](?!utf)([\w-]+)/i.exec(text)?.[1];
  try {
    return declared && withUnixLineEnds(new Decoder(declared, { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

/**
 * The one place where bytes become text: without a byte-order mark, and with "\n" for line ends.
 * A legacy code page that the file does not declare is never guessed.
 */
export function decodeText(bytes: Uint8Array, Decoder: TextDecoderClass): string {
  if (isUtf32(bytes)) throw new InputError('it is UTF-32 text. Save the file as UTF-8');
  const encoding = encodingOf(bytes);
  const decode = (fatal: boolean): string =>
    withUnixLineEnds(new Decoder(encoding, { fatal }).decode(bytes)).replace(/^\ufeff+/, '');
  const text = decode(false);
  if (text.includes('\0'))
    throw new InputError('not a dungeon: it holds binary data, not UTF-8 or UTF-16 text');
  const firstDoubt = text.indexOf('\ufffd');
  if (firstDoubt < 0) return text;
  try {
    return decode(true);
  } catch {
    const declared = decodeAsDeclared(bytes, text, Decoder);
    if (declared) return declared;
    const cause = `not ${encoding.toUpperCase()} text (an older code page, or damage)`;
    throw new InputError(`${placeIn(text, firstDoubt)}: ${cause}. Save the file as UTF-8`);
  }
}
