import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { RoomAnalyser } from '../../../../src/analysis/room/analyser.ts';
import { layoutOf } from '../../../../src/analysis/room/bits/layout.ts';
import { tilesOf } from '../../../../src/analysis/room/bits/plane.ts';
import { Reflections } from '../../../../src/analysis/room/bits/reflect.ts';
import { RoomFitness } from '../../../../src/analysis/room/fitness.ts';
import { deriveGoals } from '../../../../src/analysis/room/goals.ts';
import { anyRows } from '../../../support/room-arbitraries.ts';
import { placesOf, regionFinder } from '../../../support/room-quality.mjs';

const seeded = { seed: 1, numRuns: 150 };

const placesIn = ({ board }, plane) =>
  Array.from(tilesOf(plane), (tile) => Object.values(board.pointOf(tile)));

describe('bit planes, at every width', () => {
  it('reach the tiles that a plain flood fill reaches', () => {
    const property = fc.property(anyRows('..#', 64), (rows) => {
      const room = RoomAnalyser.of(rows);
      const regionOf = regionFinder(rows);
      const entered = placesOf(rows, (tile) => tile === 'D').map(regionOf);
      const expected = placesOf(rows, (tile) => tile !== '#').filter((place) =>
        entered.includes(regionOf(place)),
      );
      expect(placesIn(room, room.reached())).toEqual(expected);
    });
    fc.assert(property, seeded);
  });

  it('mirror as the rows do', () => {
    const property = fc.property(anyRows('.#', 64), (rows) => {
      const room = RoomAnalyser.of(rows);
      const across = rows.map((row) => [...row].reverse().join(''));
      const expected = [across, rows.toReversed(), across.toReversed()].map(
        (image) => RoomAnalyser.of(image).walls,
      );
      expect(new Reflections(room.board).of(room.walls)).toEqual(expected);
    });
    fc.assert(property, seeded);
  });
});

describe('an analyser that is used again', () => {
  it('scores as a fresh one does, and never above the ceiling', () => {
    const property = fc.property(anyRows(), fc.nat(), (rows, shift) => {
      const inner = (row) => row.slice(1, -1);
      const other = rows.map(
        (row, y) => row[0] + inner(rows[(y + shift) % rows.length]) + row.at(-1),
      );
      const used = RoomAnalyser.of(other);
      const goals = deriveGoals(used);
      const fitness = new RoomFitness(used, goals);
      fitness.exact();
      used.load(layoutOf(used.board, rows));
      expect(fitness.exact()).toBe(new RoomFitness(RoomAnalyser.of(rows), goals).exact());
      expect(fitness.ceiling()).toBeGreaterThanOrEqual(fitness.exact() - 1e-12);
    });
    fc.assert(property, seeded);
  });
});
