import { sumBy } from '../../model/numbers.ts';
import { decodePng, type Bitmap } from '../art/png.ts';
import { isRefusal, orRefusal } from '../refusals.ts';
import type { Folder } from '../source.ts';
import type { Sprite } from './meanings.ts';

/** Pixels looked at along each side of a tile. */
const SAMPLES = 16;
/** No further picture is opened after this many pixels. */
const MOST_PIXELS = 2 ** 24;
/** The share of its colours that a tile must have in common with the floor. */
const LEAST_LIKENESS = 0.35;
/** If more of the walls than this look like the floor, the art draws both in the same colours. */
const MOST_ALIKE = 0.5;

/** For each coarse colour, its share of a tile's pixels. */
type Look = ReadonlyMap<number, number>;

/** Undefined if the picture did not come with the map, or cannot be read. */
export type LookOf = (sprite: Sprite) => Look | undefined;

function lookIn(pixels: Bitmap, rect: Sprite['rect']): Look | undefined {
  const { x, y, width, height } = rect ?? { x: 0, y: 0, ...pixels };
  const isInside = x >= 0 && y >= 0 && x + width <= pixels.width && y + height <= pixels.height;
  if (!isInside || Math.min(width, height) < 1) return undefined;
  const look = new Map<number, number>();
  for (let sample = 0; sample < SAMPLES ** 2; sample++) {
    const column = x + Math.floor(((sample % SAMPLES) * width) / SAMPLES);
    const row = y + Math.floor((Math.floor(sample / SAMPLES) * height) / SAMPLES);
    const at = 4 * (row * pixels.width + column);
    const [red = 0, green = 0, blue = 0, alpha = 0] = pixels.data.subarray(at, at + 4);
    const colour = ((red >> 4) << 8) | ((green >> 4) << 4) | (blue >> 4);
    if (alpha > 0) look.set(colour, (look.get(colour) ?? 0) + 1 / SAMPLES ** 2);
  }
  return look;
}

/** Pictures are opened only when a look is asked for. */
export function looksIn(folder: Folder): LookOf {
  const images = new Map<string, Bitmap | undefined>();
  let pixelCount = 0;
  const open = (path: string): Bitmap | undefined => {
    const image = orRefusal(() => decodePng(folder.find(path)?.bytes ?? new Uint8Array(), path));
    if (isRefusal(image)) return undefined;
    pixelCount += image.width * image.height;
    return image;
  };
  return ({ path, rect }) => {
    if (!images.has(path) && pixelCount < MOST_PIXELS) images.set(path, open(path));
    const pixels = images.get(path);
    return pixels && lookIn(pixels, rect);
  };
}

const likeness = (a: Look, b: Look): number =>
  sumBy([...a], ([colour, share]) => Math.min(share, b.get(colour) ?? 0));

interface UsedTile {
  readonly kind: number;
  readonly sprite: Sprite | undefined;
  readonly cells: number;
}

/** Floor in a wall's shadow lies where a wall might. Its colours tell it from the real walls. */
export function floorLookalikes(floor: UsedTile, walls: readonly UsedTile[], lookOf: LookOf) {
  const floorLook = walls.length > 0 && floor.sprite && lookOf(floor.sprite);
  if (!floorLook) return [];
  const alike = walls.filter(({ sprite }) => {
    const look = sprite && lookOf(sprite);
    return look !== undefined && likeness(look, floorLook) >= LEAST_LIKENESS;
  });
  const cellsOf = (tiles: readonly UsedTile[]): number => sumBy(tiles, ({ cells }) => cells);
  return cellsOf(alike) > MOST_ALIKE * cellsOf(walls) ? [] : alike.map(({ kind }) => kind);
}
