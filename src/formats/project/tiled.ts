import type { Property } from '../../model/tiles.ts';
import { artOfTiled, layerIdsOf } from '../art/from-tiled.ts';
import type { Interpretation } from '../grid/interpret.ts';
import { isObject, Legend, type Level } from '../grid/level.ts';
import type { Reading, Source } from '../source.ts';
import { hintOfLayer } from '../tiled/hints.ts';
import { levelOfMap } from '../tiled/level.ts';
import type { MapObject } from '../tiled/map.ts';
import { parseTiledMap } from '../tiled/parse.ts';
import { levelsOfWorld, tiledFormat, tiledWorldFormat } from '../tiled/read.ts';
import { isOurExport } from '../tiled/restore.ts';
import { parseTiledWorld } from '../tiled/world.ts';
import type { AuthorMap, ObjectPlace } from './author-map.ts';
import { editedMaps, isRectangle, type MapFile } from './tiled-edits.ts';

/** A reference to another object is left out: its id means nothing in Undercroft. */
function propertiesOf({ properties }: MapObject): Property[] {
  return [...properties].flatMap(([name, { type, value }]): Property | [] => {
    if (typeof value === 'boolean') return { name, type: 'boolean', value };
    if (typeof value === 'string') return { name, type: 'text', value };
    if (typeof value !== 'number' || type === 'object') return [];
    return {
      name,
      type: type === 'int' && Number.isSafeInteger(value) ? 'integer' : 'number',
      value,
    };
  });
}

/** The objects that became no things, and so are shown as a part of the art. */
function sceneryIn(
  files: readonly MapFile[],
  { tiles, levels, kinds }: Interpretation,
): Set<MapObject> {
  return new Set(
    levels.flatMap(({ level, patches }, index) => {
      const shown = new Set(patches);
      return level.patches.flatMap((patch, at) => {
        if (!isObject(patch)) return [];
        const { tile, meaning } = tiles[patch.kinds as number]!;
        const isTerrain =
          tile !== undefined && !kinds.kit.isThing(tile) && kinds.kit.roleOf(tile) !== 'hazard';
        const isScenery =
          meaning === 'ignore' || isTerrain || (tile !== undefined && !shown.has(at));
        return isScenery
          ? files[index]!.map.layers[patch.origin!.layer]!.objects[patch.origin!.object!]!
          : [];
      });
    }),
  );
}

function authorMapOf(
  source: Source,
  maps: readonly Omit<MapFile, 'corner'>[],
  levels: readonly Level[],
  legend: Legend,
): AuthorMap {
  const files = maps.map((file, level) => ({ ...file, corner: levels[level]!.corner! }));
  const levelIds = files.map(({ path }) => path || 'map');
  const objectAt = ({ level, layer, object }: ObjectPlace): MapObject =>
    files[level]!.map.layers[layer]!.objects[object!]!;
  const layerIds = files.map(({ map }) => layerIdsOf(map));
  return {
    levels,
    levelIds,
    legend,
    texts: new Map([
      ['', source.text],
      ...files.map((file) => [file.path, file.source.text] as const),
    ]),
    propertiesOf: (object) => propertiesOf(objectAt(object)),
    isResizable: (object) => isRectangle(objectAt(object)),
    objectLayerOf(level) {
      const { layers } = files[level]!.map;
      const layer = layers.findLastIndex(
        (each) => each.holds === 'objects' && each.isVisible && !hintOfLayer(each).collides,
      );
      return layer < 0 ? undefined : { layer, layerName: layers[layer]!.name };
    },
    layerIdOf: (level, { layer }) => layerIds[level]![layer]!,
    artOf(whole, findPicture) {
      const scenery = sceneryIn(files, whole);
      const painted = whole.levels.map(({ rows, ground }, level) => ({
        ...files[level]!,
        id: levelIds[level]!,
        rows,
        ground,
      }));
      return artOfTiled(painted, {
        findPicture,
        kinds: [...whole.kinds.kinds.values()],
        isScenery: (object) => scenery.has(object),
      });
    },
    edited: (edits) => editedMaps(files, edits),
  };
}

/** Undefined unless it is a Tiled map or world that we did not export. */
export function tiledMapOf(source: Source, reading: Reading): AuthorMap | undefined {
  const legend = new Legend();
  if (tiledWorldFormat.recognises(source)) {
    const maps = parseTiledWorld(source, reading);
    const files = maps.map(({ path, map }) => ({ path, map, source: reading.open(path)! }));
    return authorMapOf(source, files, levelsOfWorld(maps, legend, reading), legend);
  }
  if (!tiledFormat.recognises(source)) return undefined;
  const map = parseTiledMap(source, reading);
  if (isOurExport(map)) return undefined;
  return authorMapOf(
    source,
    [{ path: '', source, map }],
    [levelOfMap(map, { name: source.title, legend }, reading)],
    legend,
  );
}
