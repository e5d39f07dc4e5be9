import { contains, type Rect } from '../../../model/grid.ts';
import { grown, intersects } from '../../../model/placement.ts';
import type { Palette } from '../../art/index.ts';
import type { Surface } from '../../room/draw-marks.ts';
import { drawMap } from './draw-map.ts';
import { RoomPictures } from './room-pictures.ts';
import type { Scene } from './scene.ts';

/** With more rooms than this in view, even a copy for each is too slow for a frame. */
const CROWD = 80;
/** The CSS pixels by which the sheet reaches beyond the view. */
const SHEET_MARGIN = 320;

interface Frame {
  readonly scene: Scene;
  readonly palette: Palette;
  /** Device pixels a tile. */
  readonly scale: number;
}

const covers = (outer: Rect, inner: Rect): boolean =>
  contains(outer, inner) &&
  contains(outer, { x: inner.x + inner.width, y: inner.y + inner.height });

/** Draws the map. While a crowded view only pans, it is copied from one sheet drawn beforehand. */
export class MapPainter {
  readonly #pictures = new RoomPictures();
  readonly #sheet = document.createElement('canvas');
  /** The part of the dungeon that the sheet shows; null if it is out of date. */
  #sheetArea: Rect | null = null;
  #lastFresh: Frame | null = null;

  /** Returns false if it wants another frame to refresh the rooms. */
  draw(surface: Surface, scene: Scene, view: Rect): boolean {
    const { context, palette } = surface;
    const transform = context.getTransform();
    const { a: scale, e: left, f: top } = transform;
    const last = this.#lastFresh;
    const onlyPans = last?.scene === scene && last.palette === palette && last.scale === scale;
    if (!onlyPans) this.#sheetArea = null;

    if (!onlyPans || scene.rooms.filter(({ bounds }) => intersects(bounds, view)).length <= CROWD) {
      const isFresh = drawMap(surface, scene, view, this.#pictures);
      this.#lastFresh = isFresh ? { scene, palette, scale } : null;
      return isFresh;
    }

    let area = this.#sheetArea;
    if (!area || !covers(area, view)) {
      area = grown(view, SHEET_MARGIN / surface.zoom);
      this.#sheetArea = this.#drawSheet(surface, last, area) ? area : null;
    }
    context.resetTransform();
    context.drawImage(
      this.#sheet,
      Math.round(left + area.x * scale),
      Math.round(top + area.y * scale),
    );
    context.setTransform(transform);
    return this.#sheetArea !== null;
  }

  #drawSheet(surface: Surface, { scene, scale }: Frame, area: Rect): boolean {
    this.#sheet.width = Math.ceil(area.width * scale);
    this.#sheet.height = Math.ceil(area.height * scale);
    const context = this.#sheet.getContext('2d');
    if (!context) return true;
    context.setTransform(scale, 0, 0, scale, -area.x * scale, -area.y * scale);
    return drawMap({ ...surface, context }, scene, area, this.#pictures);
  }
}
