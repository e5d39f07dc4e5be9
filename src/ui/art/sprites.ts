import {
  ART_SIZE,
  cssColour,
  filled,
  type Art,
  type ArtLayer,
  type ArtPalette,
} from '../../model/art.ts';
import { DOOR_ART, TREASURE_ART } from '../../model/tile-art.ts';
import { pictureOf } from './pictures.ts';

/** Below this many pixels a tile, details would be mud, so only the silhouette is drawn. */
const DETAILED_FROM = 15;
const SILHOUETTE_GROWTH = 1.18;
const SIZES_KEPT = 12;

/** As silhouettes, a door and a chest would be the same blob but for their colour. */
const SMALL_SIGNS = new Map<Art, ArtLayer>([
  [DOOR_ART, filled('blue', 'M3.5 21.5V11a8.5 8.5 0 0 1 17 0v10.5h-5V11a3.5 3.5 0 0 0-7 0v10.5Z')],
  [
    TREASURE_ART,
    { path: 'M12 2.5l9.5 9.5-9.5 9.5L2.5 12Z', fill: 'gold', stroke: 'wood', width: 1.5 },
  ],
]);

const silhouetteOf = (art: Art): ArtLayer =>
  SMALL_SIGNS.get(art) ?? { ...art[0], stroke: art[0].fill ?? art[0].stroke };

const sprites = new WeakMap<ArtPalette, Map<number, WeakMap<Art, HTMLCanvasElement>>>();

function drawLayer(context: CanvasRenderingContext2D, layer: ArtLayer, palette: ArtPalette): void {
  const { scale, x, y } = layer.place ?? { scale: 1, x: 0, y: 0 };
  const path = new Path2D();
  path.addPath(new Path2D(layer.path), { a: scale, d: scale, e: x, f: y });
  if (layer.fill) {
    context.fillStyle = cssColour(palette, layer.fill);
    context.fill(path);
  }
  if (layer.stroke) {
    context.strokeStyle = cssColour(palette, layer.stroke);
    context.lineWidth = layer.width ?? 1;
    context.stroke(path);
  }
}

function renderSprite(art: Art, size: number, palette: ArtPalette): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  const context = canvas.getContext('2d');
  if (!context) return canvas;
  const picture = art[0].picture && pictureOf(art[0].picture);
  if (picture) {
    // Pixel art stays crisp as it grows.
    context.imageSmoothingEnabled = size < picture.naturalWidth;
    context.drawImage(picture, 0, 0, size, size);
    return canvas;
  }
  const isDetailed = size >= DETAILED_FROM;
  const scale = (size / ART_SIZE) * (isDetailed ? 1 : SILHOUETTE_GROWTH);
  const inset = (size - scale * ART_SIZE) / 2;
  context.setTransform(scale, 0, 0, scale, inset, inset);
  context.lineJoin = context.lineCap = 'round';
  const layers = isDetailed ? art : [silhouetteOf(art)];
  for (const layer of layers) drawLayer(context, layer, palette);
  return canvas;
}

/** The art as a square of pixels. The sizes used last are kept, since zooming passes many. */
export function spriteOf(art: Art, size: number, palette: ArtPalette): HTMLCanvasElement {
  let sizes = sprites.get(palette);
  if (!sizes) sprites.set(palette, (sizes = new Map()));
  let ofSize = sizes.get(size);
  if (!ofSize) {
    const [oldest] = sizes.keys();
    if (sizes.size >= SIZES_KEPT && oldest !== undefined) sizes.delete(oldest);
    sizes.set(size, (ofSize = new WeakMap()));
  }
  let sprite = ofSize.get(art);
  if (!sprite) ofSize.set(art, (sprite = renderSprite(art, size, palette)));
  return sprite;
}
