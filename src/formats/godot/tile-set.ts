import type { Point, Size } from '../../model/grid.ts';
import type { Rasteriser } from '../exporter.ts';
import { faded, section, text, wholeVector, type Fields } from './syntax.ts';

/** The flips of a cell, which Godot adds to the number of its tile's alternative. */
export const GODOT_FLIPS = { x: 4096, y: 8192, transposed: 16384 };

const SET_ID = 'tiles';

/** A picture beside the scene. */
export interface Texture {
  /** It changes with the pixels, so that one left from an earlier export is never taken for it. */
  readonly fileName: string;
  png(rasterise: Rasteriser): Promise<Uint8Array> | Uint8Array;
}

export interface Atlas {
  readonly name: string;
  readonly texture: Texture;
  readonly tile: Size;
  readonly margin?: number;
  readonly spacing?: number;
}

/** A tile of an atlas. Each way of using it becomes one of its alternatives. */
export interface AtlasTile {
  readonly atlas: Atlas;
  readonly column: number;
  readonly row: number;
  readonly flips?: number;
  readonly collides?: boolean;
  /** In pixels, from the middle of its picture to that of its cell. */
  readonly origin?: Point;
  readonly alpha?: number;
}

export interface Layer {
  readonly name: string;
  /** At most one for a cell. */
  readonly cells: readonly (Point & { readonly tile: AtlasTile })[];
  /** In pixels. */
  readonly offset?: Point;
  readonly opacity?: number;
  readonly isHidden?: boolean;
}

function alternativeFields({ collides, origin, alpha = 1 }: AtlasTile, cell: Size): Fields {
  const [x, y] = [cell.width / 2, cell.height / 2];
  return {
    texture_origin: origin?.x || origin?.y ? wholeVector(origin) : undefined,
    modulate: faded(alpha),
    'physics_layer_0/polygon_0/points': collides
      ? `PackedVector2Array(${[-x, -y, x, -y, x, y, -x, y].join(', ')})`
      : undefined,
  };
}

/** The one tile set of a scene. It holds the tiles that its layers have asked for. */
export class TileSet {
  private readonly cell: Size;
  /** For each atlas, the alternatives of each tile as JSON, by "column:row". */
  private readonly atlases = new Map<Atlas, Map<string, string[]>>();
  private readonly numbers = new Map<AtlasTile, string>();

  constructor(cell: Size) {
    this.cell = cell;
  }

  get textures(): Texture[] {
    return [...this.atlases.keys()].map(({ texture }) => texture);
  }

  /** Returns a cell's source, column, row and alternative, as bytes. */
  add(tile: AtlasTile): string {
    const known = this.numbers.get(tile);
    if (known) return known;
    const { atlas, column, row, flips = 0 } = tile;
    const tiles = this.atlases.get(atlas) ?? new Map<string, string[]>();
    this.atlases.set(atlas, tiles);
    const alternatives = tiles.get(`${column}:${row}`) ?? [];
    tiles.set(`${column}:${row}`, alternatives);
    const fields = JSON.stringify(alternativeFields(tile, this.cell));
    if (!alternatives.includes(fields)) alternatives.push(fields);
    const source = [...this.atlases.keys()].indexOf(atlas);
    const bytes = bytesOf([source, column, row, alternatives.indexOf(fields) | flips]);
    this.numbers.set(tile, bytes);
    return bytes;
  }

  /** What a `TileMapLayer` needs to show these cells. */
  fieldsOf({ cells }: Layer): Fields {
    const data = cells.map(({ x, y, tile }) => `${bytesOf([x, y])}, ${this.add(tile)}`);
    return {
      tile_map_data: `PackedByteArray(${[bytesOf([0]), ...data].join(', ')})`,
      tile_set: `SubResource(${text(SET_ID)})`,
    };
  }

  sections(referenceTo: (texture: Texture) => string): string[] {
    const sources = [...this.atlases].map(([atlas, tiles], index) => {
      const { name, texture, tile, margin = 0, spacing = 0 } = atlas;
      const alternatives = [...tiles].flatMap(([place, each]) =>
        each.flatMap((json, number) => [
          [`${place}/${number}`, 0],
          ...Object.entries(JSON.parse(json) as Fields).map(([field, value]) => [
            `${place}/${number}/${field}`,
            value,
          ]),
        ]),
      );
      return section(
        'sub_resource',
        { type: text('TileSetAtlasSource'), id: text(`atlas_${index}`) },
        {
          resource_name: text(name),
          texture: referenceTo(texture),
          margins: wholeVector({ x: margin, y: margin }),
          separation: wholeVector({ x: spacing, y: spacing }),
          texture_region_size: wholeVector({ x: tile.width, y: tile.height }),
          ...(Object.fromEntries(alternatives) as Fields),
        },
      );
    });
    const set = section(
      'sub_resource',
      { type: text('TileSet'), id: text(SET_ID) },
      {
        tile_size: wholeVector({ x: this.cell.width, y: this.cell.height }),
        'physics_layer_0/collision_layer': 1,
        ...Object.fromEntries(
          sources.map((_, at) => [`sources/${at}`, `SubResource("atlas_${at}")`]),
        ),
      },
    );
    return [...sources, set];
  }
}

/** As little-endian numbers of 16 bits. */
const bytesOf = (numbers: readonly number[]): string =>
  numbers.map((number) => `${number & 255}, ${(number >> 8) & 255}`).join(', ');
