import { InputError } from '../model/input-error.ts';
import { quoted } from '../model/wording.ts';
import { placeIn } from './decode.ts';
import { checkDepth, checkPartCount } from './limits.ts';

/** How far into a file the JSON may begin. */
const HEAD_LENGTH = 10_000;

/** The end of the comment that begins here, or `at` if none does. */
function endOfComment(text: string, at: number): number {
  const closer = text.startsWith('//', at) ? '\n' : text.startsWith('/*', at) ? '*/' : '';
  if (closer === '') return at;
  const end = text.indexOf(closer, at + 2);
  return end < 0 ? text.length : end + closer.length;
}

function endOfString(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  return text.length;
}

type Span = readonly [start: number, end: number];

/** Holds the text to the limits, and finds its comments and the commas that end a list. */
function scan(text: string): Span[] {
  const extras: Span[] = [];
  let [depth, parts, comma, last] = [0, 0, -1, ''];
  for (let at = 0; at < text.length;) {
    const [start, character] = [at++, text[at - 1]!];
    if (character <= ' ') continue;
    if (character === '/' && endOfComment(text, start) > start) {
      at = endOfComment(text, start);
      extras.push([start, at]);
      checkPartCount(++parts, 'lists and objects');
      continue;
    }
    if (character === '"') at = endOfString(text, start);
    else if (character === '{' || character === '[') {
      checkDepth(text, start, ++depth);
      checkPartCount(++parts, 'lists and objects');
    } else if (character === '}' || character === ']') {
      depth--;
      if (comma >= 0) extras.push([comma, comma + 1]);
    }
    comma = character === ',' && last !== '[' && last !== '{' ? start : -1;
    last = character;
  }
  return extras.sort((a, b) => a[0] - b[0]);
}

/** Spaces take their place, so that offsets stay as they are. */
function without(text: string, spans: readonly Span[]): string {
  const pieces = spans.map(
    ([start, end], index) =>
      text.slice(spans[index - 1]?.[1] ?? 0, start) + ' '.repeat(end - start),
  );
  return pieces.join('') + text.slice(spans.at(-1)?.[1] ?? 0);
}

/** What people and other languages write, and JSON does not allow. */
const HABITS: readonly (readonly [RegExp, string])[] = [
  [/^[“”„‘’]/, 'a curly quote, as word processors make them. Use "'],
  [/^'/, 'a single quote. Use "'],
  [/^#/, 'a comment after #. Begin it with //'],
  [/^(<{7}|={7}|>{7})/, 'the mark of a merge conflict. Resolve it first'],
  [/^(True|False|None|NaN|-?Infinity|undefined)\b/, 'a value of another language'],
  [/^(?!true|false|null)[A-Za-z_$][\w$]*\s*:/, 'a name without quotes'],
  [/^[\u00a0\u200b\ufeff]/, 'an invisible character, such as a no-break space'],
];

/** The first such habit outside the strings. Only some engines tell where they stopped. */
function describeHabit(text: string, plain: string): string | undefined {
  const marks = /[^\d \n\t,:.+{}[\]-][\w$]*/g;
  for (let mark = marks.exec(plain); mark; mark = marks.exec(plain)) {
    const at = mark.index;
    const habit = HABITS.find(([pattern]) => pattern.test(plain.slice(at, at + 80)));
    if (habit) return `${placeIn(text, at)}: not valid JSON (${habit[1]})`;
    if (plain[at] === '"') marks.lastIndex = endOfString(plain, at);
    else if (!/^(true|false|null|e\d*)$/i.test(mark[0])) return undefined;
  }
  return undefined;
}

/** Engines word syntax errors differently, and only some give a position. */
function describeSyntaxError(text: string, plain: string, message: string): string {
  const position = / (?:in JSON )?at position (\d+)/.exec(message);
  const offset = Number(position?.[1]);
  if (offset >= plain.length || /end of (JSON|data)|EOF/.test(message))
    return `${placeIn(text, plain.length)}: the JSON breaks off, so the file is incomplete`;
  const habit = describeHabit(text, position ? plain.slice(0, offset + 80) : plain);
  if (habit) return habit;
  if (position)
    return `${placeIn(text, offset)}: not valid JSON (${message.slice(0, position.index)})`;
  return `not valid JSON (${message.replace(' is not valid JSON', '').replace(/[\s\p{Cc}]+/gu, ' ')})`;
}

/** Takes comments and trailing commas, as files kept by hand have them. */
export function parseJson(text: string, note?: (sentence: string) => void): unknown {
  const extras = scan(text);
  const comment = extras.find(([start]) => text[start] === '/');
  if (comment) note?.(`Left out the comments, the first at ${placeIn(text, comment[0])}.`);
  const plain = without(text, extras).trimEnd();
  try {
    return JSON.parse(plain);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new InputError(describeSyntaxError(text, plain, error.message));
  }
}

/** Whether the text is meant as JSON. It throws if other words stand before an object. */
export function isJson(text: string): boolean {
  let at = 0;
  for (; /\s/.test(text[at] ?? '') || endOfComment(text, at) > at;)
    at = Math.max(at + 1, endOfComment(text, at));
  const head = text.slice(at, at + HEAD_LENGTH);
  // A title may be in brackets, and a map may have one for its first tile.
  if (/^[{[]/.test(head)) return !/^(\[\p{L}[^\n"]*\] *\n|.[#.]{2})/u.test(head);
  const start = head.search(/\{\s*"[^"\n]{1,80}"\s*:/);
  if (start < 0) return false;
  const before = quoted(head.slice(0, start).trim());
  throw new InputError(`${placeIn(text, at)}: ${before} stands before the JSON. Remove it`);
}
