import type { Dungeon } from '../../model/dungeon.ts';
import { findTiles, isOnOutline } from '../../model/grid.ts';
import { DOOR, ENEMY, FLOOR, TREASURE, WALL } from '../../model/tiles.ts';
import { fitsOneRoom } from '../grid/cut.ts';
import type { Meaning } from '../grid/meanings.ts';
import type { Format, Reading, Source } from '../source.ts';
import { gridsOf, refuseShortRow } from '../text/cells.ts';
import { pageOf } from '../text/page.ts';
import { readGrids } from '../text/read.ts';

const DIGITS: readonly Meaning[] = [FLOOR, WALL, TREASURE, ENEMY, DOOR, DOOR, 'start'];

function readMap(source: Source, reading: Reading): Dungeon {
  const grids = gridsOf(source);
  grids.forEach(refuseShortRow);
  const rows = grids.flatMap(({ lines }) => lines.rows);
  const fives = findTiles(rows, (digit: string) => digit === '5');
  // Later versions of EDD write 5 for a boss, and 6 for the hero.
  const isEntrance =
    fives.length === 1 && isOnOutline(rows, fives[0]!) && !rows.some((row) => row.includes('6'));
  if (!isEntrance && fives.length > 0) reading.note('The digit 5 is read as a boss: an enemy.');
  const meanings = isEntrance ? DIGITS : DIGITS.with(5, ENEMY);
  // Old files have doors away from the edge. They stay, for the checks to report.
  const mapping = new Map([
    ...meanings.map((meaning, digit) => [String(digit), meaning] as const),
    ...reading.mapping,
  ]);
  const dungeon = readGrids(source.title, grids, new Map(), { ...reading, mapping });
  if (!isEntrance || mapping.get('5') !== DOOR || grids.length > 1 || !fitsOneRoom(rows))
    return dungeon;
  return { ...dungeon, start: { room: dungeon.rooms[0]!.id, ...fives[0]! } };
}

/** A room of the Evolutionary Dungeon Designer. Without a door, digits could be anyone's. */
export const eddMapFormat: Format = {
  description: 'EDD rooms (.map)',
  recognises(source) {
    const rows = pageOf(source).grids.flatMap((lines) => lines.rows);
    const isDigits = rows.every((row) => !/[^0-6]/.test(row));
    return isDigits && (rows.some((row) => /[45]/.test(row)) || /\.map$/i.test(source.name));
  },
  read: readMap,
};
