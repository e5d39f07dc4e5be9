import { expect, it } from 'vitest';
import { mergeSuggestion } from '../../../../src/searches/room/merge.ts';

const rows = ['D.#..', '..#.w', '....$'];
const suggestion = ['D...e', '$..##', '...##'];

it('takes everything but what is locked', () => {
  expect(
    mergeSuggestion({ rows, locked: ['..x..', '.....', '....x'] }, suggestion, 'all', null),
  ).toEqual(['D.#.e', '$..##', '...#$']);
});

it('takes only a region', () => {
  expect(mergeSuggestion({ rows }, suggestion, 'all', { x: 3, y: 0, width: 2, height: 2 })).toEqual(
    ['D.#.e', '..###', '....$'],
  );
});

it("takes the walls, and moves the designer's contents out of them", () => {
  expect(mergeSuggestion({ rows }, suggestion, 'walls', null)).toEqual(['D...w', '...##', '..$##']);
});

it('takes the contents', () => {
  expect(mergeSuggestion({ rows }, suggestion, 'contents', null)).toEqual([
    'D.#.e',
    '$.#..',
    '.....',
  ]);
});

it('fits a suggestion from before a resize and a new door', () => {
  const target = { rows: ['..D.', '....', '....', '...D'] };
  expect(mergeSuggestion(target, suggestion, 'all', null)).toEqual([
    '..D.',
    '$..#',
    '...#',
    '...D',
  ]);
});
