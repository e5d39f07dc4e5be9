import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
import { sumBy, sumOf } from '../../model/numbers.ts';
import { MIN_ROOM_SIDE } from '../../model/room.ts';
import { BUILT_IN_TILES, FLOOR, isBuiltIn, VOID, WALL } from '../../model/tiles.ts';
import { counted, listed, quoted } from '../../model/wording.ts';
import { assemble } from '../grid/assemble.ts';
import type { Hint } from '../grid/evidence.ts';
import { Legend, NOTHING, type Level } from '../grid/level.ts';
import { checkCellCount } from '../limits.ts';
import type { Format, Reading, Source } from '../source.ts';
import { gridsOf, isEmpty, refuseShortRow, type Cells } from './cells.ts';
import { NO_GRID, pageOf } from './page.ts';
import { oddSpaces } from './spaces.ts';
import { hintsFor, isOurs, talliesOf } from './symbols.ts';

/** Prose has no few characters that make up most of it. */
const LEAST_SHARE_OF_COMMONEST = 0.6;
const COMMONEST = 4;
/** Between the grids of one file. */
const GAP = 3;
const MOST_NAMED = 5;

type Hints = ReadonlyMap<string, Hint>;

function kindsIn({ rows, width }: Cells, hints: Hints, legend: Legend): Int32Array {
  const kinds = new Int32Array(width * rows.length).fill(NOTHING);
  rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) {
      const cell = row[x]!;
      if (isEmpty(cell)) continue;
      kinds[y * width + x] = legend.kindOf(cell, () => ({
        label: quoted(cell),
        name: /\p{L}{2}/u.test(cell) ? cell : `Tile ${cell}`,
        ...hints.get(cell),
      }));
    }
  });
  return kinds;
}

/** Gives a kind of their own to the spaces that do not mean what the rest do. */
function markOddSpaces({ rows, width }: Cells, kinds: Int32Array, legend: Legend, has: boolean) {
  const isWall = (kind: number): boolean => {
    const { meaning, kind: own } = legend.clues[kind]!;
    return own ? own.startsWith('solid') : (meaning ?? WALL) === WALL;
  };
  const isOdd = oddSpaces({ width, height: rows.length }, kinds, isWall, has);
  const [id, label, meaning] = has
    ? (['inside', 'Spaces within the walls', FLOOR] as const)
    : (['outside', 'Spaces outside the walls', VOID] as const);
  for (let cell = 0; cell < kinds.length; cell++)
    if (isOdd(cell)) kinds[cell] = legend.kindOf(id, () => ({ label, name: 'Ground', meaning }));
}

/** A level from each grid of text, set out in rows, with the meanings that `hints` gives. */
export function readGrids(title: string, grids: readonly Cells[], hints: Hints, reading: Reading) {
  const legend = new Legend();
  const all = grids.map((grid) => kindsIn(grid, hints, legend));
  const hasFloor = legend.clues.some(({ meaning }) => meaning === FLOOR);
  grids.forEach((grid, at) => {
    if (grid.isDrawn && all[at]!.includes(NOTHING)) markOddSpaces(grid, all[at]!, legend, hasFloor);
  });
  const hasGaps = all.some((kinds) => kinds.includes(NOTHING));
  const empty = hasGaps ? legend.empty(hasFloor ? VOID : undefined) : undefined;
  const columns = Math.ceil(Math.sqrt(grids.length));
  let [x, y, bottom] = [0, 0, 0];
  const levels = grids.map(({ rows, width, lines }, at): Level => {
    if (at % columns === 0) [x, y] = [0, bottom];
    const area = { x: 0, y: 0, width, height: rows.length };
    const name = grids.length > 1 ? lines.title || `${title} ${at + 1}` : title;
    const level = { ...area, x, y, name, empty, patches: [{ ...area, kinds: all[at]! }] };
    [x, bottom] = [x + width + GAP, Math.max(bottom, y + rows.length + GAP)];
    return level;
  });
  return assemble(title, levels, legend, reading);
}

