import type {
  Artwork,
  PaintedLayer,
  PaintedLevel,
  StackedTile,
  TileLayer,
  TileSource,
  Tileset,
} from '../../model/artwork.ts';
import type { Point, Size } from '../../model/grid.ts';
import { groupBy } from '../../model/lists.ts';
import { clamp } from '../../model/numbers.ts';
import { sameData } from '../../model/same-data.ts';
import { validateArt } from '../../model/validate-art.ts';
import { quoted } from '../../model/wording.ts';
import { paintLevel } from '../../tiling/paint.ts';
import { Fields } from '../fields.ts';
import { checkCellCount } from '../limits.ts';
import { groupsOf, numbersIn, rulesOf, withLdtkFlips } from './ldtk-rules.ts';
import { loadPictures, type FindPicture, type Meanings, type ProjectArt } from './project.ts';

const USUAL_CELL_SIZE = 16;

export interface LdtkLevelCells extends Size {
  /** Its iid, which is its id in the art. */
  readonly id: string;
  readonly identifier: string;
  /** The IntGrids of this size, by the uid of their definition. */
  readonly grids: NonNullable<PaintedLevel['grids']>;
}

export interface LdtkArtOptions {
  readonly findPicture: FindPicture;
  /** The parsed JSON of a level that is in a file of its own. */
  readonly findLevel?: (path: string) => unknown;
  readonly meaningsOf: (level: LdtkLevelCells) => Meanings;
  /** Pixels a cell. By default those of the finest IntGrid, or else of the finest layer of tiles. */
  readonly cellSize?: number;
}

/** The project's parts that all steps look things up in. */
interface Project {
  readonly cellSize: number;
  readonly tilesets: readonly Tileset[];
  /** The definitions of those tilesets, in the same order. */
  readonly tilesetDefinitions: readonly Fields[];
  readonly definitions: readonly Fields[];
}

const idOf = (instance: Fields): string => String(instance.whole('layerDefUid'));
const isOfType = (type: string) => (layer: Fields) => layer.text('__type') === type;
const tilesetUidOf = (instance: Fields): unknown =>
  instance.raw('overrideTilesetUid') ?? instance.raw('__tilesetDefUid');
const offsetOf = (instance: Fields): Point => ({
  x: instance.number('__pxTotalOffsetX', 0),
  y: instance.number('__pxTotalOffsetY', 0),
});

const tilesetIndexOf = ({ tilesetDefinitions }: Project, instance: Fields): number =>
  tilesetDefinitions.findIndex((each) => each.raw('uid') === tilesetUidOf(instance));

function levelsOf(project: Fields, { findLevel }: LdtkArtOptions): Fields[] {
  return [project, ...project.list('worlds')]
    .flatMap((world) => world.list('levels'))
    .map((entry) => {
      const level = entry.called('level', entry.text('identifier'));
      if (level.has('layerInstances')) return level;
      const path = level.text('externalRelPath');
      const json = findLevel?.(path) ?? level.refuse(`it is in ${quoted(path)}, which is missing`);
      return new Fields(json, level.place);
    });
}

function finestOf(instances: readonly Fields[]): number {
  const sizesOf = (type: string) =>
    instances.filter(isOfType(type)).map((layer) => layer.positive('__gridSize'));
  const sizes = [sizesOf('IntGrid'), sizesOf('Tiles')].find((some) => some.length > 0);
  return sizes ? Math.min(...new Set(sizes)) : USUAL_CELL_SIZE;
}

function tilesetsOf(definitions: readonly Fields[], cellSize: number): Tileset[] {
  let nextId = 1;
  return definitions.map((definition, picture) => {
    const side = definition.positive('tileGridSize');
    const [margin, spacing] = [definition.whole('padding', 0), definition.whole('spacing', 0)];
    const countAlong = (pixels: string): number =>
      Math.ceil((definition.whole(pixels) - 2 * margin) / (side + spacing));
    const columns = definition.positive('__cWid', countAlong('pxWid'));
    const firstId = nextId;
    nextId += columns * definition.positive('__cHei', countAlong('pxHei'));
    return {
      name: definition.text('identifier'),
      firstId,
      sheet: { picture, tileWidth: side, tileHeight: side, columns, margin, spacing },
      // LDtk hangs a tile from its cell's top.
      ...(side !== cellSize && { offset: { x: 0, y: side - cellSize } }),
    };
  });
}

