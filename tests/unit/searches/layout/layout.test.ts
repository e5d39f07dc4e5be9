import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkDungeon } from '../../../../src/analysis/dungeon/check.ts';
import { Random } from '../../../../src/evolve/random.ts';
import { runSearch } from '../../../../src/evolve/search.ts';
import { placeOf } from '../../../../src/model/dungeon.ts';
import { stepsBetween } from '../../../../src/model/grid.ts';
import { crowds } from '../../../../src/model/placement.ts';
import { validateDungeon } from '../../../../src/model/validate.ts';
import { LAYOUT_AXES } from '../../../../src/searches/layout/dimensions.ts';
import { planToDungeon } from '../../../../src/searches/layout/dungeon.ts';
import { Floor } from '../../../../src/searches/layout/floor.ts';
import { DEFAULT_LAYOUT, randomGenome } from '../../../../src/searches/layout/genes.ts';
import { LayoutSearch } from '../../../../src/searches/layout/layout-search.ts';
import {
  fitnessBound,
  measurePlan,
  planFitness,
} from '../../../../src/searches/layout/measures.ts';

const top = (x, y, width, height) => ({ x, y, width, height, isTop: true });
const under = (...rect) => ({ ...top(...rect), isTop: false });
const GRID = { width: 40, height: 20 };
const measure = (genes) => measurePlan(new Floor(GRID), genes);

describe('decoding', () => {
  const areasOf = (...genes) => {
    const floor = new Floor(GRID);
    floor.decode(genes);
    return genes.map((_, room) => floor.areas[room]);
  };

  test('a top room takes the overlap, and an under room leaves it', () => {
    expect(areasOf(top(0, 0, 4, 4), top(2, 2, 4, 4))).toEqual([12, 16]);
    expect(areasOf(top(0, 0, 4, 4), under(2, 2, 4, 4))).toEqual([16, 12]);
  });

  test.each([
    ['only touches', top(9, 3, 3, 3)],
    ['would be invisible', under(4, 3, 3, 3)],
    ['would erase a room', top(2, 2, 8, 5)],
    ['would split a room', top(4, 1, 3, 8)],
    ['would itself be split', under(4, 1, 3, 8)],
  ])('a gene that %s is skipped', (_, gene) => {
    expect(areasOf(top(3, 3, 6, 3), gene)).toEqual([18, 0]);
  });
});

describe('fitness', () => {
  const chain = Array.from({ length: 10 }, (_, at) => top(3 * at, 0, 4, 4));

  test('a clean chain of ten scores 21.111, and 12.107 with three narrow cells', () => {
    const plan = measure(chain);
    expect(plan).toMatchObject({
      rooms: 10,
      meanDegree: 1.8,
      diameter: 9,
      start: 0,
      exit: 9,
      deadEnds: 2,
    });
    expect(planFitness(plan)).toBeCloseTo(21.111, 3);
    expect(planFitness({ ...plan, narrow: 3 })).toBeCloseTo(12.107, 3);
    expect(planFitness({ ...plan, tiny: 1 })).toBeCloseTo(2.111, 3);
  });

  test('slivers are narrow, and a lone cell is tiny', () => {
    expect(measure([top(0, 0, 3, 3), top(1, 0, 3, 3)])).toMatchObject({ narrow: 3, tiny: 0 });
    expect(measure([top(0, 0, 3, 3), top(1, 0, 3, 3), top(0, 1, 3, 3)])).toMatchObject({ tiny: 1 });
  });
});

describe('finishing', () => {
  test('the door stands in the middle of the longest shared wall', () => {
    const dungeon = planToDungeon([top(0, 0, 4, 5), top(3, 2, 3, 4)], GRID);
    expect(dungeon.rooms[0].rows).toEqual([
      '.......',
      '.......',
      '.......',
      '.....__',
      '.....__',
      '.....__',
      '....D__',
      '.....__',
      '.....__',
    ]);
    expect(dungeon).toMatchObject({ start: { room: 'r1' }, exit: { room: 'r2' } });
  });

  test('any genome, however crowded, makes a playable dungeon with a door between all neighbours', () => {
    const side = fc.integer({ min: 6, max: 24 });
    const anyTarget = fc.record({
      rooms: fc.integer({ min: 2, max: 30 }),
      width: side,
      height: side,
    });
    fc.assert(
      fc.property(anyTarget, fc.nat(), (target, seed) => {
        const genes = randomGenome(target, new Random(seed));
        const plan = measurePlan(new Floor(target), genes);
        const dungeon = planToDungeon(genes, target);
        const { rooms, links } = dungeon;
        validateDungeon(dungeon);
        expect(checkDungeon(dungeon)).toMatchObject({ problems: [], warnings: [] });
        expect([rooms.length, links.length]).toEqual([plan.rooms, plan.links]);
        expect(rooms.some((a) => rooms.some((b) => a !== b && crowds(a, b)))).toBe(false);
        for (const { from, to } of links)
          expect(stepsBetween(placeOf(dungeon, from), placeOf(dungeon, to))).toBe(2);
        expect(planFitness(plan)).toBeLessThanOrEqual(fitnessBound(target.rooms));
      }),
      { seed: 1, numRuns: 80 },
    );
  });
});

describe('the search', () => {
  const searchFor = (profile, target = DEFAULT_LAYOUT) =>
    new LayoutSearch({ target, axes: LAYOUT_AXES, profile, seed: 1 });

  test('fills the grid with plans of mostly irregular rooms, and follows a smaller request', () => {
    const search = searchFor('designer');
    const elites = runSearch(search, 10_000);
    const rooms = elites.flatMap(({ value }) => value.dungeon.rooms);
    expect(elites.length).toBeGreaterThanOrEqual(23);
    expect(Math.max(...elites.map(({ fitness }) => fitness))).toBeGreaterThan(19);
    const { value, caption } = elites.find((elite) => elite.value.terms.rooms === 10);
    expect(caption).toEqual([`path of ${value.terms.diameter + 1}`]);
    expect(rooms.filter(({ rows }) => rows.join('').includes('_')).length).toBeGreaterThan(
      0.4 * rooms.length,
    );

    search.setTarget({ rooms: 5, width: 10, height: 8 });
    const smaller = runSearch(search, 11_000).map(({ value }) => value.dungeon.rooms);
    expect(Math.max(...smaller.map(({ length }) => length))).toBe(5);
    expect(Math.max(...smaller.flat().map(({ y, rows }) => y + rows.length))).toBeLessThan(16);
  });

  test('the published search records how its best plan improved', () => {
    const [{ value, fitness }] = runSearch(searchFor('reference'), 3000).sort(
      (a, b) => b.fitness - a.fitness,
    );
    const scores = value.history.map(planFitness);
    expect(value.history[0].generation).toBe(0);
    expect(scores).toEqual(scores.toSorted((a, b) => a - b));
    expect(scores.at(-1)).toBe(fitness);
    expect(fitness).toBeGreaterThan(1.5 * scores[0]);
  });

  test('says how many rooms fit a small grid, and why a request is out of range', () => {
    const elites = runSearch(searchFor('designer', { rooms: 30, width: 6, height: 6 }), 2000);
    expect(elites[0].note).toMatch(/^\d+ of 30 rooms$/);
    expect(elites[0].caption).toEqual([`${elites[0].value.terms.rooms} rooms`]);
    expect(searchFor('designer', { ...DEFAULT_LAYOUT, width: 5 }).status().obstacle).toMatch(
      /6 to 64/,
    );
  });
});
