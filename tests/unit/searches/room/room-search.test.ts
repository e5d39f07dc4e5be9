import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DIMENSION_IDS } from '../../../../src/analysis/room/dimensions/index.ts';
import { reportRoom } from '../../../../src/analysis/room/report.ts';
import { PROFILE_NAMES, runSearch } from '../../../../src/evolve/search.ts';
import { RoomSearch } from '../../../../src/searches/room/room-search.ts';
import { summariseRoom } from '../../../../src/searches/room/summary.ts';
import { conform } from '../../../../src/searches/room/target.ts';
import { anyTarget } from '../../../support/room-arbitraries.ts';
import {
  countOf,
  faultsOf,
  mean,
  regionFinder,
  wallDistance,
} from '../../../support/room-quality.mjs';
import { axesOf, MIXED, OPEN, roomOf } from '../../../support/rooms.mjs';

const searchFor = (target, options = {}) =>
  new RoomSearch({ target, axes: axesOf(), profile: 'designer', seed: 1, ...options });
const roomsFor = (target, evaluations = 6000, options = {}) =>
  runSearch(searchFor(target, options), evaluations).map(({ value }) => value);
const allLocked = (rows) => rows.map((row) => 'x'.repeat(row.length));

describe.each(PROFILE_NAMES)('the %s profile', (profile) => {
  it('gives the same result however it is sliced and watched', () => {
    const watched = searchFor({ rows: MIXED }, { profile });
    const seen = new Map();
    for (let slice = 0; slice < 120; slice++) {
      watched.advance(97);
      watched.status();
      for (const elite of watched.takeChanges()) seen.set(elite.cell.join(), elite);
    }
    const whole = runSearch(searchFor({ rows: MIXED }, { profile }), 120 * 97);
    expect(seen).toEqual(new Map(whole.map((elite) => [elite.cell.join(), elite])));
    expect(roomsFor({ rows: MIXED }, 120 * 97, { profile, seed: 2 })).not.toEqual(
      whole.map(({ value }) => value),
    );
  });

  it('keeps to the doors, outline and locks of any room, also after an edit', () => {
    const dimension = fc.constantFrom(...DIMENSION_IDS);
    const property = fc.property(anyTarget, dimension, dimension, (target, x, y) => {
      const search = searchFor(
        { rows: target.rows.map((row) => row.replaceAll(/[^D]/g, '.')) },
        { profile, axes: axesOf(x, y) },
      );
      search.advance(200);
      search.setTarget(target);
      for (const { value } of runSearch(search, 1500)) {
        expect(conform(value, target)).toEqual(value);
        expect(summariseRoom(value, target, profile).feasible).toBe(true);
        if (profile === 'designer')
          expect(faultsOf(value, target.rows).filter((fault) => fault !== 'mostly wall')).toEqual(
            [],
          );
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it.each([
    ['3x3', roomOf(3, 3, ['D', 1, 0])],
    ['64x3', roomOf(64, 3, ['D', 0, 1], ['D', 63, 1])],
    ['64x64', roomOf(64, 64, ['D', 0, 30], ['D', 63, 30], ['e', 9, 9], ['$', 50, 50])],
    ['bricked up', roomOf(9, 9, ['#', 0, 0, 9, 9], ['D', 0, 4])],
  ])('finds something for a room that is %s', (_, rows) => {
    expect(
      roomsFor({ rows }, profile === 'reference' && rows.length === 64 ? 5000 : 1500, { profile })
        .length,
    ).toBeGreaterThan(0);
  });

  it.each([
    [{ rows: MIXED, locked: allLocked(MIXED) }, 'Every tile is locked'],
    [{ rows: ['D.#$', '..##', '....'], locked: ['..xx', '..xx', '....'] }, 'seal 1 tile'],
  ])('says why it cannot start', (target, reason) => {
    const search = searchFor(target, { profile });
    expect(runSearch(search, 1000)).toEqual([]);
    expect(search.status().obstacle).toContain(reason);
  });

  it('keeps its population when the axes change', () => {
    const search = searchFor({ rows: MIXED }, { profile });
    const before = runSearch(search, 8000);
    search.setAxes(axesOf('symmetry', 'spatial', 5));
    const after = search.takeChanges();
    expect(after).toHaveLength(before.length);
    expect(after.map(({ cell }) => cell.toReversed())).toEqual(
      expect.arrayContaining(before.map(({ cell }) => cell)),
    );
  });

  it("reports EDD's own fitness", () => {
    expect.hasAssertions();
    for (const { value, fitness } of runSearch(searchFor({ rows: MIXED }, { profile }), 3000)) {
      const published = summariseRoom(value, { rows: MIXED }, 'reference');
      if (published.feasible) expect(fitness).toBe(published.fitness);
    }
  });
});

describe('a room without doors', () => {
  const rows = roomOf(9, 7);

  it('gets suggestions that are all of one piece', () => {
    const rooms = roomsFor({ rows });
    expect(rooms.length).toBeGreaterThan(15);
    for (const room of rooms) expect(countRegions(room)).toBe(1);
  });

  it('gets a reason from the published method', () => {
    expect(searchFor({ rows }, { profile: 'reference' }).status().obstacle).toContain(
      'needs a door',
    );
  });
});

function countRegions(rows) {
  const regionOf = regionFinder(rows);
  return new Set(rows.flatMap((row, y) => [...row].flatMap((_, x) => regionOf([x, y]) ?? []))).size;
}

describe('steering', () => {
  it('leaves a room without enemies or treasure so', () => {
    const rows = MIXED.map((row) => row.replaceAll(/[e$]/g, '.'));
    expect(roomsFor({ rows }, 20_000).map((room) => countOf(room, 'e$'))).toEqual(
      Array(25).fill(0),
    );
  });

  it('furnishes a blank room', () => {
    expect.hasAssertions();
    for (const room of roomsFor({ rows: roomOf(13, 7, ['D', 0, 3]) }, 20_000))
      expect(countOf(room, 'e')).toBeGreaterThan(0);
  });

  it('holds to the counts that are set, at once', () => {
    const search = searchFor({ rows: MIXED });
    search.advance(3000);
    for (const [enemies, treasures] of [
      [7, 0],
      [0, 1],
    ]) {
      search.setTarget({ rows: MIXED, steering: { enemies, treasures } });
      search.advance(500);
      const counts = search
        .takeChanges()
        .map(({ value }) => `${countOf(value, 'e')} ${countOf(value, '$')}`);
      expect(new Set(counts)).toEqual(new Set([`${enemies} ${treasures}`]));
    }
  });

  it('trades chambers against corridors', () => {
    const chamberTiles = (room) =>
      reportRoom(room).patterns.flatMap(({ kind, tiles }) => (kind === 'chamber' ? tiles : []))
        .length;
    const [few, many] = [0, 1].map((chamberShare) =>
      mean(roomsFor({ rows: OPEN, steering: { chamberShare } }, 15_000).map(chamberTiles)),
    );
    expect(few).toBeLessThan(0.4 * many);
  });

  it('gathers round a focus', () => {
    const search = searchFor({ rows: MIXED });
    const before = runSearch(search, 10_000);
    const focus = before[12].value;
    search.setFavourites({ locked: [], focus });
    const distance = (elites) => mean(elites.map(({ value }) => wallDistance(value, focus)));
    expect(distance(runSearch(search, 25_000))).toBeLessThan(0.5 * distance(before));
  });

  it('breeds from a locked suggestion', () => {
    const favourite = roomOf(
      13,
      7,
      ['D', 0, 3],
      ['D', 12, 3],
      ['#', 2, 1, 9, 2],
      ['#', 2, 5, 4, 2],
      ['e', 7, 4],
      ['$', 12, 6],
    );
    const nearest = (locked) => {
      const search = searchFor(
        { rows: MIXED },
        { axes: axesOf('spatial', 'similarity', 10), profile: 'reference' },
      );
      search.setFavourites({ locked, focus: null });
      return Math.min(
        ...runSearch(search, 4000).map(({ value }) => wallDistance(value, favourite)),
      );
    };
    expect(nearest([favourite])).toBeLessThan(0.1);
    expect(nearest([])).toBeGreaterThan(0.15);
  });
});

it('keeps a key open and within reach of the door that reached it', () => {
  expect.hasAssertions();
  const rows = roomOf(11, 7, ['D', 0, 3], ['D', 10, 3], ['#', 5, 0, 1, 7]);
  for (const room of roomsFor({ rows, markers: [{ x: 4, y: 0 }] })) {
    expect(room[0][4]).toBe('.');
    expect(regionFinder(room)([4, 0])).toBe(regionFinder(room)([0, 3]));
  }
});

it('says how each suggestion differs', () => {
  const search = searchFor({ rows: OPEN });
  const withRow = (y, row) => OPEN.with(y, row);
  expect(search.appraise(OPEN).note).toBe('the same as your room');
  expect(search.appraise(withRow(1, '...e.......e.')).note).toContain('2 more enemies');
  expect(
    search.appraise(OPEN.map((row, y) => (y > 0 ? `${row.slice(0, 2)}#${row.slice(3)}` : row)))
      .note,
  ).toContain('a longer route');
});
