import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkDungeon } from '../../../../src/analysis/dungeon/check.ts';
import { PROFILE_NAMES, runSearch } from '../../../../src/evolve/search.ts';
import { withoutKey } from '../../../../src/model/edit-room.ts';
import { validateDungeon } from '../../../../src/model/validate.ts';
import {
  LOCKED_DOOR_AXES,
  LOCKED_DOOR_DIMENSIONS,
} from '../../../../src/searches/locked-door/dimension-words.ts';
import { cellName } from '../../../../src/searches/locked-door/dimensions.ts';
import { LockedDoorSearch } from '../../../../src/searches/locked-door/locked-door-search.ts';
import { Occupancy } from '../../../../src/searches/locked-door/occupancy.ts';
import { DEFAULT_REQUEST } from '../../../../src/searches/locked-door/request.ts';
import { listRooms, scoreListed } from '../../../../src/searches/locked-door/scoring.ts';
import { levelOf } from '../../../../src/searches/locked-door/survey.ts';
import { sets } from '../../../fixtures/locked-door-table.json';
import { example } from '../../../support/formats.ts';
import { floorShapeOf, isAsRequested } from '../../../support/levels.mjs';
import { countOf, mean } from '../../../support/room-quality.mjs';

const searchFor = (request = {}, options = {}) =>
  new LockedDoorSearch({
    target: { ...DEFAULT_REQUEST, ...request },
    axes: LOCKED_DOOR_AXES,
    profile: 'designer',
    seed: 1,
    ...options,
  });

const enemiesIn = ({ rows }) => countOf(rows, 'e');
const overlap = (a, b) => new Occupancy().load(a).overlap(b);

const anyRequest = fc
  .tuple(
    fc.integer({ min: 5, max: 60 }),
    fc.nat(),
    fc.nat(),
    fc.integer({ min: 1, max: 500 }),
    fc.nat(20),
  )
  .map(([rooms, lockDraw, keyDraw, enemies, tenths]) => {
    const locks = 1 + (lockDraw % Math.floor((rooms - 1) / 2));
    return {
      rooms,
      locks,
      keys: locks + (keyDraw % (rooms - 2 * locks)),
      enemies,
      linearity: 1 + tenths / 10,
    };
  });

const anyAxes = fc
  .shuffledSubarray(Object.keys(LOCKED_DOOR_DIMENSIONS), { minLength: 2, maxLength: 2 })
  .map((dimensions) => dimensions.map((dimension) => ({ dimension, bins: 3 })));

describe.each(PROFILE_NAMES)('the %s profile', (profile) => {
  it('makes valid dungeons that can be played through, or says why not', () => {
    let checked = 0;
    fc.assert(
      fc.property(anyRequest, anyAxes, fc.nat(), (request, axes, seed) => {
        const search = searchFor(request, { axes, seed, profile });
        const elites = runSearch(search, 3200);
        expect(elites.length > 0 || search.status().obstacle !== null).toBe(true);
        for (const { value } of elites) {
          const { dungeon, level } = value;
          validateDungeon(dungeon);
          expect(checkDungeon(dungeon).problems).toEqual([]);
          expect(dungeon.rooms.map(enemiesIn)).toEqual(level.map(({ enemies }) => enemies));
          expect(level.reduce((sum, { enemies }) => sum + enemies, 0)).toBe(request.enemies);
          expect(profile === 'reference' || isAsRequested(level, request)).toBe(true);
          checked++;
        }
      }),
      { numRuns: 10, seed: 5 },
    );
    expect(checked).toBeGreaterThan(30);
  });

  it('gives the same results however the evaluations are divided', () => {
    const stepped = searchFor({}, { profile });
    for (let step = 0; step < 100; step++) stepped.advance(37);
    expect(stepped.takeChanges()).toEqual(runSearch(searchFor({}, { profile }), 3700));
  });

  it('reports the fitness and the cell that its levels score', () => {
    expect.hasAssertions();
    for (const { value, fitness, cell } of runSearch(searchFor({}, { profile }), 3700))
      expect(scoreListed({ rooms: listRooms(value.level) }, DEFAULT_REQUEST)).toMatchObject({
        fitness,
        cell: cellName(cell, LOCKED_DOOR_AXES),
      });
  });
});

