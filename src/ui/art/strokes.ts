import type { Point, Rect } from '../../model/grid.ts';
import type { Surface } from './surface.ts';

interface Stroke {
  readonly colour: string;
  /** In CSS pixels, as is `dash`. */
  readonly pixels: number;
  readonly dash?: number;
}

/** Strokes whatever `trace` adds to the path. */
export function stroke({ context, zoom }: Surface, style: Stroke, trace: () => void): void {
  context.save();
  context.beginPath();
  trace();
  context.lineJoin = 'round';
  context.lineCap = style.dash ? 'butt' : 'round';
  context.lineWidth = style.pixels / zoom;
  context.strokeStyle = style.colour;
  if (style.dash) context.setLineDash([style.dash / zoom, style.dash / zoom / 1.5]);
  context.stroke();
  context.restore();
}

/** A line through the middles of tiles. */
export function traceThrough({ context }: Surface, points: readonly Point[]): void {
  points.forEach(({ x, y }, index) => context[index ? 'lineTo' : 'moveTo'](x + 0.5, y + 0.5));
}

export function traceRing({ context }: Surface, { x, y }: Point, radius: number): void {
  context.moveTo(x + 0.5 + radius, y + 0.5);
  context.arc(x + 0.5, y + 0.5, radius, 0, 2 * Math.PI);
}

/** Strokes over a paler, wider line, so that it shows on walls and floor alike. */
export function strokeWithHalo(surface: Surface, style: Stroke, trace: () => void): void {
  stroke(surface, { colour: surface.palette.surface, pixels: style.pixels + 2.5 }, trace);
  stroke(surface, style, trace);
}

export const frame = (surface: Surface, style: Stroke, { x, y, width, height }: Rect): void =>
  stroke(surface, style, () => surface.context.rect(x, y, width, height));
