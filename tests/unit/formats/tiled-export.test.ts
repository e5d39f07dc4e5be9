import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { anyLayout, example, exportFiles, exportJson, exportText } from '../../support/formats.ts';
import { hasTiled, open, runTiled, scratchFolder, showcase } from '../../support/formats.ts';
import { spot, threeRooms } from '../../support/dungeons.ts';

const layerOf = (map, name) => map.layers.find((layer) => layer.name === name);
const objectsOf = (map, type) =>
  map.layers.flatMap(({ objects = [] }) => objects).filter((object) => object.type === type);
const valuesOf = ({ properties }) =>
  Object.fromEntries(properties.map(({ name, value }) => [name, value]));
const setValue = (object, name, value) =>
  (object.properties = [
    ...object.properties.filter((each) => each.name !== name),
    { name, value },
  ]);
const gidOf = (map, type) => map.tilesets[0].tiles.find((tile) => tile.type === type).id + 1;

test('objects tell a game what stands where, and only walls collide', async () => {
  const map = await exportJson('tmj', showcase());
  const [frame] = objectsOf(map, 'room');
  const [enemy] = objectsOf(map, 'enemy');
  expect([enemy.x - frame.x, enemy.y - frame.y]).toEqual([32, 96]);
  expect(valuesOf(enemy)).toEqual({
    room: 'a',
    kind: 'enemy',
    health: 10,
    damage: 20,
    speed: 0,
    cooldown: 100,
  });
  expect(objectsOf(map, 'enemy').map((each) => valuesOf(each).kind)).toEqual([
    'enemy',
    'wizard',
    'blob',
    'ogre',
    'minitaur',
  ]);
  expect(objectsOf(map, 'door').map((door) => valuesOf(door).key)).toEqual([
    undefined,
    'k2',
    'k2',
    undefined,
  ]);
  for (const type of ['start', 'exit', 'key', 'treasure', 'potion', 'trap'])
    expect(objectsOf(map, type).map(({ gid }) => map.tilesets[0].tiles[gid - 1].type)).toEqual([
      type,
    ]);
  for (const [name, collides] of [
    ['Floor', false],
    ['Walls', true],
  ])
    for (const gid of layerOf(map, name).data.filter(Boolean))
      expect(valuesOf(map.tilesets[0].tiles[gid - 1])).toEqual({ collides });
});

test.each(['tmj', 'tmx'])('a .%s opens again as the same dungeon', async (format) => {
  const isSame = async (dungeon) => {
    const { dungeon: again, notes } = open(await exportText(format, dungeon));
    expect(again).toEqual(dungeon);
    expect(notes).toEqual([]);
  };
  const examples = [showcase(), example('keep'), example('grotto')].map((each) => [each]);
  await fc.assert(fc.asyncProperty(anyLayout, isSame), { seed: 3, numRuns: 50, examples });
});

describe('edits made in Tiled come back', () => {
  /** The map of `threeRooms`: rooms of 5x3 from (1, 1), (7, 1) and (13, 1), with space added below. */
  async function edited(edit) {
    const map = await exportJson('tmj', threeRooms());
    for (const layer of [map, ...map.layers.filter(({ data }) => data)]) {
      layer.height += 7;
      layer.data?.push(...Array(7 * map.width).fill(0));
    }
    const paint = (type, ...cells) => {
      for (const [x, y] of cells) {
        layerOf(map, 'Floor').data[y * map.width + x] = gidOf(map, 'floor');
        layerOf(map, 'Walls').data[y * map.width + x] = type === 'wall' ? gidOf(map, 'wall') : 0;
      }
    };
    const add = (type, x, y) =>
      layerOf(map, 'Objects').objects.push({
        gid: gidOf(map, type),
        x: x * 32 + 3,
        y: y * 32 + 29,
        width: 32,
        height: 32,
      });
    edit({ map, paint, add });
    return open(map);
  }
  const block = (left, top, width, height) =>
    Array.from({ length: width * height }, (_, at) => [
      left + (at % width),
      top + Math.floor(at / width),
    ]);

  test('walls, things, attributes and names', async () => {
    const { dungeon, notes } = await edited(({ map, paint, add }) => {
      paint('wall', [1, 3], [9, 1]);
      add('ogre', 14, 1);
      objectsOf(map, 'start')[0].x += 32;
      objectsOf(map, 'room')[2].name = 'Vault';
      setValue(objectsOf(map, 'enemy')[0], 'health', 7);
    });
    expect(dungeon.rooms.map(({ rows }) => rows.join(' '))).toEqual([
      '..... ....D #....',
      '..#.. D.e.D .....',
      '.o... D.... .....',
    ]);
    expect(dungeon.start).toEqual(spot('a', 1, 1));
    expect(dungeon.rooms[1].enemies).toEqual([
      { x: 2, y: 1, health: 7, damage: 0, speed: 0, cooldown: 0 },
    ]);
    expect(dungeon.rooms[2].name).toBe('Vault');
    expect(notes).toEqual(['Left out the treasure at (2, 0) of "B", which is not on floor.']);
  });

  test('locks', async () => {
    const { dungeon } = await edited(({ map }) => {
      const [plain, locked] = objectsOf(map, 'door');
      setValue(plain, 'key', 'k1');
      setValue(locked, 'key', '');
    });
    expect(dungeon.links.map(({ key }) => key)).toEqual(['k1', undefined]);
  });

  test('a walled-up opening loses its link, and a breach gains one', async () => {
    const { dungeon } = await edited(({ paint }) => {
      paint('wall', [6, 2]);
      paint('floor', [12, 3]);
    });
    expect(dungeon.links).toEqual([
      threeRooms().links[1],
      { id: 'l3', from: spot('b', 4, 2), to: spot('c', 0, 2) },
    ]);
  });

  test('a new corridor', async () => {
    const { dungeon } = await edited(({ paint }) =>
      paint('floor', [3, 4], ...block(3, 5, 13, 1), [15, 4]),
    );
    expect(dungeon.links[2]).toEqual({ id: 'l3', from: spot('a', 2, 2), to: spot('c', 2, 2) });
    expect(dungeon.rooms).toHaveLength(3);
  });

  test('a widened room', async () => {
    const { dungeon } = await edited(({ paint }) => paint('floor', ...block(8, 4, 3, 2)));
    expect(dungeon.rooms[1]).toMatchObject({
      x: 6,
      y: 0,
      rows: ['..$..', 'D.e.D', '.....', '_..._', '_..._'],
    });
    expect(dungeon.links).toEqual(threeRooms().links);
  });

  test('a new room', async () => {
    const { dungeon } = await edited(({ paint, add }) => {
      paint('floor', [9, 4], ...block(8, 5, 4, 3));
      add('treasure', 11, 7);
    });
    expect(dungeon.rooms[3]).toEqual({
      id: 'r1',
      name: 'Room 4',
      x: 7,
      y: 4,
      rows: ['.D..', '....', '...$'],
    });
    expect(dungeon.links[2]).toEqual({ id: 'l3', from: spot('b', 2, 2), to: spot('r1', 1, 0) });
  });
});

