import { useEffect, useRef } from 'react';
import type { Dungeon } from '../../model/dungeon.ts';
import { usePalette } from '../art/index.ts';
import { drawFitted } from '../library/DungeonThumbnail.tsx';

const PIXEL_RATIO = 2;
/** In pixels. Smaller tiles have no room for an outline, and may be too many to draw one by one. */
const SMALLEST_OUTLINED = 8;

function outlineTiles(
  veil: CanvasRenderingContext2D,
  places: Int32Array,
  toPixels: DOMMatrix,
): void {
  veil.setTransform(toPixels);
  veil.lineWidth = 0.12;
  for (let at = 0; at < places.length; at += 2) {
    const [x, y] = [places[at]!, places[at + 1]!];
    veil.clearRect(x, y, 1, 1);
    veil.strokeRect(x + 0.06, y + 0.06, 0.88, 0.88);
  }
}

function tintTiles(veil: CanvasRenderingContext2D, places: Int32Array, toPixels: DOMMatrix): void {
  const { width, height } = veil.canvas;
  const { a: scale, e: left, f: top } = toPixels;
  const side = Math.ceil(scale);
  // The first pixel lends its place, for the canvas to turn the colour into a number.
  veil.fillStyle = veil.strokeStyle;
  veil.fillRect(0, 0, 1, 1);
  const image = veil.getImageData(0, 0, width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const tint = pixels[0]!;
  pixels[0] = pixels[1]!;
  for (let at = 0; at < places.length; at += 2) {
    const corner =
      Math.floor(top + scale * places[at + 1]!) * width + Math.floor(left + scale * places[at]!);
    for (let y = 0; y < side; y++)
      for (let x = 0; x < side; x++) pixels[corner + y * width + x] = tint;
  }
  veil.putImageData(image, 0, 0);
}

interface ImportPreviewProps {
  readonly dungeon: Dungeon;
  /** Tiles that stand out while the rest fades: x and y by turns. */
  readonly places: Int32Array | undefined;
}

export function ImportPreview({ dungeon, places }: ImportPreviewProps) {
  const map = useRef<HTMLCanvasElement>(null);
  const veil = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();

  useEffect(() => {
    const context = map.current?.getContext('2d');
    if (!context) return;
    const { canvas } = context;
    const { clientWidth, clientHeight } = canvas;
    Object.assign(canvas, { width: clientWidth * PIXEL_RATIO, height: clientHeight * PIXEL_RATIO });
    drawFitted(context, dungeon, palette);
  }, [dungeon, palette]);

  useEffect(() => {
    const [below, context] = [map.current?.getContext('2d'), veil.current?.getContext('2d')];
    if (!below || !context) return;
    const { width, height } = below.canvas;
    Object.assign(context.canvas, { width, height });
    if (!places) return;
    Object.assign(context, { fillStyle: palette.backdrop, globalAlpha: 0.7 });
    context.fillRect(0, 0, width, height);
    Object.assign(context, { strokeStyle: palette.accent, globalAlpha: 1 });
    const toPixels = below.getTransform();
    (toPixels.a < SMALLEST_OUTLINED ? tintTiles : outlineTiles)(context, places, toPixels);
  }, [dungeon, palette, places]);

  return (
    <div className="import-canvases" role="img" aria-label="Preview of the import">
      <canvas ref={map} />
      <canvas ref={veil} />
    </div>
  );
}
