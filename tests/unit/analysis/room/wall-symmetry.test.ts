import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RoomAnalyser } from '../../../../src/analysis/room/analyser.ts';
import { intricacy } from '../../../../src/analysis/room/dimensions/spatial.ts';
import { MIRRORS } from '../../../../src/analysis/room/wall-symmetry.ts';
import { roomOf } from '../../../support/rooms.mjs';
import { STYLES } from '../../../support/styles.mjs';

it('ranks the symmetries as they strike the eye', () => {
  const valueOf = (...corners) =>
    RoomAnalyser.of(roomOf(11, 9, ...corners.map(([x, y]) => ['#', x, y, 2, 2]))).wallSymmetry()
      .value;
  const [topLeft, topRight, bottomLeft, bottomRight] = [
    [1, 1],
    [8, 1],
    [1, 6],
    [8, 6],
  ];
  expect([
    valueOf(topLeft),
    valueOf(topLeft, bottomRight),
    valueOf(topLeft, bottomLeft),
    valueOf(topLeft, topRight),
    valueOf(topLeft, topRight, bottomLeft, bottomRight),
  ]).toEqual([0, 0.5, 0.65, 0.8, 1]);
});

it('names a symmetry that can be drawn, whatever the outline', () => {
  const row = fc.string({
    unit: fc.constantFrom('.', '.', '_', '_', '#'),
    minLength: 4,
    maxLength: 4,
  });
  const property = fc.property(fc.array(row, { minLength: 3, maxLength: 4 }), (rows) => {
    expect(MIRRORS).toContain(RoomAnalyser.of(rows).wallSymmetry().mirror);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('reads a pillared hall as far simpler than a maze', () => {
  const [hall, maze] = [STYLES.temple, STYLES.warren].map((rows) =>
    intricacy(RoomAnalyser.of(rows)),
  );
  expect(hall).toBeLessThan(0.35);
  expect(maze).toBeGreaterThan(0.75);
});
