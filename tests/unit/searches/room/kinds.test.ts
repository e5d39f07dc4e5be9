import { expect, test } from 'vitest';
import { PROFILE_NAMES, runSearch } from '../../../../src/evolve/search.ts';
import { RoomSearch } from '../../../../src/searches/room/room-search.ts';
import { axesOf } from '../../../support/rooms.mjs';

const ROWS = [
  '!..#..D..#..$',
  '.w.#.....#.o.',
  '.O.#..^..#...',
  '#.###...###.#',
  'D...........D',
  '...#..w..#.O.',
  '##.#..!..#.##',
];

const search = (rows, profile) =>
  runSearch(new RoomSearch({ target: { rows }, axes: axesOf(), profile, seed: 1 }), 3000);

const byRole = (rows) => rows.map((row) => row.replaceAll(/[wbom]/g, 'e').replaceAll('!', '$'));

test.each(PROFILE_NAMES)('%s treats the tiles of the game by role', (profile) => {
  const found = (rows) => search(rows, profile).map(({ value }) => byRole(value));
  expect(found(ROWS)).toEqual(found(byRole(ROWS)));
});

test("suggestions keep the designer's mix of kinds, traps and portals", () => {
  const texts = search(ROWS, 'designer').map(({ value }) => value.join(''));
  const count = (tile) => texts.join('').split(tile).length - 1;
  expect(texts.join('')).not.toMatch(/[ebm]/);
  expect([count('^'), count('O')]).toEqual([texts.length, 2 * texts.length]);
  expect(count('w') / (count('w') + count('o'))).toBeCloseTo(2 / 3, 0.7);
  expect(count('!') / (count('!') + count('$'))).toBeCloseTo(2 / 3, 0.7);
});