describe('the designer profile', () => {
  it("fills the paper's hardest grid with different floors, each better than the paper's", () => {
    const { target, mean: published } = sets.find(({ name }) => name === '25-8-8-30-2');
    const elites = runSearch(searchFor({ ...target, linearity: 2 }), 50_000);
    expect(elites).toHaveLength(25);
    for (const { cell, fitness } of elites)
      expect(fitness).toBeLessThan(published[4 - cell[1]][cell[0]]);
    expect(
      new Set(elites.map(({ value }) => floorShapeOf(value.level))).size,
    ).toBeGreaterThanOrEqual(15);
  });

  it('makes every lock a puzzle that must be solved to leave', () => {
    const elites = runSearch(searchFor(), 30_000);
    const canLeaveWithout = (dungeon, key) =>
      !checkDungeon({
        ...dungeon,
        links: dungeon.links.filter((link) => link.key !== key.id),
      }).problems.some(({ kind }) => kind === 'exit-unreachable');
    const idle = elites.flatMap(({ value: { dungeon } }) =>
      dungeon.keys.map((key) => Number(canLeaveWithout(dungeon, key))),
    );
    expect(mean(idle)).toBeLessThan(0.1);
  });

  it('meets a new request at once, from the dungeons that it has', () => {
    const search = searchFor();
    const before = runSearch(search, 5000);
    const request = { rooms: 24, keys: 6, locks: 5, enemies: 40, linearity: 1.5 };
    search.setTarget(request);
    const after = search.takeChanges();
    expect(after.length).toBeGreaterThan(5);
    for (const { value } of after) {
      expect(isAsRequested(value.level, request)).toBe(true);
      expect(before.some((old) => overlap(value.level, old.value.level) === 1)).toBe(true);
    }
  });

  it('keeps a favourite of an earlier request as it is, and breeds none of its size', () => {
    const [{ value }] = runSearch(searchFor(), 500);
    const search = searchFor({ rooms: 12 });
    search.setFavourites({ locked: [value], focus: value });
    expect(search.appraise(value).value).toBe(value);
    expect(new Set(runSearch(search, 5000).map((elite) => elite.value.level.length))).toEqual(
      new Set([12]),
    );
  });

  it('makes more like the focus', () => {
    const search = searchFor();
    const elites = runSearch(search, 10_000);
    const focus = elites[12].value;
    const likeness = (grid) => mean(grid.map(({ value }) => overlap(focus.level, value.level)));
    search.setFavourites({ locked: [], focus });
    expect(likeness(runSearch(search, 20_000))).toBeGreaterThan(likeness(elites) + 0.2);
  });
});

describe("the designer's own dungeon", () => {
  it('is read back as the level that it was built from', () => {
    expect.hasAssertions();
    const withoutIds = (level) =>
      level.map(({ key, lock, ...room }) => ({
        ...room,
        hasKey: key > 0,
        keyRoom: level.findIndex((other) => lock > 0 && other.key === lock),
      }));
    for (const { value, cell } of runSearch(searchFor({ keys: 5 }), 500)) {
      const own = levelOf(value.dungeon);
      expect(withoutIds(own)).toEqual(withoutIds(value.level));
      expect(searchFor({ own }).status().targetCell).toEqual(cell);
    }
  });

  it.each(['ossuary', 'keep', 'grotto'])('seeds the search, loops and all: %s', (name) => {
    const own = levelOf(example(name));
    const axes = ['depth', 'density'].map((dimension) => ({ dimension, bins: 5 }));
    const [seeded] = searchFor({ own }, { axes }).takeChanges();
    expect(overlap(seeded.value.level, own)).toBe(1);
    expect(checkDungeon(seeded.value.dungeon).problems).toEqual([]);
  });

  it('seeds the search though it has no lock yet', () => {
    const [{ value }] = runSearch(searchFor(), 500);
    const own = levelOf({
      ...value.dungeon,
      keys: [],
      links: value.dungeon.links.map(withoutKey),
    });
    const search = searchFor({ own }, { axes: [{ dimension: 'density', bins: 2 }] });
    expect(search.status().targetCell).toBeNull();
    expect(search.takeChanges().map((elite) => overlap(own, elite.value.level))).toEqual([1]);
  });
});

it.each([
  [{ keys: 2, locks: 3 }, 'Each lock needs a key of its own: 3 locks, but only 2 keys.'],
  [{ rooms: 8 }, '4 keys and 4 locks need at least 9 rooms: one each, and the start.'],
  [{ rooms: 61 }, 'Ask for rooms from 5 to 60.'],
  [{ enemies: 8 }, 'Ask for 9 enemies or more, or choose another axis.'],
])('refuses %o', (request, reason) => {
  expect(searchFor(request).status().obstacle).toContain(reason);
});

it('finds dungeons with the fewest enemies that it asks for', () => {
  expect(runSearch(searchFor({ enemies: 9 }), 500)).not.toEqual([]);
});
