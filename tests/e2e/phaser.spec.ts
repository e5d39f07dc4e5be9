import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { unzipSync } from 'fflate';
import { createServer } from 'vite';
import { cistern, dungeonOf, room, spot } from '../support/dungeons.ts';
import { openDungeon } from './support/files.ts';
import { chooseFormat, downloadBytes } from './support/transfer.ts';

const ROW = Array.from({ length: 14 }, (_, at) => `r${at}`);

/** A row of rooms with the key at the west end and a lock east of it, and stairs to the last room. */
const FIFTEEN_ROOMS = dungeonOf({
  start: spot('r0', 2, 1),
  exit: spot('vault', 0, 1),
  rooms: [
    ...ROW.map((id, at) => room(id, at * 5, 0, ['....', at === 0 ? '...D' : 'D..D', '..e.'])),
    room('vault', 0, 10, ['...', '.D.', '...']),
  ],
  links: [
    ...ROW.slice(1).map((id, at) => ({
      id,
      from: spot(ROW[at], 3, 1),
      to: spot(id, 0, 1),
      ...(at === 0 && { key: 'k1' }),
    })),
    { id: 'down', from: spot('r13', 3, 1), to: spot('vault', 1, 1) },
  ],
  keys: [{ id: 'k1', ...spot('r0', 0, 1) }],
});

