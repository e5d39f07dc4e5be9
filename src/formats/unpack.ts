import { Gunzip, Unzlib } from 'fflate';
import { Decompress } from 'fzstd';
import { InputError } from '../model/input-error.ts';
import { joinBytes } from './bytes.ts';
import { MAX_FILE_BYTES, TOO_LARGE } from './limits.ts';

/** Deflate swells a thousandfold at most, so a slice overshoots a limit by a few megabytes. */
const SLICE_BYTES = 4096;
/** The zstd decoder moves its whole window for each block; this bounds the bytes moved. */
const MAX_ZSTD_WORK = 4e9;

type Receiver = (part: Uint8Array) => void;

export interface Stream {
  push(slice: Uint8Array, isLast: boolean): unknown;
}

const damaged = (): InputError => new InputError('its compressed data is damaged or cut short');

/** Feeds a stream bit by bit, so that its receiver can stop one that swells without end. */
export function pour(packed: Uint8Array, stream: Stream): void {
  try {
    for (let at = 0; at < packed.length; at += SLICE_BYTES)
      stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

/** Counts all that is unpacked from one file against the limit for a file. */
export class Allowance {
  private left = MAX_FILE_BYTES;

  spend(byteCount: number): void {
    this.left -= byteCount;
    if (this.left < 0) throw new InputError(`unpacked, the file is ${TOO_LARGE}`);
  }
}

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 0x10000 + low;
}

const CRC_STEPS = Uint32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

const crc32 = (bytes: Uint8Array): number =>
  ~bytes.reduce((crc, byte) => CRC_STEPS[(crc ^ byte) & 255]! ^ (crc >>> 8), -1) >>> 0;

/** The decoder allocates whatever a frame's header asks for, so the headers are checked first. */
function checkZstdFrame(packed: Uint8Array): void {
  const numberAt = (at: number, length: number): number =>
    packed.subarray(at, at + length).reduceRight((sum, byte) => sum * 256 + byte, 0);
  const flags = numberAt(4, 1);
  const isOneSegment = (flags & 0x20) !== 0;
  const sizeAt = (isOneSegment ? 5 : 6) + [0, 1, 2, 4][flags & 3]!;
  const sizeBytes = [Number(isOneSegment), 2, 4, 8][flags >> 6]!;
  const window = isOneSegment ? numberAt(sizeAt, sizeBytes) : 2 ** (10 + (numberAt(5, 1) >> 3));
  if (numberAt(0, 4) !== 0xfd2fb528) throw damaged();
  new Allowance().spend(window);
  let at = sizeAt + sizeBytes;
  for (let work = 0, isLast = false; !isLast; work += window) {
    if (at >= packed.length || work > MAX_ZSTD_WORK) throw damaged();
    const header = numberAt(at, 3);
    const isOneRepeatedByte = ((header >> 1) & 3) === 1;
    at += 3 + (isOneRepeatedByte ? 1 : header >> 3);
    isLast = (header & 1) === 1;
  }
  if (at + (flags & 4) !== packed.length) throw damaged();
}

interface Method {
  open(receive: Receiver, packed: Uint8Array): Stream;
  /** The decoders do not look at checksums, and damage must not pass for other tiles. */
  isIntact(unpacked: Uint8Array, packed: Uint8Array): boolean;
}

const METHODS = {
  zlib: {
    open: (receive) => new Unzlib(receive),
    isIntact: (unpacked, packed) =>
      viewOf(packed).getUint32(packed.length - 4) === adler32(unpacked),
  },
  gzip: {
    open: (receive) => new Gunzip(receive),
    isIntact: (unpacked, packed) =>
      viewOf(packed).getUint32(packed.length - 8, true) === crc32(unpacked),
  },
  zstd: {
    open(receive, packed) {
      checkZstdFrame(packed);
      return new Decompress(receive);
    },
    isIntact: () => true,
  },
} as const satisfies Record<string, Method>;

export type Compression = keyof typeof METHODS;

export const isCompression = (name: string): name is Compression => Object.hasOwn(METHODS, name);

export function unpack(
  packed: Uint8Array,
  compression: Compression,
  allowance = new Allowance(),
): Uint8Array {
  if (packed.length < 8) throw damaged();
  const method: Method = METHODS[compression];
  const parts: Uint8Array[] = [];
  const receive: Receiver = (part) => {
    allowance.spend(part.length);
    parts.push(part);
  };
  pour(packed, method.open(receive, packed));
  const unpacked = joinBytes(parts);
  if (!method.isIntact(unpacked, packed)) throw damaged();
  return unpacked;
}
