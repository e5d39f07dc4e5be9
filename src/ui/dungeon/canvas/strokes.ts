import type { Point, Rect } from '../../../model/grid.ts';
import type { Surface } from '../../room/draw-marks.ts';

export interface Stroke {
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

const TAG = { height: 14, padding: 4, fontSize: 10.5 };

export interface Tag {
  readonly text: string;
  /** Its bottom left corner, in tiles. */
  readonly at: Point;
  readonly fill: string;
  readonly ink: string;
  /** In CSS pixels. Longer text is cut short. */
  readonly widest?: number;
}

/** Small labels that keep their size whatever the zoom. */
export function drawTags({ context, zoom, palette }: Surface, tags: readonly Tag[]): void {
  context.save();
  context.scale(1 / zoom, 1 / zoom);
  context.font = `600 ${TAG.fontSize}px ${palette.font}`;
  context.textBaseline = 'middle';
  for (const { text, at, fill, ink, widest = Infinity } of tags) {
    const room = widest - 2 * TAG.padding;
    const { width } = context.measureText(text);
    const kept = Math.floor((text.length * room) / width) - 2;
    if (width > room && kept < 1) continue;
    const shown = width > room ? `${text.slice(0, kept).trimEnd()}…` : text;
    const [x, y] = [at.x * zoom, at.y * zoom];
    const shownWidth = Math.min(room, shown === text ? width : context.measureText(shown).width);
    context.beginPath();
    context.roundRect(x, y - TAG.height, shownWidth + 2 * TAG.padding, TAG.height, 4);
    context.fillStyle = fill;
    context.fill();
    context.fillStyle = ink;
    context.fillText(shown, x + TAG.padding, y - TAG.height / 2 + 0.5, shownWidth);
  }
  context.restore();
}
