import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Archive } from '../../../src/evolve/archive.ts';
import { cellAt, equalBins, indexOfCell } from '../../../src/evolve/axes.ts';
import { Bandit } from '../../../src/evolve/bandit.ts';
import { Random } from '../../../src/evolve/random.ts';
import { Tournaments } from '../../../src/evolve/selection.ts';

function archiveOf(scores, capacity) {
  const archive = new Archive(1, capacity);
  for (const score of scores)
    if (score > archive.threshold(0)) archive.insert(0, { score, member: score });
  return archive;
}

describe('an archive', () => {
  it('keeps the best, in order', () => {
    const property = fc.property(fc.array(fc.integer()), (scores) => {
      const kept = archiveOf(scores, 4)
        .membersOf(0)
        .map(({ score }) => score);
      expect(kept).toEqual(scores.toSorted((a, b) => b - a).slice(0, 4));
    });
    fc.assert(property, { seed: 1 });
  });

  it('reports a cell once for each new elite', () => {
    const archive = archiveOf([5], 3);
    expect(archive.takeChangedCells()).toEqual([0]);
    archive.insert(0, { score: 4 });
    expect(archive.takeChangedCells()).toEqual([]);
    archive.insert(0, { score: 6 });
    expect(archive.takeChangedCells()).toEqual([0]);
  });
});

it('numbers cells both ways, and bins evenly', () => {
  const axes = [3, 4, 2].map((bins) => ({ dimension: 'any', bins }));
  for (let index = 0; index < 24; index++)
    expect(indexOfCell(axes, cellAt(axes, index))).toBe(index);
  expect([-1, 0, 0.19, 0.2, 0.6, 1, 2].map((value) => equalBins(value, 5))).toEqual([
    0, 0, 0, 1, 3, 4, 4,
  ]);
});

it('holds tournaments that the fitter win more often', () => {
  const parents = [];
  new Tournaments(new Random(1)).select(archiveOf([1, 2, 3, 4, 5, 6, 7, 8], 8), 1000, parents);
  const wins = (wanted) => parents.filter((parent) => parent === wanted).length;
  expect(wins(8)).toBeGreaterThan(wins(5));
  expect(wins(5)).toBeGreaterThan(wins(2));
});

it('favours the option that is rewarded, without dropping the others', () => {
  const bandit = new Bandit([1, 1, 1]);
  const random = new Random(1);
  const chosen = [0, 0, 0];
  for (let i = 0; i < 10_000; i++) {
    const option = bandit.choose(random);
    chosen[option]++;
    if (option === 1) bandit.reward(option, 1);
  }
  expect(chosen[1]).toBeGreaterThan(6000);
  expect(Math.min(...chosen)).toBeGreaterThan(1000);
});
