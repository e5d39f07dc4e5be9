// What is drawn over the author's map. Each mark has a shape of its own, and a rim that shows on any art.
import type { MapPart } from '../../formats/services/map-picture.ts';
import type { Bitmap } from '../../formats/art/png.ts';
import { findRoom, type Dungeon } from '../../model/dungeon.ts';
import { contains, shifted, sizeOf, type Point } from '../../model/grid.ts';
import { artOf } from '../../model/kind-art.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { remembered } from '../../model/remembered.ts';
import { DOOR, VOID, type Tile } from '../../model/tiles.ts';
import { areaInView, markersOf, withPixelPen, type Palette, type Surface } from '../art/index.ts';

export interface Mark {
  readonly label: string;
  /** In a cell of one unit. */
  readonly path: string;
  readonly colour: string;
}

export const RIM = '#101114';

const BLOCKS = { label: 'Blocks the way', path: 'M0 1L1 0', colour: '#ffffff' };
const ENEMY = { label: 'Enemy', path: 'M.5 -.12L1.12 .5L.5 1.12L-.12 .5Z', colour: '#ff6b5e' };
const TREASURE = { label: 'Treasure', path: 'M.5 0a.5 .5 0 1 0 .01 0Z', colour: '#ffd23f' };
const HAZARD = { label: 'Hazard', path: 'M.5 0L1 .95H0Z', colour: '#ff9f40' };
const PROP = { label: 'Prop', path: 'M0 .3V0H.3M1 .7V1H.7', colour: '#9be59b' };
export const DOORWAY = { label: 'Door', path: 'M.05 1V.05H.95V1', colour: '#6cc7ff' };
export const MEANING_MARKS: readonly Mark[] = [BLOCKS, DOORWAY, ENEMY, TREASURE, HAZARD, PROP];

export const EDITED = { label: 'You changed it', path: 'M.05 .05H.95V.95H.05Z', colour: '#ffd23f' };
export const RETILED = {
  label: 'Its art follows',
  path: 'M.3 .5H.7M.5 .3V.7',
  colour: '#6cc7ff',
};
export const POINTED = { label: 'Pointed at', path: EDITED.path, colour: '#4dfff0' };

/** In pixels a cell. Below the first, cells are tinted, for no shape would show. */
const [SHAPES_FROM, BOLD_FROM] = [6, 14];
/** Further out, there are too many cells in view to visit each. */
const CELLS_FROM = 1.5;
const THING_MARKS: Partial<Record<string, Mark>> = {
  enemy: ENEMY,
  treasure: TREASURE,
  hazard: HAZARD,
  prop: PROP,
};

export function markOf(tile: Tile, kit: Kit): Mark | undefined {
  if (tile === VOID) return undefined;
  if (tile === DOOR) return DOORWAY;
  return kit.isOpen(tile) ? THING_MARKS[kit.roleOf(tile)] : BLOCKS;
}

const canvasOf = remembered(({ data, width, height }: Bitmap) => {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
  return canvas;
});

function forEachInView(
  { context, zoom }: Surface,
  parts: readonly MapPart[],
  visit: (tile: Tile, x: number, y: number, part: MapPart) => void,
): void {
  if (zoom < CELLS_FROM) return;
  const view = areaInView(context);
  for (const part of parts) {
    const { width, height } = sizeOf(part.rows);
    const right = Math.min(part.x + width, view.x + view.width);
    const bottom = Math.min(part.y + height, view.y + view.height);
    for (let y = Math.max(part.y, view.y); y < bottom; y++)
      for (let x = Math.max(part.x, view.x); x < right; x++)
        visit(part.rows[y - part.y]![x - part.x]!, x, y, part);
  }
}