async function serveArchive(bytes, folder) {
  for (const [name, content] of Object.entries(unzipSync(bytes))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  const server = await createServer({
    root: folder,
    configFile: false,
    cacheDir: join(folder, 'cache'),
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  return server.listen();
}

/** Steps the game itself, so that the test does not depend on the speed of the machine. */
const hold = async (page, key, seconds) => {
  await page.keyboard.down(key);
  const place = await page.evaluate((steps) => {
    for (let step = 0; step < steps; step++) window.game.headlessStep((window.now += 17), 17);
    const { x, y } = window.game.scene.scenes[0].hero;
    return [Math.floor(x / 32), Math.floor(y / 32)];
  }, seconds * 60);
  await page.keyboard.up(key);
  return place;
};

/** Exports a dungeon with the starter, and hands the running game to `play`. */
async function playExported(page, info, dungeon, play, edit = (_map) => {}) {
  test.slow();
  await openDungeon(page, dungeon);
  await chooseFormat(page, 'Tiled JSON');
  await page.getByLabel('Add a Phaser game').check();
  const server = await serveArchive((await downloadBytes(page)).bytes, info.outputPath('game'));
  try {
    // What the editor still logs is no complaint of the game's.
    await page.goto('about:blank');
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      const isComplaint = ['warning', 'error'].includes(message.type());
      if (isComplaint && !/GL Driver|WebGL/.test(message.text())) complaints.push(message.text());
    });
    await page.route('**/dungeon.tmj', async (route) => {
      const map = await (await route.fetch()).json();
      edit(map);
      await route.fulfill({ json: map });
    });
    await page.goto(server.resolvedUrls.local[0]);
    await page.evaluate(`import('/game.js').then(({ game }) => void (window.game = game))`);
    await page.waitForFunction(() => window.game.scene.scenes[0]?.cursors);
    const things = await page.evaluate(() => {
      window.game.loop.stop();
      window.now = window.game.loop.now;
      return window.game.scene.scenes[0].things.map((each) => each.data.getAll());
    });
    await play(things, page.getByRole('status'));
    expect(complaints).toEqual([]);
  } finally {
    await server.close();
  }
}

/** As Tiled saves a tile that is placed as an object: without a name, a class or properties. */
function placeTreasure({ layers, tilesets: [{ firstgid, tiles }] }) {
  const gid = firstgid + tiles.find(({ type }) => type === 'treasure').id;
  const object = { id: 999, gid, name: '', type: '', x: 64, y: 64, width: 32, height: 32 };
  layers.find(({ name }) => name === 'Objects').objects.push(object);
}

test('an exported dungeon of 15 rooms can be played through in Phaser', ({ page }, info) =>
  playExported(
    page,
    info,
    FIFTEEN_ROOMS,
    async (things, status) => {
      expect(things.filter(({ kind }) => kind)).toHaveLength(14);
      expect(things.at(-1).type).toBe('treasure');
      expect(await hold(page, 'ArrowRight', 2)).toEqual([4, 2]);
      await expect(status).toHaveText('It is locked. Find the Circle key.');
      expect(await hold(page, 'ArrowLeft', 2)).toEqual([1, 2]);
      await expect(status).toHaveText('Picked up: Circle key.');
      expect(await hold(page, 'ArrowRight', 20)).toEqual([69, 2]);
      await expect(status).toHaveText('Unlocked with the Circle key.');
      expect(await hold(page, 'Space', 1)).toEqual([2, 12]);
      await hold(page, 'ArrowLeft', 1);
      await expect(status).toHaveText('You found the way out.');
    },
    placeTreasure,
  ));

/** From west to east: a small key, its door, a shutter with a knight to the north, a secret door, a one-way door, water. */
const SORTS = dungeonOf({
  kinds: cistern().kinds,
  start: spot('a', 2, 1),
  rooms: [
    room('a', 0, 0, ['....', '...D', '....']),
    {
      ...room('b', 5, 0, ['...K', 'D..D', '....']),
      things: [{ x: 3, y: 0, properties: { armour: 5 } }],
    },
    room('c', 10, 0, ['....', 'D..D', '....']),
    room('d', 15, 0, ['....', 'D..D', '....']),
    room('e', 20, 0, ['..~.', 'D.~.', '..~.']),
  ],
  links: [{ smallKey: true }, { shutter: true }, { secret: true }, { oneWay: true }].map(
    (sort, at) => ({
      id: `l${at}`,
      from: spot('abcd'[at], 3, 1),
      to: spot('bcde'[at], 0, 1),
      ...sort,
    }),
  ),
  keys: [{ id: 's1', ...spot('a', 0, 1), small: true }],
});

test('kinds, properties and every sort of door work in Phaser', ({ page }, info) =>
  playExported(page, info, SORTS, async (things, status) => {
    expect(things).toContainEqual(
      expect.objectContaining({ type: 'Knight', armour: 5, weapon: 'sword' }),
    );
    expect(await hold(page, 'ArrowRight', 2)).toEqual([4, 2]);
    await expect(status).toHaveText('It is locked. Find a small key.');
    await hold(page, 'ArrowLeft', 2);
    expect(await hold(page, 'ArrowRight', 3)).toEqual([9, 2]);
    await expect(status).toContainText('The shutter stays down');
    await hold(page, 'ArrowUp', 0.1);
    await expect(status).toHaveText('Beaten: Knight.');
    await hold(page, 'ArrowDown', 0.1);
    expect(await hold(page, 'ArrowRight', 5)).toEqual([22, 2]);
    expect(await hold(page, 'ArrowLeft', 2)).toEqual([21, 2]);
    await expect(status).toHaveText('It opens only from the other side.');
  }));

const named = (...names) => names.map((name) => ({ name, type: 'text', value: 'mine' }));

/** A bat that holds a shutter down, then a boulder. Their properties have the names of our fields. */
const CLASHES = dungeonOf({
  kinds: [
    { char: 'v', name: 'Bat', role: 'enemy', properties: named('role', 'room', 'type') },
    { char: 'B', name: 'Boulder', role: 'solid', properties: named('collides') },
  ],
  start: spot('a', 2, 1),
  rooms: [room('a', 0, 0, ['....', 'v..D', '....']), room('b', 5, 0, ['....', 'D.B.', '....'])],
  links: [{ id: 'l', from: spot('a', 3, 1), to: spot('b', 0, 1), shutter: true }],
});

test('properties with the names of our fields change no rule in Phaser', ({ page }, info) =>
  playExported(page, info, CLASHES, async (things, status) => {
    expect(things).toContainEqual(
      expect.objectContaining({ role: 'mine', room: 'mine', type: 'mine' }),
    );
    await hold(page, 'ArrowRight', 1);
    await expect(status).toContainText('The shutter stays down');
    await hold(page, 'ArrowLeft', 1);
    await expect(status).toHaveText('Beaten: Bat.');
    expect(await hold(page, 'ArrowRight', 3)).toEqual([7, 2]);
  }));
