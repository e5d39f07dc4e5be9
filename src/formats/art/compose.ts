import type { Artwork, TileId } from '../../model/artwork.ts';
import type { Point, Size } from '../../model/grid.ts';
import { remembered } from '../../model/remembered.ts';
import { CELL, type LayerPainting, type Painting } from '../../tiling/paint.ts';
import { channelsOf, cutOut, resized, spriteOf } from './pictures.ts';
import { emptyBitmap, type Bitmap } from './png.ts';

/** Zooming out passes many sizes of tile. */
const SIZES_KEPT = 6;
const OPAQUE = 255;

/** A tile's pixels at one size. `x` and `y` lead from its cell's corner to its own. */
interface Stamp extends Point, Size {
  readonly pixels: Uint32Array;
}

interface Canvas extends Size {
  readonly pixels: Uint32Array;
}

/** The colours, as "#rrggbb", that lie under a bare sheet's tiles. */
export interface Underlay {
  readonly floor: string;
  readonly wall: string;
}

function stampOf(art: Artwork, tile: TileId, cell: Size): Stamp | null {
  const sprite = spriteOf(art, tile);
  if (!sprite) return null;
  const whole = cutOut(art, sprite, tile);
  const [scaleX, scaleY] = [cell.width / art.cell.width, cell.height / art.cell.height];
  const { width, height, data } = resized(whole, {
    width: Math.ceil(whole.width * scaleX),
    height: Math.ceil(whole.height * scaleY),
  });
  const x = Math.round(sprite.offset.x * scaleX);
  const y = Math.round(sprite.offset.y * scaleY) + cell.height - height;
  return { x, y, width, height, pixels: new Uint32Array(data.buffer) };
}

const stampsBySize = remembered<Artwork, Map<number, Map<TileId, Stamp | null>>>(() => new Map());

function stampsAt(art: Artwork, cell: Size): (tile: TileId) => Stamp | null {
  const sizes = stampsBySize(art);
  const stamps = sizes.get(cell.width) ?? new Map<TileId, Stamp | null>();
  sizes.delete(cell.width);
  sizes.set(cell.width, stamps);
  if (sizes.size > SIZES_KEPT) sizes.delete(sizes.keys().next().value!);
  return (tile) => {
    let stamp = stamps.get(tile);
    if (stamp === undefined) stamps.set(tile, (stamp = stampOf(art, tile, cell)));
    return stamp;
  };
}

/** One pixel over another. Each is a little-endian word, with its alpha in the top byte. */
function over(top: number, alpha: number, below: number): number {
  const rest = ((below >>> 24) * (OPAQUE - alpha)) / OPAQUE;
  const share = alpha / (alpha + rest);
  let pixel = Math.round(alpha + rest) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const under = (below >> shift) & 255;
    pixel |= (under + (((top >> shift) & 255) - under) * share + 0.5) << shift;
  }
  return pixel;
}

function press(canvas: Canvas, stamp: Stamp, left: number, top: number, opacity: number): void {
  const { pixels } = canvas;
  const first = Math.max(0, -left);
  const end = Math.min(stamp.width, canvas.width - left);
  const bottom = Math.min(stamp.height, canvas.height - top);
  for (let y = Math.max(0, -top); y < bottom; y++) {
    const from = y * stamp.width;
    const to = (top + y) * canvas.width + left;
    for (let x = first; x < end; x++) {
      const pixel = stamp.pixels[from + x]!;
      const alpha = (pixel >>> 24) * opacity;
      if (alpha === OPAQUE) pixels[to + x] = pixel;
      else if (alpha > 0) pixels[to + x] = over(pixel, alpha, pixels[to + x]!);
    }
  }
}

function fillCells(
  canvas: Canvas,
  { flags, width }: Painting,
  cell: Size,
  pixelFor: (flags: number) => number | undefined,
): void {
  flags.forEach((bits, at) => {
    const pixel = pixelFor(bits);
    if (pixel === undefined) return;
    const corner = Math.floor(at / width) * cell.height * canvas.width + (at % width) * cell.width;
    for (let y = 0, to = corner; y < cell.height; y++, to += canvas.width)
      canvas.pixels.fill(pixel, to, to + cell.width);
  });
}

const pixelOf = (colour: string): number =>
  channelsOf(colour).reduce((pixel, channel, at) => pixel | (channel << (8 * at)), OPAQUE << 24);

function layUnderlay(
  canvas: Canvas,
  art: Artwork,
  painting: Painting,
  cell: Size,
  plain: Underlay,
) {
  if (art.levels.length > 0) {
    if (art.background) canvas.pixels.fill(pixelOf(art.background));
    return;
  }
  const hasWalls = art.layers.some(({ source }) => 'draws' in source && source.draws === 'wall');
  const [floor, wall] = [pixelOf(plain.floor), pixelOf(plain.wall)];
  fillCells(canvas, painting, cell, (bits) => (hasWalls || bits & CELL.open ? floor : wall));
}

/** The art's own size of cell, or a smaller one of the same shape if fewer pixels are wanted. */
export function cellSizeFor({ cell }: Artwork, pixels: number): Size {
  const width = Math.max(1, Math.min(cell.width, Math.round(pixels)));
  return { width, height: Math.max(1, Math.round((cell.height * width) / cell.width)) };
}

/**
 * A painting as pixels, `cell` to each of its cells. Screen and exports both come from here, so they
 * agree; and tiles meet on whole pixels, so no zoom leaves seams between them.
 */
export function compose(art: Artwork, painting: Painting, cell: Size, plain: Underlay): Bitmap {
  const bitmap = emptyBitmap(painting.width * cell.width, painting.height * cell.height);
  const canvas = { ...bitmap, pixels: new Uint32Array(bitmap.data.buffer) };
  const stampFor = stampsAt(art, cell);
  const [scaleX, scaleY] = [cell.width / art.cell.width, cell.height / art.cell.height];
  function pressLayer({ layer, offset, tiles }: LayerPainting): void {
    for (const { x, y, tile, dx, dy, alpha } of tiles) {
      const stamp = stampFor(tile);
      if (!stamp) continue;
      const left = (x - painting.x) * cell.width + Math.round((offset.x + dx) * scaleX) + stamp.x;
      const top = (y - painting.y) * cell.height + Math.round((offset.y + dy) * scaleY) + stamp.y;
      press(canvas, stamp, left, top, alpha * (layer.opacity ?? 1));
    }
  }
  layUnderlay(canvas, art, painting, cell, plain);
  for (const each of painting.layers) if (!each.layer.hidden) pressLayer(each);
  fillCells(canvas, painting, cell, (bits) => (bits & CELL.shown ? undefined : 0));
  return bitmap;
}
