import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkDungeon } from '../../../src/analysis/dungeon/check.ts';
import { importFiles } from '../../../src/formats/read-many.ts';
import { zip } from '../../../src/formats/zip.ts';
import { spot } from '../../support/dungeons.ts';
import { exportText, fileOf, open, prepare, rowsOf, showcase } from '../../support/formats.ts';
import { EDD_DUNGEON, eddRoom, GRAPH, ZELDA } from '../../support/foreign-files.ts';

const GRIDS = {
  'our tiles': '#..D\n.e..\n$..#\n',
  CSV: '1,0,0,4\n0,3,0,0\n2,0,0,1\n',
  'EDD’s digits': '1004\n0300\n2001\n',
  words: 'wall,floor,floor,door\nfloor,enemy,floor,floor\nchest,floor,floor,wall\n',
};

test.each(Object.entries(GRIDS))('a grid of %s is one room', (_, text) => {
  expect(rowsOf(text)).toEqual(['#..D', '.e..', '$..#']);
});

describe.each([
  ...Object.entries(GRIDS),
  ['Zelda', ZELDA],
  ['MiniDungeons', 'XXXXX\nXH  X\nX M X\nX  eX\nXXXXX\n'],
])('%s reads the same', (_, clean) => {
  test.each([
    ['below a title', (text) => `My first level\n${text}`],
    ['below a heading and a blank line', (text) => `# Ærø, Stufe 1\n\n${text}`],
    ['below a title in brackets', (text) => `[My quay]\n${text}`],
    [
      'in UTF-16 with CRLF',
      (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    ],
    ['with trailing spaces and blank lines', (text) => `\n${text.replaceAll('\n', '  \n')}\n \n`],
  ])('%s', (_, vary) => expect(open(vary(clean)).dungeon).toEqual(open(clean).dungeon));
});

test.each([
  ['semicolons', (text) => text.replaceAll(',', ';')],
  ['tabs', (text) => text.replaceAll(',', '\t')],
  ['spaces', (text) => text.replaceAll(',', '  ')],
  ['spaces after commas', (text) => text.replaceAll(',', ', ')],
  ['decimal points', (text) => text.replace(/\d/g, '$&.0')],
  ['a code fence', (text) => `\`\`\`csv\n${text}\`\`\`\n`],
  ['quotes', (text) => text.replace(/\d/g, '"$&"')],
  ['a comma after all rows but the last', (text) => text.trim().replaceAll('\n', ',\n')],
  ['a spreadsheet’s title and empty rows', (text) => `Crypt,,,\n,,,\n${text},,,\n`],
  ['a row of column names', (text) => `A,B,C,D\n${text}`],
  ['Excel’s hint', (text) => `sep=;\n${text.replaceAll(',', ';')}`],
])('CSV reads the same with %s', (_, vary) => {
  expect(open(vary(GRIDS.CSV)).dungeon).toEqual(open(GRIDS.CSV).dungeon);
});

test('a roguelike’s map gets guesses, which a mapping overrides', () => {
  const text = '  -----\n  |.@.|\n--|.Z>|\n|...k.+\n-----\n';
  const { dungeon, swatches } = open(text);
  expect(dungeon.rooms[0].rows).toEqual(['__#####', '__#...#', '###.Z.#', '#.....D', '#####__']);
  expect(dungeon).toMatchObject({
    start: spot('r1', 4, 1),
    exit: spot('r1', 5, 2),
    keys: [spot('r1', 4, 3)],
  });
  expect(swatches.filter(({ isGuess }) => !isGuess).map(({ id }) => id)).toEqual(['.']);
  expect(swatches.find(({ id }) => id === 'Z').places()).toEqual(Int32Array.of(4, 2));
  expect(rowsOf(text, { mapping: { Z: 'o' } })[2]).toBe('###.o.#');
});

test('a first row with a spoilt cell is not taken for a title', () => {
  const { dungeon, swatches } = open(`#VALUE!,1,1,1\n${GRIDS.CSV}`);
  expect(dungeon.rooms[0].rows).toHaveLength(4);
  expect(swatches.find(({ id }) => id === '#VALUE!').isGuess).toBe(true);
});

test('walls of X do not make a map a MiniDungeons level', () => {
  expect(rowsOf('XXXX\nX..X\nXXXX\n')).toEqual(['####', '#..#', '####']);
});

test('spaces are floor where only walls are drawn', () => {
  expect(rowsOf('#####\n#   #\n# $ #\n#####\n')).toEqual(['#####', '#...#', '#.$.#', '#####']);
});

test('cutting a large grid keeps every tile and what can be walked', () => {
  const anyGrid = fc.tuple(
    fc.integer({ min: 65, max: 140 }),
    fc.integer({ min: 3, max: 70 }),
    fc.nat(),
  );
  const property = fc.property(anyGrid, ([width, height, seed]) => {
    // Corridors along every other row, joined by every fifth column.
    const rows = Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) =>
        y % 2 === 0 || (x + seed) % 5 === 0 ? '.' : '#',
      ).join(''),
    );
    const { dungeon } = open(rows.join('\n'));
    expect(dungeon.rooms).toHaveLength(Math.ceil(width / 64) * Math.ceil(height / 64));
    const floorIn = (text) => text.replace(/[^.D]/g, '').length;
    expect(floorIn(dungeon.rooms.flatMap((room) => room.rows).join(''))).toBe(
      floorIn(rows.join('')),
    );
    expect(checkDungeon(dungeon).problems.map(({ kind }) => kind)).toEqual(['no-start']);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('Zelda’s text is turned the right way round, and linked by facing doors', () => {
  const { rooms, links, start, kinds } = open(ZELDA).dungeon;
  expect(kinds).toMatchObject([
    { char: 'B', name: 'Block', role: 'solid' },
    { char: 'M', name: 'Statue', role: 'solid' },
  ]);
  expect(rooms.map(({ x, y }) => [x, y])).toEqual([
    [0, 0],
    [13, 0],
  ]);
  expect(rooms[0].rows.slice(0, 2)).toEqual(['.B..........', '...M........']);
  expect(links).toMatchObject([{ from: spot('r0-0', 11, 3), to: spot('r1-0', 0, 3) }]);
  expect(start).toEqual(spot('r0-0', 5, 6));
  expect(open(ZELDA, { mapping: { M: 'exit' } }).dungeon.exit).toEqual(spot('r0-0', 3, 1));
});

test('a graph becomes a mission, and a dungeon with its sorts of door', () => {
  const { dungeon, notes } = open(GRAPH);
  expect(dungeon.mission).toEqual({
    nodes: [
      { type: 'start', name: 'Node 1 (s)' },
      { type: 'end', name: 'Node 0 (t)' },
      { type: 'skirmish', name: 'Node 2 (e, k, m)' },
    ],
    edges: [
      [0, 2],
      [0, 1],
    ],
  });
  expect(notes.join(' ')).toMatch(/node 2 to itself.*impassable/);
  expect(dungeon.keys).toMatchObject([{ room: 'r3', small: true }]);
  expect(dungeon.links.filter(({ smallKey }) => smallKey)).toHaveLength(1);
  expect(dungeon.links.filter(({ oneWay }) => oneWay)).toMatchObject([
    { from: { room: 'r1' }, to: { room: 'r3' } },
  ]);
  expect(checkDungeon(open(GRAPH.replace('2 -> 2', '2 -> 1')).dungeon).problems).toEqual([]);
});

test('EDD’s dungeon finds its rooms among the files, with their locks and start', () => {
  const files = [
    fileOf('room-a_2.xml', eddRoom('a', 2)),
    fileOf('room-b_2.xml', eddRoom('b', 0)),
    fileOf('dungeon-d_2.xml', EDD_DUNGEON),
  ];
  const [{ dungeon }, ...others] = importFiles(files, { Decoder: TextDecoder });
  expect(others).toEqual([]);
  expect(dungeon.rooms.map(({ x, y, rows, locked }) => [x, y, rows.join(' '), locked[0]])).toEqual([
    [0, 0, '#.. ..D ...', 'x..'],
    [4, 0, '#.. D.. ...', 'x..'],
  ]);
  expect(dungeon.start).toEqual(spot('r2', 1, 1));
  expect(importFiles(files.slice(1), { Decoder: TextDecoder }).at(-1).refusal).toContain(
    '"room-a_2.xml", which is missing',
  );
});

test('EDD’s 5 is the entrance on the edge, and a boss within', () => {
  expect(open('050\n000\n040\n').dungeon).toMatchObject({
    start: spot('r1', 1, 0),
    rooms: [{ rows: ['.D.', '...', '.D.'] }],
  });
  expect(open('600\n050\n040\n').dungeon).toMatchObject({
    start: spot('r1', 0, 0),
    rooms: [{ rows: ['...', '.e.', '.D.'] }],
  });
});

test('a share link holds the whole dungeon, and tells when it was cut short', async () => {
  const link = await exportText('link', showcase(), { site: 'https://example.org/editor/#old' });
  expect(link).toMatch(/^https:\/\/example\.org\/editor\/#dungeon=[\w-]+\n$/);
  expect(open(link).dungeon).toEqual(showcase());
  for (const cut of [3, 9, 200])
    expect(() => open(link.slice(0, -cut))).toThrow('the link was not copied whole');
});

test('a share link opens from within a sentence, and tells when it is for this computer only', async () => {
  const site = 'https://example.org/';
  const link = (await exportText('link', showcase(), { site })).trim();
  for (const text of [
    `${link}.`,
    `(${link})`,
    `<${link}>`,
    `[My map](${link})`,
    `Have a look: "${link}", and tell me`,
    `${link}\nThanks`,
    `${link.replace(/.{72}/g, '$&\n')}.`,
  ])
    expect(open(text).dungeon).toEqual(showcase());
  const warns = (address) => prepare('link', showcase(), { site: address }).notes.length > 0;
  const sites = [
    site,
    'https://localhost.example.org/',
    'http://localhost:80/a',
    'http://127.0.0.1:5/',
  ];
  expect(sites.map(warns)).toEqual([false, false, true, true]);
});

test('a zip archive counts as its files, within the limit', () => {
  const read = (...files) =>
    importFiles([fileOf('maps.zip', zip(files))], { Decoder: TextDecoder });
  const found = read(
    fileOf('in/a.txt', GRIDS.CSV),
    fileOf('in/.hidden', '?'),
    fileOf('index.html', '<p>'),
  );
  expect(found.map(({ dungeon }) => dungeon.name)).toEqual(['a']);
  expect(read(fileOf('big', Buffer.alloc(34e6)))[0].refusal).toContain(
    'maps.zip: unpacked, the file is larger',
  );
});

test.each([
  ['1,0,1\n0,0\n1,0,1\n', 'line 2: 2 tiles, but the first row has 3'],
  [
    'Dear all, the quick brown fox\njumps over the lazy dog and\nthen goes back home again today\n',
    'no grid of tiles',
  ],
  [Buffer.from(`Ærø crypt\n${GRIDS.CSV}`, 'latin1'), 'line 1, column 1: not UTF-8 text'],
  [`${'.'.repeat(2001)}\n`.repeat(2000), 'the grid is 2001x2000 cells, but the limit is 4 million'],
  ['___\n___\n___\n', 'no tiles but empty or void ones'],
  [ZELDA.split('\n').slice(0, 20).join('\n'), 'line 20: a Zelda room is 16 lines'],
  [GRAPH.slice(0, -3), 'the graph breaks off'],
  [GRAPH.replace('"t"', '""'), 'no node is labelled "t"'],
  [eddRoom('a', 0).replace('WALL', 'LAVA'), '<Tile> number 1: "LAVA" is not a tile of EDD'],
  ['{"line_of_sight": []}', 'Undercroft writes them but cannot open them'],
])('bad file %# is refused with its cause', (text, cause) =>
  expect(() => open(text)).toThrow(cause),
);
