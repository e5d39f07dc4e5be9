import type { Point, Rect, Size } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { validateRoomCount } from '../../model/validate.ts';
import { Fields } from '../fields.ts';
import { baseNameOf } from '../file-name.ts';
import type { Origin } from '../grid/level.ts';
import type { Sprite } from '../grid/meanings.ts';
import { checkCellCount, MAX_CELLS } from '../limits.ts';
import type { Reading, Source } from '../source.ts';

export type FieldValues = ReadonlyMap<string, unknown>;

/** Its box is in the level's pixels, from its top left corner. */
export interface Entity extends Rect {
  readonly identifier: string;
  readonly iid: string;
  readonly values: FieldValues;
  /** The value of its first field that is a choice, such as the type of an item. */
  readonly variety: string | undefined;
  readonly tags: readonly string[];
  readonly sprite: Sprite | undefined;
  readonly origin: Origin;
}

/** A grid of numbers, in which 0 is empty. `x` and `y` are its offset in pixels. */
export interface Grid extends Point, Size {
  readonly identifier: string;
  /** Pixels a cell. */
  readonly cellSize: number;
  /** If not, its numbers are tiles, counted from 1. */
  readonly isIntGrid: boolean;
  readonly cells: Int32Array;
  /** An IntGrid's names for its values, or the enum tags of a tileset's tiles. */
  readonly names: ReadonlyMap<number, string>;
  readonly origin: Origin;
}

/** In pixels of its world. */
export interface LdtkLevel extends Rect {
  readonly identifier: string;
  /** Levels of one sheet lie beside each other. Null if the level has no place of its own. */
  readonly sheet: string | null;
  readonly values: FieldValues;
  /** From bottom to top. */
  readonly grids: readonly Grid[];
  readonly entities: readonly Entity[];
  /** Whether it has layers of painted tiles that are not among its grids. */
  readonly hasUnreadTiles: boolean;
}

const valuesOf = (owner: Fields): FieldValues =>
  new Map(
    owner.list('fieldInstances').map((field) => [field.text('__identifier'), field.raw('__value')]),
  );

function pairIn(owner: Fields, name: string): Point {
  const [x = 0, y = 0] = owner.items(name);
  const pair = new Fields({ x, y }, `${owner.place}, ${name}`);
  return { x: pair.number('x'), y: pair.number('y') };
}

const offsetOf = (layer: Fields): Point => ({
  x: layer.number('__pxTotalOffsetX', 0),
  y: layer.number('__pxTotalOffsetY', 0),
});

/** `pictures` has the path of each tileset's picture, by its uid. */
function spriteOf(tile: Fields, pictures: ReadonlyMap<unknown, string>): Sprite | undefined {
  const path = pictures.get(tile.raw('tilesetUid'));
  const [x, y, width, height] = ['x', 'y', 'w', 'h'].map((name) => tile.whole(name, 0));
  return path ? { path, rect: { x: x!, y: y!, width: width!, height: height! } } : undefined;
}

function readEntity(
  entity: Fields,
  offset: Point,
  origin: Origin,
  pictures: ReadonlyMap<unknown, string>,
): Entity {
  const [pivotAt, pivot] = [pairIn(entity, 'px'), pairIn(entity, '__pivot')];
  const [width, height] = [entity.number('width', 0), entity.number('height', 0)];
  const variety = entity
    .list('fieldInstances')
    .find((field) => field.text('__type', '').includes('Enum.'))
    ?.raw('__value');
  return {
    identifier: entity.text('__identifier'),
    iid: entity.text('iid', ''),
    x: offset.x + pivotAt.x - pivot.x * width,
    y: offset.y + pivotAt.y - pivot.y * height,
    width,
    height,
    values: valuesOf(entity),
    variety: typeof variety === 'string' ? variety : undefined,
    tags: entity.items('__tags').filter((tag) => typeof tag === 'string'),
    sprite: spriteOf(entity.object('__tile'), pictures),
    origin,
  };
}

function intGridOf(layer: Fields, { width, height }: Size): Int32Array {
  const values = layer.items('intGridCsv');
  if (values.length !== width * height)
    layer.refuse(`it has ${values.length} cells, but ${width}x${height} needs ${width * height}`);
  const wrong = values.findIndex((value) => typeof value !== 'number' || value !== (value | 0));
  if (wrong >= 0) layer.refuse(`cell ${wrong + 1} is not a whole number`);
  return Int32Array.from(values as readonly number[]);
}

function tilesOf(layer: Fields, { width, height }: Size, cellSize: number): Int32Array {
  const cells = new Int32Array(width * height);
  for (const tile of layer.list('gridTiles')) {
    const { x, y } = pairIn(tile, 'px');
    cells[Math.floor(y / cellSize) * width + Math.floor(x / cellSize)] = tile.whole('t') + 1;
  }
  return cells;
}

