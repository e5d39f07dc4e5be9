import { shifted, type Point, type Rect, type Size } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { enclose } from '../../model/rects.ts';
import { quoted } from '../../model/wording.ts';
import type { Fields } from '../fields.ts';
import { baseNameOf } from '../file-name.ts';
import { checkCellCount } from '../limits.ts';
import { within } from '../refusals.ts';
import type { Reading, Source } from '../source.ts';
import { Allowance } from '../unpack.ts';
import { gidOf, decodeCells } from './cells.ts';
import { MAX_GROUP_DEPTH, tiledFieldsOf } from './from-xml.ts';
import { propertiesOf, tileFinder, typeOf, type PropertyMap, type TileFacts } from './tilesets.ts';

export interface Chunk extends Rect {
  /** With their flip bits. */
  readonly cells: Uint32Array;
}

/** Its box is measured in cells, from its top left corner. */
export interface MapObject extends Rect {
  readonly name: string;
  readonly type: string;
  /** 0 if it has no tile. */
  readonly gid: number;
  /** With those that it takes from its tile and its template. */
  readonly properties: PropertyMap;
}

export interface MapLayer {
  readonly name: string;
  /** The names of the groups around it, the innermost first. */
  readonly groups: readonly string[];
  readonly isVisible: boolean;
  readonly chunks: readonly Chunk[];
  readonly objects: readonly MapObject[];
}

export interface TiledMap {
  readonly bounds: Rect;
  readonly properties: PropertyMap;
  /** From bottom to top, with groups dissolved. */
  readonly layers: readonly MapLayer[];
  readonly tile: (gid: number) => TileFacts;
}

interface Context extends Pick<TiledMap, 'tile'> {
  readonly cellSize: Size;
  readonly isInfinite: boolean;
  readonly allowance: Allowance;
  readonly reading: Reading;
  readonly templates: Map<string, Fields | undefined>;
}

function templateOf(object: Fields, { reading, templates }: Context): Fields | undefined {
  const path = object.text('template', '');
  if (path === '' || templates.has(path)) return templates.get(path);
  const source = reading.open(path);
  if (!source) reading.note(`The template ${quoted(baseNameOf(path))} did not come with the map.`);
  templates.set(path, source && tiledFieldsOf(source, baseNameOf(path)).object('object'));
  return templates.get(path);
}

function readObject(object: Fields, offset: Point, context: Context): MapObject {
  const template = templateOf(object, context) ?? object;
  const either = (name: string): Fields => (object.has(name) ? object : template);
  const gid = gidOf(object.whole('gid', 0));
  const tile = gid === 0 ? undefined : context.tile(gid);
  const [left, up] = tile?.anchor ?? [0, template.has('gid') ? 1 : 0];
  const { width: across, height: down } = context.cellSize;
  const width = either('width').number('width', either('gid').has('gid') ? across : 0);
  const height = either('height').number('height', either('gid').has('gid') ? down : 0);
  // It turns about its anchor; a quarter turn moves its middle to another cell.
  const turn = (object.number('rotation', 0) * Math.PI) / 180;
  const [dx, dy] = [(0.5 - left) * width, (0.5 - up) * height];
  const middleX = object.number('x', 0) + dx * Math.cos(turn) - dy * Math.sin(turn);
  const middleY = object.number('y', 0) + dx * Math.sin(turn) + dy * Math.cos(turn);
  const [wide, high] = Math.abs(Math.sin(turn)) > Math.SQRT1_2 ? [height, width] : [width, height];
  return {
    name: either('name').text('name', '') || baseNameOf(object.text('template', '')),
    type: typeOf(object) || typeOf(template) || (tile?.type ?? ''),
    gid,
    x: (offset.x + middleX - wide / 2) / across,
    y: (offset.y + middleY - high / 2) / down,
    width: wide / across,
    height: high / down,
    properties: new Map([
      ...(tile?.properties ?? []),
      ...propertiesOf(template),
      ...propertiesOf(object),
    ]),
  };
}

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

interface Nesting extends Pick<MapLayer, 'groups' | 'isVisible'> {
  readonly offset: Point;
}

function readLayers(parent: Fields, outer: Nesting, context: Context): MapLayer[] {
  if (outer.groups.length > MAX_GROUP_DEPTH)
    throw new InputError('its groups are nested too deeply');
  return parent.list('layers').flatMap((entry) => {
    const name = entry.text('name', '');
    const layer = entry.called('layer', name);
    const type = layer.text('type');
    const isVisible = outer.isVisible && layer.flag('visible', true);
    const own = { x: layer.number('offsetx', 0), y: layer.number('offsety', 0) };
    const offset = shifted(outer.offset, own);
    if (type === 'group')
      return readLayers(layer, { groups: [name, ...outer.groups], isVisible, offset }, context);
    if (type === 'imagelayer') context.reading.note(`Left out the image layer ${quoted(name)}.`);
    const chunks = type === 'tilelayer' ? readChunks(layer, offset, context) : [];
    const objects = layer.list('objects').map((object) => readObject(object, offset, context));
    return [{ name, groups: outer.groups, isVisible, chunks, objects }];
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

export function parseTiledMap(source: Source, reading: Reading): TiledMap {
  const map = tiledFieldsOf(source);
  const orientation = map.text('orientation');
  if (orientation !== 'orthogonal')
    map.refuse(`the map is ${quoted(orientation)}, but Undercroft opens only orthogonal maps`);
  const isInfinite = map.flag('infinite');
  // The size that an infinite map states means nothing.
  const size = isInfinite ? null : { width: map.positive('width'), height: map.positive('height') };
  if (size) checkCellCount(size, 'the map');

  const tile = tileFinder(map, reading);
  const cellSize = { width: map.positive('tilewidth'), height: map.positive('tileheight') };
  const layers = readLayers(
    map,
    { groups: [], isVisible: true, offset: { x: 0, y: 0 } },
    { tile, cellSize, isInfinite, reading, allowance: new Allowance(), templates: new Map() },
  );
  const used = layers.flatMap(({ chunks }) => chunks.flatMap(usedBox));
  const bounds = enclose(size ? [{ x: 0, y: 0, ...size }, ...used] : used);
  if (!bounds) throw new InputError('the map has no tiles');
  checkCellCount(bounds, 'the map');
  return { bounds, properties: propertiesOf(map), layers, tile };
}
