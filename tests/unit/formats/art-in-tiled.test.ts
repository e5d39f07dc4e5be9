import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compose } from '../../../src/formats/art/compose.ts';
import { decodePng } from '../../../src/formats/art/png.ts';
import { ART_PALETTES } from '../../../src/model/art.ts';
import { cellsOfLayer, paintLevel, undrawnCells } from '../../../src/tiling/paint.ts';
import { ART_SAMPLES, dungeonIn, openTiledArt } from '../../support/art.ts';
import { hasTiled, runTiled, scratchFolder } from '../../support/formats.ts';

const EXAMPLES = '/usr/share/doc/tiled/examples';
const DESERT = `${EXAMPLES}/desert.tmx`;

const objectLayersOf = ({ layers }) =>
  layers.flatMap(({ holds, name }) => (holds === 'tiles' ? [] : name.toLowerCase()));

function renderedByTiled(path, map) {
  const hidden = objectLayersOf(map).flatMap((name) => ['--hide-layer', name]);
  const folder = scratchFolder();
  runTiled(folder, 'tmxrasterizer', '--no-smoothing', ...hidden, resolve(path), 'map.png');
  return decodePng(readFileSync(join(folder, 'map.png')), path);
}

describe.skipIf(!hasTiled)('a map looks as in Tiled', () => {
  for (const path of [
    `${ART_SAMPLES}/painted-tiny-dungeon/Tiled/sampleMap.tmx`,
    `${ART_SAMPLES}/../games/dungeons-of-lua/dungeon.tmx`,
    DESERT,
    `${EXAMPLES}/sewers.tmx`,
    `${EXAMPLES}/perspective_walls.tmx`,
  ])
    test.skipIf(!existsSync(path))(`${path}`, () => {
      const { art, map } = openTiledArt(path, () => '.');
      // Tiled hides every layer of such a name, whatever its case.
      for (const layer of art.layers)
        layer.hidden ||= objectLayersOf(map).includes(layer.name.toLowerCase());
      const ours = compose(
        art,
        paintLevel({ art, rooms: [] }, 'map'),
        art.cell,
        ART_PALETTES.light,
      );
      const theirs = renderedByTiled(path, map);
      // Tiled rounds a blend in its own way.
      const wrong = ours.data.filter((value, at) => Math.abs(value - theirs.data[at]) > 2);
      expect([ours.width, ours.height]).toEqual([theirs.width, theirs.height]);
      expect(wrong.length).toBe(0);
    });
});

test.skipIf(!existsSync(DESERT))(
  'a new block in Tiled’s desert gets the corners of its brick',
  () => {
    const isBrick = (gid) => gid <= 21 && (gid - 1) % 8 < 5;
    const { art } = openTiledArt(DESERT, ([gid]) => (isBrick(gid) || gid === 4 ? '#' : '.'));
    const opened = dungeonIn(art);
    const room = { ...opened.rooms[0], rows: ['.....', '.###.', '.###.', '.###.', '.....'] };
    const dungeon = { ...opened, rooms: [room] };
    const painting = paintLevel(dungeon, 'map');
    const cells = cellsOfLayer(painting, painting.layers[0]);
    expect(art.layers[0].source.type).toBe('wang');
    expect([1, 2, 3].flatMap((y) => [1, 2, 3].map((x) => cells[y * painting.width + x]))).toEqual([
      1, 2, 3, 9, 10, 11, 17, 18, 19,
    ]);
    expect(undrawnCells(dungeon, room)).toEqual([]);
  },
);
