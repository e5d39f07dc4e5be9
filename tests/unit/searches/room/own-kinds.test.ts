import { describe, expect, test } from 'vitest';
import {
  analyzeRoom,
  checkDungeon,
  furnishDungeon,
  suggestRooms,
} from '../../../../src/api/index.ts';
import { runSearch } from '../../../../src/evolve/search.ts';
import { updateRoom } from '../../../../src/model/edit-room.ts';
import { kitOf } from '../../../../src/model/kit.ts';
import { validateDungeon } from '../../../../src/model/validate.ts';
import { garrison } from '../../../../src/searches/encounters/garrison.ts';
import { FOLLOWS } from '../../../../src/searches/follow.ts';
import { PersonaSearch } from '../../../../src/searches/persona/persona-search.ts';
import { PERSONA_AXES } from '../../../../src/searches/persona/target.ts';
import { mergeSuggestion } from '../../../../src/searches/room/merge.ts';
import { StarterSearch } from '../../../../src/searches/room/starters.ts';
import { cistern, dungeonOf, room } from '../../../support/dungeons.ts';
import { KIND_ROOMS, KINDS as kinds } from '../../../support/kinds.mjs';

const count = (rows, tile) => rows.join('').split(tile).length - 1;
const tilesOf = (rooms) => new Set(rooms.flat().join(''));
const suggest = (rows, follow, more) =>
  suggestRooms({ rows, kinds, ...more }, { follow, evaluations: 5000 }).map(({ value }) => value);

describe.each(FOLLOWS)('following %s', (follow) => {
  test.each(Object.entries(KIND_ROOMS))(
    'the suggestions for %s hold its kinds, in its amounts, and no others',
    (_, rows) => {
      const found = suggest(rows, follow);
      expect(found.length).toBeGreaterThanOrEqual(15);
      expect([...tilesOf(found)].filter((tile) => !tilesOf([rows]).has(tile))).toEqual([]);
      for (const each of found) {
        for (const tile of 'vKg')
          expect(Math.abs(count(each, tile) - count(rows, tile))).toBeLessThanOrEqual(
            follow === 'close' ? 1 : 0,
          );
        for (const tile of 'ur') expect(count(each, tile)).toBe(count(rows, tile));
        for (const tile of 'Lh')
          expect(Math.abs(count(each, tile) - count(rows, tile))).toBeLessThanOrEqual(
            0.3 * count(rows, tile),
          );
        expect(analyzeRoom(each, each, 'designer', kinds).problems).toEqual([]);
      }
    },
  );
});

test('even one small pool stays whole in most suggestions', () => {
  const rows = ['.........', '.LL...v..', '.LL..g..D', '........D', '.........', '....D....'];
  const found = suggestRooms({ rows, kinds }, { evaluations: 30_000 }).map(({ value }) => value);
  const hasPool = (drawn) =>
    drawn.some((row, y) => row.includes('LL') && drawn[y + 1]?.startsWith('LL', row.indexOf('LL')));
  expect(found.length).toBeGreaterThanOrEqual(15);
  expect(found.filter(hasPool).length).toBeGreaterThan(found.length / 2);
});

test('a touch-up that adds lava does not call it cover or a wall', () => {
  const found = suggestRooms(
    { rows: KIND_ROOMS.lake, kinds },
    { follow: 'close', evaluations: 5000 },
  );
  const captions = found.map(({ caption }) => caption).join('\n');
  expect(captions).toMatch(/lava/);
  expect(captions).not.toMatch(/cover|a wall/);
});

test('lava is drawn anew, and stays in pools', () => {
  const found = suggest(KIND_ROOMS.pools, 'style');
  const lavaOf = (rows) => rows.map((row) => row.replaceAll(/[^L]/g, '.'));
  expect(new Set(found.map((rows) => lavaOf(rows).join())).size).toBeGreaterThan(10);
  const isInPool = (rows, x, y) =>
    [-1, 1].some((dx) =>
      [-1, 1].some((dy) =>
        [rows[y][x + dx], rows[y + dy]?.[x], rows[y + dy]?.[x + dx]].every((tile) => tile === 'L'),
      ),
    );
  const tiles = found.flatMap((rows) =>
    rows.flatMap((row, y) =>
      [...row].flatMap((tile, x) => (tile === 'L' ? isInPool(rows, x, y) : [])),
    ),
  );
  expect(tiles.filter(Boolean).length / tiles.length).toBeGreaterThan(0.8);
});

