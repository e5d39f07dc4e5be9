import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { spot } from '../../support/dungeons.ts';
import { open, rowsOf } from '../../support/formats.ts';

const fixture = (name) => readFileSync(`tests/fixtures/maps/${name}`, 'utf8');
const RAGGED = fixture('text/ragged.txt');
const kindsOf = (text) =>
  open(text).dungeon.kinds.map(({ char, role, name }) => `${char} ${role} ${name}`);

test('a short row ends in void, and a game’s own character becomes a kind', () => {
  const { dungeon, notes } = open(RAGGED);
  expect(dungeon.rooms[0].rows.join(' ')).toBe(
    '#######___ #.....#### #..s.....# #.....#### #######___',
  );
  expect(kindsOf(RAGGED)).toEqual(['s enemy Enemy s']);
  expect(notes).toEqual([]);
  expect(open('..D\n....\n...\n....\n').notes).toEqual([expect.stringContaining('line 3')]);
});

test('a size line is no row', () => {
  const { rooms, start } = open(fixture('text/size-line.txt')).dungeon;
  expect([rooms[0].rows.length, rooms[0].rows[1], start]).toEqual([
    7,
    '#.....#__###',
    spot('r1', 1, 1),
  ]);
  expect(open(`10 6\n${RAGGED}`).notes).toEqual([expect.stringContaining('has 5 rows')]);
});

describe.each([
  ['a ragged map', RAGGED],
  ['a table', '1,1,1,1\n1,0,3,1\n1,0,0,1\n1,2,0,1\n1,1,1,1\n'],
  ['digits', '1111\n1031\n1001\n1201\n1141\n'],
  ['a maze', '  #####\n###   #\n#@  $ #\n###   #\n  #####\n'],
  ['MiniDungeons', 'XXXXX\nXH  X\nX M X\nX  eX\nXXXXX\n'],
])('%s reads the same', (_, clean) => {
  test.each([
    ...['10 5', '5x10', '10,5', '10 5 2', '10\n5', '10 5\n', 'width 10\nheight 5', '; 1']
      .concat(['LEVEL 1', 'Crypt\n10 5', 'The crypt\n=========', '=== Room 1 ===', '// first try'])
      .map((head) => [`below ${JSON.stringify(head)}`, (text) => `${head}\n${text}`]),
    ['above a remark', (text) => `${text}Author: a friend of mine\n`],
    ['between paragraphs', (text) => `It is dark here.\n\n${text}\nBring your own light.\n`],
    ['padded', (text) => text.replace(/^.+/gm, (row) => `  ${row.padEnd(20)}`)],
    ['double-spaced', (text) => text.replaceAll('\n', '\n\n')],
    ['with no-break spaces', (text) => text.replaceAll(' ', '\u00a0')],
    ['with Unicode’s line ends', (text) => text.replaceAll('\n', '\u2028')],
    ['with DOS’s end of file', (text) => `${text}\u001a`],
  ])('%s', (_, vary) => expect(open(vary(clean)).dungeon).toEqual(open(clean).dungeon));
});

test.each([
  ['two pieces, one too small for a room', RAGGED.replace('#\n#..s', '#\n\n#..s')],
  [
    'numbered rows',
    `  0123456789\n${RAGGED.trim()
      .split('\n')
      .map((row, y) => `${y} ${row}`)
      .join('\n')}`,
  ],
  ['spaced out', RAGGED.replace(/./g, '$& ')],
  ['a list in JSON', RAGGED.trim().split('\n')],
  ['source code', `level = [\n${RAGGED.replace(/.+/g, "  '$&',")}]\n`],
])('a map reads the same as %s', (_, content) =>
  expect(open(content).dungeon).toEqual(open(RAGGED).dungeon),
);

test('grids between blank lines or titles are rooms, named by their titles', () => {
  const text = fixture('text/two-rooms.txt');
  const roomsOf = (content) =>
    open(content).dungeon.rooms.map(({ name, x, rows }) => [name, x, rows.join(' ')]);
  const [first, second] = ['..... .#.#. .....', '#...# ..e.. #...#'];
  expect(roomsOf(text)).toEqual([
    ['map 1', 0, first],
    ['map 2', 8, second],
  ]);
  for (const gap of ['\n\n', '\n'])
    expect(roomsOf(`[Hall]\n${text.replace('\n\n', `${gap}Guard post:\n`)}`)).toEqual([
      ['Hall', 0, first],
      ['Guard post', 8, second],
    ]);
  for (const between of ['\n---\n', '\n5 3\n'])
    expect(roomsOf(text.replace('\n\n', between))).toEqual(roomsOf(text));
  for (const grid of ['XXXXX\nXH  X\nX M X\nX  eX\nXXXXX\n', '141\n101\n111\n'])
    expect(roomsOf(`${grid}\n${grid}`)).toHaveLength(2);
});

