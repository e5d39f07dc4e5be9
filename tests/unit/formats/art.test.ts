import { decode, encode } from 'fast-png';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compose } from '../../../src/formats/art/compose.ts';
import { artOfSheets, sheetChoiceOf } from '../../../src/formats/art/from-sheet.ts';
import { artOfTiled, gidIn } from '../../../src/formats/art/from-tiled.ts';
import { artPictureOf, bitmapOf, kindPictureOf } from '../../../src/formats/art/pictures.ts';
import { decodePng, emptyBitmap, encodePng } from '../../../src/formats/art/png.ts';
import { readKit, writeKit } from '../../../src/formats/native/kit-file.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { ART_PALETTES } from '../../../src/model/art.ts';
import { FLIP_X, TRANSPOSED, withArt } from '../../../src/model/artwork.ts';
import { mergeKit } from '../../../src/model/edit-kinds.ts';
import { InputError } from '../../../src/model/input-error.ts';
import { kindRules } from '../../../src/model/kit.ts';
import { cellsOfLayer, paintLevel, paintRoom } from '../../../src/tiling/paint.ts';
import {
  ART_SAMPLES,
  dungeonIn,
  hasArtSamples,
  numberedSheet,
  openTiledArt,
  openTinyDungeon,
  paintedArt,
} from '../../support/art.ts';
import { example, exportFiles, exportText, open, prepare } from '../../support/formats.ts';

const ROWS = ['###', '#.#', '###'];
const painted = (more) => dungeonIn(paintedArt(ROWS, [[1, 2, 3, 4, 5, 6, 7, 8, 9]], more));
const pixelAt = ({ data, width }, x, y) => [
  ...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 4),
];
const pixelsOf = (dungeon, room, area) =>
  compose(dungeon.art, paintRoom(dungeon, room, area), dungeon.art.cell, ART_PALETTES.light);

describe('pictures', () => {
  test.each([
    [
      { channels: 4, depth: 8, data: Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8) },
      [1, 2, 3, 4, 5, 6, 7, 8],
    ],
    [
      { channels: 3, depth: 16, data: Uint16Array.of(0, 257, 65535, 514, 0, 0) },
      [0, 1, 255, 255, 2, 0, 0, 255],
    ],
    [{ channels: 2, depth: 8, data: Uint8Array.of(9, 0, 7, 80) }, [9, 9, 9, 0, 7, 7, 7, 80]],
    [
      {
        channels: 1,
        depth: 8,
        data: Uint8Array.of(1, 0),
        palette: [
          [1, 2, 3],
          [4, 5, 6],
        ],
      },
      [4, 5, 6, 255, 1, 2, 3, 255],
    ],
  ])('PNG %# is read as another library wrote it', (image, pixels) => {
    expect([...decodePng(encode({ width: 2, height: 1, ...image }), 'a').data]).toEqual(pixels);
  });

  test('an interlaced PNG is read, and ours is read by another library', () => {
    const image = { width: 11, height: 9, data: new Uint8Array(396).map((_, at) => at * 7) };
    const bitmap = decodePng(encode(image, { interlace: 'Adam7' }), 'a');
    expect([...bitmap.data]).toEqual([...image.data]);
    expect(decode(encodePng(bitmap)).data).toEqual(image.data);
  });

  test('a broken, foreign or huge picture is refused by name', () => {
    const png = encodePng(emptyBitmap(8, 8));
    const refusal = (bytes) => expect(() => artPictureOf('a.png', bytes));
    refusal(png.subarray(0, 50)).toThrow('the picture "a.png" is damaged: it ends too soon');
    refusal(png.with(45, 7)).toThrow('is damaged: its checksum is wrong');
    refusal(Buffer.from('GIF89a')).toThrow('is not a PNG');
    refusal(encodePng(emptyBitmap(4097, 1))).toThrow('4097x1 pixels, but the limit is 4096 a side');
  });

  test('a tile becomes a kind’s picture', () => {
    const url = kindPictureOf(painted().art, { picture: 0, x: 8, y: 0, width: 4, height: 2 });
    const bitmap = bitmapOf({ name: '', url });
    expect([pixelAt(bitmap, 0, 1), pixelAt(bitmap, 0, 2)]).toEqual([
      [0, 0, 0, 0],
      [2, 100, 200, 255],
    ]);
  });

  test('tiles are flipped as in Tiled, and layers blend', () => {
    const corners = emptyBitmap(2, 2);
    [10, 20, 30, 40].forEach((red, at) => corners.data.set([red, 0, 0, 255], 4 * at));
    const sheet = { picture: 0, tileWidth: 2, tileHeight: 2, columns: 1, margin: 0, spacing: 0 };
    const art = paintedArt(
      ['..'],
      [
        [TRANSPOSED + FLIP_X + 1, 1],
        [0, FLIP_X + 1],
      ],
      {
        cell: { width: 2, height: 2 },
        pictures: [artPictureOf('corners', encodePng(corners))],
        tilesets: [{ name: '', firstId: 1, sheet }],
      },
    );
    art.layers[1].opacity = 0.5;
    const dungeon = dungeonIn(art);
    const { data } = pixelsOf(dungeon, dungeon.rooms[0], { x: 0, y: 0, width: 2, height: 1 });
    expect([...data].filter((_, at) => at % 4 === 0)).toEqual([30, 10, 15, 15, 40, 20, 35, 35]);
  });
});