test('a hazard that must be crossed stays, and so does a thing on a rug', () => {
  const rows = [
    '..#...h......',
    '..#...h..rrr.',
    'D.....h..rgrD',
    '..#.v.h..rrr.',
    '..#...h......',
  ];
  const ground = rows.map((row) => row.replace('g', 'r').replaceAll(/[^r]/g, '.'));
  for (const each of suggest(rows, 'style', { ground }))
    expect(each.map((row) => row.replaceAll(/[^hrg]/g, '.'))).toEqual(
      rows.map((row) => row.replaceAll(/[^hrg]/g, '.')),
    );
});

test('applying a suggestion, or a part of one, keeps details and flooring', () => {
  const rows = KIND_ROOMS.meadow;
  const ground = rows.map((row) => row.replaceAll(/[^vKg]/g, '.').replaceAll(/[vKg]/g, 'G'));
  const dungeon = dungeonOf({
    kinds,
    rooms: [{ ...room('a', 0, 0, rows), ground, things: [{ x: 10, y: 3, notes: 'Asleep.' }] }],
  });
  for (const suggestion of suggest(rows, 'style', { ground }))
    for (const part of ['all', 'walls', 'contents']) {
      const merged = mergeSuggestion({ rows, ground, kinds }, suggestion, part, null);
      const after = updateRoom(dungeon, 'a', { rows: merged });
      validateDungeon(after);
      const [{ things }] = after.rooms;
      expect([count(merged, '.'), count(merged, 'v'), merged[things[0].y][things[0].x]]).toEqual([
        0,
        2,
        'K',
      ]);
    }
});

test('starters, furnishing and the persona search bring no built-in enemy', () => {
  const rows = KIND_ROOMS.pools;
  const options = { axes: PERSONA_AXES, profile: 'designer', seed: 1 };
  const starters = runSearch(new StarterSearch({ ...options, target: { rows, kinds } }), 600).map(
    ({ value }) => value,
  );
  const ends = { start: { x: 0, y: 3 }, exit: { x: 12, y: 3 } };
  const levels = runSearch(
    new PersonaSearch({ ...options, target: { rows, kinds, ends } }),
    400,
  ).map(({ value }) => value.rows);
  const { rooms } = furnishDungeon(dungeonOf({ kinds, rooms: [room('a', 0, 0, rows)] }));
  expect([starters.length, levels.length > 5, rooms[0].rows === rows]).toEqual([6, true, false]);
  for (const each of [...starters, ...levels, rooms[0].rows])
    expect(each.join('')).toMatch(/^(?=.*[vK])[^ewbom$!^O]*$/);
  for (const each of levels) expect(count(each, 'L')).toBe(16);
});

test('furnishing and balancing leave a kept room alone, and the dungeon playable', () => {
  const dungeon = {
    ...cistern(),
    rooms: cistern().rooms.map((each) => ({ ...each, kept: each.id === 'c' })),
  };
  const furnished = furnishDungeon(dungeon);
  expect(furnished.rooms[2]).toBe(dungeon.rooms[2]);
  expect(checkDungeon(furnished).problems).toEqual(checkDungeon(dungeon).problems);

  const enemy = { health: 1, damage: 2, speed: 3, cooldown: 4 };
  const balanced = garrison(dungeon, [enemy, enemy], [5, 5]);
  validateDungeon(balanced);
  expect(balanced.rooms[2]).toBe(dungeon.rooms[2]);
  expect(kitOf(dungeon).count(balanced.rooms[5].rows, 'enemy')).toBe(2);
});
