import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { checkDungeon } from '../../../src/analysis/dungeon/check.ts';
import { importFiles } from '../../../src/formats/read-many.ts';
import { spot } from '../../support/dungeons.ts';
import { fileOf, open, rowsOf } from '../../support/formats.ts';

const ROWS = ['####', '#..#', '#.$#', '####'];
const FLIPS = [0, 0x80000000, 0x40000000, 0x20000000, 0xf0000000];
const CELLS = [...ROWS.join('')].map((tile, at) => '#.$'.indexOf(tile) + 1 + FLIPS[at % 5]);
const BYTES = Buffer.from(Uint32Array.from(CELLS).buffer);
const TILES =
  '<tile id="0" type="wall"/><tile id="1" class="floor"/><tile id="2" type="treasure"/>';

/** One frame of one block, either stored or a repeated byte. */
const zstdFrame = (header, size, isRepeated, content) =>
  Buffer.from([
    0x28,
    0xb5,
    0x2f,
    0xfd,
    ...header,
    ...new Uint8Array(Uint32Array.of(size * 8 + (isRepeated ? 3 : 1)).buffer, 0, 3),
    ...content,
  ]);

const tmx = (
  layers,
  { map = 'width="4" height="4"', tileset = `<tileset firstgid="1">${TILES}</tileset>` } = {},
) =>
  `<?xml version="1.0"?>\n<map orientation="orthogonal" tilewidth="16" tileheight="16" ${map}>${tileset}${layers}</map>`;
const layer = (data, more = '') =>
  `<layer name="Main" width="4" height="4" ${more}>${data}</layer>`;
const packed = (compression, bytes) =>
  layer(
    `<data encoding="base64" compression="${compression}">\n ${bytes.toString('base64')}\n</data>`,
  );
const CSV = layer(`<data encoding="csv">\n${CELLS.join(',\n')}\n</data>`);

const tmj = (layers, more = {}) => ({
  orientation: 'orthogonal',
  width: 4,
  height: 4,
  tilewidth: 16,
  tileheight: 16,
  tilesets: [
    { firstgid: 1, tiles: ['wall', 'floor', 'treasure'].map((type, id) => ({ id, type })) },
  ],
  layers: layers.map((each) => ({ type: 'tilelayer', name: 'Main', width: 4, height: 4, ...each })),
  ...more,
});

test.each([
  ['CSV', tmx(CSV)],
  [
    'an element for each cell',
    tmx(layer(`<data>${CELLS.map((gid) => `<tile gid="${gid}"/>`).join('')}</data>`)),
  ],
  ['base64', tmx(packed('', BYTES))],
  ['zlib', tmx(packed('zlib', deflateSync(BYTES)))],
  ['gzip', tmx(packed('gzip', gzipSync(BYTES)))],
  ['zstd', tmx(packed('zstd', zstdFrame([0x20, 64], 64, false, BYTES)))],
  ['JSON', tmj([{ data: CELLS }])],
  [
    'JSON and gzip',
    tmj([{ encoding: 'base64', compression: 'gzip', data: gzipSync(BYTES).toString('base64') }]),
  ],
  ['groups', tmx(`<group name="a"><group name="b">${CSV}</group></group>`)],
  [
    'chunks',
    tmj(
      [
        {
          chunks: [0, 2].map((y) => ({
            x: -9,
            y: y - 1,
            width: 4,
            height: 2,
            data: CELLS.slice(y * 4, y * 4 + 8),
          })),
        },
      ],
      { infinite: true, width: 9000, height: 9000 },
    ),
  ],
  [
    'a declared code page',
    Buffer.from(tmx(`<!-- Ærø -->${CSV}`).replace('?>', ' encoding="ISO-8859-1"?>'), 'latin1'),
  ],
])('a map in %s, with flipped tiles, opens without a guess', (_, content) => {
  const { dungeon, swatches } = open(content);
  expect(dungeon.rooms[0].rows).toEqual(ROWS);
  expect(swatches.filter(({ isGuess }) => isGuess)).toEqual([]);
});

test('a tileset beside the map is used; without it, the shape of the map gives a guess', () => {
  const map = tmx(CSV, { tileset: '<tileset firstgid="1" source="../art/Set.tsx"/>' });
  const files = [
    fileOf('SET.TSX', `<tileset>${TILES}</tileset>`),
    fileOf('a.tmx', map),
    fileOf('set.png', '\0'),
  ];
  expect(
    importFiles(files, { Decoder: TextDecoder }).map(({ dungeon }) => dungeon.rooms[0].rows),
  ).toEqual([ROWS]);
  const alone = open(map);
  expect(alone.notes).toEqual([expect.stringContaining('"Set.tsx" did not come with the map')]);
  expect(
    alone.swatches.slice(0, 2).map(({ id, meaning, isGuess }) => [id, meaning, isGuess]),
  ).toEqual([
    ['1', '#', true],
    ['2', '.', true],
  ]);
  expect(rowsOf(map, { mapping: { 3: '$' } })).toEqual(ROWS);
});

