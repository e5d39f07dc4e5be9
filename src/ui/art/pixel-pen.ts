import type { Art, ArtPalette } from '../../model/art.ts';
import type { Rect, Size } from '../../model/grid.ts';
import { spriteOf } from './sprites.ts';

/** Takes places in tiles and draws on whole pixels, which leaves no seams and is quick. */
export interface PixelPen {
  /** Device pixels a tile. */
  readonly scale: number;
  /** The tiles of a room of this size that can show on the canvas. */
  readonly visible: (size: Size) => Rect;
  readonly fill: (colour: string, x: number, y: number, width: number, height: number) => void;
  readonly stamp: (art: Art, palette: ArtPalette, x: number, y: number, size?: number) => void;
}

/** Lends a pen for a context whose transform scales and shifts tiles to pixels. */
export function withPixelPen(context: CanvasRenderingContext2D, draw: (pen: PixelPen) => void) {
  const { a: scale, e: left, f: top } = context.getTransform();
  const pixelX = (x: number) => Math.round(left + x * scale);
  const pixelY = (y: number) => Math.round(top + y * scale);
  let lastColour = '';

  context.save();
  context.resetTransform();
  draw({
    scale,
    visible({ width, height }) {
      const x = Math.max(0, Math.floor(-left / scale) - 1);
      const y = Math.max(0, Math.floor(-top / scale) - 1);
      const right = Math.min(width, Math.ceil((context.canvas.width - left) / scale) + 1);
      const bottom = Math.min(height, Math.ceil((context.canvas.height - top) / scale) + 1);
      return { x, y, width: right - x, height: bottom - y };
    },
    fill(colour, x, y, width, height) {
      if (colour !== lastColour) context.fillStyle = lastColour = colour;
      const startX = pixelX(x);
      const startY = pixelY(y);
      const pixelsWide = Math.max(1, pixelX(x + width) - startX);
      context.fillRect(startX, startY, pixelsWide, Math.max(1, pixelY(y + height) - startY));
    },
    stamp(art, palette, x, y, size = 1) {
      const pixels = Math.max(1, Math.round(size * scale));
      context.drawImage(spriteOf(art, pixels, palette), pixelX(x), pixelY(y));
    },
  });
  context.restore();
}