/** One pixel a cell, for a part that has no art. */
function plainCanvasOf({ rows }: MapPart, kit: Kit, palette: Palette): OffscreenCanvas {
  const { width, height } = sizeOf(rows);
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d')!;
  rows.forEach((row, y) => {
    for (const { 0: run, index } of row.matchAll(/(.)\1*/g)) {
      context.fillStyle = kit.isOpen(run[0]!) ? palette.floor : palette.wall;
      if (run[0] !== VOID) context.fillRect(index, y, run.length, 1);
    }
  });
  return canvas;
}

const plainCanvases = remembered((palette: Palette) =>
  remembered((kit: Kit) => remembered((part: MapPart) => plainCanvasOf(part, kit, palette))),
);

/** The tiles, and on them the things that are no tiles. */
export function drawMap(surface: Surface, parts: readonly MapPart[], dungeon: Dungeon): void {
  const { context, palette, zoom } = surface;
  const kit = kitOf(dungeon);
  for (const part of parts) {
    const { width, height } = sizeOf(part.rows);
    const canvas = part.bitmap ? canvasOf(part.bitmap) : plainCanvases(palette)(kit)(part);
    context.imageSmoothingEnabled = zoom * devicePixelRatio * width < canvas.width;
    context.drawImage(canvas, part.x, part.y, width, height);
  }
  const painted = new Set(Object.values(dungeon.art?.thingTiles ?? {}));
  withPixelPen(context, (pen) =>
    forEachInView(surface, parts, (tile, x, y, { bitmap }) => {
      const isShown = bitmap && painted.has(tile);
      if (!isShown && (kit.isThing(tile) || (tile !== VOID && kit.roleOf(tile) === 'hazard')))
        pen.stamp(artOf(kit.kindOf(tile)), palette, x, y);
    }),
  );
}

export function drawMarkers({ context, palette }: Surface, dungeon: Dungeon): void {
  withPixelPen(context, (pen) => {
    for (const marker of markersOf(dungeon)) {
      const { x, y } = shifted(marker, findRoom(dungeon, marker.room)!);
      pen.stamp(marker.art, palette, x, y);
    }
  });
}

/** A mark with room round it, so that it may reach beyond its cell. */
function spriteOf({ path, colour }: Mark, zoom: number, pixels: number): OffscreenCanvas {
  const canvas = new OffscreenCanvas(2 * pixels, 2 * pixels);
  const context = canvas.getContext('2d')!;
  context.setTransform(pixels, 0, 0, pixels, pixels / 2, pixels / 2);
  const line = zoom < BOLD_FROM ? 1.25 : 2;
  for (const [strokeStyle, width] of [
    [RIM, line + 1.5],
    [colour, line],
  ] as const) {
    Object.assign(context, { strokeStyle, lineWidth: width / zoom });
    context.stroke(new Path2D(path));
  }
  return canvas;
}

export function drawMarks(surface: Surface, mark: Mark, cells: readonly Point[]): void {
  const { context, zoom } = surface;
  const view = areaInView(context);
  const shown = cells.filter((cell) => contains(view, cell));
  context.save();
  if (mark === BLOCKS) context.globalAlpha = zoom < SHAPES_FROM ? 0.35 : 0.7;
  if (zoom < SHAPES_FROM)
    withPixelPen(context, (pen) => shown.forEach(({ x, y }) => pen.fill(mark.colour, x, y, 1, 1)));
  else {
    const sprite = spriteOf(mark, zoom, Math.ceil(zoom * devicePixelRatio));
    context.imageSmoothingEnabled = true;
    for (const { x, y } of shown) context.drawImage(sprite, x - 0.5, y - 0.5, 2, 2);
  }
  context.restore();
}

export function drawMeanings(surface: Surface, parts: readonly MapPart[], kit: Kit): void {
  const cells = new Map(MEANING_MARKS.map((mark) => [mark, [] as Point[]]));
  forEachInView(surface, parts, (tile, x, y) => {
    const mark = markOf(tile, kit);
    if (mark) cells.get(mark)!.push({ x, y });
  });
  for (const [mark, some] of cells) drawMarks(surface, mark, some);
}
