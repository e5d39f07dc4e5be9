// Random maps, read by us and by Tiled itself.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { decode, encode } from 'fast-png';
import { expect, test } from 'vitest';
import { gidOf } from '../../../src/formats/tiled/cells.ts';
import { tileOf } from '../../../src/formats/tiled/map.ts';
import { fileOf, hasTiled, resolveTiled, runTiled, scratchFolder } from '../../support/formats.ts';

const CELL = 16;
/** Each object has a square of this many cells a side to itself. */
const SLOT = 16;
const SLOTS = 7;
const SIDE = SLOT * SLOTS;
const SHADES = [60, 120, 180, 240];
const ALIGNMENTS = ['unspecified', 'topleft', 'top', 'center', 'right', 'bottomright'];

const SHEET = encode({
  width: 4 * CELL,
  height: CELL,
  channels: 1,
  data: Uint8Array.from({ length: 4 * CELL * CELL }, (_, at) => SHADES[(at >> 4) % 4]),
});

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const anyPoints = fc.array(fc.tuple(between(-45, 45), between(-45, 45)), {
  minLength: 3,
  maxLength: 5,
});
const anyObject = fc.record({
  form: fc.constantFrom(
    'box',
    'ellipse',
    'polygon',
    'polyline',
    'tile',
    'tile',
    'tile.tx',
    'shape.tx',
  ),
  place: fc.tuple(between(-8, 8), between(-8, 8)),
  size: fc.tuple(between(3, 40), between(16, 40)),
  rotation: fc.oneof(fc.constantFrom(0, 90, 180, -90), between(-179, 179)),
  points: anyPoints,
  gid: between(1, 8),
  flips: fc.constantFrom(0, 2 ** 31, 2 ** 30),
  overrides: fc.boolean(),
});
const anyMap = fc.record({
  objects: fc.array(anyObject, { minLength: SLOTS ** 2, maxLength: SLOTS ** 2 }),
  offsets: fc.array(fc.tuple(between(0, 8), between(0, 8)), { minLength: 2, maxLength: 2 }),
  tileOffset: fc.tuple(between(-6, 6), between(-6, 6)),
  alignment: fc.constantFrom(...ALIGNMENTS),
  shape: anyPoints,
  cells: fc.array(between(0, 4), { minLength: 16, maxLength: 16 }),
});

const pointList = (points) => `points="${points.map((point) => point.join()).join(' ')}"`;

function objectXml({ form, place, size, rotation, points, gid, flips, overrides }, at) {
  const [x, y] = [at % SLOTS, Math.floor(at / SLOTS)].map(
    (slot, axis) => (slot + 0.5) * SLOT * CELL + place[axis],
  );
  const start = `<object id="${at + 1}" x="${x}" y="${y}"`;
  const sized = `width="${size[0]}" height="${size[1]}" rotation="${rotation}"`;
  if (form.endsWith('.tx'))
    return overrides
      ? `${start} template="parts/${form}" rotation="${rotation}" name="Own"><properties><property name="hp" type="int" value="${gid}"/></properties></object>`
      : `${start} template="parts/${form}"/>`;
  if (form === 'tile') return `${start} gid="${gid + flips}" ${sized}/>`;
  if (form === 'box') return `${start} ${sized}/>`;
  if (form === 'ellipse') return `${start} ${sized}><ellipse/></object>`;
  return `${start} rotation="${rotation}"><${form} ${pointList(points)}/></object>`;
}

function filesOf({ objects, offsets, tileOffset, alignment, shape, cells }) {
  const sheet = (path) => `<image source="${path}" width="${4 * CELL}" height="${CELL}"/>`;
  const tiles = `tilewidth="${CELL}" tileheight="${CELL}"`;
  const [outer, inner] = offsets.map(([x, y]) => `offsetx="${x}" offsety="${y}"`);
  const hp =
    '<properties><property name="hp" type="int" value="9"/><property name="wild" type="bool" value="true"/></properties>';
  const map = `<map version="1.4" orientation="orthogonal" width="${SIDE}" height="${SIDE}" ${tiles}>
    <tileset firstgid="1" name="old" ${tiles}>${sheet('sheet.png')}
      <terraintypes><terrain name="Rock" tile="0"/><terrain name="Sand" tile="1"/></terraintypes>
      <tile id="1" terrain="0,1,,${cells[0] % 2}" probability="0.5"/>
      <wangsets><wangset name="Hex" tile="-1">
        <wangedgecolor name="Path" color="#ff0000" tile="-1" probability="1"/>
        <wangedgecolor name="Hedge" color="#0000ff" tile="-1" probability="1"/>
        <wangcornercolor name="Pool" color="#00ff00" tile="-1" probability="1"/>
        <wangcornercolor name="Lawn" color="#00ffff" tile="-1" probability="1"/>
        <wangtile tileid="2" wangid="0x1${cells
          .slice(0, 5)
          .map((cell) => cell % 3)
          .join('')}21"/>
      </wangset></wangsets></tileset>
    <tileset firstgid="5" source="parts/set.tsx"/>
    <layer id="1" name="Tiles" width="4" height="4" offsetx="${CELL}" offsety="0"><data encoding="csv">${cells.map((gid, at) => gid && gid + (at % 8) * 2 ** 29).join()}</data></layer>
    <group id="2" name="Group" ${outer}><objectgroup id="3" name="Things" ${inner}>
    ${objects.map(objectXml).join('\n')}</objectgroup></group></map>`;
  return [
    fileOf('map.tmx', map),
    fileOf('sheet.png', SHEET),
    fileOf(
      'parts/set.tsx',
      `<tileset name="set" ${tiles} objectalignment="${alignment}"><tileoffset x="${tileOffset[0]}" y="${tileOffset[1]}"/>${sheet('../sheet.png')}<tile id="2" type="bat"/></tileset>`,
    ),
    fileOf(
      'parts/tile.tx',
      `<template><tileset firstgid="1" source="set.tsx"/><object name="Bat" gid="3" width="40" height="24" rotation="30">${hp}</object></template>`,
    ),
    fileOf(
      'parts/shape.tx',
      `<template><object type="rock" rotation="45">${hp}<polygon ${pointList(shape)}/></object></template>`,
    ),
  ];
}

