import { describe, expect, it } from 'vitest';
import { OFF_GRID } from '../../../src/evolve/axes.ts';
import { GridSearch } from '../../../src/evolve/grid-search.ts';
import { runSearch } from '../../../src/evolve/search.ts';

/** Whole numbers below 100, binned by size. The best of a cell ends in the target's digit. */
function digitSearch(target, extras = {}, bins = 5) {
  const options = { target, axes: [{ dimension: 'size', bins }], profile: 'designer', seed: 1 };
  return new GridSearch(options, ({ target: digit, axes }, random) => {
    const examine = (number) => ({
      number,
      score: 10 - Math.abs((number % 10) - digit),
      cell: number < 100 ? Math.floor((number * axes[0].bins) / 100) : OFF_GRID,
    });
    return {
      obstacle: digit > 9 ? 'Not a digit.' : null,
      propose: () => examine(random.below(120)),
      examine,
      describe: ({ number, score }) => ({ value: number, fitness: score, score: 1, note: '' }),
      distance: (a, b) => 2 * Math.abs(a.number - b.number),
      ...extras,
    };
  });
}

const valuesOf = (elites) => elites.map(({ value }) => value);

describe('GridSearch', () => {
  it('keeps the best of each cell, and reports each change once', () => {
    const search = digitSearch(7, {}, 10);
    expect(valuesOf(runSearch(search, 2000))).toEqual([7, 17, 27, 37, 47, 57, 67, 77, 87, 97]);
    expect(runSearch(search, 3000)).toEqual([]);
    expect(search.status()).toMatchObject({ evaluations: 3000, quality: 100 });
  });

  it('carries its elites over to a new target and new axes', () => {
    const search = digitSearch(7);
    const before = valuesOf(runSearch(search, 2000));
    search.setTarget(2);
    expect(search.takeChanges()).toMatchObject(before.map((value) => ({ value, fitness: 5 })));
    search.setAxes([{ dimension: 'size', bins: 10 }]);
    expect(search.takeChanges().map(({ cell }) => cell[0])).toEqual(
      before.map((value) => Math.floor(value / 10)),
    );
  });

  it('gathers round the focus', () => {
    const search = digitSearch(7);
    search.setFavourites({ locked: [], focus: 47 });
    expect(valuesOf(runSearch(search, 2000))).toEqual([19, 39, 47, 60, 80]);
  });

  it('offers nothing to the grid until a generation is complete', () => {
    const search = digitSearch(7, { generation: 100 });
    expect(runSearch(search, 99)).toEqual([]);
    expect(runSearch(search, 100)).toHaveLength(5);
  });

  it('keeps elites apart that crowd one another', () => {
    const crowding = (a, b) => (a.number % 10 === b.number % 10 ? 9 : 0);
    const digits = valuesOf(runSearch(digitSearch(5, { crowding }), 2000)).map((n) => n % 10);
    expect(new Set(digits).size).toBe(5);
  });

  it('does nothing while there is an obstacle', () => {
    const search = digitSearch(12);
    search.adopt([5]);
    expect(runSearch(search, 100)).toEqual([]);
    expect(search.status()).toMatchObject({ evaluations: 0, obstacle: 'Not a digit.' });
    expect(search.appraise(5)).toMatchObject({ value: 5, cell: null });
  });
});