describe('a bare sheet', () => {
  const sheetArt = (layout, columns, rows, side = 4) =>
    artOfSheets({
      tileSize: 4,
      wall: {
        picture: numberedSheet(columns, rows, side),
        layout,
        x: 0,
        y: 0,
        margin: 0,
        spacing: 0,
      },
    });
  const BLOCK = { rows: ['.....', '.##..', '.##..', '.....', '.....'] };

  // The tiles at the four quarters of the block's top left cell.
  test.each([
    ['blob-12x4', [12, 4], [8, 8, 8, 8]],
    ['blob-7x7', [7, 7], [24, 24, 24, 24]],
    ['edge-4x4', [4, 4], [1, 1, 1, 1]],
    ['dual-4x4', [4, 4], [13, 3, 1, 6]],
    ['rpg-maker-2x3', [4, 6, 2], [8, 9, 12, 13]],
    ['rpg-maker-2x2', [4, 4, 2], [0, 1, 4, 5]],
  ])('in the layout %s draws the corner of a block', (layout, sheet, tiles) => {
    const art = sheetArt(layout, ...sheet);
    const bitmap = pixelsOf({ art, rooms: [] }, BLOCK, { x: 1, y: 1, width: 1, height: 1 });
    expect([0, 1, 2, 3].map((at) => pixelAt(bitmap, 3 * (at & 1), 3 * (at >> 1))[0])).toEqual(
      tiles,
    );
    expect(artOfSheets(sheetChoiceOf(art))).toEqual(art);
  });

  test('that is too small for its layout says so', () => {
    expect(() => sheetArt('blob-7x7', 12, 4)).toThrow('"numbered.png" has 12 × 4 tiles');
  });
});