const essenceOf = (map) => ({
  wangSets: map.tilesets[0].wangSets
    .map(({ colours, tiles }) => [colours.map(({ name }) => name), [...tiles]])
    .sort(),
  probability: tileOf(map, 2).probability,
  layers: map.layers.map(({ name, offset, chunks, objects }) => ({
    name,
    offset,
    chunks,
    objects: objects.map(({ properties, ...object }) => ({
      ...object,
      template: undefined,
      properties: Object.fromEntries([...properties].map(([key, { value }]) => [key, value])),
    })),
  })),
});

const covers = ({ x, y, width, height, mask }, column, row) =>
  column >= x &&
  column < x + width &&
  row >= y &&
  row < y + height &&
  mask?.[(row - y) * width + column - x] !== 0;

/** The pixels of a square that is `inset` smaller than the cell on each side. */
function* pixelsIn({ width, data }, column, row, inset) {
  for (let y = row * CELL + inset; y < (row + 1) * CELL - inset; y++)
    for (let x = column * CELL + inset; x < (column + 1) * CELL - inset; x++)
      yield { shade: data[4 * (y * width + x)], isDrawn: data[4 * (y * width + x) + 3] > 0 };
}

/** A cell whose middle is well inside the drawing is covered, and a covered one is at least touched. */
function misreadCells({ id, shape, cells }, drawn) {
  const [left, top] = [((id - 1) % SLOTS) * SLOT, Math.floor((id - 1) / SLOTS) * SLOT];
  const wrong = [];
  for (let row = top + 1; row < top + SLOT - 1; row++)
    for (let column = left + 1; column < left + SLOT - 1; column++) {
      const isCovered = covers(cells, column, row);
      const pixels = [...pixelsIn(drawn, column, row, isCovered ? -1 : 4)];
      const drawnCount = pixels.filter(({ isDrawn }) => isDrawn).length;
      const isUnderTiles = row < 4 && column < 5;
      if (!isUnderTiles && drawnCount === (isCovered ? 0 : pixels.length))
        wrong.push({ id, shape, column, row, isCovered });
    }
  return wrong;
}

test.skipIf(!hasTiled).each(fc.sample(anyMap, { seed: 16, numRuns: 3 }))(
  'random map %# is read as Tiled exports and draws it',
  (made) => {
    const files = filesOf(made);
    const folder = scratchFolder(files);
    const flags = ['--detach-templates', '--embed-tilesets'];
    runTiled(folder, 'tiled', ...flags, '--export-map', 'json', 'map.tmx', 'out.json');
    // The rasterizer of Tiled 1.8 draws instances of templates wrongly, so it gets them detached.
    runTiled(folder, 'tmxrasterizer', '--no-smoothing', 'out.json', 'out.png');
    const ours = resolveTiled(files);
    const exported = resolveTiled([fileOf('out.json', readFileSync(join(folder, 'out.json')))]);
    expect(essenceOf(ours)).toEqual(essenceOf(exported));

    const drawn = decode(readFileSync(join(folder, 'out.png')));
    const [{ chunks }, { objects }] = ours.layers;
    expect(objects.flatMap((object) => misreadCells(object, drawn))).toEqual([]);
    const [{ x, y, cells }] = chunks;
    const middles = Array.from(
      cells,
      (_, at) => [...pixelsIn(drawn, x + (at % 4), y + (at >> 2), 7)][0],
    );
    expect(middles.map(({ isDrawn, shade }) => isDrawn && shade)).toEqual(
      Array.from(cells, (cell) => cell !== 0 && SHADES[gidOf(cell) - 1]),
    );
  },
);
