import { contains, type Rect } from '../../../model/grid.ts';
import { grown } from '../../../model/rects.ts';
import type { Palette, Surface } from '../../art/index.ts';

/** The CSS pixels by which the sheet reaches beyond the view. */
const MARGIN = 320;

/** Draws what lies in an area. Returns false if it wants to be drawn again, to finish. */
type Paint = (surface: Surface, area: Rect) => boolean;

interface Frame {
  readonly subject: object;
  readonly palette: Palette;
  /** Device pixels a tile. */
  readonly scale: number;
}

const covers = (outer: Rect, inner: Rect): boolean =>
  contains(outer, inner) &&
  contains(outer, { x: inner.x + inner.width, y: inner.y + inner.height });

/** For what is too slow to draw every frame: while the view only pans, it is copied from a sheet. */
export class Sheet {
  readonly #canvas = document.createElement('canvas');
  /** The part of the dungeon that the sheet shows; null if it is out of date. */
  #area: Rect | null = null;
  #lastFinished: Frame | null = null;

  /** `subject` is an immutable value that settles what `paint` draws. Returns as `paint` does. */
  draw(surface: Surface, subject: object, view: Rect, paint: Paint): boolean {
    const { context, palette } = surface;
    const transform = context.getTransform();
    const { a: scale, e: left, f: top } = transform;
    const last = this.#lastFinished;
    if (last?.subject !== subject || last.palette !== palette || last.scale !== scale) {
      this.#area = null;
      this.#lastFinished = paint(surface, view) ? { subject, palette, scale } : null;
      return this.#lastFinished !== null;
    }

    let area = this.#area;
    if (!area || !covers(area, view)) {
      area = grown(view, MARGIN / surface.zoom);
      this.#area = this.#fill(surface, scale, area, paint) ? area : null;
    }
    context.resetTransform();
    context.drawImage(
      this.#canvas,
      Math.round(left + area.x * scale),
      Math.round(top + area.y * scale),
    );
    context.setTransform(transform);
    return this.#area !== null;
  }

  #fill(surface: Surface, scale: number, area: Rect, paint: Paint): boolean {
    this.#canvas.width = Math.ceil(area.width * scale);
    this.#canvas.height = Math.ceil(area.height * scale);
    const context = this.#canvas.getContext('2d');
    context?.setTransform(scale, 0, 0, scale, -area.x * scale, -area.y * scale);
    return !context || paint({ ...surface, context }, area);
  }
}
