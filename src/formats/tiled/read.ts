import { InputError } from '../../model/input-error.ts';
import { titleOf } from '../file-name.ts';
import { assemble } from '../grid/assemble.ts';
import { Legend, type Level } from '../grid/level.ts';
import { isRecord, type Format, type Reading } from '../source.ts';
import { levelOfMap } from './level.ts';
import { parseTiledMap } from './parse.ts';
import { isOurExport, restoreFromTiled } from './restore.ts';
import { parseTiledWorld, type PlacedMap } from './world.ts';

export const tiledFormat: Format = {
  description: 'Tiled maps',
  recognises: ({ json, xml }) =>
    xml ? xml.name === 'map' : isRecord(json) && 'layers' in json && 'tilewidth' in json,
  read(source, reading) {
    const map = parseTiledMap(source, reading);
    if (isOurExport(map)) return restoreFromTiled(map, source.title, reading);
    const [name, legend] = [source.title, new Legend()];
    return assemble(name, [levelOfMap(map, { name, legend }, reading)], legend, reading);
  },
};

export function levelsOfWorld(
  maps: readonly PlacedMap[],
  legend: Legend,
  reading: Reading,
): Level[] {
  const { width, height } = maps[0]!.map.cellSize;
  if (maps.some(({ map }) => map.cellSize.width !== width || map.cellSize.height !== height))
    reading.note('The maps have tiles of different sizes, so they may not meet as in Tiled.');
  return maps.map(({ map, path, x, y }): Level => {
    const level = levelOfMap(map, { name: titleOf(path), legend, isInWorld: true }, reading);
    const corner = level.corner!;
    return {
      ...level,
      x: Math.round(x / width) + corner.x,
      y: Math.round(y / height) + corner.y,
    };
  });
}

export const tiledWorldFormat: Format = {
  description: 'Tiled worlds',
  recognises: ({ json, name }) =>
    isRecord(json) && (json['type'] === 'world' || /\.world$/i.test(name)),
  read(source, reading) {
    const legend = new Legend();
    const maps = parseTiledWorld(source, reading);
    return assemble(source.title, levelsOfWorld(maps, legend, reading), legend, reading);
  },
};

const PARTS = ['tileset', 'template'];

export const tiledPartFormat: Format = {
  recognises: ({ json, xml }) =>
    PARTS.some((part) => xml?.name === part || (isRecord(json) && json['type'] === part)),
  read() {
    throw new InputError('a Tiled tileset or template, not a map. Open it together with its map');
  },
};
