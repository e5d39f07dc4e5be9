import { shifted, type Point, type Rect } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { enclose } from '../../model/rects.ts';
import { quoted } from '../../model/wording.ts';
import type { Fields } from '../fields.ts';
import { checkCellCount } from '../limits.ts';
import { within } from '../refusals.ts';
import type { Reading, Source } from '../source.ts';
import { Allowance } from '../unpack.ts';
import { decodeCells, gidOf } from './cells.ts';
import { MAX_GROUP_DEPTH, tiledFieldsOf } from './from-xml.ts';
import type { Chunk, MapLayer, TiledMap } from './map.ts';
import { ObjectReader } from './objects.ts';
import { classesBeside, inheriting, propertiesOf } from './properties.ts';
import { imageOf, readTileset, type Surroundings } from './tilesets.ts';

interface Context extends Surroundings {
  readonly file: string;
  readonly isInfinite: boolean;
  readonly allowance: Allowance;
  readonly objects: ObjectReader;
}

/** What a group hands down to its layers. */
type Nesting = Pick<
  MapLayer,
  'indexPath' | 'groups' | 'properties' | 'isVisible' | 'opacity' | 'offset' | 'tint'
>;

const UNGROUPED: Nesting = {
  indexPath: [],
  groups: [],
  properties: new Map(),
  isVisible: true,
  opacity: 1,
  offset: { x: 0, y: 0 },
  tint: [1, 1, 1, 1],
};

function readChunks(layer: Fields, offset: Point, context: Context): Chunk[] {
  const { cellSize, allowance, isInfinite } = context;
  const [encoding, compression] = [layer.text('encoding', 'csv'), layer.text('compression', '')];
  const isChunked = layer.items('chunks').length > 0 || (isInfinite && !layer.has('data'));
  return (isChunked ? layer.list('chunks') : [layer]).map((part) => {
    const size = { width: part.positive('width'), height: part.positive('height') };
    const storage = { encoding, compression, allowance };
    return {
      x: part.whole('x', 0) + Math.round(offset.x / cellSize.width),
      y: part.whole('y', 0) + Math.round(offset.y / cellSize.height),
      ...size,
      cells: within(part.place, () => decodeCells(part.raw('data'), size, storage)),
    };
  });
}

/** Tiled writes "#rrggbb" or "#aarrggbb". */
function tintOf(layer: Fields): number[] {
  const digits = /^#?((?:[\da-f]{2}){3,4})$/i.exec(layer.text('tintcolor', ''))?.[1] ?? '';
  const argb = digits.padStart(8, 'f');
  return [2, 4, 6, 0].map((at) => parseInt(argb.slice(at, at + 2), 16) / 255);
}

function nestingOf(layer: Fields, index: number, outer: Nesting, { classes }: Context): Nesting {
  const offset = { x: layer.number('offsetx', 0), y: layer.number('offsety', 0) };
  const ofClass = classes.get(layer.text('class', ''));
  return {
    indexPath: [...outer.indexPath, index],
    groups: outer.groups,
    properties: inheriting(propertiesOf(layer), outer.properties, ofClass),
    isVisible: outer.isVisible && layer.flag('visible', true),
    opacity: outer.opacity * layer.number('opacity', 1),
    offset: shifted(outer.offset, offset),
    tint: tintOf(layer).map((share, channel) => share * outer.tint[channel]!),
  };
}

function readLayers(parent: Fields, outer: Nesting, context: Context): MapLayer[] {
  if (outer.groups.length > MAX_GROUP_DEPTH)
    throw new InputError('its groups are nested too deeply');
  return parent.list('layers').flatMap((entry, index): MapLayer | MapLayer[] => {
    const name = entry.text('name', '');
    const layer = entry.called('layer', name);
    const type = layer.text('type');
    const nesting = nestingOf(layer, index, outer, context);
    if (type === 'group')
      return readLayers(layer, { ...nesting, groups: [name, ...outer.groups] }, context);
    if (type === 'imagelayer') context.reading.note(`Left out the image layer ${quoted(name)}.`);
    return {
      ...nesting,
      id: layer.whole('id', 0),
      holds: type === 'tilelayer' ? 'tiles' : type === 'imagelayer' ? 'image' : 'objects',
      name,
      type: layer.text('class', ''),
      chunks: type === 'tilelayer' ? readChunks(layer, nesting.offset, context) : [],
      objects: layer.list('objects').map((object) => context.objects.read(object, nesting.offset)),
      image: imageOf(layer, context.file),
    };
  });
}

/** The box around a chunk's tiles; none if it is empty. */
export function usedBox({ x, y, width, cells }: Chunk): Rect[] {
  let [left, right, first, last] = [width, -1, -1, -1];
  cells.forEach((cell, index) => {
    if (gidOf(cell) === 0) return;
    left = Math.min(left, index % width);
    right = Math.max(right, index % width);
    if (first < 0) first = index;
    last = index;
  });
  if (first < 0) return [];
  const [top, bottom] = [Math.floor(first / width), Math.floor(last / width)];
  return [{ x: x + left, y: y + top, width: right - left + 1, height: bottom - top + 1 }];
}

/** `file` is the map's path from the file that was opened, if that is another, such as its world. */
export function parseTiledMap(source: Source, reading: Reading, file = ''): TiledMap {
  const map = tiledFieldsOf(source);
  const orientation = map.text('orientation');
  if (orientation !== 'orthogonal')
    map.refuse(`the map is ${quoted(orientation)}, but Undercroft opens only orthogonal maps`);
  const isInfinite = map.flag('infinite');
  // The size that an infinite map states means nothing.
  const size = isInfinite ? null : { width: map.positive('width'), height: map.positive('height') };
  if (size) checkCellCount(size, 'the map');

  const cellSize = { width: map.positive('tilewidth'), height: map.positive('tileheight') };
  const around = { reading, cellSize, classes: classesBeside(reading) };
  const listed = map.list('tilesets').map((entry) => readTileset(entry, file, around));
  const objects = new ObjectReader(
    file,
    listed.sort((a, b) => a.firstGid - b.firstGid),
    around,
  );
  const context = { ...around, file, isInfinite, objects, allowance: new Allowance() };
  const layers = readLayers(map, UNGROUPED, context);
  const used = layers.flatMap(({ chunks }) => chunks.flatMap(usedBox));
  const bounds = enclose(size ? [{ x: 0, y: 0, ...size }, ...used] : used);
  if (!bounds) throw new InputError('the map has no tiles');
  checkCellCount(bounds, 'the map');
  return {
    bounds,
    cellSize,
    isInfinite,
    renderOrder: map.text('renderorder', 'right-down'),
    background: map.text('backgroundcolor', '') || undefined,
    properties: inheriting(propertiesOf(map), around.classes.get(map.text('class', ''))),
    tilesets: objects.tilesets,
    layers,
  };
}
