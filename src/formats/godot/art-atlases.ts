import { FLIP_X, FLIP_Y, TRANSPOSED, unflipped } from '../../model/artwork.ts';
import type { ArtPicture, Artwork, Sprite, TileId, Tileset } from '../../model/artwork.ts';
import type { Point, Size } from '../../model/grid.ts';
import { groupBy } from '../../model/lists.ts';
import { remembered } from '../../model/remembered.ts';
import { PNG_URL } from '../../model/validate-art.ts';
import type { PlacedTile } from '../../tiling/tiler.ts';
import { bitmapOf, cutOut, spriteOf } from '../art/pictures.ts';
import { emptyBitmap, encodePng, type Bitmap } from '../art/png.ts';
import { fromBase64, toBase64 } from '../bytes.ts';
import { fileNameFor, titleOf } from '../file-name.ts';
import { hashOf } from '../hash.ts';
import { GODOT_FLIPS, type Atlas, type AtlasTile, type Texture } from './tile-set.ts';

/** How a tile is used in a cell. */
type Use = Pick<PlacedTile, 'tile' | 'dx' | 'dy' | 'alpha'>;

const nameOfUse = ({ tile, dx, dy, alpha }: Use): string => `${tile},${dx},${dy},${alpha}`;

const textureOf = (title: string, png: Uint8Array): Texture => ({
  fileName: fileNameFor(title, `-${hashOf(toBase64(png), 1)}.png`),
  png: () => png,
});

const textureOfPicture = remembered((picture: ArtPicture): Texture => {
  const { name, url, transparent } = picture;
  const png = transparent ? encodePng(bitmapOf(picture)) : fromBase64(url.slice(PNG_URL.length));
  return textureOf(titleOf(name), png);
});

const flipsOf = (tile: TileId): number =>
  (tile & FLIP_X ? GODOT_FLIPS.x : 0) |
  (tile & FLIP_Y ? GODOT_FLIPS.y : 0) |
  (tile & TRANSPOSED ? GODOT_FLIPS.transposed : 0);

const sizeAfterFlips = ({ width, height }: Sprite, tile: TileId): Size =>
  tile & TRANSPOSED ? { width: height, height: width } : { width, height };

/** Godot centres a tile on its cell. Ours stand on the bottom left corner, and may be moved. */
const originOf = ({ cell }: Artwork, size: Size, offset: Point, { dx, dy }: Use): Point => ({
  x: Math.round((cell.width - size.width) / 2 - offset.x - dx) || 0,
  y: Math.round((size.height - cell.height) / 2 - offset.y - dy) || 0,
});

/** Pictures of one size, side by side in a square. */
function packed(bitmaps: readonly Bitmap[]): { atlas: Atlas; columns: number } {
  const { width, height } = bitmaps[0]!;
  const columns = Math.ceil(Math.sqrt(bitmaps.length));
  const sheet = emptyBitmap(columns * width, Math.ceil(bitmaps.length / columns) * height);
  bitmaps.forEach(({ data }, at) => {
    const corner = Math.floor(at / columns) * height * sheet.width + (at % columns) * width;
    for (let y = 0; y < height; y++)
      sheet.data.set(
        data.subarray(4 * y * width, 4 * (y + 1) * width),
        4 * (corner + y * sheet.width),
      );
  });
  const name = `tiles-${width}x${height}`;
  const texture = textureOf(name, encodePng(sheet));
  return { atlas: { name, texture, tile: { width, height } }, columns };
}

/**
 * Finds Godot's tile for each of these uses. A sheet of the author's becomes an atlas as it is.
 * Tiles with a picture each are packed into new ones, and so are flipped tiles that lie off their
 * cell's middle, which look the same then however Godot flips an origin.
 */
export function atlasTilesOf(art: Artwork, uses: readonly Use[]) {
  const atlasOf = remembered(({ name, sheet }: Tileset): Atlas => {
    const { picture, tileWidth: width, tileHeight: height, margin, spacing } = sheet!;
    const texture = textureOfPicture(art.pictures[picture]!);
    return { name, texture, tile: { width, height }, margin, spacing };
  });
  const tiles = new Map<string, AtlasTile>();
  const loose: { use: Use; sprite: Sprite; size: Size; origin: Point }[] = [];
  for (const [name, use] of new Map(uses.map((each) => [nameOfUse(each), each]))) {
    const sprite = spriteOf(art, use.tile);
    if (!sprite) continue;
    const size = sizeAfterFlips(sprite, use.tile);
    const [origin, flips] = [originOf(art, size, sprite.offset, use), flipsOf(use.tile)];
    const tileset = art.tilesets.findLast(({ firstId }) => firstId <= unflipped(use.tile))!;
    const picture = art.pictures[sprite.picture]!;
    const isInPicture =
      sprite.x + sprite.width <= picture.width && sprite.y + sprite.height <= picture.height;
    if (tileset.sheet && isInPicture && !(flips && (origin.x || origin.y))) {
      const [id, { columns }] = [unflipped(use.tile) - tileset.firstId, tileset.sheet];
      const place = { column: id % columns, row: Math.floor(id / columns) };
      tiles.set(name, { atlas: atlasOf(tileset), ...place, flips, origin, alpha: use.alpha });
    } else loose.push({ use, sprite, size, origin });
  }
  for (const ofSize of groupBy(loose, ({ size }) => `${size.width}x${size.height}`).values()) {
    const byTile = [...groupBy(ofSize, ({ use }) => use.tile)];
    const { atlas, columns } = packed(
      byTile.map(([tile, each]) => cutOut(art, each[0]!.sprite, tile)),
    );
    byTile.forEach(([, each], at) => {
      const place = { column: at % columns, row: Math.floor(at / columns) };
      for (const { use, origin } of each)
        tiles.set(nameOfUse(use), { atlas, ...place, origin, alpha: use.alpha });
    });
  }
  return (use: Use): AtlasTile | undefined => tiles.get(nameOfUse(use));
}
