import { sumOf } from '../../model/numbers.ts';
import { isBuiltIn } from '../../model/tiles.ts';

const LONGEST_CAPTION = 400;
const SEPARATORS = /[\s,;"]/g;
const WORDS = /\p{L}\p{Ll}{2}|\p{L}{3} [\p{L}\d]/u;
/** "; 12" and "// the cellar", as collections of levels have them. */
const COMMENT = /^\s*(; [^;]*|\/\/ .*)$/;
/** "s = skeleton", "'#': wall", "~ - deep water" or "$  gold". */
const LEGEND_ENTRY =
  /^(?:['"`](.)['"`]|(\S))(?: *[=:→] *| +(?:[-–—]>? +|is +)?|\t+)(\p{L}{2}[\p{L}\d '()/-]*)\.?$/u;

/** A line that is no row of tiles. */
export interface Caption {
  readonly text: string;
  /** What it calls the characters of the grid, if it is a legend. */
  readonly names: readonly (readonly [character: string, name: string])[];
}

const marksOf = (line: string): string[] => [...line.replace(SEPARATORS, '')];

/** Two characters make up most of a row of tiles, and never of a sentence. */
function isSurelyRow(line: string): boolean {
  if (line.length > LONGEST_CAPTION || !/\p{L}/u.test(line)) return !COMMENT.test(line);
  const counts = new Map<string, number>();
  const marks = marksOf(line);
  for (const mark of marks) counts.set(mark, (counts.get(mark) ?? 0) + 1);
  const commonest = [...counts.values()].sort((a, b) => b - a).slice(0, 2);
  return commonest[0]! > 1 && sumOf(commonest) >= (WORDS.test(line) ? 0.8 : 0.55) * marks.length;
}

function legendIn(line: string): Caption['names'] {
  const entries = line
    .trim()
    .replace(/^(legend|key)\b:?\s*/i, '')
    .split(/(?<=\p{L}{2})(?:[,;] +|\t+| {2,})/u)
    .map((entry) => LEGEND_ENTRY.exec(entry));
  if (entries.includes(null)) return [];
  // "# Cellar" is a heading, and "A crypt" a title.
  const isPlain = entries.length > 1 || /^\S+ *[=:→]|^\S+ +[-–—]|^\S\s+\p{Ll}/u.test(line.trim());
  return isPlain && !/^\s*[AI] \p{Ll}/u.test(line)
    ? entries.map((entry) => [entry![1] ?? entry![2]!, entry![3]!.trim()])
    : [];
}

/** What the sure rows of a file are like. */
interface Sample {
  readonly has: (mark: string) => boolean;
  readonly lengths: ReadonlySet<number>;
  readonly isTable: boolean;
}

function sampleOf(rows: readonly string[]): Sample {
  const used = new Uint8Array(2 ** 16);
  for (const row of rows) for (let at = 0; at < row.length; at++) used[row.charCodeAt(at)] = 1;
  const long = rows.filter((row) => row.length > 5);
  return {
    has: (mark) => used[mark.charCodeAt(mark.length - 1)] === 1,
    lengths: new Set(rows.map((row) => row.length)),
    isTable: (long.length > 0 ? long : rows).every((row) => /[,;\t]/.test(row)),
  };
}

/** Words, in letters that the grid does not use. A damaged row must never pass for one. */
function isTitle(line: string, { has, lengths, isTable }: Sample): boolean {
  const marks = marksOf(line);
  const strange = marks.filter((mark) => !has(mark));
  if (isTable && !/[,;\t]/.test(line)) return true;
  if (new Set(strange).size < 2 || !strange.some((mark) => /\p{L}/u.test(mark))) return false;
  if (isTable && line.split(/[,;\t]/).some((cell) => /^[\s"]*-?\d+[\s"]*$/.test(cell)))
    return false;
  if (!lengths.has(line.length)) return strange.length >= 0.3 * marks.length;
  return strange.length >= 0.5 * marks.length && !marks.every(isBuiltIn);
}

/** A crowded row is still one if it begins and ends as the row beside it does. */
function withFramedRows(lines: readonly string[], isSure: readonly boolean[]): boolean[] {
  const isRow = [...isSure];
  const continues = (line: string, row: string): boolean =>
    line.trimStart()[0] === row.trimStart()[0] &&
    line.at(-1) === row.at(-1) &&
    (line.length === row.length || !/\p{L}{3} /u.test(line));
  for (let at = 1; at < lines.length; at++)
    isRow[at] ||= isRow[at - 1]! && continues(lines[at]!, lines[at - 1]!);
  for (let at = lines.length - 2; at >= 0; at--)
    isRow[at] ||= isRow[at + 1]! && continues(lines[at]!, lines[at + 1]!);
  return isRow;
}

/** Lines such as "---" or "=====" between grids, in a character that no row uses. */
function rulesIn(lines: readonly string[]): number[] {
  const isRule = (line: string): boolean => /^(-{3,}|={3,})$/.test(line);
  const marks = ['-', '='].filter((mark) =>
    lines.every((line) => isRule(line) || !line.includes(mark)),
  );
  const isApart = (at: number): boolean =>
    [at - 1, at + 1].every((other) => lines[other]?.length !== lines[at]!.length);
  return [...lines.keys()].filter((at) => marks.includes(lines[at]![0]!) && isApart(at));
}

/** The lines of a file that are titles, comments or a legend, by their index. */
export function captionsIn(lines: readonly string[]): Map<number, Caption> {
  const captions = new Map<number, Caption>(
    rulesIn(lines).map((at) => [at, { text: lines[at]!, names: [] }]),
  );
  const isSure = withFramedRows(
    lines,
    lines.map((line) => line !== '' && isSurelyRow(line)),
  );
  const sure = lines.filter((_, at) => isSure[at]);
  // A table of words has no sure rows.
  const sample = sampleOf(sure.length > 1 ? sure : lines.filter(Boolean).slice(-3));
  lines.forEach((text, at) => {
    if (text === '' || text.length > LONGEST_CAPTION) return;
    const above = captions.get(at - 1);
    const isUnderline = above?.text.length === text.length && /^(=+|-+)$/.test(text);
    if (isSure[at] && !isUnderline) return;
    const names = sample.isTable && /^\S+[,;\t]/.test(text) ? [] : legendIn(text);
    const isAsLong = (other: number): boolean => lines[other]?.length === text.length;
    const isAmidRows = isSure[at - 1] && isSure[at + 1];
    const mayBeRow =
      (isAsLong(at - 1) && isAsLong(at + 1) && !above) ||
      (isAmidRows && (!WORDS.test(text) || /^\s*[#|]/.test(text)));
    const isWords = !mayBeRow && (names.length > 0 || isTitle(text, sample));
    if (isUnderline || isWords || COMMENT.test(text)) captions.set(at, { text, names });
  });
  return captions;
}
