import { InputError } from '../../model/input-error.ts';
import { remembered } from '../../model/remembered.ts';
import { MIN_ROOM_SIDE } from '../../model/room.ts';
import { validateRoomCount } from '../../model/validate.ts';
import { counted, quoted } from '../../model/wording.ts';
import type { Format, Source } from '../source.ts';
import { captionsIn, type Caption } from './captions.ts';
import { withoutMargins } from './margins.ts';

/** Beyond what 1,000 rooms can cover. */
const MOST_LINES = 1_000_000;
const LONGEST_LINE = 1_000_000;

export const NO_GRID = 'not a dungeon: it is text, but no grid of tiles';

/** The lines of one grid, without its indent or the spaces at their ends. */
export interface Lines {
  readonly rows: readonly string[];
  /** The row's line in the file, from 1. */
  readonly lineOf: (y: number) => number;
  /** The caption above it. */
  readonly title?: string | undefined;
}

/** A text file: grids between blank lines, and what is written round them. */
export interface Page {
  readonly grids: readonly Lines[];
  /** What the file calls the characters of its grids. */
  readonly legend: ReadonlyMap<string, string>;
  readonly notes: readonly string[];
}

/** As web pages, word processors and DOS leave them. */
const withPlainSpaces = (text: string): string =>
  text
    .replace(/[\u00a0\u2007\u202f\u3000]/g, ' ')
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]|\ufe0f/g, '')
    .replaceAll('\u001a', '');

function splitLines(text: string): string[] {
  const lines = text.split(/[\n\u0085\u2028\u2029\f\v]/, MOST_LINES + 1);
  if (lines.length > MOST_LINES) throw new InputError(`over the limit of ${MOST_LINES} lines`);
  const long = lines.findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0)
    throw new InputError(`line ${long + 1}: over the limit of ${LONGEST_LINE} characters`);
  return lines.map((line) => withPlainSpaces(line).trimEnd());
}

/** A spreadsheet writes a blank row as its separators alone. */
const isBlank = (line: string): boolean => !/[^\s,;]/.test(line);

/** The indexes of the lines in each run of rows. */
function runsIn(lines: readonly string[], captions: ReadonlyMap<number, Caption>): number[][] {
  const runs: number[][] = [[]];
  const isSizeAmidRows = (line: string, at: number): boolean =>
    /^\d+[ x,]\d+$/.test(line) && ![at - 1, at + 1].some((other) => /\d/.test(lines[other] ?? ''));
  lines.forEach((line, at) => {
    if (isSizeAmidRows(line, at)) runs.push([at]);
    else if (line !== '' && !captions.has(at)) runs.at(-1)!.push(at);
    else if (runs.at(-1)!.length > 0) runs.push([]);
  });
  const isFilled = (at: number): boolean => !isBlank(lines[at]!);
  const filled = runs
    .filter((run) => run.some(isFilled))
    .map((run) => run.slice(run.findIndex(isFilled), run.findLastIndex(isFilled) + 1));
  // Text copied from a web page may have a blank line after each.
  return filled.length > 2 && filled.every((run) => run.length === 1) ? [filled.flat()] : filled;
}

