import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
import { sumBy, sumOf } from '../../model/numbers.ts';
import { MIN_ROOM_SIDE } from '../../model/room.ts';
import { FLOOR, isBuiltIn, VOID, BUILT_IN_TILES } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { assemble } from '../grid/assemble.ts';
import type { Hint } from '../grid/evidence.ts';
import { Legend, NOTHING } from '../grid/level.ts';
import { EXTRA_MEANINGS, type BuiltInMeaning } from '../grid/meanings.ts';
import { clueFromName } from '../grid/names.ts';
import type { Format, Reading, Source } from '../source.ts';
import { cellsOf, type Cells } from './cells.ts';
import { linesOf, type Lines } from './lines.ts';

/** As roguelikes and hand-typed maps use them. */
const CUSTOMS: readonly (readonly [BuiltInMeaning, string])[] = [
  ['#', 'XxW|-=█▓■'],
  ['.', 'F·,'],
  ['D', '+'],
  ['start', '@S<'],
  ['exit', '>'],
  ['key', 'Kk'],
  ['$', 'TC*'],
  ['e', 'EMGgB'],
];
const DIGIT_CUSTOMS = ['.', '#', '$', 'e', 'D'] as const;

/** Prose has no few characters that make up most of it. */
const LEAST_SHARE_OF_COMMONEST = 0.6;
const COMMONEST = 4;

type Describe = (cell: string) => Hint;

const EXTRA_TILES = new Map([...EXTRA_MEANINGS].map(([meaning, { char }]) => [char, meaning]));

const isOurs = (cell: string): boolean => isBuiltIn(cell) || EXTRA_TILES.has(cell);

function describeCharacter(cell: string): Hint {
  if (isBuiltIn(cell)) return { meaning: cell, isKnown: true };
  if (EXTRA_TILES.has(cell)) return { kind: EXTRA_TILES.get(cell) };
  if (cell.length > 1) return clueFromName(cell);
  return { meaning: CUSTOMS.find(([, marks]) => marks.includes(cell))?.[0] };
}

/** Small numbers have customary meanings. Larger ones are places in some tileset. */
function describerOf(symbols: readonly string[]): Describe {
  const numbers = symbols.filter((symbol) => /^\d+$/.test(symbol)).map(Number);
  const areCustomary = numbers.includes(0) && numbers.every((each) => each < DIGIT_CUSTOMS.length);
  return (cell) =>
    areCustomary && /^\d$/.test(cell)
      ? { meaning: DIGIT_CUSTOMS[Number(cell)] }
      : describeCharacter(cell);
}

const isEmpty = (cell: string): boolean => cell === '' || cell === ' ' || cell === '-1';

function countsOf({ rows }: Cells): Map<string, number> {
  const counts = new Map<string, number>();
  for (const row of rows)
    for (const cell of row) if (!isEmpty(cell)) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  return counts;
}

/** One level from a grid of text, with the meanings that `describe` knows or hints. */
export function readCells(title: string, cells: Cells, describe: Describe, reading: Reading) {
  const { rows, width } = cells;
  const legend = new Legend();
  const kinds = new Int32Array(width * rows.length).fill(NOTHING);
  rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) {
      const cell = row[x]!;
      if (isEmpty(cell)) continue;
      kinds[y * width + x] = legend.kindOf(cell, () => ({
        label: quoted(cell),
        name: /\p{L}{2}/u.test(cell) ? cell : `Tile ${cell}`,
        ...describe(cell),
      }));
    }
  });
  const hasFloor = legend.clues.some(({ meaning }) => meaning === FLOOR);
  const empty = kinds.includes(NOTHING) ? legend.empty(hasFloor ? VOID : undefined) : undefined;
  const area = { x: 0, y: 0, width, height: rows.length };
  const level = { ...area, name: title, empty, patches: [{ ...area, kinds }] };
  return assemble(title, [level], legend, reading);
}

function refuseStrays({ rows }: Cells, { placeOf }: Lines): void {
  rows.forEach((row, y) => {
    const x = [...row].findIndex((cell) => !isOurs(cell));
    if (x < 0) return;
    const advice = `use ${BUILT_IN_TILES.join(' ')}, or assign it with \`undercroft convert\``;
    throw new InputError(
      `${placeOf(y)}, column ${x + 1}: ${quoted(row[x]!)} is not a tile (${advice})`,
    );
  });
}

function readGrid(source: Source, reading: Reading): Dungeon {
  const lines = linesOf(source);
  const cells = cellsOf(lines);
  const counts = countsOf(cells);
  const total = sumOf([...counts.values()]);
  const ours = sumBy([...counts], ([cell, count]) => (isBuiltIn(cell) ? count : 0));
  if (reading.isStrict && 2 * ours > total) refuseStrays(cells, lines);

  const commonest = [...counts.values()].sort((a, b) => b - a).slice(0, COMMONEST);
  const isNumbers = [...counts.keys()].every((cell) => /^\d+$/.test(cell));
  if (2 * ours <= total && !isNumbers && sumOf(commonest) < LEAST_SHARE_OF_COMMONEST * total)
    throw new InputError('not a dungeon: it is text, but no grid of tiles');
  if (Math.min(cells.width, cells.rows.length) < MIN_ROOM_SIDE)
    throw new InputError(
      `${cells.width}x${cells.rows.length} tiles, but a side must be at least ${MIN_ROOM_SIDE}`,
    );
  return readCells(source.title, cells, describerOf([...counts.keys()]), reading);
}

export const textFormat: Format = {
  description: 'grids of text or CSV',
  recognises: () => true,
  read: readGrid,
};
