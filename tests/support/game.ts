import fc from 'fast-check';
import { parseMiniDungeons } from '../../src/formats/minidungeons.ts';

/** A level from MiniDungeons rows, given without their border. Coordinates count the border. */
export function walledLevel(...rows) {
  const edge = 'X'.repeat(rows[0].length + 2);
  return parseMiniDungeons([edge, ...rows.map((row) => `X${row}X`), edge].join('\n'));
}

const SIDE = 6;

/** Crowded levels with every kind of tile. The exit may be out of reach. */
export const anyLevel = fc
  .record({
    tiles: fc.array(fc.constantFrom(...'              XXXXXXTTPtMMRbom'), {
      minLength: SIDE ** 2,
      maxLength: SIDE ** 2,
    }),
    places: fc.uniqueArray(fc.nat(SIDE ** 2 - 1), { minLength: 4, maxLength: 4 }),
    singles: fc.constantFrom('He', 'He', 'Hepp'),
  })
  .map(({ tiles, places, singles }) => {
    const text = tiles.map((tile, at) => singles[places.indexOf(at)] ?? tile).join('');
    return walledLevel(...text.match(new RegExp(`.{${SIDE}}`, 'g')));
  });
