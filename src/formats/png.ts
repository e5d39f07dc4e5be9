import type { Size } from '../model/grid.ts';
import { joinBytes } from './bytes.ts';
import { isRefusal, orRefusal } from './refusals.ts';
import { unpack } from './unpack.ts';

const SIGNATURE = 0x89504e47;
const [GREY, RGB, INDEXED, GREY_ALPHA, RGBA] = [0, 2, 3, 4, 6];
const CHANNELS = new Map([
  [GREY, 1],
  [RGB, 3],
  [INDEXED, 1],
  [GREY_ALPHA, 2],
  [RGBA, 4],
]);

export interface Pixels extends Size {
  /** Red, green, blue and alpha, from 0 to 255. */
  readonly at: (x: number, y: number) => readonly [number, number, number, number];
}

function chunksIn(bytes: Uint8Array, view: DataView, type: string): Uint8Array {
  const parts: Uint8Array[] = [];
  for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at))
    if (String.fromCharCode(...bytes.subarray(at + 4, at + 8)) === type)
      parts.push(bytes.subarray(at + 8, at + 8 + view.getUint32(at)));
  return joinBytes(parts);
}

function predicted(filter: number, left: number, up: number, corner: number): number {
  if (filter < 3) return filter === 0 ? 0 : filter === 1 ? left : up;
  if (filter === 3) return (left + up) >> 1;
  const [toLeft, toUp] = [Math.abs(up - corner), Math.abs(left - corner)];
  const toCorner = Math.abs(left + up - 2 * corner);
  return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
}

/** Each row is a byte that names its filter, and then differences from what that predicts. */
function unfilter(data: Uint8Array, stride: number, pixelBytes: number): void {
  for (let row = 0; row < data.length; row += stride)
    for (let at = row + 1; at < row + stride; at++) {
      const hasLeft = at - pixelBytes > row;
      const up = row > 0 ? data[at - stride]! : 0;
      const corner = row > 0 && hasLeft ? data[at - stride - pixelBytes]! : 0;
      data[at]! += predicted(data[row]!, hasLeft ? data[at - pixelBytes]! : 0, up, corner);
    }
}

/** Undefined for any other format, and for a PNG that is damaged, interlaced, of 16 bits or huge. */
export function pixelsOfPng(bytes: Uint8Array): Pixels | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 33 || view.getUint32(0) !== SIGNATURE) return undefined;
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  const [depth = 0, type = 0, , , isInterlaced] = bytes.subarray(24, 29);
  const channels = CHANNELS.get(type);
  if (!channels || isInterlaced || ![1, 2, 4, 8].includes(depth)) return undefined;
  const stride = 1 + Math.ceil((width * channels * depth) / 8);
  const data = orRefusal(() => unpack(chunksIn(bytes, view, 'IDAT'), 'zlib'));
  if (isRefusal(data) || data.length !== stride * height) return undefined;
  unfilter(data, stride, Math.ceil((channels * depth) / 8));
  const [palette, alphas] = [chunksIn(bytes, view, 'PLTE'), chunksIn(bytes, view, 'tRNS')];
  const most = 2 ** depth - 1;

  const at: Pixels['at'] = (x, y) => {
    const sample = (channel: number): number => {
      const bit = (x * channels + channel) * depth;
      return (data[y * stride + 1 + (bit >> 3)]! >> (8 - depth - (bit & 7))) & most;
    };
    const first = sample(0);
    if (type === RGB || type === RGBA)
      return [first, sample(1), sample(2), type === RGBA ? sample(3) : 255];
    const grey = (first * 255) / most;
    if (type !== INDEXED) return [grey, grey, grey, type === GREY_ALPHA ? sample(1) : 255];
    const [red = 0, green = 0, blue = 0] = palette.subarray(3 * first, 3 * first + 3);
    return [red, green, blue, alphas[first] ?? 255];
  };
  return { width, height, at };
}
