import { differences, type Rect, type Rows } from '../../model/grid.ts';
import { tileRect } from '../../model/rects.ts';
import type { Surface } from './surface.ts';

const RING_PIXELS = 2;

function pathOf(rects: readonly Rect[]): Path2D {
  const path = new Path2D();
  for (const { x, y, width, height } of rects) path.rect(x, y, width, height);
  return path;
}

/** Fades all that lies in view outside some areas, which must not overlap. */
export function fadeAround({ context, palette }: Surface, areas: readonly Rect[], view: Rect) {
  context.globalAlpha = 0.5;
  context.fillStyle = palette.surface;
  context.fill(pathOf([view, ...areas]), 'evenodd');
  context.globalAlpha = 1;
}

/** The ring lies outside the changed tiles, which are too small to be drawn over. */
export function markChanges(surface: Surface, before: Rows, rows: Rows, view: Rect): void {
  const { context, palette, zoom } = surface;
  const tiles = differences(before, rows).map(tileRect);
  if (tiles.length === 0) return;
  fadeAround(surface, tiles, view);
  context.save();
  context.clip(pathOf([view, ...tiles]), 'evenodd');
  context.strokeStyle = palette.accent;
  context.lineWidth = (2 * RING_PIXELS) / zoom;
  context.lineJoin = 'round';
  context.stroke(pathOf(tiles));
  context.restore();
}
