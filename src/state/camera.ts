import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Point, Rect, Size } from '../model/grid.ts';
import { clamp } from '../model/numbers.ts';

/** Pixels left clear around fitted content. */
export const FIT_MARGIN = 32;
/** Pixels of the content that panning always leaves in view. */
const KEPT_IN_VIEW = 48;

/** A tile at (tx, ty) shows at pixel (x + tx * zoom, y + ty * zoom) of the viewport. */
export interface CameraState extends Point {
  /** Pixels a tile. */
  readonly zoom: number;
  /** Of the viewport, in pixels. */
  readonly size: Size;
  /** What there is to see, in tiles. */
  readonly content: Rect;
  /** Until the designer pans or zooms, the view refits itself when the viewport changes size. */
  readonly isFitted: boolean;
}

interface CameraRules {
  /** Fitting never zooms in further than this. */
  readonly largestFit: number;
  /** The least and most zoom, given the zoom that fits the content. */
  readonly limits: (fit: number) => readonly [number, number];
}

export type ZoomDirection = 'in' | 'out';

export class Camera {
  readonly store: UseBoundStore<StoreApi<CameraState>> = create<CameraState>(() => ({
    x: 0,
    y: 0,
    zoom: 1,
    size: { width: 0, height: 0 },
    content: { x: 0, y: 0, width: 1, height: 1 },
    isFitted: true,
  }));

  readonly #rules: CameraRules;
  #onZoomPast: ((direction: ZoomDirection, at: Point) => void) | undefined;

  constructor(rules: CameraRules) {
    this.#rules = rules;
  }

  get state(): CameraState {
    return this.store.getState();
  }

  /** `listener` hears of attempts to zoom on from a limit, with the place in tiles. */
  onZoomPast(listener: ((direction: ZoomDirection, at: Point) => void) | undefined): void {
    this.#onZoomPast = listener;
  }

  toTiles(pixel: Point): Point {
    const { x, y, zoom } = this.state;
    return { x: (pixel.x - x) / zoom, y: (pixel.y - y) / zoom };
  }

  toPixels(point: Point): Point {
    const { x, y, zoom } = this.state;
    return { x: x + point.x * zoom, y: y + point.y * zoom };
  }

  /** Says what there is to see, without moving the view. */
  setContent(content: Rect): void {
    this.store.setState({ content });
  }

  resize(size: Size): void {
    const { size: old, isFitted } = this.state;
    this.store.setState({ size });
    if (isFitted) this.fit();
    else if (old.width > 0)
      this.panBy((size.width - old.width) / 2, (size.height - old.height) / 2);
  }

  /** Shows an area as large as fits; without one, all the content. */
  fit(area?: Rect): void {
    const shown = area ?? this.state.content;
    const centre = { x: shown.x + shown.width / 2, y: shown.y + shown.height / 2 };
    this.store.setState({ ...this.#centredOn(centre, this.#zoomToFit(shown)), isFitted: !area });
  }

  centreOn(point: Point, zoom = this.state.zoom): void {
    this.store.setState({ ...this.#centredOn(point, zoom), isFitted: false });
  }

  /** Pans just far enough to bring an area into view. */
  reveal(area: Rect): void {
    const { size, zoom } = this.state;
    const corner = this.toPixels(area);
    const shift = (start: number, length: number, room: number) =>
      Math.max(0, FIT_MARGIN - start) - Math.max(0, start + length - (room - FIT_MARGIN));
    const x = shift(corner.x, area.width * zoom, size.width);
    const y = shift(corner.y, area.height * zoom, size.height);
    if (x !== 0 || y !== 0) this.panBy(x, y);
  }

  panBy(x: number, y: number): void {
    this.#moveTo(this.state.x + x, this.state.y + y, this.state.zoom);
  }

  /** Zooms about a pixel of the viewport, by default its middle. */
  zoomBy(factor: number, about?: Point): void {
    const { size, zoom: old, content } = this.state;
    const pixel = about ?? { x: size.width / 2, y: size.height / 2 };
    const at = this.toTiles(pixel);
    const [least, most] = this.#rules.limits(this.#zoomToFit(content));
    const zoom = clamp(old * factor, Math.min(least, old), Math.max(most, old));
    if (zoom !== old) this.#moveTo(pixel.x - at.x * zoom, pixel.y - at.y * zoom, zoom);
    else if (factor !== 1) this.#onZoomPast?.(factor > 1 ? 'in' : 'out', at);
  }

  #zoomToFit({ width, height }: Rect): number {
    const { size } = this.state;
    const space = (side: number) => Math.max(FIT_MARGIN, side - 2 * FIT_MARGIN);
    return Math.min(this.#rules.largestFit, space(size.width) / width, space(size.height) / height);
  }

  #centredOn(point: Point, zoom: number) {
    const { width, height } = this.state.size;
    return { x: width / 2 - point.x * zoom, y: height / 2 - point.y * zoom, zoom };
  }

  #moveTo(x: number, y: number, zoom: number): void {
    const { content, size } = this.state;
    const keepInView = (offset: number, start: number, length: number, room: number) =>
      clamp(offset, KEPT_IN_VIEW - (start + length) * zoom, room - KEPT_IN_VIEW - start * zoom);
    this.store.setState({
      x: keepInView(x, content.x, content.width, size.width),
      y: keepInView(y, content.y, content.height, size.height),
      zoom,
      isFitted: false,
    });
  }
}

export const roomCamera = new Camera({ largestFit: 64, limits: (fit) => [fit * 0.5, 160] });

export const LARGEST_DUNGEON_FIT = 28;

export const dungeonCamera = new Camera({
  largestFit: LARGEST_DUNGEON_FIT,
  limits: (fit) => [Math.min(fit * 0.5, 4), 48],
});
