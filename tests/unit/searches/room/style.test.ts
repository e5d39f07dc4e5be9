import { describe, expect, it } from 'vitest';
import { runSearch } from '../../../../src/evolve/search.ts';
import { RoomSearch } from '../../../../src/searches/room/room-search.ts';
import { findStyle } from '../../../../src/searches/room/style/exemplars.ts';
import {
  countOf,
  mean,
  placesOf,
  qualityOf,
  wallDistance,
} from '../../../support/room-quality.mjs';
import { axesOf, roomOf } from '../../../support/rooms.mjs';
import { styleOf, STYLES } from '../../../support/styles.mjs';

const searchFor = (target, axes = axesOf()) =>
  new RoomSearch({ target, axes, profile: 'designer', seed: 1 });
const roomsOf = (elites) => elites.map(({ value }) => value);
const roomsFor = (target, evaluations = 6000) => roomsOf(runSearch(searchFor(target), evaluations));
const contentsOf = (rows) =>
  [...rows.join('').replaceAll(/[.#D_]/g, '')].sort((a, b) => a.localeCompare(b)).join('');
const BLANK = roomOf(13, 7, ['D', 0, 3], ['D', 12, 3]);

describe('in my style', () => {
  it.each(Object.entries(STYLES))('keeps the walls and contents of the %s', (_, rows) => {
    const elites = runSearch(searchFor({ rows }), 15_000);
    const { cells, faults, distinctness } = qualityOf(elites, rows);
    const { likeness, recognised } = styleOf(roomsOf(elites), rows);
    expect(faults).toEqual([]);
    expect(cells).toBeGreaterThanOrEqual(23);
    expect(distinctness).toBeGreaterThanOrEqual(0.1);
    expect(likeness).toBeGreaterThanOrEqual(0.75);
    expect(recognised).toBeGreaterThanOrEqual(0.85);
    for (const { value } of elites) {
      expect(contentsOf(value)).toBe(contentsOf(rows));
      expect(wallDistance(value, rows)).toBeGreaterThan(0.03);
    }
  });

  it('puts treasure where the designer does', () => {
    const walls = STYLES.crates.map((row) => row.replaceAll('$', '.'));
    const withTreasure = (...places) =>
      walls.map((row, y) =>
        [...row]
          .map((tile, x) => (places.some(([a, b]) => a === x && b === y) ? '$' : tile))
          .join(''),
      );
    const shareInCorners = (rows) =>
      mean(
        roomsFor({ rows })
          .flatMap((room) => placesOf(room, (tile) => tile === '$'))
          .map(([x, y]) => Number(x % 19 === 0 && y % 9 === 0)),
      );
    expect(shareInCorners(withTreasure([0, 0], [19, 0]))).toBeGreaterThan(0.8);
    expect(shareInCorners(withTreasure([9, 3], [13, 5]))).toBeLessThan(0.05);
  });

  it.each([
    ['rooms that are pointed at', { rows: STYLES.barracks, imitate: [STYLES.temple] }, 'chosen'],
    ["the dungeon's other rooms", { rows: BLANK, otherRooms: [STYLES.temple] }, 'dungeon'],
  ])('learns from %s', (_, target, source) => {
    expect(findStyle(target).source).toBe(source);
    expect(styleOf(roomsFor(target), STYLES.temple).recognised).toBeGreaterThanOrEqual(0.85);
  });

  it('prefers the room itself to the others, once it has a few walls', () => {
    const otherRooms = [STYLES.temple];
    expect(findStyle({ rows: STYLES.crates, otherRooms }).source).toBe('room');
    expect(findStyle({ rows: roomOf(9, 7, ['#', 2, 2, 2, 1]), otherRooms }).source).toBe('dungeon');
    expect(findStyle({ rows: BLANK })).toBeNull();
  });

  it('takes after each of several rooms', () => {
    const imitate = [STYLES.temple, STYLES.stacks];
    const rooms = roomsFor({ rows: BLANK, imitate });
    for (const model of imitate)
      expect(styleOf(rooms, model, imitate).recognised).toBeGreaterThan(0.25);
  });

  it('varies the counts where an axis asks for that', () => {
    const search = searchFor({ rows: STYLES.temple }, axesOf('leniency', 'spatial'));
    const elites = runSearch(search, 8000);
    const enemiesIn = (bin) =>
      mean(elites.filter(({ cell }) => cell[0] === bin).map(({ value }) => countOf(value, 'e')));
    expect(elites.length).toBeGreaterThanOrEqual(20);
    expect(enemiesIn(0)).toBeGreaterThan(enemiesIn(4) + 1);
  });

  it('gives neighbours different captions', () => {
    const elites = runSearch(searchFor({ rows: STYLES.barracks }), 6000);
    const shown = ({ caption }) => caption.slice(0, 2).join();
    const clashes = elites.filter((a) =>
      elites.some(
        (b) =>
          Math.hypot(a.cell[0] - b.cell[0], a.cell[1] - b.cell[1]) === 1 && shown(a) === shown(b),
      ),
    );
    expect(elites).toHaveLength(25);
    expect(clashes).toEqual([]);
  });
});

it('draws many motifs for a surprise, and names each', () => {
  const elites = runSearch(searchFor({ rows: STYLES.crates, follow: 'free' }), 8000);
  expect(new Set(elites.map(({ caption }) => caption[0])).size).toBeGreaterThanOrEqual(10);
  expect(styleOf(roomsOf(elites), STYLES.crates).recognised).toBeLessThan(0.5);
});

describe.each(['close', 'style', 'free'])('following %s', (follow) => {
  const walled = roomOf(
    15,
    11,
    ['#', 0, 0, 15, 11],
    ['.', 1, 1, 13, 9],
    ['D', 0, 5],
    ['#', 4, 3, 2, 2],
    ['e', 9, 5],
  );
  const outside = (rows, { x, y, width, height }) =>
    rows.map((row, at) =>
      at < y || at >= y + height ? row : row.slice(0, x) + row.slice(x + width),
    );

  it('leaves an outer wall standing', () => {
    const within = { x: 1, y: 1, width: 13, height: 9 };
    const elites = runSearch(searchFor({ rows: walled, follow }), 4000);
    expect(qualityOf(elites, walled)).toMatchObject({ faults: [] });
    expect(elites.length).toBeGreaterThanOrEqual(20);
    for (const { value } of elites) expect(outside(value, within)).toEqual(outside(walled, within));
  });

  it('changes only the selection, and keeps the ways through it', () => {
    const rows = Array.from({ length: 45 }, (_, y) =>
      STYLES.stacks[y % 9].replace('D', '.').repeat(5),
    );
    rows[22] = `D${rows[22].slice(1, -1)}D`;
    const region = { x: 17, y: 18, width: 12, height: 9 };
    const elites = runSearch(searchFor({ rows, region, follow }), 3000);
    expect(elites.length).toBeGreaterThanOrEqual(20);
    expect(qualityOf(elites, rows).faults).toEqual([]);
    for (const { value } of elites) expect(outside(value, region)).toEqual(outside(rows, region));
  });
});