function sourceOf(project: Project, definition: Fields, instance: Fields): TileSource {
  const hasRules = project.definitions.some((each) => each.items('autoRuleGroups').length > 0);
  if (definition.positive('gridSize') !== project.cellSize) return { type: 'none' };
  // Beside rules, painted tiles are the exceptions, which new cells should not copy.
  if (isOfType('Tiles')(instance)) return { type: hasRules ? 'none' : 'learnt' };
  const gridUid = definition.raw(isOfType('IntGrid')(instance) ? 'uid' : 'autoSourceLayerDefUid');
  const grid = project.definitions.find((each) => each.raw('uid') === gridUid);
  if (grid?.positive('gridSize') !== project.cellSize) return { type: 'none' };
  const values = grid
    .list('intGridValues')
    .map((value, at) => [value.whole('value', at + 1), value.whole('groupUid', 0)] as const);
  const opaque = project.tilesetDefinitions.map(
    (each, at) => [at, each.object('cachedPixelData').text('opaqueTiles', '')] as const,
  );
  const killer = 'autoTilesKilledByOtherLayerUid';
  return {
    type: 'rules',
    grid: String(grid.whole('uid')),
    tileset: tilesetIndexOf(project, instance),
    rules: rulesOf(definition),
    valueGroups: Object.fromEntries(values),
    pivot: { x: definition.number('tilePivotX', 0), y: definition.number('tilePivotY', 0) },
    opaque: Object.fromEntries(opaque),
    ...(definition.has(killer) && { killedBy: String(definition.whole(killer)) }),
  };
}

/** The tiles that the file holds for a layer, in the order of drawing. */
function storedTiles(project: Project, instance: Fields, { width, height }: Size): StackedTile[] {
  const { cellSize } = project;
  const { firstId } = project.tilesets[tilesetIndexOf(project, instance)]!;
  const isOnGrid = instance.positive('__gridSize') === cellSize;
  return [...instance.list('gridTiles'), ...instance.list('autoLayerTiles')].map((stored) => {
    const [left = 0, top = 0] = numbersIn(stored, 'px');
    const [rule = 0, ruleCell] = numbersIn(stored, 'd');
    const cell =
      isOnGrid && ruleCell !== undefined
        ? clamp(ruleCell, 0, width * height - 1)
        : clamp(Math.floor(top / cellSize), 0, height - 1) * width +
          clamp(Math.floor(left / cellSize), 0, width - 1);
    return [
      cell,
      withLdtkFlips(firstId + stored.whole('t'), stored.whole('f', 0)),
      left - (cell % width) * cellSize,
      top - Math.floor(cell / width) * cellSize,
      stored.number('a', 1),
      ruleCell === undefined ? 0 : rule,
    ];
  });
}

/** The lowest tile of a cell goes in `cells`, if it lies plainly there. */
function asPainted(tiles: readonly StackedTile[], { width, height }: Size): PaintedLayer {
  const cells = Array.from({ length: width * height }, () => 0);
  const taken = new Set<number>();
  const stacked = tiles.filter(([cell, tile, dx, dy, alpha, rule]) => {
    const isPlain = !taken.has(cell) && dx === 0 && dy === 0 && alpha === 1 && rule === 0;
    taken.add(cell);
    if (isPlain) cells[cell] = tile;
    return !isPlain;
  });
  return { cells, ...(stacked.length > 0 && { stacked }) };
}

/** Notes the cells where the file's tiles are not what its rules give, as after an older LDtk. */
function withDepartures(
  art: Artwork,
  level: PaintedLevel,
  stored: ReadonlyMap<string, StackedTile[]>,
): PaintedLevel {
  const painting = paintLevel({ art, rooms: [] }, level.id);
  const layers = { ...level.layers };
  for (const { layer, tiles } of painting.layers) {
    if (layer.source.type !== 'rules' || !stored.has(layer.id)) continue;
    const theirs = groupBy(stored.get(layer.id)!, ([cell]) => cell);
    const ours = groupBy(
      tiles.map(({ x, y, tile, dx, dy, alpha, rule }): StackedTile => [
        y * painting.width + x,
        tile,
        dx,
        dy,
        alpha,
        rule,
      ]),
      ([cell]) => cell,
    );
    const stacked = [...new Set([...theirs.keys(), ...ours.keys()])]
      .filter((cell) => !sameData(theirs.get(cell), ours.get(cell)))
      .flatMap((cell): StackedTile[] => theirs.get(cell) ?? [[cell, 0, 0, 0, 1, 0]]);
    if (stacked.length > 0) layers[layer.id] = { ...layers[layer.id], stacked };
  }
  return { ...level, layers };
}