test('a legend says what the characters are', () => {
  const grid = '#######\n#P.s.b#\n#.%..E#\n#######\n';
  for (const legend of [
    'Legend:\n# = wall\nP = player\ns = skeleton\nb = barrel\n% = altar\nE = exit\n',
    "\n'P': player, s: skeleton, b: barrel\n% - altar   E - exit\n",
  ]) {
    expect(kindsOf(grid + legend)).toEqual(['s enemy Skeleton', 'B prop Barrel', '% prop Altar']);
    expect(open(grid + legend).dungeon.exit).toEqual(spot('r1', 5, 2));
  }
});

test('a legend may stand beside the grid', () =>
  expect(kindsOf('#####   # wall\n#.s.#   s = skeleton\n#####\n')).toEqual(['s enemy Skeleton']));

test('characters that a game tells apart stay apart', () => {
  expect(kindsOf('#######\n#.g.M.#\n#.&.z.#\n#######\n')).toEqual([
    'g enemy Enemy g',
    'M enemy Enemy M',
    '& prop Thing &',
    'z enemy Enemy z',
  ]);
});

test.each([
  ['walls of stars', '*****\n*...*\n*****', '##### #...# #####'],
  ['walls of lines', '┌───┐\n│...│\n└───┘', '##### #...# #####'],
  ['spaces on both sides of the walls', ' ####\n##  #\n#  ##\n####', '_#### ##..# #..## ####_'],
  ['spaces beside dots', '######\n#  $.#\n######\n ###', '###### #..$.# ###### _###__'],
  ['a maze with a way in and out', '#####\n    #\n# #\n#####', '##### ....# #.#.. #####'],
  ['pluses for corners', '+--+\n|  |\n+--+', '#### #..# ####'],
  ['hashes for corridors', '---  ---\n|.+##+.|\n---  ---', '###__### #......# ###__###'],
  ['stairs in its corner', '<..\n.#.\n...', '... .#. ...'],
])('a map with %s', (_, text, rows) => expect(rowsOf(text).join(' ')).toBe(rows));

test('no row is taken for a title, however crowded', () => {
  const rowOf = (marks, minLength) =>
    fc.string({ unit: fc.constantFrom(...marks), minLength, maxLength: 6 });
  const walled = fc
    .array(rowOf('..abcdefghrstLMN', 2), { minLength: 1, maxLength: 4 })
    .map((rows) => ['########', ...rows.map((row) => `#${row}#`), ...Array(5).fill('########')]);
  const ours = fc.array(rowOf('.#ewbomDO$', 6), { minLength: 3, maxLength: 6 });
  const keepsRows = (rows) => rowsOf(rows.join('\n')).length === rows.length;
  fc.assert(fc.property(fc.oneof(walled, ours), keepsRows), { seed: 1, numRuns: 400 });
});

test('what is ambiguous is refused by its cause', () => {
  expect(() => open('########\n#\t#\n#...e..#\n#......#\n########')).toThrow('line 2: a tab');
  expect(() => open(Buffer.of(255, 254, 0, 0, 35, 0, 0, 0))).toThrow('UTF-32');
});

describe('near-JSON', () => {
  const commented = fixture('json/comment.dungeon.json');
  const clean = commented.slice(commented.indexOf('{'));

  test('opens with comments and trailing commas, and says that the comments are lost', () => {
    const loose = commented.replaceAll('"]', '", /* "[ */ ]').replace(/}\s*$/, ',} // end');
    for (const text of [commented, loose]) {
      expect(open(text).dungeon).toEqual(open(clean).dungeon);
      expect(open(text).notes).toEqual(['Left out the comments, the first at line 1, column 1.']);
    }
    const name = 'a // b /* c ,] \\';
    expect(open(clean.replace('"Cellar"', JSON.stringify(name))).dungeon.name).toBe(name);
  });

  test.each([
    [clean.replace('"Cellar"', "'Cellar'"), 'line 4, column 11: not valid JSON (a single quote'],
    [clean.replace('"Cellar"', '“Cellar”'), 'line 4, column 11: not valid JSON (a curly quote'],
    [clean.replace('"name"', 'name'), 'line 4, column 3: not valid JSON (a name without quotes'],
    [clean.replace('"Cellar"', 'None'), 'a value of another language'],
    [clean.replace('  "name"', '<<<<<<< HEAD\n"name"'), 'merge conflict'],
    [`const map = ${clean};`, '"const map =" stands before the JSON'],
  ])('names cause %#', (text, cause) => expect(() => open(text)).toThrow(cause));
});