describe.skipIf(!hasTiled).each(['tmj', 'tmx'])('real Tiled, given a .%s,', (format) => {
  test.each(['json', 'tmx'])(
    'saves it as %s, and that opens as the same dungeon',
    async (saved) => {
      const folder = scratchFolder(await exportFiles(format, showcase()));
      const run = runTiled(
        folder,
        'tiled',
        '--export-map',
        saved,
        `map.${format}`,
        `saved.${saved}`,
      );
      expect(run.status, run.stderr).toBe(0);
      expect(open(readFileSync(join(folder, `saved.${saved}`))).dungeon).toEqual(showcase());
    },
  );

  test('draws each tile and object where we put it', async () => {
    const files = await exportFiles(format, showcase());
    const folder = scratchFolder(files);
    const run = runTiled(folder, 'tmxrasterizer', `map.${format}`, 'drawn.png');
    expect(run.status, run.stderr).toBe(0);
    const drawn = decode(readFileSync(join(folder, 'drawn.png')));
    const sheet = decode(files[1].bytes);
    const map = await exportJson('tmj', showcase());
    expect([drawn.width, drawn.height]).toEqual([map.width * 32, map.height * 32]);

    const expected = new Float32Array(drawn.data.length);
    const stamp = (gid, left, top) => {
      for (let at = 0; gid > 0 && at < 32 * 32; at++) {
        const [x, y] = [at % 32, at >> 5];
        const from = 4 * ((((gid - 1) >> 3) * 32 + y) * sheet.width + ((gid - 1) % 8) * 32 + x);
        const to = 4 * ((top + y) * drawn.width + left + x);
        const alpha = sheet.data[from + 3] / 255;
        for (let channel = 0; channel < 4; channel++)
          expected[to + channel] +=
            alpha * ((channel < 3 ? sheet.data[from + channel] : 255) - expected[to + channel]);
      }
    };
    for (const { data = [] } of map.layers)
      data.forEach((gid, at) => stamp(gid, (at % map.width) * 32, Math.floor(at / map.width) * 32));
    for (const { gid, x, y } of layerOf(map, 'Objects').objects) stamp(gid, x, y - 32);
    expect(expected.filter((value) => value > 0).length).toBeGreaterThan(expected.length / 3);
    expect(expected.filter((value, at) => Math.abs(value - drawn.data[at]) > 3)).toHaveLength(0);
  });
});

test('a property that was added in Tiled is named as left out', async () => {
  const map = await exportJson('tmj', showcase());
  const [rooms, things] = map.layers.slice(2).map(({ objects }) => objects);
  const enemy = things.find(({ name }) => name === 'Wizard');
  for (const owner of [map, map.layers[0], rooms[1], enemy])
    (owner.properties ??= []).push({ name: 'music', type: 'string', value: 'drips' });
  expect(open(map)).toMatchObject({
    dungeon: showcase(),
    notes: ['the map', 'the layer "Floor"', `"${rooms[1].name}"`, '"Wizard"'].map(
      (owner) => `Left out the property "music" of ${owner}.`,
    ),
  });
});
