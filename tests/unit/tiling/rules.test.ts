import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { artOfLdtk } from '../../../src/formats/art/from-ldtk.ts';
import { ldtkTilesOf } from '../../../src/formats/art/ldtk-rules.ts';
import { withTile } from '../../../src/model/grid.ts';
import { paintLevel, paintRoom } from '../../../src/tiling/paint.ts';
import { ldtkRandom } from '../../../src/tiling/rules.ts';
import { ART_SAMPLES, dungeonIn, hasArtSamples, openLdtkArt } from '../../support/art.ts';

const FOLDER = `${ART_SAMPLES}/ldtk-topdown`;
const TOP_DOWN = `${FOLDER}/Typical_TopDown_example.ldtk`;

function tilesByLayer(dungeon, level) {
  const painting = paintLevel(dungeon, level.iid);
  return painting.layers.map((each) => ({
    instance: level.layerInstances.find(({ layerDefUid }) => `${layerDefUid}` === each.layer.id),
    tiles: ldtkTilesOf(dungeon.art, painting, each),
  }));
}

const withoutStoredTiles = (json) =>
  JSON.parse(JSON.stringify(json, (name, value) => (name === 'autoLayerTiles' ? null : value)));

test('the random numbers are LDtk’s', () => {
  expect(ldtkRandom(1234567, 3, 5, 100)).toBe(24);
  expect(ldtkRandom(42, 10, 20, 100)).toBe(60);
  expect(ldtkRandom(9999999, 63, 63, 7)).toBe(3);
});

describe.skipIf(!hasArtSamples)('LDtk’s samples', () => {
  const others = hasArtSamples ? readdirSync(`${FOLDER}/rules-only`) : [];

  test.each([TOP_DOWN, ...others.map((name) => `${FOLDER}/rules-only/${name}`)])(
    'the rules alone give every stored tile of %s, in order',
    (path) => {
      const { levels } = openLdtkArt(path).json;
      const { art } = openLdtkArt(path, withoutStoredTiles);
      const layers = levels.flatMap((level) => tilesByLayer({ art, rooms: [] }, level));
      expect(layers.flatMap(({ tiles }) => tiles).length).toBeGreaterThan(100);
      for (const { instance, tiles } of layers)
        expect(tiles).toEqual([...instance.gridTiles, ...instance.autoLayerTiles]);
    },
  );

  test('an edit gives the tiles of a project that had that grid all along', () => {
    const { json, art } = openLdtkArt(TOP_DOWN);
    const [level, opened] = [json.levels[0], dungeonIn(art)];
    const cell = { x: 12, y: 8 };
    expect(opened.rooms[0].rows[cell.y][cell.x]).toBe('.');
    const room = { ...opened.rooms[0], rows: withTile(opened.rooms[0].rows, cell, '#') };
    const edited = { ...opened, rooms: [room] };
    const { art: walled } = openLdtkArt(TOP_DOWN, (project) => {
      project.levels[0].layerInstances[2].intGridCsv[cell.y * 32 + cell.x] = 1;
      return withoutStoredTiles(project);
    });
    const ruled = (dungeon) =>
      tilesByLayer(dungeon, level).filter(({ instance }) => instance.__type !== 'Tiles');
    expect(ruled(edited)).toEqual(ruled({ art: walled, rooms: [] }));
    expect(ruled(edited)).not.toEqual(ruled(opened));
    expect(paintLevel(edited, level.iid).grids).toEqual(walled.levels[0].grids);
    expect(paintRoom(edited, room).layers).toEqual(paintLevel(edited, level.iid).layers);
  });

  test('a stored tile that the rules would not give is kept', () => {
    const { json, art } = openLdtkArt(TOP_DOWN, (project) => {
      const tiles = project.levels[0].layerInstances[1].autoLayerTiles;
      Object.assign(tiles[0], { t: 0, src: [0, 0] });
      tiles.pop();
      return project;
    });
    const { instance, tiles } = tilesByLayer(dungeonIn(art), json.levels[0]).at(-1);
    expect(tiles).toEqual(instance.autoLayerTiles);
  });

  test('missing pictures are asked for by name', () => {
    const { json, art } = openLdtkArt(TOP_DOWN);
    const meaningsOf = ({ id }) => art.levels.find((level) => level.id === id);
    expect(() => artOfLdtk(json, { findPicture: () => undefined, meaningsOf })).toThrow(
      'the picture "atlas/TopDown_by_deepnight.png" is missing',
    );
  });
});
