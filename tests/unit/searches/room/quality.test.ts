import { describe, expect, it } from 'vitest';
import { runSearch } from '../../../../src/evolve/search.ts';
import { RoomSearch } from '../../../../src/searches/room/room-search.ts';
import { StarterSearch } from '../../../../src/searches/room/starters.ts';
import { summariseRoom } from '../../../../src/searches/room/summary.ts';
import { countOf, faultsOf, qualityOf, wallDistance } from '../../../support/room-quality.mjs';
import {
  axesOf,
  EDD_TARGETS,
  MIXED,
  OPEN,
  OTHER_TARGETS,
  roomOf,
} from '../../../support/rooms.mjs';

const elitesOf = (rows, profile, evaluations) =>
  runSearch(
    new RoomSearch({ target: { rows, follow: 'free' }, axes: axesOf(), profile, seed: 1 }),
    evaluations,
  );

// A third of the budget at which the benchmark measures, so that the tests stay quick.
describe('surprises', () => {
  const targets = [
    ['mixed13x7', MIXED, EDD_TARGETS.mixed13x7.meanFitness - 0.08],
    ['open13x7', OPEN, EDD_TARGETS.open13x7.meanFitness - 0.08],
    ['7x7', OTHER_TARGETS['7x7'], 0.8],
    ['16x10', OTHER_TARGETS['16x10'], 0.8],
  ];

  it.each(targets)('are many, sound and varied on %s', (_, rows, leastFitness) => {
    const elites = elitesOf(rows, 'designer', 33_000);
    const { cells, faults, specks, distinctness, meanFitness } = qualityOf(elites, rows);
    expect(faults).toEqual([]);
    expect(cells).toBeGreaterThanOrEqual(23);
    expect(specks).toBeLessThanOrEqual(0.3);
    expect(distinctness).toBeGreaterThanOrEqual(0.12);
    expect(meanFitness).toBeGreaterThanOrEqual(leastFitness);

    for (const { value } of elites.filter(({ cell }) => cell[1] === 4)) {
      const plain = value.map((row) => row.replaceAll(/[^#]/g, '.'));
      expect([plain.toReversed(), plain.map((row) => [...row].reverse().join(''))]).toContainEqual(
        plain,
      );
    }
  });
});

it('converges as EDD does in the reference profile', () => {
  const { cells, meanFitness } = qualityOf(elitesOf(OPEN, 'reference', 50_000), OPEN);
  expect(cells).toBe(25);
  expect(meanFitness).toBeGreaterThan(EDD_TARGETS.open13x7.meanFitness - 0.02);
});

describe('starters', () => {
  const startersFor = (target, evaluations) =>
    runSearch(new StarterSearch({ target, axes: [], profile: 'designer', seed: 1 }), evaluations);

  it('are six different rooms that live up to their names', () => {
    const rows = roomOf(13, 9, ['D', 0, 4], ['D', 12, 4]);
    const starters = startersFor({ rows }, 30_000);
    const [bendy, straight, small, , big] = starters.map(({ value }) =>
      summariseRoom(value, { rows }, 'designer'),
    );
    expect(starters.map(({ cell }) => cell[0])).toEqual([0, 1, 2, 3, 4, 5]);
    starters.forEach((a, i) =>
      starters
        .slice(i + 1)
        .forEach((b) => expect(wallDistance(a.value, b.value)).toBeGreaterThan(0.1)),
    );
    expect(bendy.counts.turn + bendy.counts.intersection).toBeGreaterThan(
      straight.counts.turn + straight.counts.intersection,
    );
    expect(countOf(straight.patternMap, '-')).toBeGreaterThan(countOf(straight.patternMap, 'C'));
    expect(small.counts.chamber).toBeGreaterThan(big.counts.chamber + 1);
  });

  it('change nothing outside a selection', () => {
    const rows = roomOf(18, 9, ['D', 0, 4], ['D', 17, 4], ['#', 2, 2], ['e', 3, 6], ['$', 16, 8]);
    const region = { x: 5, y: 1, width: 10, height: 7 };
    const outside = (room) =>
      room.map((row, y) => (y < 1 || y > 7 ? row : row.slice(0, 5) + row.slice(15)));
    const starters = startersFor({ rows, region }, 900);
    expect(starters).toHaveLength(6);
    for (const { value } of starters) {
      expect(outside(value)).toEqual(outside(rows));
      expect(value).not.toEqual(rows);
      expect(faultsOf(value, rows)).toEqual([]);
    }
  });

  it('keep an outer wall', () => {
    const wall = '#'.repeat(15);
    const inner = roomOf(13, 7).map((row, y) => (y === 3 ? `D${row}D` : `#${row}#`));
    const outline = (room) => [room[0], room.at(-1), ...room.map((row) => row[0] + row.at(-1))];
    const rows = [wall, ...inner, wall];
    const starters = startersFor({ rows }, 900);
    expect(starters).toHaveLength(6);
    for (const { value } of starters) expect(outline(value)).toEqual(outline(rows));
  });

  it.each([
    [3, 3],
    [5, 30],
    [40, 40],
  ])('fit a room of %ix%i', (width, height) => {
    const rows = roomOf(width, height, ['D', 1, 0], ['D', 0, height - 1]);
    const starters = startersFor({ rows }, 900);
    expect(starters).toHaveLength(6);
    for (const { value } of starters) expect(faultsOf(value, rows)).toEqual([]);
  });
});
