import type { Rect } from '../../model/grid.ts';

type Paint = (context: CanvasRenderingContext2D) => void;

/** Keeps a layer's last frame, so that a small change costs a small repaint. */
export class RetainedPicture {
  readonly #picture = document.createElement('canvas');
  readonly #patch = document.createElement('canvas');
  #view = '';

  /**
   * `changed` lists the areas, in tiles, that differ from the last call; null if any may.
   * `paint` is given a canvas no larger than the area, and may skip what falls outside it.
   */
  draw(context: CanvasRenderingContext2D, changed: readonly Rect[] | null, paint: Paint): void {
    const { width, height } = context.canvas;
    if (width === 0 || height === 0) return;
    const transform = context.getTransform();
    const view = `${width} ${height} ${transform.toString()}`;
    if (changed && view === this.#view) {
      for (const area of changed) this.#repaint(area, transform, paint);
    } else {
      paintOn(this.#picture, { x: 0, y: 0, width, height }, transform, paint);
    }
    this.#view = view;
    context.resetTransform();
    context.drawImage(this.#picture, 0, 0);
    context.setTransform(transform);
  }

  #repaint(area: Rect, transform: DOMMatrix, paint: Paint): void {
    const from = transform.transformPoint({ x: area.x, y: area.y });
    const to = transform.transformPoint({ x: area.x + area.width, y: area.y + area.height });
    const [x, y] = [Math.max(0, Math.floor(from.x)), Math.max(0, Math.floor(from.y))];
    const width = Math.min(this.#picture.width, Math.ceil(to.x)) - x;
    const height = Math.min(this.#picture.height, Math.ceil(to.y)) - y;
    const context = this.#picture.getContext('2d');
    if (!context || width <= 0 || height <= 0) return;
    paintOn(this.#patch, { x, y, width, height }, transform, paint);
    context.resetTransform();
    context.clearRect(x, y, width, height);
    context.drawImage(this.#patch, x, y);
  }
}

/** Makes a canvas show just these pixels of the view. */
function paintOn(canvas: HTMLCanvasElement, pixels: Rect, view: DOMMatrix, paint: Paint): void {
  const { x, y, width, height } = pixels;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  if (!context) return;
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  context.setTransform(view.a, 0, 0, view.d, view.e - x, view.f - y);
  paint(context);
}
