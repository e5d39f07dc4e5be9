// Changes parts of a JSON text and leaves every other character as it is, so that the file diffs well.
import { InputError } from '../../model/input-error.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Splice extends Span {
  readonly text: string;
}

export function spliced(text: string, splices: readonly Splice[]): string {
  let [result, done] = ['', 0];
  for (const splice of splices.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(done, splice.start) + splice.text;
    done = splice.end;
  }
  return result + text.slice(done);
}

const isSpace = (character: string | undefined): boolean =>
  character !== undefined && character <= ' ';

/** The parts between the commas of the list or object that is the whole text. */
function partsOf(text: string): Span[] {
  const parts: Span[] = [];
  const signs = /"(?:[^"\\]+|\\.)*"|[[\]{},/]/g;
  let [depth, start] = [0, 0];
  for (let match; (match = signs.exec(text));) {
    const [sign] = match;
    if (sign === '/') throw new InputError('a JSON file with comments cannot be written into');
    if (sign === ']' || sign === '}') depth--;
    if ((depth === 1 && sign === ',') || (depth === 0 && (sign === ']' || sign === '}'))) {
      let end = match.index;
      while (isSpace(text[start])) start++;
      while (isSpace(text[end - 1])) end--;
      if (end > start) parts.push({ start, end });
    }
    if (sign === '[' || sign === '{') depth++;
    if (depth === 1 && (sign === ',' || start === 0)) start = match.index + 1;
  }
  return parts;
}

function membersOf(object: string): Map<string, Span> {
  return new Map(
    partsOf(object).map(({ start, end }) => {
      const [label, name] = /^("(?:[^"\\]|\\.)*")\s*:\s*/.exec(object.slice(start, end))!;
      return [JSON.parse(name!) as string, { start: start + label.length, end }];
    }),
  );
}

/** What stands between two parts, for one more. */
function separatorIn(text: string, [first, second]: readonly Span[]): string {
  if (!first) return ',';
  return second
    ? text.slice(first.end, second.start)
    : `,${/\s*$/.exec(text.slice(0, first.start))![0]}`;
}

export function memberOf(object: string, name: string): string | undefined {
  const span = membersOf(object).get(name);
  return span && object.slice(span.start, span.end);
}

/** A member's new text, given its old one. Undefined leaves it as it is, or absent. */
type MemberEdit = (old: string | undefined) => string | undefined;

export function withMembers(object: string, edits: Readonly<Record<string, MemberEdit>>): string {
  const members = membersOf(object);
  const last = [...members.values()].at(-1)?.end ?? object.indexOf('{') + 1;
  let count = members.size;
  const splices = Object.entries(edits).flatMap(([name, edit]): Splice | [] => {
    const span = members.get(name);
    const text = edit(span && object.slice(span.start, span.end));
    if (text === undefined) return [];
    if (span) return { ...span, text };
    const separator = count++ > 0 ? separatorIn(object, partsOf(object)) : '';
    return { start: last, end: last, text: `${separator}${JSON.stringify(name)}:${text}` };
  });
  return spliced(object, splices);
}

/** Sets members to plain values, passing over those that are undefined. */
export const withValues = (object: string, values: Readonly<Record<string, unknown>>): string =>
  withMembers(
    object,
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, () => JSON.stringify(value)]),
    ),
  );

export const itemsOf = (list: string): string[] =>
  partsOf(list).map(({ start, end }) => list.slice(start, end));

/** The list with other items, laid out like its own. */
export function withItems(list: string, edit: (items: string[]) => readonly string[]): string {
  const parts = partsOf(list);
  const old = parts.map(({ start, end }) => list.slice(start, end));
  const items = edit(old);
  if (items.length === parts.length)
    return spliced(
      list,
      parts.map((part, at) => ({ ...part, text: items[at]! })),
    );
  if (items.length === 0) return '[]';
  const [start, end] = [parts[0]?.start ?? 1, parts.at(-1)?.end ?? 1];
  return spliced(list, [{ start, end, text: items.join(separatorIn(list, parts)) }]);
}

/** A list of whole numbers, in JSON or CSV, with as many others in their places. */
export function withNumbers(list: string, numbers: ArrayLike<number>): string {
  let at = 0;
  return list.replace(/-?\d+/g, () => String(numbers[at++]));
}