function refuseStrays({ rows, lines }: Cells): void {
  rows.forEach((row, y) => {
    const x = [...row].findIndex((cell) => !isOurs(cell) && cell !== ' ');
    if (x < 0) return;
    const advice = `use ${BUILT_IN_TILES.join(' ')}, or assign it with \`undercroft convert\``;
    throw new InputError(
      `line ${lines.lineOf(y)}, column ${x + 1}: ${quoted(row[x]!)} is not a tile (${advice})`,
    );
  });
}

/** A short row that ends in a wall is a shape. One that ends in floor may have lost a tile. */
function tellOfShortRows(grid: Cells, hints: Hints, reading: Reading): void {
  const { rows, width, lines } = grid;
  const open = [...rows.keys()].filter(
    (y) => rows[y]!.length < width && hints.get(rows[y]!.at(-1) ?? '')?.meaning === FLOOR,
  );
  if (open.length === 0 || rows.filter((row) => row.includes(' ')).length > 1) return;
  if (reading.isStrict) refuseShortRow(grid);
  const numbers = open.map((y) => String(lines.lineOf(y)));
  reading.note(
    `Void fills up ${counted(open.length, 'row')} shorter than ${width} tiles: line ${listed(numbers, MOST_NAMED)}.`,
  );
}

function readText(
  title: string,
  grids: readonly Cells[],
  names: ReadonlyMap<string, string>,
  reading: Reading,
): Dungeon {
  const tallies = talliesOf(grids);
  const counts = [...tallies.values()].map(({ cells }) => cells).sort((a, b) => b - a);
  const total = sumOf(counts);
  const ours = sumBy([...tallies], ([cell, { cells }]) => (isBuiltIn(cell) ? cells : 0));
  if (reading.isStrict && 2 * ours > total && names.size === 0) grids.forEach(refuseStrays);

  const isNumbers = [...tallies.keys()].every((cell) => /^\d+$/.test(cell));
  const commonest = sumOf(counts.slice(0, COMMONEST));
  if (2 * ours <= total && !isNumbers && commonest < LEAST_SHARE_OF_COMMONEST * total)
    throw new InputError(NO_GRID);
  const hints = hintsFor(tallies, names, {
    corner: [...grids[0]!.rows[0]!].find((cell) => !isEmpty(cell)) ?? '',
    spaceShare: 1 - total / sumBy(grids, ({ rows, width }) => rows.length * width),
  });
  for (const grid of grids) {
    const { width, rows, lines } = grid;
    const place = grids.length > 1 ? `line ${lines.lineOf(0)}: ` : '';
    if (Math.min(width, rows.length) < MIN_ROOM_SIDE)
      throw new InputError(
        `${place}${width}x${rows.length} tiles, but a side must be at least ${MIN_ROOM_SIDE}`,
      );
    tellOfShortRows(grid, hints, reading);
  }
  return readGrids(title, grids, hints, reading);
}

export const textFormat: Format = {
  description: 'grids of text or CSV',
  recognises: () => true,
  read: (source, reading) =>
    readText(source.title, gridsOf(source), pageOf(source).legend, reading),
};

const isValue = (cell: unknown): boolean => typeof cell === 'number' || typeof cell === 'string';
const isRow = (row: unknown): row is string | (string | number)[] =>
  typeof row === 'string' || (Array.isArray(row) && row.every(isValue));

/** A list of rows, as games keep their levels in source files. */
export const jsonRowsFormat: Format = {
  recognises: ({ json }) => Array.isArray(json) && json.length > 0 && json.every(isRow),
  read({ json, title }: Source, reading) {
    const given = (json as unknown[]).filter(isRow);
    const width = given.reduce((most, row) => Math.max(most, row.length), 0);
    checkCellCount({ width, height: given.length }, 'the grid');
    const rows = given.map((row) => (typeof row === 'string' ? [...row] : row.map(String)));
    const lines = { rows: [], lineOf: (y: number) => y + 1 };
    const grid = { rows, width, lines, isDrawn: typeof given[0] === 'string' };
    return readText(title, [grid], new Map(), reading);
  },
};
