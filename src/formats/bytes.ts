import { InputError } from '../model/input-error.ts';
import { sumBy } from '../model/numbers.ts';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const CHARACTERS_AT_ONCE = 8192;

const VALUES = new Uint8Array(128);
[...ALPHABET].forEach((digit, value) => (VALUES[digit.charCodeAt(0)] = value));

/** The text whose UTF-16 code units these are. */
export function textOfCodes(codes: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < codes.length; at += CHARACTERS_AT_ONCE)
    text += String.fromCharCode(...codes.subarray(at, at + CHARACTERS_AT_ONCE));
  return text;
}

export function toBase64(bytes: Uint8Array): string {
  const codes = new Uint8Array(Math.ceil((bytes.length * 4) / 3));
  for (let index = 0; index < codes.length; index++) {
    const at = (index * 3) >> 2;
    const pair = (bytes[at]! << 8) | (bytes[at + 1] ?? 0);
    codes[index] = ALPHABET.charCodeAt((pair >> (10 - ((index * 6) & 7))) & 63);
  }
  return textOfCodes(codes) + '='.repeat(-codes.length & 3);
}

export function fromBase64(text: string): Uint8Array {
  const digits = text.replace(/\s+/g, '').replace(/={1,2}$/, '');
  if (/[^A-Za-z0-9+/]/.test(digits)) throw new InputError('its data is not valid base64');
  const bytes = new Uint8Array((digits.length * 3) >> 2);
  for (let index = 0; index < bytes.length; index++) {
    const at = Math.floor((index * 4) / 3);
    const pair = (VALUES[digits.charCodeAt(at)]! << 6) | VALUES[digits.charCodeAt(at + 1)]!;
    bytes[index] = pair >> (4 - 2 * (index % 3));
  }
  return bytes;
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(sumBy(parts, (part) => part.length));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

export const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);
