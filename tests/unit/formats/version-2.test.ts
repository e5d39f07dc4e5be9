import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkDungeon } from '../../../src/analysis/dungeon/check.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { readDungeon } from '../../../src/formats/read.ts';
import { InputError } from '../../../src/model/input-error.ts';
import { cistern, threeRooms, VERSION_2_FILE } from '../../support/dungeons.ts';

const read = (text) => readDungeon(Buffer.from(text), 'map.json', TextDecoder);
const versionOf = (dungeon) => JSON.parse(writeDungeon(dungeon)).version;

const SUMP = {
  format: 'undercroft',
  version: 2,
  name: 'Sump',
  notes: 'Flooded since spring.',
  kinds: [
    { char: '~', name: 'Water', role: 'gap' },
    { char: 'v', name: 'Bat', role: 'enemy', danger: 1 },
    { char: 'u', name: 'Pot', role: 'prop' },
  ],
  start: { room: 'a', x: 0, y: 0 },
  exit: { room: 'b', x: 2, y: 1 },
  rooms: [
    { id: 'a', x: 0, y: 0, rows: ['..uD', '.~v.', '...D'], kept: true, notes: 'It drips.' },
    { id: 'b', x: 5, y: 0, rows: ['D..', '.o.', 'D.$'], purpose: 'boss' },
  ],
  links: [
    { id: 'l1', from: { room: 'a', x: 3, y: 0 }, to: { room: 'b', x: 0, y: 0 }, smallKey: true },
    {
      id: 'l2',
      from: { room: 'b', x: 0, y: 2 },
      to: { room: 'a', x: 3, y: 2 },
      oneWay: true,
      secret: true,
    },
  ],
  keys: [{ id: 's1', room: 'a', x: 0, y: 2, small: true }],
};

function sumpWith(change) {
  const data = structuredClone(SUMP);
  change(data);
  return JSON.stringify(data);
}

describe('file version 2', () => {
  test('its plainest example opens, is playable and loses nothing in a save', () => {
    const dungeon = read(JSON.stringify(SUMP));
    expect(checkDungeon(dungeon).problems).toEqual([]);
    expect(JSON.parse(writeDungeon(dungeon))).toMatchObject(SUMP);
  });

  test('a file with every field is written again byte for byte', () => {
    expect(writeDungeon(cistern())).toBe(readFileSync(VERSION_2_FILE, 'utf8'));
  });

  test.each([
    ['', { notes: 'Damp' }],
    ['', { kinds: SUMP.kinds }],
    ['rooms', { notes: 'Damp' }],
    ['rooms', { purpose: 'boss' }],
    ['rooms', { kept: true }],
    ['links', { smallKey: true }],
    ['links', { oneWay: true }],
    ['links', { secret: true }],
    ['links', { shutter: true }],
    ['links', { width: 2 }],
    ['keys', { small: true }],
  ])('is needed once %s has %j', (list, fields) => {
    const dungeon = threeRooms();
    expect(versionOf(dungeon)).toBe(1);
    Object.assign(list ? dungeon[list][0] : dungeon, fields);
    expect(versionOf(dungeon)).toBe(2);
  });

  test('is not needed by fields that say nothing', () => {
    const file = writeDungeon(threeRooms());
    const data = { ...JSON.parse(file), version: 2, notes: '', kinds: [] };
    Object.assign(data.rooms[0], { kept: false, things: [] });
    Object.assign(data.links[0], { secret: false, width: 1 });
    expect(writeDungeon(read(JSON.stringify(data)))).toBe(file);
  });

  test('gives no meaning to another tool’s fields in version 1, and keeps them', () => {
    const data = { ...JSON.parse(writeDungeon(threeRooms())), kinds: 'several' };
    data.links[0].oneWay = true;
    data.rooms[0].notes = { by: 'a script' };
    const dungeon = read(JSON.stringify(data));
    expect([dungeon.kinds, dungeon.links[0].oneWay]).toEqual([undefined, undefined]);
    expect(JSON.parse(writeDungeon(dungeon))).toEqual(data);

    const grown = read(writeDungeon({ ...dungeon, notes: 'Now in version 2' }));
    expect(grown.links[0]).toMatchObject({ version1Fields: { oneWay: true } });
    expect(grown.links[0].oneWay).toBeUndefined();
  });

  test.each([
    [({ kinds }) => (kinds[1].char = '~'), /"Water" and "Bat" both have the character "~"/],
    [({ kinds }) => (kinds[1].char = 'e'), /"Bat".*built-in Enemy/],
    [({ kinds }) => (kinds[1].char = '🦇'), /"Bat".*one visible character/],
    [({ kinds }) => (kinds[1].role = 'flier'), /"Bat": "flier" is not a role/],
    [({ kinds }) => (kinds[1].danger = -1), /"Bat".*danger/],
    [({ kinds }) => (kinds[1].playsAs = 'dragon'), /"Bat": "dragon" is not a monster/],
    [({ kinds }) => (kinds[0].colour = 'url(x)'), /"Water".*not a colour/],
    [({ kinds }) => (kinds[0].picture = 'https://example.com/a.png'), /"Water".*PNG/],
    [({ kinds }) => kinds.splice(1, 1), /"v"/],
    [
      ({ kinds }) => (kinds[2].properties = [{ name: 'coins', type: 'integer', value: 1.5 }]),
      /"Pot": "coins" must be a whole number/,
    ],
  ])('refuses a bad kind by name: %#', (change, message) => {
    const opening = () => read(sumpWith(change));
    expect(opening).toThrow(InputError);
    expect(opening).toThrow(message);
  });
});
