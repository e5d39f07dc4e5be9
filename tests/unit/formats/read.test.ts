import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FILE_VERSION, migrate } from '../../../src/formats/native/migrations.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { MAX_FILE_BYTES } from '../../../src/formats/limits.ts';
import { readDungeon } from '../../../src/formats/read.ts';
import { InputError } from '../../../src/model/input-error.ts';
import { validateDungeon } from '../../../src/model/validate.ts';

const RELEASED = 'tests/fixtures/released';
const FILE = readFileSync(`${RELEASED}/file-1.dungeon.json`, 'utf8');
const ROOM = '#..D\n.e..\n$..#\n';

const read = (content, name = 'map.txt') => readDungeon(Buffer.from(content), name, TextDecoder);
const changed = (fields) => JSON.stringify({ ...JSON.parse(FILE), ...fields });
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('the native format', () => {
  test('has a fixture for every released version, and each opens', () => {
    const names = readdirSync(RELEASED).filter((name) => name.endsWith('.dungeon.json'));
    const files = names.map((name) => readFileSync(`${RELEASED}/${name}`, 'utf8'));
    expect(new Set(files.map((file) => JSON.parse(file).version)).size).toBe(FILE_VERSION);
    for (const file of files) expect(read(file).rooms[0].locked).toEqual(['x...', '....', '....']);
  });

  test('reads every field, and writes the same bytes again', () => {
    const { format: _format, version: _version, ...fields } = JSON.parse(FILE);
    expect(read(FILE)).toStrictEqual(fields);
    expect(writeDungeon(read(FILE))).toBe(FILE);
  });

  test('writes the same bytes whatever order the fields came in', () => {
    const reversed = (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    expect(writeDungeon(JSON.parse(JSON.stringify(read(FILE)), reversed))).toBe(FILE);
  });

  test('keeps fields that it does not know', () => {
    const data = JSON.parse(FILE);
    for (const part of [data, data.rooms[0], data.links[0], data.keys[0]]) part.note = { a: [1] };
    expect(JSON.parse(writeDungeon(read(JSON.stringify(data))))).toEqual(data);
  });

  test('fills in what may be left out, and drops a lock grid that locks nothing', () => {
    const rows = ['...', '...', '...'];
    const rooms = [{ id: 'a', x: 0, y: 0, rows, locked: rows }];
    const file = JSON.stringify({ format: 'undercroft', version: 1, rooms });
    expect(read(file, 'maps/Pit.DUNGEON.JSON')).toStrictEqual({
      name: 'Pit',
      start: null,
      exit: null,
      rooms: [{ id: 'a', name: 'a', x: 0, y: 0, rows }],
      links: [],
      keys: [],
    });
  });

  test('carries any name through a save', () => {
    const survives = (name) => read(writeDungeon({ ...read(FILE), name })).name === name;
    fc.assert(fc.property(fc.string({ unit: 'binary' }), survives), {
      seed: 1,
      examples: [['\ufffd'], ['\0\r\n'], ['\ud800']],
    });
  });

  test('runs the migrations after the file’s version, in order', () => {
    const steps = ['a', 'b', 'c'].map((mark) => (data) => ({ ...data, trail: data.trail + mark }));
    expect(migrate({ version: 2, trail: '' }, steps)).toEqual({ version: 4, trail: 'bc' });
    expect(migrate({ version: 4, trail: '' }, steps)).toEqual({ version: 4, trail: '' });
  });
});

test('rows of text are one room, named after the file', () => {
  expect(read(ROOM, 'Guard post.TXT').rooms).toEqual([
    { id: 'r1', name: 'Guard post', x: 0, y: 0, rows: ['#..D', '.e..', '$..#'] },
  ]);
});

describe.each([
  ['a dungeon', FILE],
  ['a room', ROOM],
])('%s reads the same', (_, clean) => {
  test.each([
    ['with a byte-order mark', (text) => `\ufeff${text}`],
    ['in UTF-16 LE', (text) => utf16(`\ufeff${text}`)],
    ['in UTF-16 BE', (text) => utf16(`\ufeff${text}`).swap16()],
    ['in unmarked UTF-16 LE', utf16],
    ['in unmarked UTF-16 BE', (text) => utf16(text).swap16()],
    ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['with CR', (text) => text.replaceAll('\n', '\r')],
    ['with trailing spaces', (text) => text.replaceAll('\n', ' \t\n')],
    ['among blank lines', (text) => `\n \n${text}\n\n`],
    ['indented', (text) => text.replace(/^/gm, '    ')],
    ['without a last line end', (text) => text.trimEnd()],
  ])('%s', (_, vary) => expect(read(vary(clean))).toEqual(read(clean)));
});

test.each([
  ['', 'the file is empty'],
  [Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'binary data'],
  [Buffer.from(FILE, 'latin1'), 'line 4, column 23: not UTF-8 text'],
  [FILE.slice(0, FILE.indexOf('start')), 'line 5, column 4: the JSON breaks off'],
  [FILE.replace('"version": 1,', '"version": 1'), 'line 4, column 3: not valid JSON'],
  ['{"layers": []}', 'not a dungeon. Undercroft opens'],
  ['<svg/>', 'not a dungeon. Undercroft opens'],
  [changed({ version: FILE_VERSION + 1, rooms: 'new' }), 'saved by a newer version of Undercroft'],
  [changed({ version: '1' }), '"version" must be a whole number'],
  [changed({ rooms: undefined }), 'rooms is missing'],
  [FILE.replace('"x": 6', '"x": "6"'), 'rooms[1].x must be a number'],
  [FILE.replace('"wbom"', '7'), 'rooms[1].rows must be a list of rows in quotes'],
  [changed({ keys: [{ id: 'k1', x: 0, y: 0 }] }), 'keys[0].room is missing'],
  [FILE.replace('wbom', 'wb?m'), 'room "b", row 2, column 3: "?" is not a tile'],
  [changed({ rooms: Array(1001).fill(0) }), '1001 rooms, but the limit is 1000'],
  [Buffer.alloc(MAX_FILE_BYTES + 1), 'larger than the limit of 32 MB'],
  ['\n...\n..\n...', 'line 3: 2 tiles, but the first row has 3'],
  ['...\n.M.\n...', 'line 2, column 2: "M" is not a tile'],
  ['...\n...\n...\n\n....\n....', 'line 5: a grid of only 2 rows'],
  ['...\n ...\n...', 'line 2: 4 tiles, but the first row has 3'],
  ['..\n..', '2x2 tiles, but a side must be at least 3'],
])('bad file %# is refused with its cause', (content, cause) => {
  expect(() => read(content)).toThrow(InputError);
  expect(() => read(content)).toThrow(/^map\.txt: [^\n]+$/);
  expect(() => read(content)).toThrow(cause);
});

test('a mangled file gives a valid dungeon or a one-line refusal', () => {
  const pieces = ['', 'null', '-1', '1e999', '0.5', '[]', '{}', '"a"', '"__proto__"', '\n', '"'];
  const splice = fc.tuple(fc.nat(), fc.constantFrom(...pieces));
  const outcomes = new Set();
  const property = fc.property(fc.array(splice, { minLength: 1, maxLength: 2 }), (splices) => {
    const tokens = FILE.match(/"(?:\\.|[^"])*"|-?\d+|\S/g);
    for (const [at, piece] of splices) tokens[at % tokens.length] = piece;
    let dungeon;
    try {
      dungeon = read(tokens.join(' '));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).not.toContain('\n');
      return void outcomes.add('refused');
    }
    validateDungeon(dungeon);
    expect(read(writeDungeon(dungeon))).toEqual(dungeon);
    outcomes.add('opened');
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(outcomes.size).toBe(2);
});
