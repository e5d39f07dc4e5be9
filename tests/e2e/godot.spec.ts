import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { unzipSync } from 'fflate';
import { rasterise } from '../../dist/node/cli/rasterise.js';
import { compose } from '../../src/formats/art/compose.ts';
import { artPictureOf } from '../../src/formats/art/pictures.ts';
import { decodePng, emptyBitmap, encodePng } from '../../src/formats/art/png.ts';
import { godotExporter } from '../../src/formats/godot/write.ts';
import { thingsOn } from '../../src/formats/tile-map/things.ts';
import { tileMapOf } from '../../src/formats/tile-map/tile-map.ts';
import { FLIP_X, FLIP_Y, TRANSPOSED } from '../../src/model/artwork.ts';
import { splitIntoRooms } from '../../src/model/partition/split-room.ts';
import { paintLevel } from '../../src/tiling/paint.ts';
import { ART_SAMPLES, dungeonIn, hasArtSamples, openLdtkArt, paintedArt } from '../support/art.ts';
import { cistern, dungeonOf, room, spot } from '../support/dungeons.ts';
import { GODOT_FOLDER, hasGodot, packOf } from '../support/godot.mjs';
import { openDungeon } from './support/files.ts';
import { chooseFormat, downloadBytes } from './support/transfer.ts';

const AWKWARD = 'a "b" \\n\n[node name="X"]\t%s ; # 地下 🗝 \u0007 ../@:';
const PROPERTIES = { 'max hp': 3, max_hp: 1.5, name: AWKWARD, '9 é': true, [AWKWARD]: 'x' };
const typeOf = (value) => ({ string: 'text', number: 'number', boolean: 'boolean' })[typeof value];

/** From west to east: a small key and its door, a shutter, a secret door, a lock, a one-way door, stairs. */
const GAUNTLET = dungeonOf({
  name: AWKWARD,
  notes: AWKWARD,
  kinds: [
    {
      char: 'K',
      name: AWKWARD,
      role: 'enemy',
      properties: Object.entries(PROPERTIES).map(([name, value]) => ({
        name,
        value,
        type: typeOf(value),
      })),
    },
    { char: '~', name: 'Water', role: 'gap' },
  ],
  start: spot('a', 1, 1),
  exit: spot('g', 0, 1),
  rooms: [
    room('a', 0, 0, ['~~~', '..D', '...']),
    { ...room('b', 4, 0, ['..K', 'D.D', '###']), things: [{ x: 2, y: 0, notes: AWKWARD }] },
    room('c', 8, 0, ['###', 'D.D', '###']),
    { ...room('d', 12, 0, ['##.', 'D.D', '###']), name: AWKWARD, notes: AWKWARD },
    { ...room('e', 16, 0, ['###', 'D.D', '###']), name: AWKWARD },
    room('f', 20, 0, ['###', 'D.D', '###']),
    room('g', 0, 6, ['###', '.D#', '###']),
  ],
  links: [
    ...[
      { smallKey: true },
      { shutter: true },
      { secret: true },
      { key: 'k1' },
      { oneWay: true },
    ].map((sort, at) => ({
      id: `l${at}`,
      from: spot('abcde'[at], 2, 1),
      to: spot('bcdef'[at], 0, 1),
      ...sort,
    })),
    { id: 'down', from: spot('f', 2, 1), to: spot('g', 1, 1) },
  ],
  keys: [
    { id: 's1', ...spot('a', 0, 1), small: true },
    { id: 'k1', ...spot('d', 2, 0) },
  ],
});

/** No two of its pixels are alike, so that every flip shows. */
function gradientSheet(side) {
  const bitmap = emptyBitmap(side, side);
  for (let at = 0; at < side * side; at++)
    bitmap.data.set([5 * (at % side), 5 * Math.floor(at / side), 99, 255], 4 * at);
  return artPictureOf('sheet.png', encodePng(bitmap));
}

