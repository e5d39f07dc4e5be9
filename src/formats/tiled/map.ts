// A Tiled map as Tiled shows it: plain data in which templates, classes, groups and older forms of
// the file are resolved. Paths are relative to the file that was opened. Nothing here is a guess.
import type { Point, Rect, Size } from '../../model/grid.ts';
import type { Footprint } from '../grid/footprint.ts';
import type { Sprite } from '../grid/meanings.ts';

export interface Property {
  /** Tiled's word: string, int, float, bool, color, file, object or class. */
  readonly type: string;
  /** The name of its class or enum, or "". */
  readonly customType: string;
  /** As in Tiled's JSON, also if it was read from XML. */
  readonly value: unknown;
  /** Whether it comes from a class, a tile or a template, and is not written on its owner. */
  readonly isInherited: boolean;
}

export type Properties = ReadonlyMap<string, Property>;

export interface Image extends Size {
  readonly path: string;
  /** The colour that is drawn as transparent, as "#rrggbb". */
  readonly transparent: string | undefined;
}

export interface WangSet {
  readonly name: string;
  readonly type: 'corner' | 'edge' | 'mixed';
  /** Colour n of a tile is `colours[n - 1]`. */
  readonly colours: readonly { name: string; colour: string; probability: number }[];
  /** By the tile's id, its colours at N, NE, E, SE, S, SW, W and NW. 0 is none. */
  readonly tiles: ReadonlyMap<number, readonly number[]>;
}

/** What a tileset says of one tile. */
export interface TileEntry {
  readonly type: string;
  readonly properties: Properties;
  readonly probability: number;
  /** In a collection of images: its own, and the part of it that is the tile. */
  readonly image: (Image & { readonly crop: Rect | undefined }) | undefined;
  /** The box around its collision shapes, in its own pixels. Undefined if it has none. */
  readonly collisionBox: Rect | undefined;
}

export interface Tileset {
  readonly name: string;
  readonly firstGid: number;
  /** Undefined if it is embedded. */
  readonly path: string | undefined;
  /** Whether its file did not come with the map. */
  readonly isMissing: boolean;
  /** Whether only a template uses it. The map's file then has neither it nor its gids. */
  readonly isOfTemplate: boolean;
  readonly tileSize: Size;
  /** Undefined for a collection of images. */
  readonly image: Image | undefined;
  readonly margin: number;
  readonly spacing: number;
  readonly columns: number;
  readonly tileCount: number;
  /** The pixels by which its tiles are drawn aside. */
  readonly offset: Point;
  /** The shares of its width and height by which a tile object hangs left of and above its place. */
  readonly anchor: Point;
  readonly transformations: Readonly<
    Record<'hflip' | 'vflip' | 'rotate' | 'preferUntransformed', boolean>
  >;
  /** By id, the tiles of which it says something. */
  readonly tiles: ReadonlyMap<number, TileEntry>;
  /** Terrains from before Tiled 1.5 are among them, as a corner set. */
  readonly wangSets: readonly WangSet[];
}

/** Its place is in cells, with the layer's offset rounded to whole ones. */
export interface Chunk extends Rect {
  /** With their flip bits. */
  readonly cells: Uint32Array;
}

export type Shape = 'rectangle' | 'ellipse' | 'point' | 'polygon' | 'polyline' | 'text' | 'tile';

export interface MapObject {
  /** 0 in a file too old to have ids. */
  readonly id: number;
  readonly name: string;
  /** Its class, or else its template's or its tile's. */
  readonly type: string;
  readonly template: string | undefined;
  readonly shape: Shape;
  /** With its flip bits; 0 if it has no tile. */
  readonly gid: number;
  readonly isVisible: boolean;
  /** Its place and size in pixels, as the file has them: unturned, and without any offset. */
  readonly frame: Rect;
  /** Degrees, clockwise about its place. */
  readonly rotation: number;
  readonly properties: Properties;
  /** Where Tiled draws it. */
  readonly cells: Footprint;
  /** Where its tile's collision shapes lie, if there are any. */
  readonly collisionCells: Footprint | undefined;
}

/** Visibility, opacity, offset and tint include those of its groups. */
export interface MapLayer {
  /** 0 in a file too old to have ids. */
  readonly id: number;
  /** Its index among the layers of the map, and then of each group down to its own. */
  readonly indexPath: readonly number[];
  readonly holds: 'tiles' | 'objects' | 'image';
  readonly name: string;
  readonly type: string;
  /** The names of the groups around it, the innermost first. */
  readonly groups: readonly string[];
  /** With those of its groups, as inherited ones. */
  readonly properties: Properties;
  readonly isVisible: boolean;
  readonly opacity: number;
  /** In pixels. */
  readonly offset: Point;
  /** Red, green, blue and alpha from 0 to 1, by which its pixels are multiplied. */
  readonly tint: readonly number[];
  readonly chunks: readonly Chunk[];
  readonly objects: readonly MapObject[];
  readonly image: Image | undefined;
}

export interface TiledMap {
  /** In cells: its stated size, and every tile beyond that. */
  readonly bounds: Rect;
  readonly cellSize: Size;
  readonly isInfinite: boolean;
  readonly renderOrder: string;
  readonly background: string | undefined;
  readonly properties: Properties;
  /** By rising first gid. */
  readonly tilesets: readonly Tileset[];
  /** From bottom to top, with groups dissolved. */
  readonly layers: readonly MapLayer[];
}

export interface MapTile extends TileEntry {
  readonly tileset: Tileset | undefined;
  /** Within its tileset. */
  readonly id: number;
  readonly size: Size | undefined;
  readonly sprite: Sprite | undefined;
}

const PLAIN_TILE: TileEntry = {
  type: '',
  properties: new Map(),
  probability: 1,
  image: undefined,
  collisionBox: undefined,
};

function spriteIn(tileset: Tileset, id: number): Sprite | undefined {
  const { image, tileSize, margin, spacing, columns } = tileset;
  const own = tileset.tiles.get(id)?.image;
  if (own) return { path: own.path, rect: own.crop };
  const x = margin + (id % columns) * (tileSize.width + spacing);
  const y = margin + Math.floor(id / columns) * (tileSize.height + spacing);
  return image && { path: image.path, rect: { x, y, ...tileSize } };
}

/** `gid` is without flip bits. */
export function tileOf({ tilesets }: Pick<TiledMap, 'tilesets'>, gid: number): MapTile {
  const tileset = tilesets.findLast(({ firstGid }) => firstGid <= gid);
  const id = gid - (tileset?.firstGid ?? 0);
  const entry = tileset?.tiles.get(id) ?? PLAIN_TILE;
  const own = entry.image?.crop ?? entry.image;
  const size = own?.width ? { width: own.width, height: own.height } : tileset?.tileSize;
  return { ...entry, tileset, id, size, sprite: tileset && spriteIn(tileset, id) };
}
