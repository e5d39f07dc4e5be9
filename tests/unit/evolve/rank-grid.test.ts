import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cellAt } from '../../../src/evolve/axes.ts';
import { rankedCells } from '../../../src/evolve/rank-grid.ts';

it('gives each sample a cell of its own, in order along both axes', () => {
  const bins = fc.integer({ min: 2, max: 6 });
  const values = fc.uniqueArray(fc.integer(), { minLength: 72, maxLength: 72 });
  const property = fc.property(bins, bins, fc.nat(35), values, (width, height, more, numbers) => {
    const axes = [width, height].map((count) => ({ dimension: 'any', bins: count }));
    const count = Math.min(1 + more, width * height);
    const samples = Array.from({ length: count }, (_, i) => numbers.slice(2 * i, 2 * i + 2));
    const cells = samples.map(rankedCells(axes, samples));
    expect(new Set(cells).size).toBe(count);
    const placed = samples.map((sample, i) => ({ sample, cell: cellAt(axes, cells[i]) }));
    const isOutOfOrder = (a, b) => {
      const axis = a.cell[1] === b.cell[1] ? 0 : 1;
      return a.cell[axis] < b.cell[axis] && a.sample[axis] > b.sample[axis];
    };
    expect(placed.filter((a) => placed.some((b) => isOutOfOrder(a, b)))).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});
