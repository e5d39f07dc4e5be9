import { cellSizeFor, compose } from '../../../formats/art/compose.ts';
import { bitmapOf } from '../../../formats/art/pictures.ts';
import { isRefusal, orRefusal } from '../../../formats/refusals.ts';
import type { Artwork } from '../../../model/artwork.ts';
import type { Dungeon } from '../../../model/dungeon.ts';
import { sizeOf, tileAt, type Point, type Rect, type Rows } from '../../../model/grid.ts';
import { artOf } from '../../../model/kind-art.ts';
import { grown } from '../../../model/rects.ts';
import { remembered } from '../../../model/remembered.ts';
import { terrainAt } from '../../../model/things.ts';
import { DOOR, PORTAL, VOID, type Kind, type Tile } from '../../../model/tiles.ts';
import { notify } from '../../../state/notices.ts';
import { CELL, cellsFlagged, neighboursOf, paintRoom, reachOf } from '../../../tiling/paint.ts';
import type { Painting, RoomToPaint, WithArt } from '../../../tiling/paint.ts';
import { forEachCell, indexIn } from '../../../tiling/site.ts';
import type { RoomDrawing } from '../draw-room.ts';
import { areaInView, withPixelPen } from '../pixel-pen.ts';
import { outline, tint, type Surface } from '../surface.ts';
import { isOpeningAt, ringOf } from '../touching-rooms.ts';

/** What is smaller in either way is quicker composed afresh than kept. */
const KEPT_FROM = { cells: 400, pixels: 150_000 };
const PICTURES_KEPT = 6;
/** Cells composed beyond the view, so that a pan seldom needs a new picture. */
const SPARE_CELLS = 6;
/** In pixels a tile. */
const FINE_MARKS_BELOW = 20;

/** Says once why an art cannot be drawn, which leaves the plain view. */
export const canDraw = remembered((art: Artwork): boolean => {
  const outcome = orRefusal(() => art.pictures.map(bitmapOf));
  if (!isRefusal(outcome)) return true;
  // It is asked in the middle of drawing, when no store may change.
  setTimeout(() => notify(`Your art cannot be shown: ${outcome.refusal}.`, { tone: 'error' }));
  return false;
});

/** How many cells away from a changed one the picture may change. */
export const reachIn = (dungeon: Dungeon): number => reachOf(dungeon as WithArt);

/** All that settles a room's tiles beyond its own rows and ground, to compare one by one. */
export const contextOf = (dungeon: Dungeon, room: RoomToPaint): unknown[] => [
  dungeon.art,
  dungeon.kinds,
  room.origin,
  ...neighboursOf(dungeon as WithArt, room).flatMap(({ rows, origin }) => [rows, origin]),
];

interface Picture {
  readonly painting: Painting;
  readonly canvas: HTMLCanvasElement;
  readonly inputs: readonly unknown[];
}

const scratch = document.createElement('canvas');
let kept: Picture[] = [];

function overlapOf(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.min(a.y + a.height, b.y + b.height) - y };
}

/** At a whole scale, just as many pixels as are shown. Else the art's own, halved while that is enough. */
function pixelsFor({ cell }: Artwork, scale: number): number {
  if (Math.abs(scale - Math.round(scale)) < 1e-6) return scale;
  return cell.width / 2 ** Math.max(0, Math.floor(Math.log2(cell.width / scale)));
}

