import type { Point } from '../../model/grid.ts';
import type { PropertyValue } from '../../model/tiles.ts';

const LONGEST_NAME = 60;
const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n' };

/** Values by name, each already in Godot's notation. Undefined ones are left out. */
export type Fields = Readonly<Record<string, string | number | boolean | undefined>>;

/** Godot's strings cannot hold a zero or half a surrogate pair. */
export const text = (value: string): string =>
  `"${value
    .replaceAll(/[\0\p{Cs}]/gu, '\ufffd')
    .replaceAll(
      /["\\\p{Cc}]/gu,
      (character) =>
        ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )}"`;

export function literal(value: PropertyValue, isFloat = false): string {
  if (typeof value === 'string') return text(value);
  const needsPoint = isFloat || (typeof value === 'number' && !Number.isSafeInteger(value));
  return needsPoint && /^-?\d+$/.test(`${value}`) ? `${value}.0` : `${value}`;
}

export const vector = ({ x, y }: Point): string => `Vector2(${x}, ${y})`;
export const wholeVector = ({ x, y }: Point): string => `Vector2i(${x}, ${y})`;
export const faded = (alpha: number): string | undefined =>
  alpha === 1 ? undefined : `Color(1, 1, 1, ${alpha})`;

const assignments = (fields: Fields, sign: string): string[] =>
  Object.entries(fields).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}${sign}${value}`,
  );

export const section = (tag: string, attributes: Fields, fields: Fields = {}): string =>
  [`[${[tag, ...assignments(attributes, '=')].join(' ')}]`, ...assignments(fields, ' = '), ''].join(
    '\n',
  );

export const sceneFile = (sections: readonly string[]): string =>
  [section('gd_scene', { format: 3 }), ...sections].join('\n');

/** Hands out each wished name once, and then with a number. */
function uniqueNames(taken: readonly string[], separator: string): (wish: string) => string {
  const counts = new Map(taken.map((name) => [name, 1]));
  return (wish) => {
    let name = wish;
    while (counts.has(name)) {
      counts.set(wish, counts.get(wish)! + 1);
      name = `${wish}${separator}${counts.get(wish)}`;
    }
    counts.set(name, 1);
    return name;
  };
}

/** Valid names for the children of one node. */
export function nodeNamer(taken: readonly string[] = []) {
  const unique = uniqueNames(taken, ' ');
  return (wish: string, fallback: string): string => {
    const plain = wish.replaceAll(/[.:@/"%\\\s\p{Cc}\p{Cs}]+/gu, ' ').trim();
    return unique(Array.from(plain).slice(0, LONGEST_NAME).join('').trimEnd() || fallback);
  };
}

/** Godot refuses a name that is not an ASCII identifier, and hides one that begins with "_". */
export function metadata(values: Fields): Fields {
  const isValid = (name: string): boolean => /^[a-z]\w*$/i.test(name);
  const unique = uniqueNames(Object.keys(values).filter(isValid), '_');
  const mended = (name: string): string =>
    unique(
      name
        .normalize('NFKD')
        .replaceAll(/\p{M}/gu, '')
        .replaceAll(/\W+/g, '_')
        .replace(/^(?![a-z])_*/i, 'p_'),
    );
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      `metadata/${isValid(name) ? name : mended(name)}`,
      value,
    ]),
  );
}
