import type { Point, Rect, Size } from '../../model/grid.ts';
import { quoted } from '../../model/wording.ts';
import type { Fields } from '../fields.ts';
import { baseNameOf, titleOf } from '../file-name.ts';
import { pathFrom } from '../folder.ts';
import { boxAround } from '../grid/footprint.ts';
import { isRecord, type Reading } from '../source.ts';
import { tiledFieldsOf } from './from-xml.ts';
import type { Image, Properties, TileEntry, Tileset } from './map.ts';
import { inheriting, propertiesFrom, propertiesOf, typeOf, type Classes } from './properties.ts';
import { outlineOf, placedAs, shapeOf } from './shapes.ts';
import { wangSetsOf } from './wang-sets.ts';

/** What the parts of a map are read with. */
export interface Surroundings {
  readonly reading: Reading;
  readonly classes: Classes;
  readonly cellSize: Size;
}

/** `file` is the one that names the image. */
export function imageOf(owner: Fields, file: string): Image | undefined {
  const [path, colour] = [owner.text('image', ''), owner.text('transparentcolor', '')];
  if (path === '') return undefined;
  return {
    path: pathFrom(file, path),
    width: owner.whole('imagewidth', 0),
    height: owner.whole('imageheight', 0),
    transparent: colour === '' ? undefined : colour.replace(/^#?/, '#').toLowerCase(),
  };
}

/** A point, or a click that left a shape of no size, stops nobody. */
function collisionBoxOf(tile: Fields): Rect | undefined {
  const points = tile
    .object('objectgroup')
    .list('objects')
    .filter((object) => shapeOf(object) !== 'text')
    .map((object) => placedAs(object, outlineOf(object).points))
    .filter((outline) => outline.some(({ x, y }) => x !== outline[0]!.x || y !== outline[0]!.y))
    .flat();
  return points.length > 0 ? boxAround(points) : undefined;
}

function readTile(tile: Fields, own: Properties, file: string, classes: Classes): TileEntry {
  const image = imageOf(tile, file);
  const [x, y] = [tile.whole('x', 0), tile.whole('y', 0)];
  const crop = tile.has('width')
    ? { x, y, width: tile.whole('width'), height: tile.whole('height', image?.height) }
    : undefined;
  return {
    type: typeOf(tile),
    properties: inheriting(own, classes.get(typeOf(tile))),
    probability: tile.number('probability', 1),
    image: image && { ...image, crop },
    collisionBox: collisionBoxOf(tile),
  };
}

/** Before 1.2, JSON held tiles by their ids, and their properties apart from them. */
function entriesOf(sheet: Fields): Map<number, Fields> {
  const isByIds = isRecord(sheet.raw('tiles')) || sheet.has('tileproperties');
  if (!isByIds || Array.isArray(sheet.raw('tiles')))
    return new Map(sheet.list('tiles').map((tile) => [tile.whole('id'), tile]));
  const tiles = sheet.object('tiles');
  const ids = [...tiles.names(), ...sheet.object('tileproperties').names()];
  return new Map(ids.filter((id) => /^\d+$/.test(id)).map((id) => [Number(id), tiles.object(id)]));
}

function tilesOf(sheet: Fields, entries: Map<number, Fields>, file: string, classes: Classes) {
  const [values, types] = [sheet.object('tileproperties'), sheet.object('tilepropertytypes')];
  const ownOf = (id: string, tile: Fields): Properties =>
    values.has(id) ? propertiesFrom(values.object(id), types.object(id)) : propertiesOf(tile);
  return new Map(
    [...entries].map(([id, tile]) => [id, readTile(tile, ownOf(String(id), tile), file, classes)]),
  );
}

function anchorOf(alignment: string): Point {
  if (alignment === 'unspecified') return { x: 0, y: 1 };
  const share = (low: string, high: string): number =>
    alignment.includes(low) ? 0 : alignment.includes(high) ? 1 : 0.5;
  return { x: share('left', 'right'), y: share('top', 'bottom') };
}

function layoutOf(sheet: Fields, image: Image | undefined, cellSize: Size) {
  const width = sheet.whole('tilewidth', 0) || cellSize.width;
  const height = sheet.whole('tileheight', 0) || cellSize.height;
  const [margin, spacing] = [sheet.whole('margin', 0), sheet.whole('spacing', 0)];
  const fitting = (pixels: number, side: number): number =>
    Math.max(0, Math.floor((pixels - margin + spacing) / Math.max(1, side + spacing)));
  const columns = sheet.whole('columns', 0) || fitting(image?.width ?? 0, width) || 1;
  const tileCount = sheet.whole('tilecount', 0) || columns * fitting(image?.height ?? 0, height);
  return { tileSize: { width, height }, margin, spacing, columns, tileCount };
}

/** The path of an entry's own file; undefined if it is embedded in `file`. */
export const tilesetPath = (entry: Fields, file: string): string | undefined =>
  entry.text('source', '') === '' ? undefined : pathFrom(file, entry.text('source'));

/** An entry of the map or template `file`: embedded, in a file of its own, or missing. */
export function readTileset(entry: Fields, file: string, around: Surroundings): Tileset {
  const { reading, classes, cellSize } = around;
  const path = tilesetPath(entry, file);
  const source = path === undefined ? undefined : reading.open(path);
  if (path !== undefined && !source)
    reading.note(
      `The tileset ${quoted(baseNameOf(path))} did not come with the map, so its tiles are only numbers.`,
    );
  const sheet = source ? tiledFieldsOf(source, baseNameOf(path!)) : entry;
  const image = imageOf(sheet, path ?? file);
  const entries = entriesOf(sheet);
  const [offset, allowed] = [sheet.object('tileoffset'), sheet.object('transformations')];
  return {
    name: sheet.text('name', '') || titleOf(path ?? ''),
    firstGid: entry.positive('firstgid'),
    path,
    isMissing: path !== undefined && !source,
    isOfTemplate: false,
    image,
    ...layoutOf(sheet, image, cellSize),
    offset: { x: offset.number('x', 0), y: offset.number('y', 0) },
    anchor: anchorOf(sheet.text('objectalignment', 'unspecified')),
    transformations: {
      hflip: allowed.flag('hflip'),
      vflip: allowed.flag('vflip'),
      rotate: allowed.flag('rotate'),
      preferUntransformed: allowed.flag('preferuntransformed'),
    },
    tiles: tilesOf(sheet, entries, path ?? file, classes),
    wangSets: wangSetsOf(sheet, entries),
  };
}