function pictureOf(
  dungeon: Dungeon,
  room: RoomToPaint,
  view: Rect,
  scale: number,
  drawing: RoomDrawing,
) {
  const art = dungeon.art!;
  const cell = cellSizeFor(art, pixelsFor(art, scale));
  const inputs = [
    room.rows,
    room.ground,
    dungeon.links,
    drawing.palette,
    cell.width,
    ...contextOf(dungeon, room),
  ];
  const found = kept.find(
    ({ painting, inputs: old }) =>
      old.length === inputs.length &&
      old.every((input, at) => input === inputs[at]) &&
      overlapOf(painting, view).width === view.width &&
      overlapOf(painting, view).height === view.height,
  );
  if (found) return found;

  const cells = view.width * view.height;
  const isKept = cells >= KEPT_FROM.cells && cells * cell.width * cell.height >= KEPT_FROM.pixels;
  const area = isKept ? overlapOf(grown(view, SPARE_CELLS), ringOf(room.rows)) : view;
  const painting = paintRoom(dungeon as WithArt, room, area);
  const { data, width, height } = compose(art, painting, cell, drawing.palette);
  const canvas = isKept ? document.createElement('canvas') : scratch;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
  const picture = { painting, canvas, inputs };
  if (isKept) kept = [picture, ...kept].slice(0, PICTURES_KEPT);
  return picture;
}

function markUndrawn(surface: Surface, painting: Painting): void {
  const { context, palette, zoom } = surface;
  const cells = cellsFlagged(painting, CELL.undrawn);
  outline(surface, [cells], palette.pink, zoom < FINE_MARKS_BELOW ? 1 : 2);
  withPixelPen(context, (pen) => {
    for (const { x, y } of cells) {
      // The rim shows it on art of any colour.
      pen.fill(palette.paper, x + 0.6, y, 0.4, 0.4);
      pen.fill(palette.pink, x + 0.68, y, 0.32, 0.32);
    }
  });
}

/** The part of the author's map round a room cannot be painted from here, so it is paler. */
function fadeRing(surface: Surface, rows: Rows, painting: Painting): void {
  const ring = cellsFlagged(painting, CELL.shown).filter((cell) => tileAt(rows, cell) === VOID);
  tint(surface, ring, surface.palette.backdrop, 0.45);
}

/** Stamps the kinds' own looks, where the art's tiles do not show them. */
function stampKinds(
  surface: Surface,
  rows: Rows,
  painting: Painting,
  kindAt: (tile: Tile, flags: number, cell: Point) => Kind | false,
): void {
  const inView = overlapOf(areaInView(surface.context), painting);
  withPixelPen(surface.context, (pen) =>
    forEachCell({ x: 0, y: 0, ...sizeOf(rows) }, inView, (_, x, y) => {
      const kind = kindAt(rows[y]![x]!, painting.flags[indexIn(painting, x, y)]!, { x, y });
      if (kind) pen.stamp(artOf(kind), surface.palette, x, y);
    }),
  );
}

/** A room's terrain, ring and things in the dungeon's own art. */
export function drawTiles(
  context: CanvasRenderingContext2D,
  rows: Rows,
  drawing: RoomDrawing,
): void {
  const { palette, kit, ground, facing, onFloor, hidesUndrawn } = drawing;
  const { dungeon, room: { id, origin } = {}, at } = drawing.place!;
  const view = overlapOf(areaInView(context), ringOf(rows));
  if (view.width <= 0 || view.height <= 0) return;
  const scale = context.getTransform().a;
  const surface = { context, palette, zoom: scale / devicePixelRatio };
  const room = { id, origin, rows, ground, facing };
  const { painting, canvas } = pictureOf(dungeon, room, view, scale, drawing);
  context.save();
  // Pixel art stays crisp as it grows.
  context.imageSmoothingEnabled = scale * painting.width < canvas.width - 0.5;
  context.drawImage(canvas, painting.x, painting.y, painting.width, painting.height);
  context.restore();
  if (origin && !at) fadeRing(surface, rows, painting);

  stampKinds(
    surface,
    rows,
    painting,
    (_, flags, cell) => (flags & CELL.foreign) > 0 && kit.kindOf(terrainAt(room, cell, kit)),
  );
  onFloor?.();
  stampKinds(surface, rows, painting, (tile, flags, cell) => {
    const isShown =
      tile === DOOR
        ? !isOpeningAt(drawing, cell)
        : tile === PORTAL || (kit.isThing(tile) && !(flags & CELL.thing));
    return isShown && kit.kindOf(tile);
  });
  if (!hidesUndrawn) markUndrawn(surface, painting);
}
