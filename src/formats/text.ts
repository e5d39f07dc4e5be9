import type { Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';
import { validateRows } from '../model/validate.ts';
import type { Format, Source } from './source.ts';

function readRoomText({ text, title }: Source): Dungeon {
  const lines = text.split('\n').map((line) => line.trim());
  const first = lines.findIndex(Boolean);
  const rows = lines.slice(first, lines.findLastIndex(Boolean) + 1);
  const lineOf = (y: number): string => `line ${first + y + 1}`;
  const gap = rows.indexOf('');
  if (gap >= 0)
    throw new InputError(`${lineOf(gap)}: a blank line between rows, but a text file is one room`);
  validateRows(rows, 'the room', lineOf);
  const room = { id: 'r1', name: title, x: 0, y: 0, rows };
  return { name: title, start: null, exit: null, rooms: [room], links: [], keys: [] };
}

/** One room, a row of tiles to a line. */
export const textFormat: Format = {
  description: 'one room as rows of text',
  recognises: ({ json, text }) => json === undefined && !/^\s*</.test(text),
  read: readRoomText,
};