test('objects are placed by their anchors and their groups’ offsets', () => {
  const objects = `<group offsetx="16"><objectgroup name="Things">
    <object class="PlayerStart" x="4" y="20"><point/></object>
    <object type="enemy" gid="2" x="0" y="48" width="16" height="16"/>
    <object name="Chest 7" x="-16" y="0" width="16" height="16"/>
  </objectgroup></group>`;
  const { dungeon, notes } = open(tmx(CSV + objects));
  expect(dungeon.start).toEqual(spot('r1', 1, 1));
  expect(dungeon.rooms[0].rows).toEqual(['####', '#..#', '#e$#', '####']);
  expect(notes).toEqual(['map: left out 1 object in a wall or off the map.']);
});

test('a hidden layer counts only if it is for collisions', () => {
  const walls = { visible: false, data: CELLS.map((_, at) => (at === 5 ? 9 : 0)) };
  expect(rowsOf(tmj([{ data: CELLS }, { ...walls, name: 'Collision' }]))[1]).toBe('##.#');
  expect(open(tmj([{ data: CELLS }, { ...walls, name: 'Old' }])).notes).toEqual([
    'Left out the hidden layer "Old".',
  ]);
});

test('a large map is cropped, and cut along a wall into rooms that are linked', () => {
  const size = { width: 200, height: 100 };
  const gidAt = (x, y) =>
    x < 20 || x >= 120 || y < 10 || y >= 80 ? 0 : x === 65 && y !== 30 ? 1 : 2;
  const data = Array.from({ length: 200 * 100 }, (_, at) => gidAt(at % 200, Math.floor(at / 200)));
  const { dungeon } = open(tmj([{ ...size, data }], size));
  expect(dungeon.rooms.map(({ rows }) => `${rows[0].length}x${rows.length}`)).toEqual([
    '46x35',
    '54x35',
    '46x35',
    '54x35',
  ]);
  expect(dungeon.links).toHaveLength(3);
  expect(checkDungeon(dungeon).problems.map(({ kind }) => kind)).toEqual(['no-start']);
});

const flipped = (bytes, at) => bytes.map((byte, index) => (index === at ? byte ^ 1 : byte));

test.each([
  [tmx(CSV).replace('orthogonal', 'isometric'), 'the map is "isometric"'],
  [tmx(CSV).slice(0, 300), 'the XML breaks off'],
  [tmx(CSV).replace('</data>', ''), 'line 19, column 1: not valid XML'],
  [tmx(CSV, { map: 'width="3000" height="3000"' }), 'the limit is 4 million cells'],
  [tmx(CSV, { map: 'width="four" height="4"' }), '"width" must be a number'],
  [tmj([{ data: CELLS.slice(1) }]), 'layer "Main": it has 15 cells, but 4x4 needs 16'],
  [tmj([{ data: CELLS.with(2, -1) }]), 'layer "Main": cell 3 is not a tile number'],
  [tmx(packed('lzma', BYTES)), 'the compression "lzma" is unknown'],
  [tmx(packed('zlib', deflateSync(BYTES).subarray(0, 20))), 'damaged or cut short'],
  [tmx(packed('zlib', flipped(deflateSync(BYTES, { level: 0 }), 15))), 'damaged or cut short'],
  [tmx(packed('gzip', flipped(gzipSync(BYTES, { level: 0 }), 23))), 'damaged or cut short'],
  [
    tmx(packed('gzip', gzipSync(Buffer.alloc(40e6)))),
    'unpacked, the file is larger than the limit of 32 MB',
  ],
  [tmx(packed('zstd', zstdFrame([0, 0xa0], 64, true, [0]))), 'unpacked, the file is larger'],
  [tmx('<group>'.repeat(500) + '</group>'.repeat(500)), 'nested deeper than the limit of 100'],
  [
    tmj([{ chunks: [0, 5e6].map((x) => ({ x, y: 0, width: 4, height: 4, data: CELLS })) }], {
      infinite: true,
    }),
    '4 million cells',
  ],
  [`<tileset>${TILES}</tileset>`, 'a Tiled tileset or template, not a map'],
])('bad map %# is refused with its cause', (content, cause) => {
  expect(() => open(content, { name: 'a.tmx' })).toThrow(/^a\.tmx: [^\n]+$/);
  expect(() => open(content)).toThrow(cause);
});
