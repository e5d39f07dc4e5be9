import type { Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';
import { validateRows } from '../model/validate.ts';
import type { Format, Source } from './source.ts';

/** Drops only what all rows share: trimming each would shift a shape that is drawn with spaces. */
function withoutIndent(rows: string[]): string[] {
  const indent = rows.reduce((least, row) => Math.min(least, row.search(/\S/)), Infinity);
  return rows.map((row) => row.slice(indent));
}

function readRoomText({ text, title }: Source): Dungeon {
  const lines = text.split('\n').map((line) => line.trimEnd());
  const filled = [...lines.keys()].filter((index) => lines[index] !== '');
  const [first = 0] = filled;
  const rows = withoutIndent(lines.filter(Boolean));
  validateRows(rows, 'the room', (y) => `line ${filled[y]! + 1}`);
  const gap = lines.indexOf('', first);
  if (gap >= 0 && gap < filled.at(-1)!)
    throw new InputError(`line ${gap + 1}: a blank line between rows, but a text file is one room`);
  const room = { id: 'r1', name: title, x: 0, y: 0, rows };
  return { name: title, start: null, exit: null, rooms: [room], links: [], keys: [] };
}

/** One room, a row of tiles to a line. */
export const textFormat: Format = {
  description: 'one room as rows of text',
  recognises: ({ json, text }) => json === undefined && !/^\s*</.test(text),
  read: readRoomText,
};
