import { InputError } from '../../model/input-error.ts';
import { isBuiltIn } from '../../model/tiles.ts';
import { remembered } from '../../model/remembered.ts';
import { quoted } from '../../model/wording.ts';
import type { Format, Source } from '../source.ts';

/** Beyond what 1,000 rooms can cover. */
const MOST_LINES = 1_000_000;
const LONGEST_LINE = 1_000_000;
const MOST_TITLE_LINES = 3;
const LONGEST_TITLE = 400;
const SEPARATORS = /[\s,;"]/;

/** The lines of a grid, without blank lines around them or spaces at their ends. */
export interface Lines {
  readonly rows: readonly string[];
  /** Names a row by its line in the file. */
  readonly placeOf: (y: number) => string;
}

/** A spreadsheet writes a blank row as its separators alone. */
const isBlank = (line: string): boolean => !/[^\s,;]/.test(line);

function splitLines(text: string): string[] {
  const lines = text.split('\n', MOST_LINES + 1).map((line) => line.trimEnd());
  if (lines.length > MOST_LINES) throw new InputError(`over the limit of ${MOST_LINES} lines`);
  const long = lines.findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0)
    throw new InputError(`line ${long + 1}: over the limit of ${LONGEST_LINE} characters`);
  return lines;
}

export const linesOf = remembered(({ text }: Source): Lines => {
  const lines = splitLines(text);
  const first = lines.findIndex((line) => !isBlank(line));
  const rows = lines.slice(Math.max(0, first), lines.findLastIndex((line) => !isBlank(line)) + 1);
  // Only what all rows share: trimming each would shift a shape that is drawn with spaces.
  const indent = rows.reduce(
    (least, row) => (row === '' ? least : Math.min(least, row.search(/\S/))),
    Infinity,
  );
  return { rows: rows.map((row) => row.slice(indent)), placeOf: (y) => `line ${first + y + 1}` };
});

/** Words, in letters that the grid below does not use. A damaged row must never pass for one. */
function isTitle(line: string, below: readonly string[]): boolean {
  if (line.length > LONGEST_TITLE || below.length < 3) return false;
  const marks = [...line].filter((character) => !SEPARATORS.test(character));
  const strange = [...new Set(marks)].filter((mark) => !below.some((row) => row.includes(mark)));
  const strangeShare = marks.filter((mark) => strange.includes(mark)).length / marks.length;
  if (strange.length < 2 || !strange.some((mark) => /\p{L}/u.test(mark))) return false;
  const isTable = below.every((row) => /[,;\t]/.test(row));
  if (isTable && !/[,;\t]/.test(line)) return true;
  if (isTable && line.split(/[,;\t]/).some((cell) => /^[\s"]*-?\d+[\s"]*$/.test(cell)))
    return false;
  if (line.length !== below.at(-1)!.length) return strangeShare >= 0.3;
  return strangeShare >= 0.5 && !marks.every(isBuiltIn);
}

const untitled = remembered((source: Source): { grid: Source; titles: string[] } => {
  const lines = splitLines(source.text);
  const filled = [...lines.keys()].filter((index) => !isBlank(lines[index]!));
  const rows = filled.map((index) => lines[index]!);
  for (let count = MOST_TITLE_LINES; count > 0; count--) {
    const [titles, below] = [rows.slice(0, count), rows.slice(count)];
    if (titles.length < count || !titles.every((title) => isTitle(title, below))) continue;
    const first = filled[count]!;
    return {
      grid: { ...source, text: '\n'.repeat(first) + lines.slice(first).join('\n') },
      titles,
    };
  }
  return { grid: source, titles: [] };
});

/** A format for grids of text, made to read past a title. Lines keep their numbers. */
export const belowAnyTitle = (format: Format): Format => ({
  description: format.description,
  recognises: (source) =>
    source.json === undefined && !source.xml && format.recognises(untitled(source).grid),
  read(source, reading) {
    const { grid, titles } = untitled(source);
    for (const title of titles) reading.note(`Skipped the title line ${quoted(title)}.`);
    return format.read(grid, reading);
  },
});