describe('art in files', () => {
  test('is saved whole, and the same each time', () => {
    const text = writeDungeon(painted());
    expect(JSON.parse(text).version).toBe(2);
    expect(open(text).dungeon).toEqual(painted());
    expect(writeDungeon(open(text).dungeon)).toBe(text);
  });

  test('with any value wrong, is refused by its place or else can be drawn', () => {
    const file = JSON.parse(writeDungeon(painted()));
    const pathsIn = (value) =>
      value instanceof Object
        ? [
            [],
            ...Object.keys(value).flatMap((key) =>
              pathsIn(value[key]).map((path) => [key, ...path]),
            ),
          ]
        : [[]];
    const wrong = fc.constantFrom(null, -1, 0, 1.5, 1e9, '', 'x', [], {}, [null]);
    fc.assert(
      fc.property(fc.constantFrom(...pathsIn(file.art)), wrong, (path, value) => {
        const copy = structuredClone(file);
        const keys = ['art', ...path];
        keys.slice(0, -1).reduce((part, key) => part[key], copy)[keys.at(-1)] = value;
        try {
          prepare('svg', open(copy).dungeon);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { seed: 1, numRuns: 1500 },
    );
    file.art.levels[0].layers[0].cells.pop();
    expect(() => open(file)).toThrow('art.levels[0].layers.0.cells is missing or wrong');
  });

  test('travels with a kit, whose kinds may get other characters', () => {
    const kinds = [{ char: '~', name: 'Water', role: 'gap' }];
    const art = paintedArt(['~..'], [[1, 2, 2]]);
    const target = { ...example('ossuary'), kinds: [{ char: '~', name: 'Rug', role: 'floor' }] };
    const merged = mergeKit(target, readKit(writeKit({ kinds, art })));
    expect(merged.art.levels[0].rows).toEqual([`${merged.kinds[1].char}..`]);
    const own = painted();
    expect(mergeKit(own, { art }).art).toBe(own.art);
  });

  test('is hidden from searches, and leaves no trace in the file once removed', () => {
    expect({ ...painted(), ...kindRules(painted()) }.art).toBeUndefined();
    expect(JSON.parse(writeDungeon(withArt(painted(), undefined))).version).toBe(1);
  });

  test.each([['link'], ['tmj'], ['tmx'], ['ldtk'], ['text'], ['png', { savesInk: true }]])(
    'is left out of %s, which says so',
    async (format, settings) => {
      expect(prepare(format, painted(), settings).notes.join()).toMatch(/Left out: [^.]*your art/);
      const plain = withArt(painted(), undefined);
      expect(await exportText(format, painted(), settings)).toBe(
        await exportText(format, plain, settings),
      );
    },
  );

  test('is drawn in a PNG, cell for cell', async () => {
    const [file] = await exportFiles('png', painted(), { tileSize: 10 });
    const image = decodePng(file.bytes, 'map');
    const tiles = Array.from({ length: 9 }, (_, at) =>
      pixelAt(image, 10 + 10 * (at % 3), 19 + 10 * Math.floor(at / 3)),
    );
    expect(tiles).toEqual(tiles.map((_, at) => [at, 100, 200, 255]));
  });
});

describe.skipIf(!hasArtSamples)('the art of a Tiled map', () => {
  const openWang = (options) =>
    openTiledArt(`${ART_SAMPLES}/wang-0x72/room.tmx`, ([, wall]) => (wall ? '#' : '.'), options);

  test('follows the Wang set where a layer was painted with it', () => {
    expect(openWang().art.layers.map(({ source }) => source.type)).toEqual(['learnt', 'wang']);
  });

  test('asks for all missing pictures at once', () => {
    expect(() => openWang({ findPicture: () => undefined })).toThrow(
      'the pictures "atlas_walls_low-16x16.png", "atlas_floor-16x16.png" are missing',
    );
  });

  test('of a world gives each map its own gids back', () => {
    const opened = [openTinyDungeon(), openWang()];
    const levels = opened.map(({ map, art }, at) => ({
      id: `${at}`,
      map,
      rows: art.levels[0].rows,
    }));
    const { art } = artOfTiled(levels, { findPicture: () => encodePng(emptyBitmap(1, 1)) });
    for (const { id, map } of levels) {
      const painting = paintLevel({ art, rooms: [] }, id);
      const layers = painting.layers.filter(({ tiles }) => tiles.length > 0);
      expect(
        layers.map((layer) => cellsOfLayer(painting, layer).map((tile) => gidIn(map, art, tile))),
      ).toEqual(map.layers.flatMap(({ chunks }) => chunks.map(({ cells }) => cells)));
    }
  });
});
