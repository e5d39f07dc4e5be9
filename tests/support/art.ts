import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { artOfLdtk } from '../../src/formats/art/from-ldtk.ts';
import { artOfTiled } from '../../src/formats/art/from-tiled.ts';
import { artPictureOf } from '../../src/formats/art/pictures.ts';
import { emptyBitmap, encodePng } from '../../src/formats/art/png.ts';
import { parseTiledMap } from '../../src/formats/tiled/parse.ts';
import { parseXmlRoot } from '../../src/formats/xml.ts';
import { unflipped } from '../../src/model/artwork.ts';
import { buildRows } from '../../src/model/grid.ts';

export const ART_SAMPLES = '../shared/samples/art';
export const hasArtSamples = existsSync(ART_SAMPLES);

/** A PNG sheet whose tile n is all of the colour (n, 100, 200). */
export function pictureBytes(columns, rows, side = 4) {
  const bitmap = emptyBitmap(columns * side, rows * side);
  for (let y = 0; y < bitmap.height; y++)
    for (let x = 0; x < bitmap.width; x++) {
      const tile = Math.floor(y / side) * columns + Math.floor(x / side);
      bitmap.data.set([tile, 100, 200, 255], 4 * (y * bitmap.width + x));
    }
  return encodePng(bitmap);
}

export const numberedSheet = (...size) => artPictureOf('numbered.png', pictureBytes(...size));

/** Art of one painted level, "map". Each layer is a list of tile ids. */
export const paintedArt = (rows, layers, more = {}) => ({
  cell: { width: 4, height: 4 },
  pictures: [numberedSheet(12, 12)],
  tilesets: [
    {
      name: 'numbered',
      firstId: 1,
      sheet: { picture: 0, tileWidth: 4, tileHeight: 4, columns: 12, margin: 0, spacing: 0 },
    },
  ],
  layers: layers.map((_, at) => ({ id: `${at}`, name: `${at}`, source: { type: 'learnt' } })),
  levels: [
    { id: 'map', rows, layers: Object.fromEntries(layers.map((cells, at) => [at, { cells }])) },
  ],
  ...more,
});

/** A dungeon with a room for each whole level of the art. */
export const dungeonIn = (art, more = {}) => ({
  name: 'Painted',
  start: null,
  exit: null,
  links: [],
  keys: [],
  rooms: art.levels.map(({ id, rows }, at) => ({
    id: `r${at}`,
    name: `Room ${at + 1}`,
    x: 70 * at,
    y: 0,
    rows,
    origin: { level: id, x: 0, y: 0 },
  })),
  art,
  ...more,
});

/** Every value of the first IntGrid but 0 is wall. A picture that is absent is left blank. */
export function openLdtkArt(path, change = (json) => json) {
  const json = change(JSON.parse(readFileSync(path, 'utf8')));
  const beside = (name) => join(dirname(path), name);
  const { art } = artOfLdtk(json, {
    findPicture: (name) =>
      existsSync(beside(name)) ? readFileSync(beside(name)) : encodePng(emptyBitmap(1, 1)),
    findLevel: (name) => JSON.parse(readFileSync(beside(name), 'utf8')),
    meaningsOf: ({ grids, ...size }) => ({
      rows: buildRows(size, ({ x, y }) =>
        Object.values(grids)[0][y * size.width + x] ? '#' : '.',
      ),
    }),
  });
  return { json, art };
}

/** `meaningOf` is given the unflipped gids of a cell, from the bottom layer up. */
export function openTiledArt(path, meaningOf, options = {}) {
  const beside = (name) => join(dirname(path), name);
  function sourceOf(file) {
    const text = readFileSync(file, 'utf8');
    return text[0] === '<' ? { xml: parseXmlRoot(text) } : { json: JSON.parse(text) };
  }
  const reading = {
    note() {},
    open: (name) => sourceOf(beside(name)),
    folder: { names: () => [] },
  };
  const map = parseTiledMap(sourceOf(path), reading);
  const layers = map.layers.flatMap(({ chunks }) => chunks[0]?.cells ?? []);
  const rows = buildRows(map.bounds, ({ x, y }) =>
    meaningOf(layers.map((cells) => unflipped(cells[y * map.bounds.width + x]))),
  );
  const findPicture = (name) => (existsSync(beside(name)) ? readFileSync(beside(name)) : undefined);
  return { map, ...artOfTiled([{ id: 'map', map, rows }], { findPicture, ...options }) };
}

const TINY_FLOORS = [30, 31, 32, 36, 37, 38, 39, 41, 42, 43, 44, 48, 49, 50, 51, 52, 53];

export const openTinyDungeon = (options) =>
  openTiledArt(
    `${ART_SAMPLES}/painted-tiny-dungeon/Tiled/sampleMap.tmx`,
    ([tile]) => (TINY_FLOORS.includes(tile - 1) ? '.' : '#'),
    options,
  );
