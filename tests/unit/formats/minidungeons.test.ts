import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isMiniDungeons, writeMiniDungeons } from '../../../src/formats/minidungeons.ts';
import { readDungeon } from '../../../src/formats/read.ts';
import { levelOfRoom } from '../../../src/game/course.ts';
import reference from '../../fixtures/md2-traces.json';
import { dungeonOf, room, spot } from '../../support/dungeons.ts';
import { hasSamples, SAMPLES } from '../../support/formats.ts';

const PUBLISHED = `${SAMPLES}/minidungeons`;
const LEVEL = ['XXXXXXX', 'XH TPtX', 'XMRbomX', 'XpEpXeX', 'XXXXXXX'];

const read = (text) => readDungeon(Buffer.from(text), 'Level.txt', TextDecoder);
const write = (dungeon) => writeMiniDungeons(levelOfRoom(dungeon, dungeon.rooms[0]));

function expectRoundTrip(text) {
  const dungeon = read(text);
  expect(write(dungeon)).toBe(`${text.trimEnd().replaceAll('E', ' ')}\n`);
}

test.each(['\n', '\r\n'])('a level becomes a room without its border (%j)', (end) => {
  expect(read(end + LEVEL.join(end) + end)).toMatchObject({
    start: spot('r1', 0, 0),
    exit: spot('r1', 4, 2),
    rooms: [{ name: 'Level', rows: ['..$!^', 'ewbom', 'O.O#.'] }],
  });
});

test('every reference level, however narrow, comes back as it was', () => {
  for (const { level } of reference.cases) expectRoundTrip(level.join('\n'));
});

test.skipIf(!hasSamples)('the published levels come back as they were', () => {
  const names = readdirSync(PUBLISHED);
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) expectRoundTrip(readFileSync(join(PUBLISHED, name), 'utf8'));
});

test('a room is written from door to door, with its void as wall', () => {
  const dungeon = dungeonOf({ rooms: [room('a', 0, 0, ['_D_', 'D.D', '$e.'])] });
  expect(write(dungeon)).toBe('XXXXX\nXXHXX\nXe  X\nXTM X\nXXXXX\n');
});

test('it is told from our own rows by content', () => {
  expect(isMiniDungeons(LEVEL.join('\n'))).toBe(true);
  expect(isMiniDungeons('XX XX\nXH eX\nXXXXX')).toBe(true);
  for (const text of ['ebo\nmmm\nobe', '#.#\n.X.\n#.#', 'XML is here', ''])
    expect(isMiniDungeons(text)).toBe(false);
});

test.each([
  ['XXXX\nXH?X\nXXXX', 'line 2, column 3: "?" is not a MiniDungeons tile'],
  ['XXXX\nXH eX\nXXXX', 'line 2: 5 tiles, but the first row has 4'],
  ['XXXX\nXH e\nXXXX', "line 2, column 4: the level's border must be all wall"],
  ['XXXX\nXHeX', "line 2, column 2: the level's border must be all wall"],
  ['XXXX\nX eX\nXXXX', 'one hero (H), but this has 0'],
  ['XXXXX\nXHeeX\nXXXXX', 'one exit (e), but this has 2'],
  ['XXXXX\nXHpeX\nXXXXX', 'The portal has no partner'],
  ['X'.repeat(67), 'the limit is 64 a side'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
