import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reportRoom } from '../../../../src/analysis/room/report.ts';
import { runSearch } from '../../../../src/evolve/search.ts';
import { RoomSearch } from '../../../../src/searches/room/room-search.ts';
import { summariseRoom } from '../../../../src/searches/room/summary.ts';
import { conform } from '../../../../src/searches/room/target.ts';
import { anyTarget } from '../../../support/room-arbitraries.ts';
import { countOf, faultsOf, mean } from '../../../support/room-quality.mjs';
import { axesOf, roomOf } from '../../../support/rooms.mjs';
import { STYLES } from '../../../support/styles.mjs';

const searchFor = (target) =>
  new RoomSearch({
    target: { ...target, follow: 'close' },
    axes: axesOf(),
    profile: 'designer',
    seed: 1,
  });
const touchUps = (rows, more = {}) => runSearch(searchFor({ rows, ...more }), 3000);
const named = (rows, idea) => touchUps(rows).filter(({ caption }) => caption[0] === idea);
const shareChanged = (a, b) =>
  [...a.join('')].filter((tile, at) => tile !== b.join('')[at]).length /
  a.join('').replaceAll('_', '').length;

it.each([...Object.entries(STYLES), ['blank room', roomOf(5, 5, ['D', 0, 2])]])(
  'offers many small, sound changes to the %s',
  (_, rows) => {
    const elites = touchUps(rows);
    expect(new Set(elites.map(({ value }) => value.join())).size).toBe(25);
    expect(new Set(elites.map(({ caption }) => caption[0])).size).toBeGreaterThanOrEqual(6);
    for (const { value } of elites) {
      expect(faultsOf(value, rows)).toEqual([]);
      expect(shareChanged(value, rows)).toBeGreaterThan(0);
      expect(shareChanged(value, rows)).toBeLessThanOrEqual(0.15);
    }
  },
);

it('keeps to the locks and the limit in any room, or says why it cannot', () => {
  const property = fc.property(anyTarget, (target) => {
    const search = searchFor(target);
    const elites = runSearch(search, 1700);
    expect(elites.length === 0).toBe(search.status().obstacle !== null);
    for (const { value } of elites) {
      expect(conform(value, target)).toEqual(value);
      expect(shareChanged(value, target.rows)).toBeLessThanOrEqual(0.15);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('finishes a symmetry', () => {
  const rows = STYLES.temple.with(1, '..#..#...#.....');
  const walls = (room) => room.map((row) => row.replaceAll(/[^#]/g, '.'));
  expect(named(rows, 'finishes the symmetry').map(({ value }) => walls(value))).toContainEqual(
    walls(STYLES.temple),
  );
});

it('opens a second route', () => {
  const rows = roomOf(11, 7, ['D', 0, 3], ['D', 10, 3], ['#', 5, 0, 1, 6]);
  const routes = named(rows, 'opens a second route').map(
    ({ value }) => summariseRoom(value, { rows }, 'designer').counts.doorPaths,
  );
  expect(new Set(routes)).toEqual(new Set([2]));
});

it('guards a treasure with the enemy that is there', () => {
  const rows = roomOf(11, 7, ['D', 0, 3], ['o', 5, 6], ['$', 10, 0]);
  const guards = named(rows, 'guards the treasure').map(({ value }) => value[0][9] + value[1][10]);
  expect(guards.length).toBeGreaterThan(0);
  for (const tiles of guards) expect(['o.', '.o']).toContain(tiles);
});

it.each([
  ['mends the sealed floor', roomOf(11, 7, ['D', 0, 3], ['#', 6, 0, 1, 7], ['$', 9, 3])],
  ['joins the doors', roomOf(11, 7, ['D', 0, 3], ['D', 10, 3], ['#', 6, 0, 1, 7], ['$', 9, 1])],
])('%s', (idea, rows) => {
  const mended = named(rows, idea);
  expect(reportRoom(rows).problems).toHaveLength(1);
  expect(mended.length).toBeGreaterThan(0);
  for (const { value } of mended) {
    expect(reportRoom(value).problems).toEqual([]);
    expect(countOf(value, '$')).toBe(1);
  }
});

it('leans towards the counts that are set', () => {
  const enemiesFor = (enemies) =>
    mean(
      touchUps(STYLES.barracks, { steering: { enemies } }).map(({ value }) =>
        countOf(value, 'ewo'),
      ),
    );
  expect(enemiesFor(8)).toBeGreaterThan(enemiesFor(1) + 0.2);
});

it('keeps the rest of the grid, and the name of the idea, when one is locked', () => {
  const search = searchFor({ rows: STYLES.barracks });
  const before = runSearch(search, 2000);
  search.setFavourites({ locked: [before[3].value], focus: null });
  expect(search.appraise(before[3].value).caption[0]).toBe(before[3].caption[0]);
  expect(runSearch(search, 4000)).toEqual(before);
});
