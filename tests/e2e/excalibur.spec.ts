import { expect, test } from '@playwright/test';
import { rasterise } from '../../dist/node/cli/rasterise.js';
import { DEFAULT_SETTINGS } from '../../dist/node/formats/exporter.js';
import { EXPORTERS } from '../../dist/node/formats/write.js';
import { cistern, threeRooms } from '../support/dungeons.ts';
import { errorsOf } from './support/editor.ts';

const SCRIPTS = [
  'excalibur/build/dist/excalibur.min.js',
  '@excaliburjs/plugin-ldtk/build/umd/excalibur-ldtk.min.js',
  '@excaliburjs/plugin-tiled/build/umd/excalibur-tiled.min.js',
];

/** Opens a page that has the engine and its loaders, and an export beside it. */
async function openBeside(page, format, dungeon) {
  const prepared = EXPORTERS.find(({ id }) => id === format).prepare(dungeon, DEFAULT_SETTINGS);
  const files = await prepared.files(`map.${format}`, rasterise);
  await page.unrouteAll();
  await page.route('**/game/*', (route) => {
    const file = files.find(({ name }) => route.request().url().endsWith(`/${name}`));
    return route.fulfill(file ? { body: Buffer.from(file.bytes) } : { contentType: 'text/html' });
  });
  await page.goto('/game/page');
  for (const script of SCRIPTS) await page.addScriptTag({ path: `node_modules/${script}` });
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