function readLevel(
  project: Project,
  layers: readonly TileLayer[],
  level: Fields,
  { meaningsOf }: LdtkArtOptions,
) {
  const size = {
    width: Math.ceil(level.positive('pxWid') / project.cellSize),
    height: Math.ceil(level.positive('pxHei') / project.cellSize),
  };
  checkCellCount(size, level.place);
  const instances = level.list('layerInstances');
  const grids = Object.fromEntries(
    instances
      .filter((each) => isOfType('IntGrid')(each) && each.whole('__gridSize') === project.cellSize)
      .map((each) => {
        const values = numbersIn(each, 'intGridCsv');
        if (values.length !== size.width * size.height)
          each.refuse(`it has ${values.length} cells, but needs ${size.width * size.height}`);
        return [idOf(each), values];
      }),
  );
  const stored = new Map<string, StackedTile[]>();
  const painted = layers.flatMap(({ id, source, offset = { x: 0, y: 0 } }) => {
    const instance = instances.find((each) => idOf(each) === id);
    if (!instance || tilesetIndexOf(project, instance) < 0) return [];
    const tiles = storedTiles(project, instance, size);
    if (instance.has('autoLayerTiles')) stored.set(id, tiles);
    const definition = project.definitions.find((each) => String(each.raw('uid')) === id)!;
    const content: PaintedLayer =
      source.type === 'rules'
        ? {
            seed: instance.number('seed', 0),
            groups: groupsOf(definition, instance, level),
            tileset: tilesetIndexOf(project, instance),
          }
        : asPainted(tiles, size);
    const isMoved = !sameData(offset, offsetOf(instance));
    return [[id, isMoved ? { ...content, offset: offsetOf(instance) } : content] as const];
  });
  const identifier = level.text('identifier');
  const id = level.text('iid', identifier);
  const { rows, ground } = meaningsOf({ id, identifier, ...size, grids });
  const read = { id, rows, ...(ground && { ground }), layers: Object.fromEntries(painted), grids };
  return { level: read, stored };
}

function layersOf(project: Project, instances: readonly Fields[]): TileLayer[] {
  return project.definitions.toReversed().flatMap((definition): TileLayer[] => {
    const id = String(definition.whole('uid'));
    const tiled = instances.filter(
      (each) => idOf(each) === id && tilesetIndexOf(project, each) >= 0,
    );
    if (!tiled[0]) return [];
    const [opacity, offset] = [tiled[0].number('__opacity', 1), offsetOf(tiled[0])];
    const layer = {
      id,
      name: definition.text('identifier'),
      source: sourceOf(project, definition, tiled[0]),
      ...(opacity !== 1 && { opacity }),
      ...((offset.x !== 0 || offset.y !== 0) && { offset }),
      ...(!tiled.some((each) => each.flag('visible', true)) && { hidden: true }),
    };
    return [layer];
  });
}

function notesOn(
  project: Project,
  levels: readonly Fields[],
  instances: readonly Fields[],
): string[] {
  const namesOf = (test: (instance: Fields) => boolean): string =>
    [...new Set(instances.filter(test).map((each) => quoted(each.text('__identifier'))))].join(
      ', ',
    );
  const hasTiles = (each: Fields): boolean => tilesetUidOf(each) !== undefined;
  const unseen = namesOf((each) => hasTiles(each) && tilesetIndexOf(project, each) < 0);
  const coarse = namesOf((each) => hasTiles(each) && each.whole('__gridSize') !== project.cellSize);
  return [
    ...(unseen ? [`Not shown, since LDtk keeps their pictures to itself: ${unseen}.`] : []),
    ...(coarse ? [`New cells get no tiles in layers of another grid size: ${coarse}.`] : []),
    ...(levels.some((level) => level.has('bgRelPath'))
      ? ['The background pictures of levels are not shown.']
      : []),
  ];
}

/** The art of an LDtk project, from its parsed JSON. Layers and grids have their uid as their id. */
export function artOfLdtk(json: unknown, options: LdtkArtOptions): ProjectArt {
  const file = new Fields(json);
  const levels = levelsOf(file, options);
  const instances = levels.flatMap((level) => level.list('layerInstances'));
  const cellSize = options.cellSize ?? finestOf(instances);
  const used = new Set(instances.map(tilesetUidOf));
  const tilesetDefinitions = file
    .object('defs')
    .list('tilesets')
    .filter((each) => used.has(each.raw('uid')) && each.has('relPath'));
  const project: Project = {
    cellSize,
    tilesetDefinitions,
    tilesets: tilesetsOf(tilesetDefinitions, cellSize),
    definitions: file.object('defs').list('layers'),
  };
  const paths = tilesetDefinitions.map((each) => ({ path: each.text('relPath') }));
  const layers = layersOf(project, instances);
  const read = levels.map((level) => readLevel(project, layers, level, options));
  const background = levels[0]?.text('__bgColor', '');
  const ruled: Artwork = {
    cell: { width: cellSize, height: cellSize },
    ...(background && { background }),
    pictures: loadPictures(paths, options.findPicture),
    tilesets: project.tilesets,
    layers,
    levels: read.map(({ level }) => level),
  };
  validateArt(ruled);
  return {
    art: {
      ...ruled,
      levels: read.map(({ level, stored }) => withDepartures(ruled, level, stored)),
    },
    notes: notesOn(project, levels, instances),
  };
}
