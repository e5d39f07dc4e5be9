import type { Point, Size } from '../../model/grid.ts';
import type { Palette } from './palette.ts';
import { withPixelPen, type PixelPen } from './pixel-pen.ts';

/** What marks are drawn on: a context in tiles, and its CSS pixels a tile. */
export interface Surface {
  readonly context: CanvasRenderingContext2D;
  readonly zoom: number;
  readonly palette: Palette;
}

export function translucent({ context }: Surface, opacity: number, draw: (pen: PixelPen) => void) {
  withPixelPen(context, (pen) => {
    context.globalAlpha = opacity;
    draw(pen);
  });
}

export function tint(surface: Surface, tiles: readonly Point[], colour: string, opacity: number) {
  translucent(surface, opacity, (pen) => {
    for (const { x, y } of tiles) pen.fill(colour, x, y, 1, 1);
  });
}

type Region = readonly Point[];

/** Draws a line `pixels` wide just inside the border of each region. */
export function outline(
  surface: Surface,
  regions: readonly Region[],
  colour: string,
  pixels: number,
) {
  const keyOf = (x: number, y: number) => y * 0x10000 + x;
  const width = pixels / surface.zoom;
  withPixelPen(surface.context, (pen) => {
    for (const tiles of regions) {
      if (tiles.length === 0) continue;
      const inside = new Set(tiles.map(({ x, y }) => keyOf(x, y)));
      for (const { x, y } of tiles) {
        if (!inside.has(keyOf(x, y - 1))) pen.fill(colour, x, y, 1, width);
        if (!inside.has(keyOf(x, y + 1))) pen.fill(colour, x, y + 1 - width, 1, width);
        if (!inside.has(keyOf(x - 1, y))) pen.fill(colour, x, y, width, 1);
        if (!inside.has(keyOf(x + 1, y))) pen.fill(colour, x + 1 - width, y, width, 1);
      }
    }
  });
}

/** Fits a canvas to its box, and leaves its context blank and in CSS pixels. */
export function wipe(context: CanvasRenderingContext2D, box: Size): void {
  const { canvas } = context;
  const width = Math.round(box.width * devicePixelRatio);
  const height = Math.round(box.height * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  context.scale(devicePixelRatio, devicePixelRatio);
}
