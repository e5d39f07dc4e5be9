import type { Dungeon } from '../../model/dungeon.ts';
import { pointOfCell, type Rect, type Size } from '../../model/grid.ts';
import { hashOf } from '../hash.ts';
import { Sketch } from '../picture/svg.ts';
import { DETAILS, type Thing } from '../tile-map/things.ts';
import { tiledDocumentOf } from '../tiled/document.ts';
import { ownTilesetOf } from '../tiled/own-tileset.ts';
import { COLUMNS, SHEET, thingGid, TILE_SIZE, type SheetTile } from '../tiled/tileset.ts';
import type { AtlasTile, Layer, Texture } from './tile-set.ts';

export const OUR_CELL: Size = { width: TILE_SIZE, height: TILE_SIZE };

/** The map in our own art: the tiles of the Tiled export, on one sheet. */
export interface OurTiles {
  readonly floor: Layer;
  /** Whatever stops a walker, with its collision. */
  readonly walls: Layer;
  /** Every tile of floor and wall, for the designer to paint with. */
  readonly spares: readonly AtlasTile[];
  readonly sprites: Texture;
  regionOf(thing: Thing): Rect | undefined;
}

const placeOf = (gid: number) => ({ x: (gid - 1) % COLUMNS, y: Math.floor((gid - 1) / COLUMNS) });

function textureOf(sheet: ReadonlyMap<number, SheetTile>, pixels: number): Texture {
  const sketch = new Sketch();
  for (const [gid, tile] of sheet) tile.draw(sketch, placeOf(gid));
  const size = { width: COLUMNS, height: placeOf(Math.max(...sheet.keys())).y + 1 };
  const picture = sketch.finish(size, pixels, 'Undercroft tiles');
  return {
    fileName: `undercroft-${hashOf(picture.svg, 1)}.png`,
    png: (rasterise) => rasterise(picture),
  };
}

export function ourTilesOf(dungeon: Dungeon, cell: Size): OurTiles {
  const own = ownTilesetOf(dungeon);
  const sheet = new Map([
    ...SHEET.map((tile, at) => [1 + at, tile] as const),
    ...(own?.sheet.map((tile, at) => [own.firstGid + at, tile] as const) ?? []),
  ]);
  const tile = { width: cell.width, height: cell.width };
  const atlas = { name: 'Undercroft', texture: textureOf(sheet, cell.width), tile };
  const tiles = new Map<number, AtlasTile>();
  for (const [gid, { properties }] of sheet) {
    const { x: column, y: row } = placeOf(gid);
    const collides = properties['undercroft_collides'] ?? properties['collides'];
    if (collides !== undefined) tiles.set(gid, { atlas, column, row, collides: collides === true });
  }

  const { width, layers } = tiledDocumentOf(dungeon);
  const [floor, walls] = layers.flatMap((layer): Layer[] => {
    if (!('data' in layer)) return [];
    const cells = layer.data.flatMap((gid, at) =>
      gid === 0 ? [] : { ...pointOfCell(at, width), tile: tiles.get(gid)! },
    );
    return [{ name: layer.name, cells }];
  });
  // A whole multiple of a small cell keeps the designer's pixels, and our drawings readable.
  const pixels = cell.width * Math.ceil(TILE_SIZE / cell.width);
  return {
    floor: floor!,
    walls: walls!,
    spares: [...tiles.values()],
    sprites: pixels === cell.width ? atlas.texture : textureOf(sheet, pixels),
    regionOf(thing) {
      const gid = thing.type === DETAILS ? 0 : (own?.gidOfThing(thing) ?? thingGid(thing));
      const { x, y } = placeOf(gid);
      return gid === 0
        ? undefined
        : { x: x * pixels, y: y * pixels, width: pixels, height: pixels };
    },
  };
}
