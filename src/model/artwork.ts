import type { Dungeon } from './dungeon.ts';
import type { Point, Rect, Rows, Size } from './grid.ts';
import { withoutOrigin } from './room.ts';
import type { Tile } from './tiles.ts';

/**
 * A tile of the art, numbered through all tilesets as Tiled does, plus its flip bits. 0 is no tile.
 * A flipped tile is transposed first.
 */
export type TileId = number;

export const FLIP_X = 0x80000000;
export const FLIP_Y = 0x40000000;
export const TRANSPOSED = 0x20000000;
export const unflipped = (tile: TileId): TileId => tile & 0x0fffffff;

export interface ArtPicture extends Size {
  /** Its path in the author's project, or its file's name. */
  readonly name: string;
  /** A PNG as a data URL. */
  readonly url: string;
  /** A colour, as "#rrggbb", that is not drawn. */
  readonly transparent?: string;
}

/** A part of a picture, in pixels. `picture` is an index into the art's pictures. */
export interface Sprite extends Rect {
  readonly picture: number;
}

export interface Sheet {
  readonly picture: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly columns: number;
  readonly margin: number;
  readonly spacing: number;
}

export interface Tileset {
  readonly name: string;
  /** The id of its tile 0. It rises from tileset to tileset. */
  readonly firstId: TileId;
  readonly sheet?: Sheet;
  /** In place of a sheet: a picture for each tile, by its number in this tileset. */
  readonly sprites?: readonly (Sprite & { readonly id: number })[];
  /** In pixels. Without it, a tile stands on the bottom left corner of its cell. */
  readonly offset?: Point;
}

/** New cells get the tiles that the author painted in the most similar places, or none. */
export interface PaintedSource {
  readonly type: 'learnt' | 'none';
}

export const WANG_SHAPES = ['corner', 'edge', 'mixed'] as const;

export interface WangTile {
  readonly tile: TileId;
  /** N, NE, E, SE, S, SW, W, NW; 0 is no colour. */
  readonly colours: readonly number[];
  /** Its own probability times those of its colours. */
  readonly weight: number;
}

export interface WangSet {
  readonly shape: (typeof WANG_SHAPES)[number];
  readonly tiles: readonly WangTile[];
  readonly flipsX?: boolean;
  readonly flipsY?: boolean;
  readonly rotates?: boolean;
  readonly prefersUntransformed?: boolean;
}

export interface WangSource extends WangSet {
  readonly type: 'wang';
  /** The colour of each terrain that has borders, by its kind's character. */
  readonly colours: Readonly<Record<Tile, number>>;
  /** The colour of all other terrain. */
  readonly base: number;
  /** Whether the set also tiles that other terrain. If not, its tiles are learnt. */
  readonly fillsBase?: boolean;
  /** Whether terrain goes on beyond the map's edge, and so has no border there. */
  readonly continues?: boolean;
}

/** One of LDtk's auto-layer rules, with its own names for the fields. */
export interface Rule {
  readonly uid: number;
  /** The uid of its group. */
  readonly group: number;
  /** Square, row by row. */
  readonly pattern: readonly number[];
  /** Alternatives, each a list of tiles by their number in the tileset. */
  readonly tiles: readonly (readonly number[])[];
  readonly isStamp: boolean;
  readonly chance: number;
  readonly alpha: number;
  readonly breakOnMatch: boolean;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly outOfBoundsValue: number | null;
  readonly checker: string;
  readonly modulo: Point;
  readonly moduloOffset: Point;
  readonly pivot: Point;
  /** These three are in pixels. */
  readonly offset: Point;
  readonly jitterMin: Point;
  readonly jitterMax: Point;
  readonly perlin?: { readonly seed: number; readonly scale: number; readonly octaves: number };
}

export interface RuleSource {
  readonly type: 'rules';
  /** The id of the grid that the rules read. */
  readonly grid: string;
  /** An index into the art's tilesets. */
  readonly tileset: number;
  readonly rules: readonly Rule[];
  /** The uid of the group of each value of the grid that is in one. */
  readonly valueGroups: Readonly<Record<string, number>>;
  readonly pivot: Point;
  /** By tileset: a "1" for each tile that hides all below it. */
  readonly opaque: Readonly<Record<string, string>>;
  /** The id of a layer under whose tiles this one has none. */
  readonly killedBy?: string;
}

