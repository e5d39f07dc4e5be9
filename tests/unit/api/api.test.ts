import { expect, it } from 'vitest';
import * as undercroft from '../../../src/api/index.ts';
import { threeRooms } from '../../support/dungeons.ts';
import { MIXED } from '../../support/rooms.mjs';

const quick = { evaluations: 1500 };

it('offers exactly the released names', () => {
  expect(Object.keys(undercroft).sort()).toEqual([
    'InputError',
    'analyzeRoom',
    'checkDungeon',
    'exportDungeon',
    'furnishDungeon',
    'generateDungeons',
    'generateFloorPlans',
    'generateMissions',
    'playtestDungeon',
    'readDungeon',
    'suggestDungeons',
    'suggestRooms',
    'toTileMap',
    'writeDungeon',
  ]);
});

it.each(['generateDungeons', 'generateMissions', 'generateFloorPlans'])(
  '%s gives playable dungeons, the best first',
  (name) => {
    const elites = { ...undercroft }[name]({}, quick);
    expect(elites[0].score).toBe(Math.max(...elites.map(({ score }) => score)));
    expect(undercroft.checkDungeon(elites[0].value)).toMatchObject({
      playable: true,
      problems: [],
    });
  },
);

it('exports a dungeon that it can read again', async () => {
  const [{ value }] = undercroft.generateDungeons({ rooms: 6, keys: 1, locks: 1 }, quick);
  const { files } = await undercroft.exportDungeon(value, 'level.dungeon.json');
  expect(
    undercroft.writeDungeon(undercroft.readDungeon(files[0].bytes, files[0].name, TextDecoder)),
  ).toBe(undercroft.writeDungeon(value));
  await expect(undercroft.exportDungeon(value, 'level.png')).rejects.toThrow('rasterise');
});

it('takes an undefined setting of an export for the usual one, and refuses a useless one', async () => {
  const svgWith = async (settings) =>
    (await undercroft.exportDungeon(threeRooms(), 'a.svg', settings)).files[0].bytes;
  expect(await svgWith({ tileSize: undefined })).toEqual(await svgWith({}));
  await expect(svgWith({ tileSize: 0 })).rejects.toThrow('tileSize');
});

const openGrid = (width, height) => Array(height).fill('.'.repeat(width));

it.each([
  [2, 2],
  [126, 250],
])('analyses and writes a grid of %ix%i, which is no size for a room', async (width, height) => {
  const rows = openGrid(width, height);
  const room = { id: 'a', name: 'A', x: 0, y: 0, rows };
  const dungeon = { name: '', start: null, exit: null, rooms: [room], links: [], keys: [] };
  expect(undercroft.analyzeRoom(rows).patterns.map(({ tiles }) => tiles.length)).toEqual([
    width * height,
  ]);
  expect(undercroft.toTileMap(dungeon).rows).toHaveLength(height + 2);
  const { files } = await undercroft.exportDungeon(dungeon, 'a.txt', { tileSize: 0 });
  expect(new TextDecoder().decode(files[0].bytes)).toBe(`${rows.join('\n')}\n`);
});

it('rounds a count of rooms up', () => {
  expect(undercroft.generateDungeons({ rooms: 10.5 }, quick)[0].value.rooms).toHaveLength(11);
});

it.each([
  ['a.tmj', { rooms: threeRooms().rooms.slice(1) }, 'no room "a"'],
  ['a.ldtk', { rooms: [], links: [], keys: [], start: null, exit: null }, 'no rooms'],
])('names what keeps a dungeon from being written as %s', async (name, change, cause) => {
  await expect(undercroft.exportDungeon({ ...threeRooms(), ...change }, name)).rejects.toThrow(
    cause,
  );
});

it.each([
  [() => undercroft.analyzeRoom(openGrid(200, 200)), '126x250 is the most'],
  [() => undercroft.toTileMap({ ...threeRooms(), rooms: threeRooms().rooms.slice(1) }), '"a"'],
  [() => undercroft.suggestRooms({ rows: ['...', '..', '...'] }), 'row 2'],
  [() => undercroft.suggestRooms({ rows: MIXED }, { axes: [] }), 'two axes'],
  [() => undercroft.suggestRooms({ rows: MIXED }, { profile: 'best' }), 'designer or reference'],
  [() => undercroft.suggestRooms({ rows: MIXED }, { follow: 'near' }), 'close, style, free'],
  [() => undercroft.suggestRooms({ rows: MIXED, follow: 'near' }), 'close, style, free'],
  [() => undercroft.suggestRooms({ rows: MIXED, region: { x: 1, y: 1 } }), 'whole numbers'],
  [
    () => undercroft.suggestRooms({ rows: MIXED, region: { x: 9, y: 0, width: 5, height: 3 } }),
    '5x3 tiles from (9, 0) do not fit the room, which is 13x7',
  ],
  [() => undercroft.suggestRooms({ rows: MIXED, imitate: MIXED }), 'imitate must be a list'],
  [
    () => undercroft.suggestRooms({ rows: MIXED, otherRooms: [MIXED, ['...', '.x.', '...']] }),
    'room 2 of otherRooms, row 2',
  ],
  [() => undercroft.analyzeRoom(['...', '..x', '...']), 'row 2'],
  [() => undercroft.generateDungeons({ enemies: 1 }, { profile: 'reference' }), 'no enemy'],
  [() => undercroft.generateDungeons({ keys: 1, locks: 3 }), 'needs a key'],
])('names the cause of bad input', (call, cause) => {
  expect(call).toThrow(undercroft.InputError);
  expect(call).toThrow(cause);
});

it('gives every seed results of its own, and refuses what is none', () => {
  const rowsFor = (seed) =>
    JSON.stringify(
      undercroft.suggestRooms(
        { rows: ['D....', '.#...', '...e.', '.....'] },
        { seed, evaluations: 300 },
      ),
    );
  const seeds = [0, 0.25, 0.5, 'cave', 'crypt', 2 ** 70];
  expect(new Set(seeds.map(rowsFor)).size).toBe(seeds.length);
  expect(rowsFor('cave')).toBe(rowsFor('cave'));
  for (const seed of [NaN, Infinity, null, {}]) {
    expect(() => rowsFor(seed)).toThrow('The seed must be');
    expect(() => undercroft.furnishDungeon(threeRooms(), { seed })).toThrow(undercroft.InputError);
  }
});
