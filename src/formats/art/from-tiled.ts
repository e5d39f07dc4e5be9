import { unflipped } from '../../model/artwork.ts';
import type {
  Artwork,
  PaintedLayer,
  PaintedLevel,
  Sprite,
  StackedTile,
  TileId,
  TileLayer,
  Tileset,
  WangSet,
} from '../../model/artwork.ts';
import { contains, samePoint, sizeOf, type Point, type Rect } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { kitOf, type HasKinds } from '../../model/kit.ts';
import { validateArt } from '../../model/validate-art.ts';
import { quoted } from '../../model/wording.ts';
import { fitWangSource } from '../../tiling/fit-wang.ts';
import { forEachCell, indexIn } from '../../tiling/site.ts';
import { tileOf } from '../tiled/map.ts';
import type { Image, MapLayer, MapObject, TiledMap, Tileset as MapTileset } from '../tiled/map.ts';
import { loadPictures, type FindPicture, type Meanings, type ProjectArt } from './project.ts';

/** One map, as a level of the art. */
export interface TiledLevel extends Meanings {
  /** What `Room.origin` will call it. */
  readonly id: string;
  readonly map: TiledMap;
  /** The map's cell at which the rows begin. By default the first of its bounds. */
  readonly corner?: Point;
}

export interface TiledArtOptions extends HasKinds, Pick<Artwork, 'thingTiles'> {
  readonly findPicture: FindPicture;
  /** Picks the tile objects that became no things, and so are shown as part of the art. */
  readonly isScenery?: (object: MapObject) => boolean;
}

/** The maps of a world number their tilesets apart, so a tileset is known by its file. */
const nameOf = ({ path, name, image }: MapTileset): string =>
  path ?? `${name} ${image?.path ?? ''}`.trim();

/** The id in the art of each of a map's layers: its groups and name, numbered where those repeat. */
export function layerIdsOf({ layers }: TiledMap): string[] {
  const paths = layers.map(({ groups, name }) => [...groups.toReversed(), name].join('/'));
  return paths.map((path, at) => {
    const earlier = paths.slice(0, at).filter((other) => other === path).length;
    return earlier > 0 ? `${path}#${earlier + 1}` : path;
  });
}

/** A tile of the art as a gid of one of its maps; undefined if that map lacks its tileset. For the first map they are equal. */
export function gidIn(map: TiledMap, art: Artwork, tile: TileId): number | undefined {
  const own = art.tilesets.findLast(({ firstId }) => firstId <= unflipped(tile));
  if (!own) return 0;
  const namesakes = map.tilesets.filter((each) => !each.isOfTemplate && nameOf(each) === own.name);
  const theirs = namesakes.find(({ firstGid }) => firstGid === own.firstId) ?? namesakes[0];
  return theirs && tile - own.firstId + theirs.firstGid;
}

/** The first map's tilesets keep their gids, and those that only later maps have follow. */
function numberTilesets(maps: readonly TiledMap[]) {
  const firstIds = new Map(maps[0]!.tilesets.map((tileset) => [tileset, tileset.firstGid]));
  const distinct = [...maps[0]!.tilesets];
  for (const tileset of maps.slice(1).flatMap((map) => map.tilesets)) {
    const [same, last] = [
      distinct.find((each) => nameOf(each) === nameOf(tileset)),
      distinct.at(-1),
    ];
    const next = last
      ? firstIds.get(last)! + Math.max(last.tileCount, ...last.tiles.keys()) + 1
      : 1;
    firstIds.set(tileset, same ? firstIds.get(same)! : next);
    if (!same) distinct.push(tileset);
  }
  return { firstIds, distinct };
}

function renumbering(map: TiledMap, firstIds: ReadonlyMap<MapTileset, number>) {
  return (gid: number): TileId => {
    const tileset = map.tilesets.findLast(({ firstGid }) => firstGid <= unflipped(gid));
    return tileset ? gid - tileset.firstGid + firstIds.get(tileset)! : 0;
  };
}

/** The part of a layer's offset that is less than a cell. Whole cells are in its chunks' places. */
function fineOffsetOf({ offset, holds }: MapLayer, { cellSize }: TiledMap): Point {
  const rest = (pixels: number, side: number) =>
    holds === 'tiles' ? pixels - side * Math.round(pixels / side) : 0;
  return { x: rest(offset.x, cellSize.width), y: rest(offset.y, cellSize.height) };
}

