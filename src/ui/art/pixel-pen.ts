import type { Art, ArtPalette } from '../../model/art.ts';
import { contains, type Rect, type Size } from '../../model/grid.ts';
import { spriteOf } from './sprites.ts';

/** Takes places in tiles and draws on whole pixels, which leaves no seams and is quick. */
export interface PixelPen {
  /** Device pixels a tile. */
  readonly scale: number;
  readonly fill: (colour: string, x: number, y: number, width: number, height: number) => void;
  readonly stamp: (art: Art, palette: ArtPalette, x: number, y: number, size?: number) => void;
}

/** The tiles on a context's canvas and one more all round; with a size, those of such a room. */
export function areaInView(context: CanvasRenderingContext2D, room?: Size): Rect {
  const { a: scale, e: left, f: top } = context.getTransform();
  const span = (origin: number, pixels: number, limit = Infinity) => {
    const start = Math.max(room ? 0 : -Infinity, Math.floor(-origin / scale) - 1);
    const end = Math.min(limit, Math.ceil((pixels - origin) / scale) + 1);
    return [start, Math.max(0, end - start)] as const;
  };
  const [x, width] = span(left, context.canvas.width, room?.width);
  const [y, height] = span(top, context.canvas.height, room?.height);
  return { x, y, width, height };
}

/** Lends a pen for a context whose transform scales and shifts tiles to pixels. */
export function withPixelPen(context: CanvasRenderingContext2D, draw: (pen: PixelPen) => void) {
  const { a: scale, e: left, f: top } = context.getTransform();
  const view = areaInView(context);
  const pixelX = (x: number) => Math.round(left + x * scale);
  const pixelY = (y: number) => Math.round(top + y * scale);
  let lastColour = '';

  context.save();
  context.resetTransform();
  draw({
    scale,
    fill(colour, x, y, width, height) {
      if (colour !== lastColour) context.fillStyle = lastColour = colour;
      const startX = pixelX(x);
      const startY = pixelY(y);
      const across = Math.max(1, pixelX(x + width) - startX);
      context.fillRect(startX, startY, across, Math.max(1, pixelY(y + height) - startY));
    },
    stamp(art, palette, x, y, size = 1) {
      if (size <= 1 && !contains(view, { x, y })) return;
      const pixels = Math.max(1, Math.round(size * scale));
      context.drawImage(spriteOf(art, pixels, palette), pixelX(x), pixelY(y));
    },
  });
  context.restore();
}