/** Two rooms in a map with every flip, a stack, tiles of their own size, and an offset. */
function paintedDungeon() {
  const rows = ['#########', '#...#...#', '#...#...#', '#.......#', '#...#...#', '#########'];
  const cells = Array.from(rows.join(''));
  const flipsAt = (at) =>
    ((at & 1 ? FLIP_X : 0) | (at & 2 ? FLIP_Y : 0) | (at & 4 ? TRANSPOSED : 0)) >>> 0;
  const art = paintedArt(rows, [
    cells.map((tile, at) => (tile === '#' ? 1 : 2) + flipsAt(at)),
    cells.map((_, at) => ({ 20: 200, 24: 200 + flipsAt(5) })[at] ?? 0),
  ]);
  art.pictures = [gradientSheet(48)];
  art.tilesets.push({
    name: 'tall',
    firstId: 200,
    sprites: [{ id: 0, picture: 0, x: 9, y: 9, width: 4, height: 8 }],
  });
  art.layers[1] = { ...art.layers[1], name: 'Walls', offset: { x: 1, y: -2 } };
  art.levels[0].layers[0].stacked = [[11, 7, 1, 2, 1, 0]];
  return splitIntoRooms(dungeonIn(art), ['r0']);
}

function ldtkDungeon() {
  const { art } = openLdtkArt(`${ART_SAMPLES}/ldtk-topdown/Typical_TopDown_example.ldtk`);
  const dungeon = dungeonIn(art);
  return { ...dungeon, rooms: dungeon.rooms.slice(0, 1) };
}

/** Starts Godot on these files. Returns the list that its output goes to. */
async function startGodot(page, files, scenes) {
  const pictures = Object.keys(files).filter((name) => name.endsWith('.png'));
  const inPack = (names) => names.map((name) => `res://${name}`);
  const pack = packOf({
    ...files,
    'exported.godot': files['project.godot'],
    'project.godot': `${Buffer.from(files['project.godot']).toString()}\n[application]\nrun/main_scene="res://probe.tscn"\n`,
    'probe.tscn':
      '[gd_scene format=3]\n[ext_resource type="Script" path="probe.gd" id="1"]\n[node name="Probe" type="Node"]\nscript = ExtResource("1")\n',
    'probe.gd': readFileSync('tests/fixtures/godot/probe.gd'),
    'probe.json': JSON.stringify({ pictures: inPack(pictures), scenes: inPack(scenes) }),
    '.godot/global_script_class_cache.cfg': 'list=[]',
  });
  await page.route('**/godot/*', (route) => {
    const name = route.request().url().split('/').at(-1);
    if (name === 'game.pck') return route.fulfill({ body: pack });
    if (name !== 'play') return route.fulfill({ path: join(GODOT_FOLDER, name) });
    const body =
      '<canvas id="game" width="640" height="360" tabindex="0"></canvas><script src="index.js"></script>';
    return route.fulfill({ body, contentType: 'text/html' });
  });
  await page.goto('/godot/play');
  const lines = [];
  await page.exposeFunction('tell', (line) => lines.push(line));
  await page.evaluate(() => {
    const engine = new window.Engine({
      executable: 'index',
      mainPack: 'game.pck',
      canvas: document.querySelector('canvas'),
      canvasResizePolicy: 0,
      args: ['--audio-driver', 'Dummy'],
      onPrint: window.tell,
      onPrintError: (line) => window.tell(`ERROR ${line}`),
    });
    engine.startGame().catch((error) => window.tell(`ERROR ${error}`));
  });
  return lines;
}

function expectAsTheMap(dungeon, { solid, nodes }) {
  const map = tileMapOf(dungeon);
  expect(solid).toEqual(map.rows.map((row) => row.replaceAll('_', '.')));
  const place = (x, y, type) => `${x},${y},${type}`;
  const things = nodes
    .filter(({ meta }) => meta.type)
    .map(({ x, y, meta }) => place(x, y, meta.type));
  expect(things.sort()).toEqual(
    thingsOn(map)
      .map(({ x, y, type }) => place(x, y, type))
      .sort(),
  );
  const rooms = nodes.filter(({ groups }) => groups.includes('room'));
  expect(rooms.map(({ meta }) => [meta.name, meta.notes])).toEqual(
    dungeon.rooms.map(({ name, notes }) => [name, notes]),
  );
}