function cellsOf({ chunks }: MapLayer, area: Rect, idOf: (gid: number) => TileId): TileId[] {
  const cells = Array.from({ length: area.width * area.height }, () => 0);
  for (const chunk of chunks)
    forEachCell(area, chunk, (at, x, y) => {
      const gid = chunk.cells[indexIn(chunk, x, y)]!;
      if (gid !== 0) cells[at] = idOf(gid);
    });
  return cells;
}

/** A tile object belongs to the cell at its foot. */
function asStacked(
  { frame, gid }: MapObject,
  layer: MapLayer,
  map: TiledMap,
  area: Rect,
): StackedTile[] {
  const { anchor = { x: 0, y: 1 } } = tileOf(map, unflipped(gid)).tileset ?? {};
  const { width, height } = map.cellSize;
  const left = frame.x + layer.offset.x - anchor.x * frame.width;
  const top = frame.y + layer.offset.y + (1 - anchor.y) * frame.height - height;
  const cell = { x: Math.round(left / width), y: Math.round(top / height) };
  if (!contains(area, cell)) return [];
  return [[indexIn(area, cell.x, cell.y), gid, left - cell.x * width, top - cell.y * height, 1, 0]];
}

function paintedLayers(
  level: TiledLevel,
  idOf: (gid: number) => TileId,
  { isScenery }: TiledArtOptions,
) {
  const { map, corner = map.bounds, rows } = level;
  const [area, ids] = [{ x: corner.x, y: corner.y, ...sizeOf(rows) }, layerIdsOf(map)];
  return map.layers.flatMap((layer, at) => {
    const stacked = layer.objects
      .filter((object) => object.gid !== 0 && object.isVisible && isScenery?.(object))
      .flatMap((object) => asStacked(object, layer, map, area))
      .map(([cell, gid, ...rest]): StackedTile => [cell, idOf(gid), ...rest]);
    if (layer.holds !== 'tiles' && stacked.length === 0) return [];
    const content: PaintedLayer =
      layer.holds === 'tiles' ? { cells: cellsOf(layer, area, idOf) } : { stacked };
    return [{ id: ids[at]!, layer, content, offset: fineOffsetOf(layer, map) }];
  });
}

function wangSetsOf(tileset: MapTileset, firstId: TileId): WangSet[] {
  const { hflip, vflip, rotate, preferUntransformed } = tileset.transformations;
  return tileset.wangSets.map(({ type, colours, tiles }) => ({
    shape: type,
    tiles: [...tiles].map(([id, places]) => ({
      tile: firstId + id,
      colours: places,
      weight: places.reduce(
        (weight, colour) => weight * (colours[colour - 1]?.probability ?? 1),
        tileset.tiles.get(id)?.probability ?? 1,
      ),
    })),
    ...(hflip && { flipsX: true }),
    ...(vflip && { flipsY: true }),
    ...(rotate && { rotates: true }),
    ...(preferUntransformed && { prefersUntransformed: true }),
  }));
}

/** Of the pictures, only those that can be seen are taken: a project may have many more. */
function tilesetsOf(
  { distinct, firstIds }: ReturnType<typeof numberTilesets>,
  used: ReadonlySet<TileId>,
  find: FindPicture,
): Pick<Artwork, 'tilesets' | 'pictures'> {
  const ownerOf = (tile: TileId) => distinct.findLast((each) => firstIds.get(each)! <= tile);
  const inUse = new Set([...used].map(ownerOf));
  const lacking = distinct.find((each) => each.isMissing && inUse.has(each));
  if (lacking) throw new InputError(`the tileset ${quoted(lacking.path!)} is missing`);
  const entriesOf = (tileset: MapTileset) =>
    [...tileset.tiles].flatMap(([id, { image }]) =>
      image &&
      (used.has(firstIds.get(tileset)! + id) || tileset.wangSets.some(({ tiles }) => tiles.has(id)))
        ? [{ id, image }]
        : [],
    );
  const wanted = distinct
    .filter((tileset) => inUse.has(tileset))
    .flatMap(
      (tileset): Image | Image[] => tileset.image ?? entriesOf(tileset).map(({ image }) => image),
    );
  const keyOf = ({ path, transparent }: Image): string => `${transparent} ${path}`;
  const images = new Map(wanted.map((image) => [keyOf(image), image]));
  const [keys, pictures] = [[...images.keys()], loadPictures([...images.values()], find)];
  // As in Tiled, sizes come from the pictures themselves: a file may state none, or old ones.
  const wholeOf = (image: Image): Sprite => {
    const picture = keys.indexOf(keyOf(image));
    const { width, height } = pictures[picture]!;
    return { picture, x: 0, y: 0, width, height };
  };
  const tilesets = distinct.map((tileset): Tileset => {
    const { image, tileSize, margin, spacing, offset } = tileset;
    const named = {
      name: nameOf(tileset),
      firstId: firstIds.get(tileset)!,
      ...((offset.x !== 0 || offset.y !== 0) && { offset }),
    };
    if (!inUse.has(tileset)) return named;
    if (!image) {
      const sprites = entriesOf(tileset).map(({ id, image: own }) => ({
        id,
        ...wholeOf(own),
        ...own.crop,
      }));
      return { ...named, sprites };
    }
    const { picture, width } = wholeOf(image);
    const columns = Math.max(
      1,
      Math.floor((width - margin + spacing) / (tileSize.width + spacing)),
    );
    const sides = { tileWidth: tileSize.width, tileHeight: tileSize.height };
    return { ...named, sheet: { picture, ...sides, columns, margin, spacing } };
  });
  return { tilesets, pictures };
}

