import { expect, test } from 'vitest';
import { nameTags } from '../../../../src/ui/dungeon/canvas/name-tags.ts';

const ROOM = { id: 'a', name: '', x: 10, y: 20, rows: ['...D...', '.......', '.......'] };

/** A letter is half a tile wide. */
const tagsFor = (name, markers = []) =>
  nameTags(ROOM, name, { zoom: 10, measure: (text) => 5 * text.length, markers, markerSize: 2 });

test('a short name stands beside the door', () => {
  expect(tagsFor('Crypt')).toEqual([{ text: 'Crypt', at: { x: 10, y: 20 } }]);
});

test('a longer one is whole, across the middle of the wall', () => {
  expect(tagsFor('Embalming Room')).toEqual([{ text: 'Embalming Room', at: { x: 10, y: 20 } }]);
  expect(tagsFor('Old Vestry')[0].at.x).toBe(11);
});

test('it parts round a padlock on that wall', () => {
  expect(tagsFor('Old Vestry', [{ x: 13, y: 19 }])).toEqual([
    { text: 'Old', at: { x: 11, y: 20 } },
    { text: 'Vestry', at: { x: 14.5, y: 20 } },
  ]);
});

test('too long for that, it goes below the door, and not for a padlock elsewhere', () => {
  expect(tagsFor('Embalming Room', [{ x: 13, y: 19 }])[0].at.y).toBeCloseTo(22.4);
  expect(
    tagsFor('Embalming Room', [
      { x: 13, y: 14 },
      { x: 20, y: 19 },
    ])[0].at.y,
  ).toBe(20);
});

test('one wider than the room takes two lines, and only then is cut short', () => {
  const texts = (name) => tagsFor(name).map(({ text }) => text);
  expect(texts('Hall of the Mountain King')).toEqual(['Hall of the', 'Mountain King']);
  expect(texts('W'.repeat(40))).toEqual([`${'W'.repeat(16)}…`]);
});
