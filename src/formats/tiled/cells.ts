import type { Rect, Size } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { quoted } from '../../model/wording.ts';
import { fromBase64 } from '../bytes.ts';
import { checkCellCount } from '../limits.ts';
import { isCompression, unpack, type Allowance } from '../unpack.ts';

const MAX_CELL = 0xffffffff;

/** The top four bits of a cell flip or turn its tile. */
export const gidOf = (cell: number): number => cell & 0x0fffffff;

export const FLIPS = { horizontal: 0x80000000, vertical: 0x40000000, diagonal: 0x20000000 };

/** Where a part of a tile of this size lies once the tile is flipped as the cell says. */
export function flippedBox(box: Rect, size: Size, cell: number): Rect {
  const isTransposed = (cell & FLIPS.diagonal) !== 0;
  const part = isTransposed ? { x: box.y, y: box.x, width: box.height, height: box.width } : box;
  const whole = isTransposed ? { width: size.height, height: size.width } : size;
  return {
    ...part,
    x: cell & FLIPS.horizontal ? whole.width - part.x - part.width : part.x,
    y: cell & FLIPS.vertical ? whole.height - part.y - part.height : part.y,
  };
}

export interface Storage {
  readonly encoding: string;
  readonly compression: string;
  readonly allowance: Allowance;
}

function fromNumbers(values: readonly unknown[]): Uint32Array {
  const wrong = values.findIndex(
    (value) => !Number.isInteger(value) || (value as number) < 0 || (value as number) > MAX_CELL,
  );
  if (wrong >= 0) throw new InputError(`cell ${wrong + 1} is not a tile number`);
  return Uint32Array.from(values as readonly number[]);
}

function fromPacked(text: string, { compression, allowance }: Storage): Uint32Array {
  if (compression !== '' && !isCompression(compression))
    throw new InputError(`the compression ${quoted(compression)} is unknown`);
  const packed = fromBase64(text);
  const bytes = compression === '' ? packed : unpack(packed, compression, allowance);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return new Uint32Array(bytes.length >> 2).map((_, cell) => view.getUint32(cell * 4, true));
}

function decode(data: unknown, storage: Storage): Uint32Array {
  if (Array.isArray(data)) return fromNumbers(data);
  if (typeof data !== 'string') throw new InputError('its data is missing');
  if (storage.encoding === 'base64') return fromPacked(data, storage);
  if (storage.encoding !== 'csv')
    throw new InputError(`the encoding ${quoted(storage.encoding)} is unknown`);
  const values = data.trim().replace(/,$/, '').split(',');
  return fromNumbers(values.map((value) => (value.trim() === '' ? NaN : Number(value))));
}

/** A layer's or a chunk's cells, row by row, flip bits included. */
export function decodeCells(data: unknown, size: Size, storage: Storage): Uint32Array {
  checkCellCount(size, 'it');
  const cells = decode(data, storage);
  const { width, height } = size;
  if (cells.length !== width * height)
    throw new InputError(
      `it has ${cells.length} cells, but ${width}x${height} needs ${width * height}`,
    );
  return cells;
}