/** By the number of a cell, which is the tile's id and 1. */
function tagsOf(tileset: Fields): Map<number, string> {
  const tags = new Map<number, string>();
  for (const tag of tileset.list('enumTags'))
    for (const id of tag.items('tileIds'))
      if (typeof id === 'number')
        tags.set(id + 1, `${tags.get(id + 1) ?? ''} ${tag.text('enumValueId')}`.trim());
  return tags;
}

class ProjectReader {
  /** By the uid of a layer or a tileset. */
  private readonly names = new Map<number, Map<number, string>>();
  private readonly pictures = new Map<unknown, string>();
  private readonly reading: Reading;
  private cellCount = 0;

  constructor(project: Fields, reading: Reading) {
    this.reading = reading;
    for (const layer of project.object('defs').list('layers')) {
      const values = layer
        .list('intGridValues')
        .map((each, at) => [each.whole('value', at + 1), each.text('identifier', '')] as const);
      this.names.set(layer.whole('uid'), new Map(values));
    }
    for (const tileset of project.object('defs').list('tilesets')) {
      this.names.set(tileset.whole('uid'), tagsOf(tileset));
      this.pictures.set(tileset.whole('uid'), tileset.text('relPath', ''));
    }
  }

  level(entry: Fields, world: Fields, worldIndex: number): LdtkLevel {
    const identifier = entry.text('identifier');
    const level = this.contentOf(entry.called('level', identifier));
    const layers = level.list('layerInstances').reverse();
    const originOf = (layer: Fields): Origin => ({
      layer: layers.length - 1 - layers.indexOf(layer),
      layerName: layer.text('__identifier', ''),
    });
    const ofType = (type: string) => layers.filter((layer) => layer.text('__type') === type);
    // Painted tiles say less than an IntGrid, so they count only where there is none.
    const grids = ofType('IntGrid').length > 0 ? ofType('IntGrid') : ofType('Tiles');
    const isPlaced = !world.text('worldLayout', '').startsWith('Linear');
    return {
      identifier,
      sheet: isPlaced ? `${worldIndex} ${level.whole('worldDepth', 0)}` : null,
      x: level.number('worldX', 0),
      y: level.number('worldY', 0),
      width: level.positive('pxWid'),
      height: level.positive('pxHei'),
      values: valuesOf(level),
      hasUnreadTiles: ofType('IntGrid').length > 0 && ofType('Tiles').length > 0,
      grids: grids.map((layer) => this.grid(layer, originOf(layer))),
      entities: ofType('Entities').flatMap((layer) => {
        const origin = originOf(layer);
        return layer
          .list('entityInstances')
          .map((entity, object) =>
            readEntity(entity, offsetOf(layer), { ...origin, object }, this.pictures),
          );
      }),
    };
  }

  private contentOf(level: Fields): Fields {
    if (level.has('layerInstances')) return level;
    const path = level.text('externalRelPath');
    const source = this.reading.open(path);
    if (source) return new Fields(source.json, baseNameOf(path));
    return level.refuse(
      `it is in ${JSON.stringify(path)}, which is missing. Open the files together`,
    );
  }

  private grid(layer: Fields, origin: Origin): Grid {
    const size = { width: layer.positive('__cWid'), height: layer.positive('__cHei') };
    checkCellCount(size, layer.place);
    const [cellSize, isIntGrid] = [
      layer.positive('__gridSize'),
      layer.text('__type') === 'IntGrid',
    ];
    // A layer of tiles lists only those it has, so the size of the file sets it no limit.
    if (!isIntGrid && (this.cellCount += size.width * size.height) > 4 * MAX_CELLS)
      layer.refuse('the layers together have too many cells');
    return {
      identifier: layer.text('__identifier'),
      ...offsetOf(layer),
      ...size,
      cellSize,
      isIntGrid,
      cells: isIntGrid ? intGridOf(layer, size) : tilesOf(layer, size, cellSize),
      names:
        this.names.get(layer.whole(isIntGrid ? 'layerDefUid' : '__tilesetDefUid', -1)) ?? new Map(),
      origin,
    };
  }
}

/** The levels of a project, of all its worlds; or the one level of a level file. */
export function parseLdtk({ json }: Source, reading: Reading): LdtkLevel[] {
  const project = new Fields(json);
  const reader = new ProjectReader(project, reading);
  if (!project.has('defs')) return [reader.level(project, project, 0)];
  const entries = [project, ...project.list('worlds')].flatMap((world, index) =>
    world.list('levels').map((level) => [level, world, index] as const),
  );
  if (entries.length === 0) throw new InputError('the project has no levels');
  validateRoomCount(entries.length);
  return entries.map((entry) => reader.level(...entry));
}
