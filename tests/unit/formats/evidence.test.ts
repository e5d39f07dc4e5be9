// Other people's maps: what they state, what is guessed, and the account of both.
import { readFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { checkDungeon } from '../../../src/analysis/dungeon/check.ts';
import { importPath } from '../../../src/cli/maps.ts';
import { causeAt, interpret, wallFormsOf } from '../../../src/formats/grid/interpret.ts';
import { Legend } from '../../../src/formats/grid/level.ts';
import { meaningSuggestedBy } from '../../../src/formats/grid/names.ts';
import { folderOf } from '../../../src/formats/folder.ts';
import { importFiles } from '../../../src/formats/read-many.ts';
import { levelOfMap } from '../../../src/formats/tiled/level.ts';
import { tileOf } from '../../../src/formats/tiled/map.ts';
import { spot } from '../../support/dungeons.ts';
import { fileOf, hasSamples, open, resolveTiled, rowsOf, SAMPLES } from '../../support/formats.ts';

const MAPS = 'tests/fixtures/maps';
const read = (path, mapping = {}) =>
  importPath(path, { mapping: new Map(Object.entries(mapping)) });
const fixture = (name, mapping) => read(`${MAPS}/${name}`, mapping);
const drawing = ({ dungeon }) => dungeon.rooms[0].rows.join(' ');
const totals = ({ account }) => {
  const sums = {};
  for (const { as, count } of account) sums[as] = (sums[as] ?? 0) + count;
  return sums;
};

const RING = '####### #.....# #.....# #.....# #.....# #######';

test.each([
  ['shapes/polygon.tmx', '....... ..###.. ..###.. ..###.. .......'],
  ['shapes/split.tmx', '...#... ...#... ...#... ...#... ...#...'],
  ['template/template.tmx', '..... .e.e. .....'],
  ['tile-offset/map.tmx', '...... ...... ..$... ...... ...... ......'],
  ['collision-layer/sametile.tmx', '##### #...# #.#.# #####'],
  ['collision-layer/collidable.tmx', RING],
  ['empty-shape-group/emptygroup.tmx', '##### #...# #...# #####'],
  ['old-json/old.json', '..... .#.#. ..... ..#..'],
  ['flipped-csv/flip.csv', '##### #...# #...# #####'],
  ['guesses/monsters.tmx', '####### #.....# #.l...# #...i.# #.....# #######'],
  ['guesses/items.tmx', RING],
  ['guesses/hidden-chests.tmx', RING],
])('%s has the cells that it means', (name, rows) => expect(drawing(fixture(name))).toBe(rows));

test('a tile on two layers has two meanings, and its number still stands for both', () => {
  const name = 'collision-layer/sametile.tmx';
  expect(fixture(name).swatches.map(({ id }) => id)).toEqual(['Ground:1', 'Collision:1']);
  expect(totals(fixture(name, { 'Collision:1': 'ignore' }))).toEqual({ 'left-out': 15 });
  expect(totals(fixture(name, { 1: '#' }))).toEqual({ wall: 20 });
});

test('an object beats painted stairs, a hidden layer can be chosen, and an inner door is a door', () => {
  expect(fixture('guesses/exit.tmx').dungeon.exit).toEqual(spot('r1', 5, 4));
  const chosen = fixture('guesses/hidden-chests.tmx', { 'object:chestPoint': '$' });
  expect([totals(chosen), chosen.notes]).toEqual([{ wall: 22, treasure: 1 }, []]);
  expect(totals(fixture('guesses/inner-door.tmx'))).toEqual({ wall: 25, door: 1, key: 1 });
});

test('a world places its maps, by a list or by a pattern', () => {
  const placesIn = ({ dungeon }) => dungeon.rooms.map(({ name, x, y }) => [name, x, y]);
  expect(placesIn(fixture('world/two.world'))).toEqual([
    ['rect', 0, 0],
    ['polygon', 8, 0],
  ]);
  const map = readFileSync(`${MAPS}/world/rect.tmx`);
  const world = (regexp) => ({ patterns: [{ regexp, multiplierX: 112, multiplierY: 80 }] });
  const openWorld = (regexp) =>
    importFiles(
      [fileOf('m0_1.tmx', map), fileOf('m0_0.tmx', map), fileOf('a.world', world(regexp))],
      {
        Decoder: TextDecoder,
      },
    );
  expect(openWorld('m(\\d+)_(\\d+)\\.tmx').map(placesIn)).toEqual([
    [
      ['m0_0', 0, 0],
      ['m0_1', 0, 6],
    ],
  ]);
  expect(openWorld('(m+)+x').at(-1).refusal).toContain('too intricate');
  expect(() => open({ type: 'world', maps: [{ fileName: 'a.tmx' }] })).toThrow(
    '"a.tmx" is missing',
  );
});

const tiles = (name, rows, more = '') =>
  `<layer name="${name}" width="5" height="3" ${more}><data encoding="csv">${[...rows.replaceAll(' ', '')].join()}</data></layer>`;
const GROUND = tiles('Ground', '11111 11111 11111');
const tmx = (layers, tileset = '') =>
  `<map orientation="orthogonal" width="5" height="3" tilewidth="16" tileheight="16"><tileset firstgid="1" name="set">${tileset}</tileset>${layers}</map>`;
/** One object in each cell of the middle row. */
const objects = (layer, ...each) =>
  `<objectgroup name="${layer}">${each.map((more, x) => `<object id="${x + 1}" x="${16 * x}" y="16" width="16" height="16" ${more.includes('=') ? more : `name="${more}"`}/>`).join('')}</objectgroup>`;
const flag = (name, value) =>
  `<properties><property name="${name}" type="bool" value="${value}"/></properties>`;
const solid = (id, box = 'width="16" height="16"') =>
  `<tile id="${id}"><objectgroup><object ${box}/></objectgroup></tile>`;

test.each([
  [
    'a collision layer overrules one that is named for walls, even from below',
    tmx(tiles('Collision', '20000 00000 00000') + GROUND + tiles('Walls', '33000 00000 00000')),
    '#.... ..... .....',
  ],
  [
    'so do tiles that collide',
    tmx(GROUND + tiles('Walls', '23300 00000 00000'), solid(1)),
    '#.... ..... .....',
  ],
  [
    'but one barrel with a shape does not',
    tmx(GROUND + tiles('Walls', '33333 00000 00000') + tiles('Top', '00000 00000 00002'), solid(1)),
    '##### ..... ....#',
  ],
  [
    'nor does one obstacle',
    tmx(GROUND + tiles('Walls', '33333 00000 00000') + objects('Obstacles', 'a')),
    '##### #.... .....',
  ],
  [
    'a name among the collisions makes no start',
    tmx(GROUND + objects('Collisions', 'player blocker')),
    '..... #.... .....',
  ],
  [
    'the shape of an enemy is no wall',
    tmx(GROUND + objects('Enemies', 'gid="2"'), solid(1)),
    'e.... ..... .....',
  ],
  [
    'a layer collides by its property',
    tmx(
      GROUND +
        tiles('Trees', '00200 00000 00000').replace('<data', `${flag('collides', true)}<data`),
    ),
    '..#.. ..... .....',
  ],
  [
    'a layer that denies it does not',
    tmx(GROUND + tiles('No collision', '22222 00000 00000')),
    '..... ..... .....',
  ],
  [
    'the order of drawing is no start',
    tmx(
      tiles('Below Player', '11111 11111 11111') +
        tiles('Above Player', '20000 00000 00000') +
        tiles('World', '00003 00000 00000'),
      solid(2),
    ),
    '....# ..... .....',
  ],
  [
    'a tall tile blocks where its shape is drawn',
    tmx(
      GROUND + tiles('Top', '00000 00000 02000'),
      solid(1, 'x="16" width="16" height="32"'),
    ).replace('name="set"', 'tilewidth="32" tileheight="32"'),
    '..... ..#.. ..#..',
  ],
])('%s', (_, map, rows) => {
  const imported = open(map);
  expect([drawing(imported), imported.dungeon.start]).toEqual([rows, null]);
});

test.each([
  [objects('Cave', 'goblin', 'zorb'), { enemy: 2 }],
  [
    objects('Objects', 'goblin', 'zorb', 'chest', 'spikes'),
    { enemy: 1, treasure: 1, hazard: 1, 'left-out': 1 },
  ],
  [objects('Enemies', 'spawn', 'wizard', 'patrol zone'), { enemy: 2, 'left-out': 1 }],
  [objects('Objects', 'wizard', 'chest'), { prop: 1, treasure: 1 }],
  [objects('Objects', 'type="wizard"', 'chest'), { enemy: 1, treasure: 1 }],
  [objects('NPCs', 'Bob', 'knight'), { prop: 2 }],
  [
    objects('Objects', 'type="spawn" name="skeleton"', 'type="marker" name="exit"'),
    { enemy: 1, exit: 1 },
  ],
  [objects('Objects', 'stairs_up', 'stairs_down'), { start: 1, exit: 1 }],
  [objects('Objects', 'stairs_up', 'player'), { start: 1, exit: 1 }],
  [objects('A', 'goblin') + objects('B', 'chest'), { treasure: 1, 'left-out': 1 }],
])('objects are weighed by class, name, layer and neighbours (%#)', (layers, expected) =>
  expect(totals(open(tmx(GROUND + layers)))).toEqual(expected),
);

test('walls that the collisions leave open are counted in a note', () => {
  const layers =
    GROUND + tiles('Walls', '33300 00000 00000') + tiles('Collision', '20000 00000 00000');
  expect(open(tmx(layers)).notes).toEqual([
    expect.stringMatching(/^Left open 2 tiles of the layer "Walls"/),
  ]);
});

test('what has no known meaning is counted in a note', () =>
  expect(open(tmx(GROUND + objects('Objects', 'zorb 1', 'zorb 2', 'lever'))).notes).toEqual([
    'Left out 3 objects of no known meaning: 2 "zorb", 1 "lever".',
  ]));

test.each(
  Object.entries({
    StairsUp: 'start',
    stairs_down: 'exit',
    dungeon_entry: 'start',
    LevelEnd: 'exit',
    'exit door': 'exit',
    'wall end': '#',
    'door key': 'key',
    'key door': 'D',
    'boss room': 'ignore',
    'Boss music': 'ignore',
    'enemy spawn area': 'e',
  }),
)('the name %s is read whole', (name, meaning) => expect(meaningSuggestedBy(name)).toBe(meaning));

test.each([
  [
    'objecttypes.xml',
    '<objecttypes><objecttype name="Tree"><property name="solid" type="bool" default="true"/></objecttype></objecttypes>',
  ],
  [
    'game.tiled-project',
    {
      propertyTypes: [
        { type: 'class', name: 'Tree', members: [{ name: 'solid', type: 'bool', value: true }] },
      ],
    },
  ],
])('a class has the defaults that %s gives it', (name, content) => {
  const map = tmx(GROUND + objects('Things', 'type="Tree"'));
  const found = importFiles([fileOf('a.tmx', map), fileOf(name, content)], {
    Decoder: TextDecoder,
  });
  expect(found.map(drawing)).toEqual(['..... #.... .....']);
});

test('a resolved map keeps what drawing it and writing it back need', () => {
  const map = resolveTiled([
    fileOf(
      'a.tmx',
      tmx(
        `<group opacity="0.5" tintcolor="#ff0000" offsetx="3">${tiles('Art', '10000 00000 00000', 'id="7" opacity="0.5" tintcolor="#00ffffff"')}</group>` +
          objects('Things', 'template="parts/a.tx"'),
        '<image source="art\\set.png" trans="FF00FF" width="64" height="16"/><transformations hflip="1"/>',
      ),
    ),
    fileOf(
      'parts/a.tx',
      `<template><tileset firstgid="1" source="b.tsx"/><object gid="2">${flag('wild', true)}</object></template>`,
    ),
    fileOf(
      'parts/b.tsx',
      '<tileset><tile id="1" x="4" y="0" width="8" height="8"><image source="../b.png"/></tile></tileset>',
    ),
  ]);
  expect(map.layers[0]).toMatchObject({
    id: 7,
    indexPath: [0, 0],
    opacity: 0.25,
    tint: [1, 0, 0, 0],
    offset: { x: 3, y: 0 },
  });
  expect(map.tilesets).toMatchObject([
    {
      image: { path: 'art/set.png', transparent: '#ff00ff' },
      columns: 4,
      transformations: { hflip: true },
    },
    { path: 'parts/b.tsx', isOfTemplate: true },
  ]);
  const [{ gid, template, properties }] = map.layers[1].objects;
  expect([template, properties.get('wild')]).toMatchObject([
    'parts/a.tx',
    { type: 'bool', value: true, isInherited: true },
  ]);
  expect(tileOf(map, gid).sprite).toEqual({
    path: 'b.png',
    rect: { x: 4, y: 0, width: 8, height: 8 },
  });
});

test('each cell tells its layer and object, and a level the forms of its walls', () => {
  const layers =
    GROUND +
    tiles('Collision', '22000 00000 00000') +
    objects('Walls', 'a') +
    objects('Things', 'torch', 'chest');
  const legend = new Legend();
  const level = levelOfMap(resolveTiled([fileOf('a.tmx', tmx(layers))]), { name: 'a', legend }, {});
  const whole = interpret([level], legend, { mapping: new Map(), folder: folderOf([]) });
  const [painted] = whole.levels;
  expect(causeAt(whole, painted, { x: 1, y: 1 }).origin).toMatchObject({ layer: 3, object: 1 });
  expect(causeAt(whole, painted, { x: 1, y: 1 }, 'terrainPatches').origin.layer).toBe(0);
  expect(wallFormsOf(whole, painted)).toEqual([
    { evidence: 'collision-layer', layer: 1, cells: 2 },
    { evidence: 'collision-shape', layer: 2, cells: 1 },
  ]);
});

test('in LDtk, an IntGrid of collisions is the only one that collides, and tags are classes', () => {
  const grid = (name, intGridCsv) => ({
    __identifier: name,
    __type: 'IntGrid',
    __cWid: 3,
    __cHei: 3,
    __gridSize: 8,
    intGridCsv,
  });
  const entityInstances = [
    { __identifier: 'Zorb', __tags: ['enemy'], px: [8, 8], width: 8, height: 8 },
  ];
  const layerInstances = [
    { __type: 'Entities', entityInstances },
    grid('Biome', [1, 1, 1, 1, 1, 1, 0, 0, 0]),
    grid('Collisions', [1, 1, 1, 0, 0, 0, 0, 0, 0]),
  ];
  expect(rowsOf({ identifier: 'A', pxWid: 24, pxHei: 24, layerInstances })).toEqual([
    '###',
    '.z.',
    '...',
  ]);
});

test('a tile beside the walls is floor if its picture has the floor’s colours', () => {
  const cells = [...'1111111 1333331 1222221 1222221 1222221 1111111'.replaceAll(' ', '')];
  const size = 'width="7" height="6"';
  const map = `<map orientation="orthogonal" ${size} tilewidth="2" tileheight="1">
    <tileset firstgid="1" columns="3"><image source="set.png"/></tileset>
    <layer name="Cave" ${size}><data encoding="csv">${cells.join()}</data></layer></map>`;
  const drawnWith = (...shades) => {
    const picture = encode({ width: 6, height: 1, channels: 1, data: Uint8Array.from(shades) });
    const files = [fileOf('a.tmx', map), fileOf('set.png', picture)];
    return importFiles(files, { Decoder: TextDecoder })[0].dungeon.rooms[0].rows[1];
  };
  expect(drawnWith(0, 0, 200, 200, 120, 200)).toBe('#.....#');
  expect(drawnWith(0, 0, 200, 200, 120, 0)).toBe('#######');
});

describe('our export, edited in Tiled', () => {
  const two = () => fixture('edited-export/two.dungeon.json').dungeon;

  test('repainted or with objects of the designer’s, is the same dungeon', () => {
    expect(fixture('edited-export/rug.tmx').dungeon).toEqual(two());
    const { dungeon, notes } = fixture('edited-export/ownobjects.tmx');
    expect([dungeon, notes.length]).toEqual([two(), 3]);
  });

  test('with its visible layers offset, is the same as with its floor repainted', () => {
    const { dungeon } = fixture('edited-export/ownfloor.tmx');
    expect([dungeon.rooms.length, dungeon.links.length]).toEqual([11, 13]);
    expect(fixture('edited-export/offset.tmx').dungeon).toEqual(dungeon);
  });

  test('resized and then stretched, keeps a locked tile on its wall', () =>
    expect(fixture('edited-export/stretch.tmx').dungeon.rooms[0].locked[1]).toBe('..x..'));
});

describe.skipIf(!hasSamples)('the sample games', () => {
  test('one whose tiles have shapes can be walked from end to end', () => {
    const imported = read(`${SAMPLES}/games/darkness-dungeon/map.json`);
    expect(totals(imported)).toMatchObject({
      wall: 245,
      enemy: 14,
      door: 1,
      key: 1,
      potion: 3,
      hazard: 6,
      prop: 2,
    });
    const dungeon = { ...imported.dungeon, start: spot('r1', 2, 3) };
    expect(checkDungeon(dungeon).problems).toEqual([]);
  });

  test('one whose walls are rectangles', () =>
    expect(totals(read(`${SAMPLES}/games/dungeons-of-lua/dungeon.tmx`))).toMatchObject({
      wall: 106,
      enemy: 11,
      treasure: 2,
    }));

  test('a map that states nothing is told by its layout and its colours', () => {
    const { swatches } = read(`${SAMPLES}/art/painted-tiny-dungeon/Tiled/sampleMap.tmx`);
    const floors = swatches.filter(({ meaning }) => meaning === '.').map(({ id }) => Number(id));
    expect(floors.sort((a, b) => a - b)).toEqual([31, 37, 38, 39, 42, 43, 49, 50, 51, 52, 53, 54]);
  });
});
