import type { Dungeon } from '../../model/dungeon.ts';
import { findTiles, isOnOutline } from '../../model/grid.ts';
import { DOOR, ENEMY, FLOOR, TREASURE, WALL } from '../../model/tiles.ts';
import { fitsOneRoom } from '../grid/cut.ts';
import type { Meaning } from '../grid/meanings.ts';
import type { Format, Reading, Source } from '../source.ts';
import { cellsOf } from '../text/cells.ts';
import { linesOf } from '../text/lines.ts';
import { readCells } from '../text/read.ts';

const DIGITS: readonly Meaning[] = [FLOOR, WALL, TREASURE, ENEMY, DOOR, DOOR, 'start'];

function readMap(source: Source, reading: Reading): Dungeon {
  const lines = linesOf(source);
  const cells = cellsOf(lines);
  const fives = findTiles(lines.rows, (digit: string) => digit === '5');
  // Later versions of EDD write 5 for a boss, and 6 for the hero.
  const isEntrance =
    fives.length === 1 && isOnOutline(lines.rows, fives[0]!) && !source.text.includes('6');
  if (!isEntrance && fives.length > 0) reading.note('The digit 5 is read as a boss: an enemy.');
  const meanings = isEntrance ? DIGITS : DIGITS.with(5, ENEMY);
  // Old files have doors away from the edge. They stay, for the checks to report.
  const mapping = new Map([
    ...meanings.map((meaning, digit) => [String(digit), meaning] as const),
    ...reading.mapping,
  ]);
  const dungeon = readCells(source.title, cells, () => ({}), { ...reading, mapping });
  if (!isEntrance || mapping.get('5') !== DOOR || !fitsOneRoom(lines.rows)) return dungeon;
  return { ...dungeon, start: { room: dungeon.rooms[0]!.id, ...fives[0]! } };
}

/** A room of the Evolutionary Dungeon Designer. Without a door, digits could be anyone's. */
export const eddMapFormat: Format = {
  description: 'EDD rooms (.map)',
  recognises: ({ name, text }) =>
    !/[^0-6\s]|\d[ \t]+\d/.test(text) && (/[45]/.test(text) || /\.map$/i.test(name)),
  read: readMap,
};