function layerOf(id: string, layer: MapLayer, offset: Point): TileLayer {
  const opacity = Math.min(1, layer.opacity * (layer.tint[3] ?? 1));
  return {
    id,
    name: layer.name,
    source: { type: layer.holds === 'tiles' ? 'learnt' : 'none' },
    ...(opacity < 1 && { opacity }),
    ...((offset.x !== 0 || offset.y !== 0) && { offset }),
    ...(!layer.isVisible && { hidden: true }),
  };
}

function notesOn(layers: readonly MapLayer[]): string[] {
  const tinted = layers.filter(({ tint }) => tint.slice(0, 3).some((share) => share < 1));
  const names = [...new Set(tinted.map(({ name }) => quoted(name)))].join(', ');
  return names ? [`Shown without their tint: ${names}.`] : [];
}

/**
 * The art of a Tiled map, or of the maps of a world. A layer follows the Wang set that it was
 * painted with, and is otherwise learnt. `thingTiles` goes by the first map's gids.
 */
export function artOfTiled(levels: readonly TiledLevel[], options: TiledArtOptions): ProjectArt {
  const { cellSize, background } = levels[0]!.map;
  const numbered = numberTilesets(levels.map(({ map }) => map));
  const layers: TileLayer[] = [];
  const used = new Set<TileId>();
  const painted = levels.map((level): PaintedLevel => {
    let below = -1;
    const contents = paintedLayers(level, renumbering(level.map, numbered.firstIds), options).map(
      ({ id, layer, content, offset }) => {
        // A layer that only a later map has goes above the one that it follows there.
        const known = layers.findIndex((each) => each.id === id);
        below = known < 0 ? below + 1 : known;
        if (known < 0) layers.splice(below, 0, layerOf(id, layer, offset));
        for (const tile of content.cells ?? content.stacked!.map(([, each]) => each))
          used.add(unflipped(tile));
        const isMoved = !samePoint(offset, layers[below]!.offset ?? { x: 0, y: 0 });
        return [id, isMoved ? { ...content, offset } : content] as const;
      },
    );
    const { id, rows, ground } = level;
    return { id, rows, ...(ground && { ground }), layers: Object.fromEntries(contents) };
  });
  const learnt: Artwork = {
    cell: cellSize,
    ...(/^#([\da-f]{2}){3,4}$/i.test(background ?? '') && {
      background: `#${background!.slice(-6)}`,
    }),
    ...tilesetsOf(numbered, used, options.findPicture),
    layers,
    levels: painted,
    ...(options.thingTiles && { thingTiles: options.thingTiles }),
  };
  const sets = numbered.distinct.flatMap((each) => wangSetsOf(each, numbered.firstIds.get(each)!));
  validateArt(learnt);
  const art: Artwork = {
    ...learnt,
    layers: layers.map((layer) => ({
      ...layer,
      source: fitWangSource(sets, learnt, layer.id, kitOf(options)) ?? layer.source,
    })),
  };
  validateArt(art);
  return { art, notes: notesOn(levels.flatMap(({ map }) => map.layers)) };
}