/** The share of the level's opaque pixels that Godot draws in another colour than we do. */
function shareUnlike(dungeon, png) {
  const { art } = dungeon;
  const ours = compose(
    { ...art, background: undefined },
    paintLevel(dungeon, art.levels[0].id),
    art.cell,
    {},
  );
  const theirs = decodePng(Buffer.from(png, 'base64'), 'Godot');
  let [opaque, unlike] = [0, 0];
  for (let at = 0; at < ours.data.length; at += 4) {
    if (ours.data[at + 3] < 255) continue;
    const [x, y] = [(at / 4) % ours.width, Math.floor(at / 4 / ours.width)];
    const there = 4 * ((y + art.cell.height) * theirs.width + x + art.cell.width);
    opaque++;
    if (
      [0, 1, 2].some(
        (channel) => Math.abs(ours.data[at + channel] - theirs.data[there + channel]) > 3,
      )
    )
      unlike++;
  }
  return unlike / opaque;
}

test('scenes load in Godot as they were drawn, and the starter obeys every door', async ({
  page,
}) => {
  test.skip(!hasGodot(), 'Godot is missing: run node tests/support/godot.mjs');
  await openDungeon(page, GAUNTLET);
  await chooseFormat(page, 'Godot scene');
  await page.getByLabel('Add a starter project').check();
  const files = unzipSync((await downloadBytes(page)).bytes);
  const scenes = [Object.keys(files)[0]];
  const inArt = [paintedDungeon(), ...(hasArtSamples ? [ldtkDungeon()] : [])];
  for (const dungeon of [cistern(), ...inArt]) {
    scenes.push(`${scenes.length}.tscn`);
    const written = await godotExporter.prepare(dungeon, {}).files(scenes.at(-1), rasterise);
    for (const { name, bytes } of written) files[name] = bytes;
  }

  const lines = await startGodot(page, files, scenes);
  const told = (word) =>
    lines
      .filter((line) => line.startsWith(word))
      // Godot's JSON leaves a bell as it is.
      .map((line) => JSON.parse(line.slice(word.length).replaceAll('\u0007', '\\u0007')));
  const errors = () => lines.filter((line) => line.includes('ERROR'));
  await expect
    .poll(() => told('HERO ').length + errors().length, { timeout: 90_000 })
    .toBeGreaterThan(0);
  expect(errors()).toEqual([]);
  const seen = told('SCENE ');
  [GAUNTLET, cistern(), ...inArt].forEach((dungeon, at) => expectAsTheMap(dungeon, seen[at]));
  expect(seen[0].nodes[0].meta).toEqual({ name: AWKWARD, notes: AWKWARD });
  expect(seen[0].nodes.find(({ groups }) => groups.includes('enemy')).meta).toMatchObject({
    max_hp: 1.5,
    max_hp_2: 3,
    notes: AWKWARD,
    properties: PROPERTIES,
  });
  expect(inArt.map((dungeon, at) => shareUnlike(dungeon, seen[2 + at].png))).toEqual(
    inArt.map(() => 0),
  );

  async function hold(key, x, y, words) {
    await page.keyboard.down(key);
    await expect
      .poll(() => told('HERO ').at(-1), { intervals: [50] })
      .toEqual([x, y, expect.stringContaining(words)]);
    await page.keyboard.up(key);
  }
  await page.locator('canvas').focus();
  await hold('ArrowRight', 3, 2, 'Find a small key');
  await hold('ArrowLeft', 1, 2, 'Picked up: Small key');
  await hold('d', 7, 2, 'The shutter stays down');
  await hold('ArrowUp', 7, 1, 'Beaten');
  await hold('ArrowDown', 7, 2, 'Beaten');
  await hold('ArrowRight', 15, 2, 'Find the Circle key');
  await hold('ArrowUp', 15, 1, 'Picked up: Circle key');
  await hold('ArrowDown', 15, 2, 'Picked up');
  await hold('ArrowRight', 23, 2, 'Unlocked');
  await hold('ArrowLeft', 21, 2, 'only from the other side');
  await hold('ArrowRight', 23, 2, '');
  await hold('Space', 2, 8, '');
  await hold('ArrowLeft', 1, 8, 'the way out');
  expect(errors()).toEqual([]);
});