export const SHEET_LAYOUTS = [
  'blob-12x4',
  'blob-7x7',
  'edge-4x4',
  'dual-4x4',
  'rpg-maker-2x3',
  'rpg-maker-2x2',
  'single',
] as const;
export type SheetLayout = (typeof SHEET_LAYOUTS)[number];

/** A block of a bare sheet. `x` and `y` are its top left tile there. */
export interface SheetSource extends Point {
  readonly type: 'sheet';
  readonly layout: SheetLayout;
  /** An index into the art's tilesets. For RPG Maker's layouts, its tiles are quarters of a cell. */
  readonly tileset: number;
  readonly draws: 'wall' | 'floor';
}

export type TileSource = PaintedSource | WangSource | RuleSource | SheetSource;

export interface TileLayer {
  /** Tiled's id of the layer, or LDtk's uid of its definition. */
  readonly id: string;
  readonly name: string;
  /** Where new cells get their tiles. */
  readonly source: TileSource;
  readonly opacity?: number;
  /** In pixels. */
  readonly offset?: Point;
  /** It is tiled like the others, but not drawn. */
  readonly hidden?: boolean;
}

/** `dx` and `dy` are in pixels. `rule` is the uid of the rule that placed it, or 0. */
export type StackedTile = readonly [
  cell: number,
  tile: TileId,
  dx: number,
  dy: number,
  alpha: number,
  rule: number,
];

/** What one level holds in one layer. Cells are counted row by row. */
export interface PaintedLayer {
  /** A tile for each cell. */
  readonly cells?: readonly TileId[];
  /**
   * Further tiles, from bottom to top. In a layer of rules: all tiles of the cells where the
   * author's file departs from its rules, with tile 0 for a cell that it leaves empty.
   */
  readonly stacked?: readonly StackedTile[];
  /** These three are for rules: their seed, the groups that apply, and another tileset. */
  readonly seed?: number;
  readonly groups?: readonly number[];
  readonly tileset?: number;
  /** In place of the layer's own. */
  readonly offset?: Point;
}

/** A level of the author's map, as it was when it was opened. */
export interface PaintedLevel {
  /** What `Room.origin` calls it. */
  readonly id: string;
  /** What each cell meant, in the dungeon's kinds. */
  readonly rows: Rows;
  /** What its things stood on; plain floor if absent. */
  readonly ground?: Rows;
  /** By the layer's id. */
  readonly layers: Readonly<Record<string, PaintedLayer>>;
  /** LDtk's IntGrids, by id: a value for each cell. */
  readonly grids?: Readonly<Record<string, readonly number[]>>;
}

/** The designer's own tile art: plain data, from which `src/tiling` tells the tiles of any cell. */
export interface Artwork {
  /** A cell's size in pixels. */
  readonly cell: Size;
  /** As "#rrggbb". */
  readonly background?: string;
  readonly pictures: readonly ArtPicture[];
  readonly tilesets: readonly Tileset[];
  /** From bottom to top. */
  readonly layers: readonly TileLayer[];
  /** None for a bare sheet. */
  readonly levels: readonly PaintedLevel[];
  /** The painted tiles that are things, such as a chest: the kind's character, by unflipped id. */
  readonly thingTiles?: Readonly<Record<string, Tile>>;
  /** The walls that it has no tile for, each as a bit for every wall round it, in the order of `AROUND`. */
  readonly missingWalls?: readonly number[];
}

/** Gives a dungeon other art, or none. Its rooms keep their places in a project, unless the new art has levels of its own. */
export function withArt({ art: _old, ...dungeon }: Dungeon, art: Artwork | undefined): Dungeon {
  const { project, ...apart } = dungeon;
  const rest =
    project && !art?.levels.length ? dungeon : { ...apart, rooms: apart.rooms.map(withoutOrigin) };
  return { ...rest, ...(art && { art }) };
}

/** A dungeon's art, unless it has nothing to show, as a map of bare IntGrids has not. */
export const visibleArtOf = ({ art }: Pick<Dungeon, 'art'>): Artwork | undefined =>
  art?.layers.some(({ hidden }) => !hidden) ? art : undefined;
