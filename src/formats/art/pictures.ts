import { FLIP_X, FLIP_Y, TRANSPOSED, unflipped } from '../../model/artwork.ts';
import type { ArtPicture, Artwork, Sprite, TileId } from '../../model/artwork.ts';
import type { Point, Size } from '../../model/grid.ts';
import { remembered } from '../../model/remembered.ts';
import { PNG_URL } from '../../model/validate-art.ts';
import { quoted } from '../../model/wording.ts';
import { fromBase64, toBase64 } from '../bytes.ts';
import { within } from '../refusals.ts';
import { decodePng, emptyBitmap, encodePng, type Bitmap } from './png.ts';

/** The longest side of a kind's picture, in pixels. */
const KIND_PICTURE_SIDE = 64;

export const channelsOf = (colour: string): number[] =>
  [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

export const dataUrlOf = (png: Uint8Array): string => PNG_URL + toBase64(png);

/** Throws an InputError for a damaged picture. */
export const bitmapOf = remembered(
  ({ name, url, transparent, width, height }: ArtPicture): Bitmap => {
    const bytes = within(`the picture ${quoted(name)}`, () =>
      fromBase64(url.slice(PNG_URL.length)),
    );
    // The limit on all pixels together counts the stated sizes.
    const bitmap = decodePng(bytes, name, width * height);
    if (!transparent) return bitmap;
    const [{ data }, [red, green, blue]] = [bitmap, channelsOf(transparent)];
    for (let at = 0; at < data.length; at += 4)
      if (data[at] === red && data[at + 1] === green && data[at + 2] === blue) data[at + 3] = 0;
    return bitmap;
  },
);

/** A PNG file as a picture of the art. Throws an InputError if it is damaged or too large. */
export function artPictureOf(name: string, png: Uint8Array, transparent?: string): ArtPicture {
  const { width, height } = decodePng(png, name);
  return { name, width, height, ...(transparent && { transparent }), url: dataUrlOf(png) };
}

/** Where a tile's pixels are, and its tileset's offset; undefined if the art lacks them. */
export function spriteOf(art: Artwork, tile: TileId): (Sprite & { offset: Point }) | undefined {
  const tileset = art.tilesets.findLast(({ firstId }) => firstId <= unflipped(tile));
  if (!tileset) return undefined;
  const { firstId, sheet, sprites, offset = { x: 0, y: 0 } } = tileset;
  const id = unflipped(tile) - firstId;
  const sprite = sheet
    ? {
        picture: sheet.picture,
        x: sheet.margin + (id % sheet.columns) * (sheet.tileWidth + sheet.spacing),
        y: sheet.margin + Math.floor(id / sheet.columns) * (sheet.tileHeight + sheet.spacing),
        width: sheet.tileWidth,
        height: sheet.tileHeight,
      }
    : sprites?.find((each) => each.id === id);
  return sprite && { ...sprite, offset };
}

/** A part of a picture, flipped as a tile's bits say. What lies beyond the picture is clear. */
export function cutOut(art: Pick<Artwork, 'pictures'>, sprite: Sprite, flips = 0): Bitmap {
  const from = bitmapOf(art.pictures[sprite.picture]!);
  const { width, height } =
    flips & TRANSPOSED ? { width: sprite.height, height: sprite.width } : sprite;
  const cut = emptyBitmap(width, height);
  const [source, target] = [new Uint32Array(from.data.buffer), new Uint32Array(cut.data.buffer)];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const across = flips & FLIP_X ? width - 1 - x : x;
      const down = flips & FLIP_Y ? height - 1 - y : y;
      const column = sprite.x + (flips & TRANSPOSED ? down : across);
      const row = sprite.y + (flips & TRANSPOSED ? across : down);
      if (column < from.width) target[y * width + x] = source[row * from.width + column] ?? 0;
    }
  return cut;
}

/** Each new pixel is the mean of those that it covers, weighted by their alpha. */
export function resized(from: Bitmap, { width, height }: Size): Bitmap {
  if (width === from.width && height === from.height) return from;
  const to = emptyBitmap(width, height);
  const span = (at: number, count: number, old: number): [number, number] => {
    const first = Math.floor((at * old) / count);
    return [first, Math.max(first + 1, Math.floor(((at + 1) * old) / count))];
  };
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const [[top, bottom], [left, right]] = [
        span(y, height, from.height),
        span(x, width, from.width),
      ];
      const sums = [0, 0, 0];
      let cover = 0;
      for (let row = top; row < bottom; row++)
        for (let at = 4 * (row * from.width + left); at < 4 * (row * from.width + right); at += 4) {
          const alpha = from.data[at + 3]!;
          for (let colour = 0; colour < 3; colour++)
            sums[colour]! += alpha * from.data[at + colour]!;
          cover += alpha;
        }
      const alpha = cover / ((bottom - top) * (right - left));
      to.data.set([...sums.map((sum) => sum / cover), alpha], 4 * (y * width + x));
    }
  return to;
}

/** A part of the art as a kind's `picture`: standing in the middle of a square. */
export function kindPictureOf(art: Pick<Artwork, 'pictures'>, sprite: Sprite): string {
  const scale = Math.min(1, KIND_PICTURE_SIDE / Math.max(sprite.width, sprite.height));
  const [width, height] = [sprite.width, sprite.height].map((side) => Math.ceil(side * scale));
  const { data } = resized(cutOut(art, sprite), { width: width!, height: height! });
  const side = Math.max(width!, height!);
  const square = emptyBitmap(side, side);
  for (let y = 0; y < height!; y++)
    square.data.set(
      data.subarray(4 * y * width!, 4 * (y + 1) * width!),
      4 * ((side - height! + y) * side + ((side - width!) >> 1)),
    );
  return dataUrlOf(encodePng(square));
}
