import { InputError } from '../../model/input-error.ts';
import { assemble } from '../grid/assemble.ts';
import { Legend } from '../grid/level.ts';
import { isRecord, type Format } from '../source.ts';
import { levelOfMap } from './level.ts';
import { parseTiledMap } from './parse.ts';
import { isOurExport, restoreFromTiled } from './restore.ts';

export const tiledFormat: Format = {
  description: 'Tiled maps',
  recognises: ({ json, xml }) =>
    xml ? xml.name === 'map' : isRecord(json) && 'layers' in json && 'tilewidth' in json,
  read(source, reading) {
    const map = parseTiledMap(source, reading);
    if (isOurExport(map)) return restoreFromTiled(map, source.title, reading);
    const legend = new Legend();
    return assemble(
      source.title,
      [levelOfMap(map, source.title, legend, reading)],
      legend,
      reading,
    );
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
