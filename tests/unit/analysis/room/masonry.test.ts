import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RoomAnalyser } from '../../../../src/analysis/room/analyser.ts';
import { Masonry } from '../../../../src/analysis/room/craft/masonry.ts';
import { countWallLines } from '../../../../src/analysis/room/craft/wall-lines.ts';
import { roomOf, transposed } from '../../../support/rooms.mjs';

const countChanges = (lines) => lines.slice(1).filter((line, at) => line !== lines[at]).length;

it('counts the lines between unlike rows and unlike columns, at any width', () => {
  const side = fc.integer({ min: 3, max: 64 });
  const wall = fc.tuple(fc.constant('#'), fc.nat(63), fc.nat(63), side, side);
  fc.assert(
    fc.property(side, side, fc.array(wall, { maxLength: 6 }), (width, height, patches) => {
      const rows = roomOf(width, height, ...patches);
      const { board, walls } = RoomAnalyser.of(rows);
      expect(countWallLines(board, walls)).toBe(
        countChanges(rows) + countChanges(transposed(rows)),
      );
    }),
    { seed: 1 },
  );
});

it('prefers walls that line up in a large room', () => {
  const tidinessOf = (...corners) => {
    const rows = roomOf(20, 20, ...corners.map(([x, y]) => ['#', x, y, 3, 3]));
    const room = RoomAnalyser.of(rows);
    return new Masonry(room, room).tidiness();
  };
  const inLine = tidinessOf([1, 1], [6, 1], [11, 1], [1, 6], [6, 6]);
  const strewn = tidinessOf([1, 1], [6, 2], [11, 3], [2, 7], [7, 8]);
  expect(inLine - strewn).toBeGreaterThan(0.05);
});
