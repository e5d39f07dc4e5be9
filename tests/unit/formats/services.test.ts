import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { emptyBitmap, encodePng } from '../../../src/formats/art/png.ts';
import { finderAmong } from '../../../src/formats/folder.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { createImporting } from '../../../src/formats/services/importing.ts';
import { createSaving } from '../../../src/formats/services/saving.ts';

const example = (name) => new Uint8Array(readFileSync(`examples/project/${name}`));
const [MAP, TILESET, PICTURE] = ['cellar.tmx', 'cellar.tsj', 'cellar.png'].map(example);
const CELLAR = { 'cellar.tmx': MAP, 'cellar.tsj': TILESET, 'cellar.png': PICTURE };

const bytesOf = (content) => (typeof content === 'string' ? strToU8(content) : content);
const unread = (name, bytes) => ({
  name,
  bytes,
  size: bytes.length,
  slice: (start, end) => unread(name, bytes.subarray(start, end)),
});
const given = (files, folder = '') =>
  Object.entries(files).map(([name, content]) => ({
    name: folder + name,
    content: unread(folder + name, bytesOf(content)),
  }));

const importing = createImporting(TextDecoder, ({ bytes }) => bytes);
const saving = createSaving(TextDecoder, ({ bytes }) => bytes);
const read = (files) => importing.read(given(files))[0].read;

test('the example project opens whole, and is playable', () => {
  const { dungeon, missing, problems } = read(CELLAR);
  expect([missing, problems]).toEqual([[], []]);
  expect(dungeon.rooms).toHaveLength(4);
  expect(dungeon.art.layers.map(({ source }) => source.type)).toContain('wang');
});

test('a saved dungeon is not taken for a file of its project', () => {
  const saved = read({ 'cellar.dungeon.json': writeDungeon(read(CELLAR).dungeon) });
  expect(saved.dungeon.project.file).toBe('cellar.tmx');
  expect(saved.picture).toBeUndefined();
});

test('a path leads to its own file, else to the namesake most like it, and never elsewhere', () => {
  const names = ['g/old/sets/a.png', 'g/sets/a.png', 'g/maps/a.png', 'h/b.png', 'g/art/b.png'];
  const find = finderAmong(
    names.map((name) => ({ name })),
    'g/maps/one.tmx',
  );
  const paths = ['../sets/a.png', 'a.png', 'C:\\old\\sets\\A.PNG', 'b.png', '../../../c.png'];
  expect(paths.map((path) => find(path)?.name)).toEqual([
    names[1],
    names[2],
    names[0],
    names[4],
    undefined,
  ]);
});

describe('a game’s files', () => {
  const REST = { 'theme.ogg': 'OggS', 'other.png': PICTURE, 'README.txt': '#.#', 'App.tsx': '<a>' };

  test('only what the map needs is read', () => {
    const touched = new Set();
    const watched = createImporting(TextDecoder, ({ name, bytes }) => touched.add(name) && bytes);
    const [found, ...others] = watched.read(given({ ...CELLAR, ...REST }, 'game/'));
    expect([found.read.dungeon.project.file, others]).toEqual(['cellar.tmx', []]);
    expect(touched).toEqual(new Set(Object.keys(CELLAR).map((name) => `game/${name}`)));
  });

  test('of several maps in an archive, one is to be chosen', () => {
    const tiledJson = '{"layers": [], "tilewidth": 16}';
    const files = {
      ...CELLAR,
      ...REST,
      'b.json': tiledJson,
      'set.json': TILESET,
      'node_modules/c.tmx': MAP,
    };
    const archive = zipSync(
      Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytesOf(content)])),
    );
    const [choice, ...others] = importing.read(given({ 'g.zip': archive }));
    expect(choice.indices.map((index) => choice.files[index].name)).toEqual([
      'g.zip/cellar.tmx',
      'g.zip/b.json',
    ]);
    expect(others).toEqual([]);
  });

  test('a folder without a map gets one refusal', () => {
    expect(importing.read(given(REST, 'game/'))).toEqual([
      { refusal: 'game: there is no map in this folder' },
    ]);
  });
});

describe('what a correction is remembered by', () => {
  const keysOf = (files, id) => read(files).swatches.find((swatch) => swatch.id === id).keys;
  const shared = (a, b) => a.filter((key) => b.includes(key));

  test('holds in a map with other first gids', () => {
    const renumbered = strFromU8(MAP)
      .replace(/^[\d,]+$/gm, (row) => row.replace(/[1-9]\d*/g, (gid) => `${Number(gid) + 4}`))
      .replace(/gid="(\d+)"/g, (_, gid) => `gid="${Number(gid) + 4}"`);
    const next = { ...CELLAR, 'cellar.tmx': renumbered };
    expect(keysOf(next, '25')).toEqual(keysOf(CELLAR, '21'));
    expect(shared(keysOf(next, '21'), keysOf(CELLAR, '21'))).toEqual([]);
    expect(shared(keysOf(next, 'object:rat'), keysOf(CELLAR, 'object:rat'))).toHaveLength(1);
  });

  test.each(['21', 'object:rat'])('does not hold for %s in another game', (id) => {
    const other = {
      ...CELLAR,
      'cellar.tmx': `${strFromU8(MAP)}\n`,
      'cellar.png': encodePng(emptyBitmap(128, 64)),
    };
    expect(shared(keysOf(other, id), keysOf(CELLAR, id))).toEqual([]);
  });
});

describe('saving', () => {
  test('names what it lacks, and refuses a map that has changed', () => {
    const { dungeon } = read(CELLAR);
    const plan = (files) => saving.plan(dungeon, given(files));
    expect(plan({ 'cellar.png': PICTURE }).missing).toEqual(['cellar.tmx']);
    expect(plan({ 'cellar.tmx': MAP }).missing).toEqual(['cellar.tsj']);
    const changed = strFromU8(MAP).replace('Things', 'Actors');
    expect(plan({ ...CELLAR, 'cellar.tmx': changed }).refusal).toContain('has changed');
    expect(plan(CELLAR).files).toMatchObject([{ path: '', isChanged: false }]);
  });

  test('no name in an archive leads out of it', () => {
    const files = [
      { path: '', name: 'g.zip/maps/all.world', bytes: MAP },
      { path: '../../up.tmx', name: 'g.zip/../../up.tmx', bytes: MAP },
    ];
    const { name, bytes } = saving.pack(files, 'all.world');
    expect([name, Object.keys(unzipSync(bytes))]).toEqual([
      'all.zip',
      ['g.zip/maps/all.world', 'g.zip/up.tmx'],
    ]);
  });
});
