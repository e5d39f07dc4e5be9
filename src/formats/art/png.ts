import { unzlibSync, zlibSync } from 'fflate';
import type { Size } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { validatePictureSize } from '../../model/validate-art.ts';
import { quoted } from '../../model/wording.ts';
import { joinBytes, startsWith, textOfCodes } from '../bytes.ts';

/** Four bytes a pixel, row by row: red, green, blue and alpha, as a canvas has them. */
export interface Bitmap extends Size {
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

export const emptyBitmap = (width: number, height: number): Bitmap => ({
  width,
  height,
  data: new Uint8ClampedArray(4 * width * height),
});

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const MAX_CHUNKS = 100_000;
const [INDEXED, RGBA] = [3, 6];
/** By colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
type Pass = readonly [left: number, top: number, across: number, down: number];
const WHOLE: readonly Pass[] = [[0, 0, 1, 1]];
// prettier-ignore
const INTERLACED: readonly Pass[] = [
  [0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2],
];

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const isPng = (bytes: Uint8Array): boolean => startsWith(bytes, SIGNATURE);

const CRC_TABLE = new Uint32Array(256).map((_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

function crcOf(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) crc = CRC_TABLE[(crc ^ byte) & 255]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The data of each sort of chunk that holds pixels, joined. */
function chunksOf(bytes: Uint8Array): (type: string) => Uint8Array {
  const [view, found] = [viewOf(bytes), [] as { type: string; data: Uint8Array }[]];
  for (let at = SIGNATURE.length; found.at(-1)?.type !== 'IEND';) {
    const end = at + 8 + (at + 12 <= bytes.length ? view.getUint32(at) : Infinity);
    if (end + 4 > bytes.length) throw new Error('it ends too soon');
    if (found.length === MAX_CHUNKS) throw new Error(`it has over ${MAX_CHUNKS} chunks`);
    const type = textOfCodes(bytes.subarray(at + 4, at + 8));
    if (/^[A-Z]/.test(type) && crcOf(bytes.subarray(at + 4, end)) !== view.getUint32(end))
      throw new Error('its checksum is wrong');
    found.push({ type, data: bytes.subarray(at + 8, end) });
    at = end + 4;
  }
  return (type) => joinBytes(found.flatMap((chunk) => (chunk.type === type ? [chunk.data] : [])));
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

function unfilter(filter: number, line: Uint8Array, prior: Uint8Array, step: number): void {
  if (filter > 4) throw new Error('its pixels cannot be read');
  for (let at = 0; filter > 0 && at < line.length; at++) {
    const left = at < step ? 0 : line[at - step]!;
    if (filter === 1) line[at]! += left;
    else if (filter === 2) line[at]! += prior[at]!;
    else if (filter === 3) line[at]! += (left + prior[at]!) >> 1;
    else line[at]! += paeth(left, prior[at]!, at < step ? 0 : prior[at - step]!);
  }
}

/** Makes the function that turns one pixel of a line into four bytes. */
function pixelReader(depth: number, type: number, palette: Uint8Array, clear: Uint8Array) {
  const channels = CHANNELS[type]!;
  const most = 2 ** depth - 1;
  const sampleAt = (line: Uint8Array, index: number): number =>
    depth === 16
      ? (line[2 * index]! << 8) | line[2 * index + 1]!
      : (line[(index * depth) >> 3]! >> (8 - depth - ((index * depth) & 7))) & most;
  return (line: Uint8Array, x: number, out: Uint8ClampedArray, to: number): void => {
    const first = x * channels;
    if (type === INDEXED) {
      const entry = sampleAt(line, first);
      for (let colour = 0; colour < 3; colour++)
        out[to + colour] = palette[3 * entry + colour] ?? 0;
      out[to + 3] = clear[entry] ?? 255;
      return;
    }
    let isClear = clear.length > 0;
    for (let colour = 0; colour < 3; colour++) {
      const channel = channels < 3 ? 0 : colour;
      const sample = sampleAt(line, first + channel);
      out[to + colour] = (255 * sample) / most;
      isClear &&= sample === ((clear[2 * channel]! << 8) | clear[2 * channel + 1]!);
    }
    const alpha =
      channels % 2 === 0 ? sampleAt(line, first + channels - 1) / most : Number(!isClear);
    out[to + 3] = 255 * alpha;
  };
}

function decode(bytes: Uint8Array, name: string, mostPixels: number): Bitmap {
  const chunk = chunksOf(bytes);
  const header = chunk('IHDR');
  const [depth = 0, type = 0, , , isInterlaced] = header.subarray(8);
  if (header.length !== 13 || !CHANNELS[type] || ![1, 2, 4, 8, 16].includes(depth))
    throw new Error('its header is wrong');
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  if (width * height === 0) throw new Error('it has no pixels');
  validatePictureSize(name, width, height);
  if (width * height > mostPixels) throw new Error('it is larger than is stated for it');

  const bits = depth * CHANNELS[type];
  const passes = (isInterlaced ? INTERLACED : WHOLE).map(([left, top, across, down]) => {
    const columns = Math.ceil((width - left) / across);
    const rows = columns > 0 ? Math.ceil((height - top) / down) : 0;
    return { left, top, across, down, columns, rows, length: Math.ceil((columns * bits) / 8) };
  });
  const size = passes.reduce((sum, { rows, length }) => sum + rows * (length + 1), 0);
  // A buffer of the stated size keeps a small file from unpacking into a huge one.
  const lines = unzlibSync(chunk('IDAT'), { out: new Uint8Array(size) });
  if (lines.length < size) throw new Error('some of its pixels are missing');

  const bitmap = emptyBitmap(width, height);
  const readPixel = pixelReader(depth, type, chunk('PLTE'), chunk('tRNS'));
  let at = 0;
  for (const { left, top, across, down, columns, rows, length } of passes) {
    let prior: Uint8Array = new Uint8Array(length);
    for (let row = 0; row < rows; row++, at += length + 1) {
      const line = lines.subarray(at + 1, at + 1 + length);
      const start = 4 * ((top + row * down) * width + left);
      unfilter(lines[at]!, line, prior, Math.ceil(bits / 8));
      if (type === RGBA && depth === 8 && across === 1) bitmap.data.set(line, start);
      else
        for (let x = 0; x < columns; x++) readPixel(line, x, bitmap.data, start + 4 * x * across);
      prior = line;
    }
  }
  return bitmap;
}

/** Any PNG within the limits. Throws an InputError that names the picture and what is wrong. */
export function decodePng(bytes: Uint8Array, name: string, mostPixels = Infinity): Bitmap {
  if (!isPng(bytes))
    throw new InputError(`the picture ${quoted(name)} is not a PNG. Save it as one`);
  try {
    return decode(bytes, name, mostPixels);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`the picture ${quoted(name)} is damaged: ${(error as Error).message}`);
  }
}

function chunkOf(type: string, data: Uint8Array): Uint8Array {
  const chunk = new Uint8Array(data.length + 12);
  viewOf(chunk).setUint32(0, data.length);
  chunk.set(
    Array.from(type, (letter) => letter.charCodeAt(0)),
    4,
  );
  chunk.set(data, 8);
  viewOf(chunk).setUint32(data.length + 8, crcOf(chunk.subarray(4, -4)));
  return chunk;
}

export function encodePng({ width, height, data }: Bitmap): Uint8Array {
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, RGBA, 0, 0, 0);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  const length = 4 * width;
  const lines = new Uint8Array(height * (length + 1));
  for (let y = 0; y < height; y++)
    lines.set(data.subarray(y * length, (y + 1) * length), y * (length + 1) + 1);
  return joinBytes([
    Uint8Array.from(SIGNATURE),
    chunkOf('IHDR', header),
    chunkOf('IDAT', zlibSync(lines, { level: 4 })),
    chunkOf('IEND', new Uint8Array()),
  ]);
}
