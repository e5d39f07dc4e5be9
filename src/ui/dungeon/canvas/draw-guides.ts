import { placeOf, roomsById, type Dungeon, type Spot } from '../../../model/dungeon.ts';
import { doorPlaces, whyNoDoor } from '../../../model/edit-links.ts';
import { isOpenSpot } from '../../../model/edit-markers.ts';
import type { Point, Rect } from '../../../model/grid.ts';
import { coursesOf, middleOf } from '../../../model/link-course.ts';
import { grown, intersects, tileRect } from '../../../model/rects.ts';
import { spotAt } from '../../../model/room-index.ts';
import { newRoomAround } from '../../../state/dungeon/actions.ts';
import type { EditorState, Selection } from '../../../state/dungeon/editor.ts';
import { markerOf } from '../../../state/dungeon/selection.ts';
import { meansWholeRoom } from '../../../state/dungeon/tools/placing-tools.ts';
import { HANDLE_INSET, handlesOf } from '../../../state/dungeon/tools/targets.ts';
import {
  frame,
  outline,
  strokeWithHalo,
  tint,
  traceRing,
  traceThrough,
  translucent,
  withPixelPen,
  type Surface,
} from '../../art/index.ts';
import { drawNames } from './draw-map.ts';
import type { Scene } from './scene.ts';
import { drawTags } from './tags.ts';

const HANDLE_PIXELS = 9;
const FRAME_GAP_PIXELS = 2;

function drawRing(surface: Surface, tile: Point, colour: string, pixels: number): void {
  const radius = Math.max(0.75, pixels / surface.zoom);
  strokeWithHalo(surface, { colour, pixels: 2.5 }, () => traceRing(surface, tile, radius));
}

function drawSize(surface: Surface, { x, y, width, height }: Rect): void {
  const { palette, zoom } = surface;
  const at = { x, y: y + height + HANDLE_INSET + 20 / zoom };
  drawTags(surface, () => [{ text: `${width} × ${height}`, at, fill: palette.accent }]);
}

/** Rectangles on whole pixels, since 500 rooms may be selected at once. */
function drawFrames({ context, palette, zoom }: Surface, frames: readonly Rect[]): void {
  const line = 2 / zoom;
  withPixelPen(context, (pen) => {
    for (const { x, y, width, height } of frames) {
      for (const top of [y - line, y + height])
        pen.fill(palette.accent, x - line, top, width + 2 * line, line);
      for (const left of [x - line, x + width]) pen.fill(palette.accent, left, y, line, height);
    }
  });
}

export function drawSelectedRooms(
  surface: Surface,
  scene: Scene,
  selection: Selection,
  view: Rect,
): void {
  const ids = new Set(selection.kind === 'rooms' ? selection.ids : []);
  const rooms = scene.rooms.filter(
    ({ room, bounds }) => ids.has(room.id) && intersects(bounds, grown(view, 1)),
  );
  // Without colour, a frame that touched the wall would pass for part of it.
  const clearance = HANDLE_INSET + FRAME_GAP_PIXELS / surface.zoom;
  drawFrames(
    surface,
    rooms.map(({ bounds }) => grown(bounds, clearance)),
  );
  drawNames(surface, scene, rooms, surface.palette.accent);
}

function drawHandles(
  { context, palette, zoom }: Surface,
  dungeon: Dungeon,
  selection: Selection,
): void {
  withPixelPen(context, (pen) => {
    for (const { x, y } of handlesOf(dungeon, selection, zoom)) {
      const square = (colour: string, side: number) =>
        pen.fill(colour, x - side / 2, y - side / 2, side, side);
      square(palette.accent, HANDLE_PIXELS / zoom);
      square(palette.surface, (HANDLE_PIXELS - 4) / zoom);
    }
  });
}

/** A key is shown with the doors that it opens, and a door with its key. */
function drawSelectedDetail(surface: Surface, dungeon: Dungeon, selection: Selection): void {
  const { accent } = surface.palette;
  const courses = coursesOf(dungeon).filter(({ link }) =>
    selection.kind === 'link'
      ? link.id === selection.id
      : selection.kind === 'key' && link.key === selection.id,
  );
  for (const course of courses) {
    const { link, points } = course;
    outline(surface, [[placeOf(dungeon, link.from), placeOf(dungeon, link.to)]], accent, 2);
    if (link.key === undefined)
      strokeWithHalo(surface, { colour: accent, pixels: 2.5 }, () => traceThrough(surface, points));
    else drawRing(surface, middleOf(course), accent, 13);
  }
  const marker =
    markerOf(dungeon, selection) ?? dungeon.keys.find(({ id }) => id === courses[0]?.link.key);
  if (marker) drawRing(surface, placeOf(dungeon, marker), accent, 13);
}

function drawDoorChoices(surface: Surface, dungeon: Dungeon, spot: Spot): void {
  const room = roomsById(dungeon).get(spot.room);
  if (!room) return;
  const places = doorPlaces(dungeon, room).map((place) => placeOf(dungeon, place));
  tint(surface, places, surface.palette.accent, 0.3);
}

function drawCursor(
  surface: Surface,
  dungeon: Dungeon,
  { tool, pending, band }: EditorState,
  cursor: Point,
): void {
  const { accent, danger } = surface.palette;
  if (tool === 'room') {
    if (!band) frame(surface, { colour: accent, pixels: 1.5, dash: 5 }, newRoomAround(cursor));
    return;
  }
  const spot = spotAt(dungeon, cursor);
  if (spot && tool === 'link') drawDoorChoices(surface, dungeon, spot);
  const fits =
    spot &&
    (tool === 'link'
      ? meansWholeRoom(dungeon, spot) || !whyNoDoor(dungeon, spot)
      : isOpenSpot(dungeon, spot));
  const isPicking = tool === 'key' && !pending;
  const style =
    fits || isPicking ? { colour: accent, pixels: 2 } : { colour: danger, pixels: 2, dash: 3 };
  frame(surface, style, tileRect(cursor));

  if (pending?.kind !== 'link' && pending?.kind !== 'path') return;
  const from = placeOf(dungeon, pending.from);
  strokeWithHalo(surface, { colour: accent, pixels: 2, dash: 6 }, () =>
    traceThrough(surface, [from, cursor]),
  );
}

/** What the tool in hand would do, and the place of the problem jumped to. */
export function drawGuides(surface: Surface, dungeon: Dungeon, editor: EditorState): void {
  const { tool, band, cursor, pending, selection, spotlight } = editor;
  if (tool === 'select') drawHandles(surface, dungeon, selection);
  drawSelectedDetail(surface, dungeon, selection);
  const { accent, danger } = surface.palette;
  if (spotlight && roomsById(dungeon).has(spotlight.room))
    drawRing(surface, placeOf(dungeon, spotlight), danger, 16);
  if (pending && 'from' in pending) drawRing(surface, placeOf(dungeon, pending.from), accent, 8);
  if (cursor && tool !== 'select') drawCursor(surface, dungeon, editor, cursor);
  if (!band) return;
  translucent(surface, 0.12, (pen) => pen.fill(accent, band.x, band.y, band.width, band.height));
  frame(surface, { colour: accent, pixels: 1.5, dash: 5 }, band);
  if (tool === 'room') drawSize(surface, band);
}
