import { expect, test } from 'vitest';
import { fitToRange, parseNumber } from '../../../../src/ui/kit/numbers.ts';

test.each([
  ['1,5', 1.5],
  [' 1.5 ', 1.5],
  [',25', 0.25],
  ['−3', -3],
  ['', null],
  ['1.000,5', null],
  ['0x10', null],
  ['12 tiles', null],
])('reads "%s" as %s', (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

test('settles on a step within the range, without binary dust', () => {
  const range = { min: 0, max: 1, step: 0.1 };
  expect([0.31, -2, 7].map((value) => fitToRange(value, range))).toEqual([0.3, 0, 1]);
});