/** The numbers of a line such as "12 7" or "12x7" above these rows. None if it is a row itself. */
function sizeIn(line: string, below: readonly string[]): number[] {
  if (line.length > 80 || !/^[\s;#]*\d{1,4}([\s,;x×]+\d{1,4}){0,3}[\s,;.:)]*$/i.test(line))
    return [];
  const numbers = line.match(/\d+/g)!.map(Number);
  const rows = below.filter((row) => row.trim().length >= MIN_ROOM_SIDE);
  const [next] = rows;
  if (next === undefined) return [];
  if (!/\d/.test(next) && !/\d/.test(rows.at(-1)!)) return numbers;
  if (numbers.length === 1) return line.trim().length < MIN_ROOM_SIDE ? numbers : [];
  const isLikeNext = next.trim().split(/\s*[,;\t]\s*| +/).length === numbers.length;
  return !isLikeNext && (numbers.length === 2 || numbers.includes(rows.length)) ? numbers : [];
}

function gridOf(run: readonly number[], lines: readonly string[], title?: string): Lines {
  const rows = run.map((at) => lines[at]!);
  // Only what all rows share: trimming each would shift a shape that is drawn with spaces.
  const indent = rows.reduce((least, row) => Math.min(least, row.search(/\S/)), Infinity);
  return { rows: rows.map((row) => row.slice(indent)), lineOf: (y) => run[y]! + 1, title };
}

/** Takes the size lines off the runs. One may stand apart from its grid. */
function withoutSizes(runs: number[][], lines: readonly string[], notes: string[]): number[][] {
  return runs.flatMap((run, index) => {
    const after = run.length < MIN_ROOM_SIDE ? (runs[index + 1] ?? []) : [];
    const rows = [...run, ...after].map((at) => lines[at]!);
    let count = 0;
    for (; count < Math.min(2, run.length); count++) {
      const numbers = sizeIn(rows[count]!, rows.slice(count + 1));
      if (numbers.length === 0) break;
      const height = rows.length - count - 1;
      const isWrong = numbers.length === 2 && !numbers.includes(height);
      const doubt = isWrong ? `, but its grid has ${counted(height, 'row')}` : '';
      notes.push(`Skipped the size line ${quoted(rows[count]!.trim())}${doubt}.`);
    }
    return count < run.length ? [run.slice(count)] : [];
  });
}

/** Too few rows for a room belong to the grid beside them, if they are as long as its rows. */
function withScrapsJoined(runs: number[][], lines: readonly string[], notes: string[]): number[][] {
  const joined: number[][] = [];
  for (const run of runs) {
    const last = joined.at(-1) ?? [];
    const [end = 0, start] = [last.at(-1), run[0]!];
    const isScrap = last.length > 0 && Math.min(last.length, run.length) < MIN_ROOM_SIDE;
    const fits = start === end + 2 && lines[end]!.length === lines[start]!.length;
    if (isScrap && fits && lines[end + 1] === '') {
      notes.push(`Skipped the blank line ${start} within a grid.`);
      for (const at of run) last.push(at);
    } else joined.push([...run]);
  }
  return joined;
}

export const pageOf = remembered(({ text }: Source): Page => {
  const lines = withoutMargins(splitLines(text));
  const captions = captionsIn(lines);
  const notes: string[] = [];
  const runs = withScrapsJoined(withoutSizes(runsIn(lines, captions), lines, notes), lines, notes);
  const tall = runs.filter((run) => run.length >= MIN_ROOM_SIDE);
  if (tall.length === 0 && (runs.length !== 1 || captions.size > 1)) throw new InputError(NO_GRID);
  const scrap = runs.length > 1 && runs.find((run) => run.length < MIN_ROOM_SIDE);
  if (scrap)
    throw new InputError(
      `line ${scrap[0]! + 1}: a grid of only ${counted(scrap.length, 'row')}. If it is part of another, remove the line between them`,
    );
  validateRoomCount(runs.length);

  const titleOf = (run: readonly number[], index: number): string | undefined => {
    const from = (runs[index - 1]?.at(-1) ?? -1) + 1;
    const words = lines
      .slice(from, run[0])
      .map((_, at) => captions.get(from + at))
      .findLast((caption) => caption?.names.length === 0 && /[\p{L}\d]/u.test(caption.text));
    return words?.text.replace(/^[^\p{L}\d]+|[^\p{L}\d)'!?]+$/gu, '');
  };
  const titles = [...captions.values()].filter(({ names }) => names.length === 0);
  return {
    grids: runs.map((run, index) => gridOf(run, lines, titleOf(run, index))),
    legend: new Map([...captions.values()].flatMap(({ names }) => names)),
    notes: [
      ...titles.map(({ text: title }) => `Skipped the title line ${quoted(title)}.`),
      ...notes,
    ],
  };
});

/** A format for grids of text, which tells what it read past. */
export const amongCaptions = (format: Format): Format => ({
  description: format.description,
  recognises: (source) => source.json === undefined && !source.xml && format.recognises(source),
  read(source, reading) {
    const { grids, notes } = pageOf(source);
    for (const note of notes) reading.note(note);
    if (grids.length > 1)
      reading.note(`The file holds ${grids.length} grids. Nothing in it says how they are linked.`);
    return format.read(source, reading);
  },
});
