import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  drawnAreaOf,
  floodFrom,
  lineBetween,
  regionBetween,
  rimOf,
  slideInto,
  withReflections,
} from '../../../src/model/shapes.ts';

const anyPoint = fc.record({
  x: fc.integer({ min: -70, max: 70 }),
  y: fc.integer({ min: -70, max: 70 }),
});

test('a line joins its ends side to side, and stays within a tile of the true line', () => {
  fc.assert(
    fc.property(anyPoint, anyPoint, (from, to) => {
      const line = lineBetween(from, to);
      const [across, down] = [to.x - from.x, to.y - from.y];
      expect([line[0], line.at(-1)]).toEqual([from, to]);
      line.slice(1).forEach(({ x, y }, index) => {
        expect(Math.abs(x - line[index].x) + Math.abs(y - line[index].y)).toBe(1);
        const distance = ((x - from.x) * down - (y - from.y) * across) / Math.hypot(across, down);
        expect(Math.abs(distance)).toBeLessThan(0.71);
      });
    }),
    { seed: 1 },
  );
});

test('a flood does not leak through corners or past the edge', () => {
  const rows = ['_.#', '.#.', '#..'];
  expect(floodFrom(rows, { x: 2, y: 2 })).toHaveLength(3);
  expect(floodFrom(rows, { x: 0, y: 0 })).toEqual([{ x: 0, y: 0 }]);
  expect(floodFrom(rows, { x: -1, y: 0 })).toEqual([]);
});

test('a region is cut to the room', () => {
  const rows = ['....', '....', '....'];
  const region = regionBetween(rows, { x: 9, y: 1 }, { x: 2, y: -4 });
  expect(region).toEqual({ x: 2, y: 0, width: 2, height: 2 });
  expect(regionBetween(rows, { x: 4, y: 0 }, { x: 6, y: 2 })).toBeNull();
});

test('a rectangle slides into a room, and is cropped only if it must be', () => {
  const slid = slideInto({ x: 3, y: -1, width: 2, height: 9 }, { width: 4, height: 3 });
  expect(slid).toEqual({ x: 2, y: 0, width: 2, height: 3 });
});

test('a rim leaves out the inside', () => {
  expect(rimOf({ x: 1, y: 1, width: 4, height: 3 })).toHaveLength(10);
});

test('two mirrors give four tiles', () => {
  const mirrors = { leftRight: true, topBottom: true };
  const points = withReflections([{ x: 1, y: 0 }], { width: 5, height: 4 }, mirrors);
  expect(points.map(({ x, y }) => `${x},${y}`)).toEqual(['1,0', '3,0', '1,3', '3,3']);
});

test('the drawn area of a room leaves out the void around it, and not the void within', () => {
  const rows = ['______', '__._#_', '_.____', '______'];
  expect(drawnAreaOf(rows)).toEqual({ x: 1, y: 1, width: 4, height: 2 });
  expect(drawnAreaOf(['___', '___'])).toEqual({ x: 0, y: 0, width: 3, height: 2 });
});
