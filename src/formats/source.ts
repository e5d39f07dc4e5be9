import type { Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';
import { placeIn } from './decode.ts';

/** A file's content, decoded and parsed once for all formats to look at. */
export interface Source {
  /** The file's name without its extension, for content that does not name itself. */
  readonly title: string;
  readonly text: string;
  /** Undefined unless the text is a JSON object or array. */
  readonly json: unknown;
}

export interface Format {
  /** What such a file is, to complete "Undercroft opens …". */
  readonly description: string;
  recognises(source: Source): boolean;
  /** Throws an InputError that names the place and the cause. */
  read(source: Source): Dungeon;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Engines word syntax errors differently, and only some give a position. */
function describeSyntaxError(text: string, message: string): string {
  const position = / (?:in JSON )?at position (\d+)/.exec(message);
  const offset = Number(position?.[1]);
  if (offset >= text.length || /end of (JSON|data)|EOF/.test(message))
    return `${placeIn(text, text.length)}: the JSON breaks off, so the file is incomplete`;
  if (position)
    return `${placeIn(text, offset)}: not valid JSON (${message.slice(0, position.index)})`;
  return `not valid JSON (${message.replace(' is not valid JSON', '').replace(/[\s\p{Cc}]+/gu, ' ')})`;
}

export function parseJson(text: string): unknown {
  const trimmed = text.trimEnd();
  try {
    return JSON.parse(trimmed);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new InputError(describeSyntaxError(trimmed, error.message));
  }
}

export const sourceOf = (text: string, title: string): Source => ({
  title,
  text,
  json: /^\s*[{[]/.test(text) ? parseJson(text) : undefined,
});
