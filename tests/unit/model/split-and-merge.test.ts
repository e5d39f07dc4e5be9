import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkDungeon } from '../../../src/analysis/dungeon/check.ts';
import { tileMapOf } from '../../../src/formats/tile-map/tile-map.ts';
import { placeOf } from '../../../src/model/dungeon.ts';
import { InputError } from '../../../src/model/input-error.ts';
import { mergeRooms } from '../../../src/model/partition/merge-rooms.ts';
import { splitIntoRooms, splitRoom } from '../../../src/model/partition/split-room.ts';
import { validateDungeon } from '../../../src/model/validate.ts';
import { dungeonOf, room, spot, threeRooms } from '../../support/dungeons.ts';

const BLANK = '.'.repeat(13);
const rowsWith = (y, row) => Array.from({ length: 7 }, (_, at) => (at === y ? row : BLANK));

const crypt = () =>
  dungeonOf({
    kinds: [{ char: ',', name: 'Moss', role: 'floor' }],
    start: spot('a', 1, 1),
    exit: spot('b', 1, 1),
    rooms: [
      {
        ...room('a', 10, 20, [
          '#############',
          '#.....#.....#',
          '#.e...#...$.#',
          '#....,,,....D',
          '#.....#.....D',
          '#.....#.....#',
          '#############',
        ]),
        notes: 'It drips.',
        purpose: 'boss',
        kept: true,
        origin: { level: 'L', x: 4, y: 5 },
        locked: rowsWith(1, 'xx.........xx'),
        ground: rowsWith(2, '..........,..'),
        enemies: [{ x: 2, y: 2, health: 1, damage: 2, speed: 3, cooldown: 4 }],
        things: [{ x: 10, y: 2, notes: 'Cursed.' }],
      },
      room('b', 24, 23, ['D..', 'D..', '...']),
    ],
    links: [{ id: 'l1', from: spot('a', 12, 3), to: spot('b', 0, 0), width: 2, key: 'k1' }],
    keys: [{ id: 'k1', ...spot('a', 11, 5) }],
  });

const markers = (dungeon) =>
  [dungeon.start, dungeon.exit, ...dungeon.keys, dungeon.links[0].from].map((at) =>
    placeOf(dungeon, at),
  );

function expectUndoneByMerge(before, split) {
  validateDungeon(split);
  expect(checkDungeon(split).problems).toEqual([]);
  expect(markers(split)).toEqual(markers(before));
  const parts = split.rooms.filter(({ id }) => id !== 'b');
  for (const { x, y, origin } of parts) expect(origin).toEqual({ level: 'L', x: x - 6, y: y - 15 });
  expect(
    mergeRooms(
      split,
      parts.map(({ id }) => id),
    ),
  ).toEqual(before);
}

test('a room splits at its doorway, and merges again into what it was', () => {
  const split = splitIntoRooms(crypt(), ['a', 'b']);
  expect(split.rooms.map(({ name }) => name).sort()).toEqual(['A', 'A 2', 'B']);
  expect(split.links).toHaveLength(2);
  expectUndoneByMerge(crypt(), split);
  expect(
    splitIntoRooms(
      split,
      split.rooms.map(({ id }) => id),
    ),
  ).toBe(split);
});

test('any part can be split off and merged back, or is refused in words', () => {
  const area = fc.record({ x: fc.nat(12), y: fc.nat(6), width: fc.nat(13), height: fc.nat(7) });
  const outcomes = new Set();
  const property = fc.property(area, (part) => {
    try {
      const split = splitRoom(crypt(), 'a', part);
      expectUndoneByMerge(crypt(), split);
      outcomes.add(split.rooms.length);
    } catch (error) {
      if (!(error instanceof InputError) || !/need|wide door/.test(error.message)) throw error;
      outcomes.add(error.message.slice(0, 10));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(outcomes).toEqual(new Set([3, 'Both parts', 'A door nee', 'That would']));
});

test('rooms with a wall between them merge through their doorway, and keep all notes', () => {
  const { rooms, links, ...rest } = threeRooms();
  const before = {
    ...rest,
    rooms: rooms.map((each) => ({ ...each, notes: each.name })),
    links: links.map(({ key: _key, ...link }) => link),
  };
  const merged = mergeRooms(before, ['a', 'b']);
  validateDungeon(merged);
  expect([merged.rooms[0].notes, merged.links.length]).toEqual(['A\n\nB', 1]);
  expect(tileMapOf(merged).rows).toEqual(tileMapOf(before).rows);
});

test('a merge that would lose a lock, a place in the map or tiles is refused', () => {
  expect(() => mergeRooms(crypt(), ['a', 'b'])).toThrow('would be lost (needs the Circle key)');
  const rows = ['...', '...', '...'];
  const origin = { level: 'L', x: 0, y: 0 };
  const pair = (x, more = {}) =>
    dungeonOf({
      rooms: [
        { ...room('a', 0, 0, rows), ...more },
        { ...room('b', x, 0, rows), ...more },
      ],
    });
  expect(() => mergeRooms(pair(4, { origin }), ['a', 'b'])).toThrow('in your map');
  expect(() => mergeRooms(pair(2), ['a', 'b'])).toThrow('B overlaps A');
  expect(() => mergeRooms(pair(62), ['a', 'b'])).toThrow('65x3');
});
