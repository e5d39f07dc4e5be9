import { describe, expect, it } from 'vitest';
import { summariseRoom } from '../../../../src/searches/room/summary.ts';
import reference from '../../../fixtures/edd-rooms.json';

describe("the reference profile against EDD's own values", () => {
  it.each(reference.rooms)('agrees on room $id', (expected) => {
    const actual = summariseRoom(expected.rows, { rows: expected.target }, 'reference');
    expect(actual.feasible).toBe(expected.feasible);
    expect(actual.patternMap).toEqual(expected.patternMap);
    // EDD counts some unguarded treasure as guarded.
    expect(actual.counts).toEqual({ ...expected.counts, guardedTreasure: expect.any(Number) });
    for (const [name, value] of Object.entries(expected.dimensions)) {
      if (value === null) expect(actual.dimensions[name], name).toBeNaN();
      else expect(Math.abs(actual.dimensions[name] - value), name).toBeLessThan(1e-6);
    }
    // With several dead ends, EDD disagrees with itself.
    expect(Math.abs(actual.fitness - expected.fitness)).toBeLessThan(
      expected.counts.deadEnd > 1 ? 2e-4 : 1e-6,
    );
  });
});
