import { MIN_ROOM_SIDE } from '../../model/room.ts';

const LONGEST_LINE = 400;
const QUOTED_ROW = /^\s*(["'])([^"',;]{3,})\1\s*[,+]?$/;
const ROW_NUMBER = /^ *(\d{1,3})[:.]?[ \t](?=\D{3,}$)/;
/** As in "#..s.#   s = skeleton". */
const ENTRY_BESIDE = /(?<=\S{3}) {2,}(\S(?: *[=:] *| +(?:- +)?)\p{L}\p{Ll}{2,}(?: \p{Ll}+)*)$/u;

/** Rows copied from a program's source, each in quotes. The brackets round them are dropped. */
function unquoted(lines: string[]): string[] {
  const rows = lines.map((line) => QUOTED_ROW.exec(line)?.[2]);
  const others = lines.filter((line, at) => line !== '' && rows[at] === undefined);
  const isSource =
    rows.filter(Boolean).length >= MIN_ROOM_SIDE &&
    others.every((line) => /[[({]$|^\s*[\])}]/.test(line));
  return isSource ? rows.map((row) => row?.trimEnd() ?? '') : lines;
}

/** Rows of characters that count upwards lose their numbers, and the rulers of digits beside them. */
function unnumbered(lines: string[]): string[] {
  const found = lines.map((line) => ROW_NUMBER.exec(line));
  const numbers = found.flatMap((match) => (match ? Number(match[1]) : []));
  const isCounted = numbers.every((number, at) => number === numbers[0]! + at);
  if (numbers.length < MIN_ROOM_SIDE || !isCounted) return lines;
  return lines.map((line, at) => (/^[\d\s]*$/.test(line) ? '' : line.slice(found[at]?.[0].length)));
}

/** A legend beside the rows moves below them. */
function withLegendBelow(lines: string[]): string[] {
  const found = lines.map((line) => (line.length > LONGEST_LINE ? null : ENTRY_BESIDE.exec(line)));
  const isBeside = (at: number): boolean =>
    !/\p{Ll}{3}/u.test(lines[at]!.slice(0, found[at]!.index));
  const rows = [...lines.keys()].filter((at) => found[at] && isBeside(at));
  if (rows.length < 2) return lines;
  const cut = [...lines];
  for (const at of rows) cut[at] = lines[at]!.slice(0, found[at]!.index);
  return [...cut, '', ...rows.map((at) => found[at]![1]!)];
}

/** The lines without what stands to the left and right of a grid. Each keeps its number. */
export const withoutMargins = (lines: string[]): string[] =>
  withLegendBelow(unnumbered(unquoted(lines)));
