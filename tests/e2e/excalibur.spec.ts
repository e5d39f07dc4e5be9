import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { rasterise } from '../../dist/node/cli/rasterise.js';
import { folderOf, importPath } from '../../dist/node/cli/maps.js';
import { writeIntoProject } from '../../dist/node/formats/project/write-back.js';
import { setTiles } from '../../dist/node/model/edit-room.js';
import { DEFAULT_SETTINGS } from '../../dist/node/formats/exporter.js';
import { EXPORTERS } from '../../dist/node/formats/write.js';
import { cistern, threeRooms } from '../support/dungeons.ts';
import { errorsOf } from './support/editor.ts';

const SCRIPTS = [
  'excalibur/build/dist/excalibur.min.js',
  '@excaliburjs/plugin-ldtk/build/umd/excalibur-ldtk.min.js',
  '@excaliburjs/plugin-tiled/build/umd/excalibur-tiled.min.js',
];

/** Opens a page that has the engine and its loaders, and these files beside it. */
async function openWith(page, files) {
  await page.unrouteAll();
  await page.route('**/game/**', (route) => {
    const file = files.find(({ name }) => route.request().url().endsWith(`/${name}`));
    return route.fulfill(file ? { body: Buffer.from(file.bytes) } : { contentType: 'text/html' });
  });
  await page.goto('/game/page');
  for (const script of SCRIPTS) await page.addScriptTag({ path: `node_modules/${script}` });
}

async function openBeside(page, format, dungeon) {
  const prepared = EXPORTERS.find(({ id }) => id === format).prepare(dungeon, DEFAULT_SETTINGS);
  const files = await prepared.files(`map.${format}`, rasterise);
  await openWith(page, files);
  return files[0];
}

test('Excalibur’s loaders take our LDtk and Tiled exports in their strict modes', async ({
  page,
}) => {
  const errors = errorsOf(page);
  for (const dungeon of [threeRooms(), cistern()]) {
    const project = JSON.parse(
      Buffer.from((await openBeside(page, 'ldtk', dungeon)).bytes).toString(),
    );
    const levels = await page.evaluate(async () => {
      const map = new window.ex.Plugin.Ldtk.LdtkResource('map.ldtk', { strict: true });
      await map.load();
      return [...map.levels.values()].map(({ ldtkLevel }) => [
        ldtkLevel.identifier,
        map.getEntityLayers(ldtkLevel.identifier)[0].entities.length,
      ]);
    });
    expect(levels).toEqual(
      project.levels.map((level) => [
        level.identifier,
        level.layerInstances[0].entityInstances.length,
      ]),
    );

    const loadTiled = (path) =>
      page.evaluate(async (name) => {
        const map = new window.ex.Plugin.Tiled.TiledResource(name, { strict: true });
        await map.load();
        const { tiles } = map.getTileLayers('Walls')[0].tilemap;
        return {
          walls: tiles.filter((tile) => tile.getGraphics().length > 0).length,
          objects: map.getObjectLayers('Objects')[0].objects.length,
        };
      }, path);
    const { layers } = JSON.parse(
      Buffer.from((await openBeside(page, 'tmj', dungeon)).bytes).toString(),
    );
    const layer = (wanted) => layers.find(({ name }) => name === wanted);
    const counts = {
      walls: layer('Walls').data.filter(Boolean).length,
      objects: layer('Objects').objects.length,
    };
    expect(await loadTiled('map.tmj')).toEqual(counts);
    await openBeside(page, 'tmx', dungeon);
    expect(await loadTiled('map.tmx')).toEqual(counts);
  }
  expect(errors).toEqual([]);
});

test('Excalibur finds one more wall in an LDtk project that was written back', async ({ page }) => {
  const name = '../shared/samples/art/ldtk-topdown/Typical_TopDown_example.ldtk';
  test.skip(!existsSync(name), 'The samples are absent.');
  const [original, folder] = [{ name, bytes: readFileSync(name) }, folderOf(name)];
  const { dungeon } = importPath(name, { asProject: true });
  const room = dungeon.rooms.find(({ rows }) => rows[3]?.includes('.....'));
  const edited = setTiles(
    dungeon,
    [{ room: room.id, x: room.rows[3].indexOf('.....') + 2, y: 3 }],
    '#',
  );
  const written = writeIntoProject(edited, original, { folder, Decoder: TextDecoder }).files[0];
  const pictures = JSON.parse(original.bytes.toString()).defs.tilesets.flatMap(({ relPath }) =>
    relPath ? { name: relPath, bytes: folder.find(relPath).bytes } : [],
  );

  async function load({ bytes }) {
    await openWith(page, [{ name: 'map.ldtk', bytes }, ...pictures]);
    return page.evaluate(async () => {
      // Its strict mode refuses any table of contents, the original's too.
      const map = new window.ex.Plugin.Ldtk.LdtkResource('map.ldtk', { strict: false });
      await map.load();
      return {
        walls: map
          .getIntGridLayers()
          .flatMap(({ ldtkLayer }) => ldtkLayer.intGridCsv.filter(Boolean)).length,
        entities: map.getEntityLayers().flatMap(({ ldtkLayer }) => ldtkLayer.entityInstances),
      };
    });
  }
  const before = await load(original);
  expect(before.entities).not.toEqual([]);
  expect(await load(written)).toEqual({ ...before, walls: before.walls + 1 });
});
