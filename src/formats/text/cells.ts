import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/wording.ts';
import { checkCellCount, MAX_CELLS } from '../limits.ts';
import type { Source } from '../source.ts';
import { gidOf } from '../tiled/cells.ts';
import { pageOf, type Lines } from './page.ts';

/** A row of cells: a string if each character is one. An empty cell is "" or a space. */
export type CellRow = string | readonly string[];

export interface Cells {
  readonly rows: readonly CellRow[];
  /** Of its longest row. */
  readonly width: number;
  readonly lines: Lines;
  /** Whether it is drawn in characters, rather than a table of values. */
  readonly isDrawn: boolean;
}

export const isEmpty = (cell: string): boolean => cell === '' || cell === ' ' || cell === '-1';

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

/** Throws for the first row whose length is not that of the first, if there is one. */
export function refuseShortRow({ rows, lines }: Cells): void {
  const odd = rows.findIndex((row) => row.length !== rows[0]!.length);
  if (odd >= 0)
    throw new InputError(
      `line ${lines.lineOf(odd)}: ${counted(rows[odd]!.length, 'tile')}, but the first row has ${rows[0]!.length}`,
    );
}

/** Rows of characters. Some people put a space after each, to make the tiles look square. */
function drawnRows({ rows, lineOf }: Lines, isSpacedOut: boolean): CellRow[] {
  const tabbed = rows.findIndex((row) => row.includes('\t'));
  if (tabbed >= 0)
    throw new InputError(
      `line ${lineOf(tabbed)}: a tab, which may stand for any number of tiles. Use spaces`,
    );
  return rows
    .map((row) => (isSpacedOut ? row.replace(/(.) /gu, '$1') : row))
    .map((row) => (/[\ud800-\udfff]/.test(row) ? [...row] : row));
}

/** The cells of lines of characters, or of values between separators. */
function cellsOf(lines: Lines): Cells {
  const isSpacedOut = lines.rows.every((row) => row.length < 20_000 && /^(. )+.$/u.test(row));
  const separator = isSpacedOut && !/\d/.test(lines.rows[0]!) ? undefined : separatorOf(lines.rows);
  const columns = lines.rows.reduce(
    (most, row) => Math.max(most, separator ? row.split(separator).length - 1 : row.length),
    0,
  );
  checkCellCount({ width: columns, height: lines.rows.length }, 'the grid');
  const rows = separator
    ? withoutEmptyColumns(splitRows(lines, separator))
    : drawnRows(lines, isSpacedOut);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const cells = { rows, width, lines, isDrawn: !separator };
  // A table's short row may lack any of its values. Only tabs are trimmed from the ends of lines.
  if (separator && !(separator === '\t' && rows.some((row) => row.includes(''))))
    refuseShortRow(cells);
  checkCellCount({ width, height: rows.length }, 'the grid');
  return cells;
}

export function gridsOf(source: Source): Cells[] {
  let total = 0;
  return pageOf(source).grids.map((lines) => {
    const cells = cellsOf(lines);
    total += cells.width * cells.rows.length;
    if (total > MAX_CELLS)
      throw new InputError(`its grids have over the limit of ${MAX_CELLS / 1e6} million cells`);
    return cells;
  });
}
