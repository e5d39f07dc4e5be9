import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/wording.ts';
import { checkCellCount } from '../limits.ts';
import { gidOf } from '../tiled/cells.ts';
import type { Lines } from './lines.ts';

/** A row of cells: a string if each character is one. An empty cell is "" or a space. */
export type CellRow = string | readonly string[];

export interface Cells {
  readonly rows: readonly CellRow[];
  readonly width: number;
}

const SAMPLED_ROWS = 50;
const MAX_TILE_ID = 2 ** 20;

/** A spreadsheet may quote a value, or spell 1 as 1.0 or 1.00E+00. */
function valueIn(cell: string): string {
  if (/^\d*$/.test(cell)) return cell;
  const value = cell.trim().replace(/^"(.*)"$/, '$1');
  const number = value.normalize('NFKC').replace('−', '-');
  return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(number) ? String(Number(number)) : value;
}

/** What parts the cells of nearly every row. A comma that is a tile is in few, or in changing numbers. */
function separatorOf(rows: readonly string[]): string | RegExp | undefined {
  const sample = rows.slice(0, SAMPLED_ROWS).map((row) => row.slice(0, 20_000));
  const isShort = (cell: string): boolean => /^(-?\d+|.)$/u.test(cell);
  const parts = (separator: string): boolean => {
    const counts = new Set(sample.map((row) => row.split(separator).length));
    if (counts.size === 1 && !counts.has(1) && sample.every((row) => /\d/.test(row))) return true;
    const cells = sample.flatMap((row) => row.split(separator).map(valueIn));
    return (
      sample.filter((row) => row.includes(separator)).length >= 0.6 * sample.length &&
      cells.every((cell) => cell === '' || isShort(cell) || /^[\p{L}\d_ -]+$/u.test(cell))
    );
  };
  const isSpacedOut = sample.every((row) => {
    const cells = row.trim().split(/ +/);
    return cells.length > 1 && cells.every(isShort);
  });
  return [...'\t;,'].find(parts) ?? (isSpacedOut ? / +/ : undefined);
}

/** Tiled's CSV keeps a tile's flips in the top bits of its number, which may make it negative. */
function withoutFlips(value: string): string {
  if (value.length < 9 || !/^-?\d{9,10}$/.test(value)) return value;
  const [cell, id] = [Number(value), gidOf(Number(value))];
  return cell >= -(2 ** 31) && cell < 2 ** 32 && id < MAX_TILE_ID ? String(id) : value;
}

function splitRows({ rows }: Lines, separator: string | RegExp): string[][] {
  return rows.map((row) => {
    const cells = (typeof separator === 'string' ? row : row.trim()).split(separator);
    return cells.map((cell) => withoutFlips(valueIn(cell)));
  });
}

/** Tiled ends its rows with a comma, and spreadsheets add empty columns. */
function withoutEmptyColumns(rows: string[][]): string[][] {
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  return rows.map((row) => row.slice(0, width));
}

/** Editors trim the spaces at the ends of lines, so a grid that has gaps may well be ragged. */
function hasGaps(rows: readonly CellRow[], separator: string | RegExp | undefined): boolean {
  if (separator === undefined) return rows.filter((row) => row.includes(' ')).length > 1;
  return separator === '\t' && rows.some((row) => row.includes(''));
}

/** A rectangle of cells from lines of characters, or of values between separators. */
export function cellsOf(lines: Lines): Cells {
  const { placeOf } = lines;
  const gap = lines.rows.indexOf('');
  if (gap >= 0)
    throw new InputError(`${placeOf(gap)}: a blank line between rows, but a text file is one grid`);
  const separator = separatorOf(lines.rows);
  const [first = ''] = lines.rows;
  const columns = separator ? first.split(separator).length - 1 : first.length;
  checkCellCount({ width: columns, height: lines.rows.length }, 'the grid');

  const rows: CellRow[] = separator
    ? withoutEmptyColumns(splitRows(lines, separator))
    : lines.rows.map((row) => (/[\ud800-\udfff]/.test(row) ? [...row] : row));
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const odd = rows.findIndex((row) => row.length !== rows[0]!.length);
  if (odd >= 0 && !hasGaps(rows, separator))
    throw new InputError(
      `${placeOf(odd)}: ${counted(rows[odd]!.length, 'tile')}, but the first row has ${rows[0]!.length}`,
    );
  checkCellCount({ width, height: rows.length }, 'the grid');
  return { rows, width };
}
