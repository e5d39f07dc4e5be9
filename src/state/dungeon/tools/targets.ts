import { linkAt } from '../../../model/doors.ts';
import { sameSpot, type Dungeon, type Link } from '../../../model/dungeon.ts';
import { contains, type Point, type Rect } from '../../../model/grid.ts';
import { coursesOf, distanceTo } from '../../../model/link-course.ts';
import { boundsOf } from '../../../model/placement.ts';
import { centreOf, grown, tileRect } from '../../../model/rects.ts';
import { spotAt } from '../../../model/room-index.ts';
import type { Room } from '../../../model/room.ts';
import { dungeonCamera } from '../../camera.ts';
import type { Selection } from '../editor.ts';
import { roomsOf } from '../selection.ts';
import type { Aim } from './tool.ts';

/** Below this many pixels a tile, a press takes the whole room and not what lies in it. */
const DETAILS_FROM = 7;
const [MOUSE_REACH, FINGER_REACH] = [7, 16];
/** Handles sit on the outer face of the wall. */
export const HANDLE_INSET = 0.5;

/** How far off a target the aim may be, in tiles. */
export const reachOf = (aim: Aim): number =>
  (aim.isTouch ? FINGER_REACH : MOUSE_REACH) / dungeonCamera.state.zoom;

export interface Handle extends Point {
  readonly room: Room;
  /** The edges that it moves: -1 the left or top, 1 the right or bottom. */
  readonly side: Point;
}

/** The four corners of a room that is selected alone. */
export function handlesOf(dungeon: Dungeon, selection: Selection, zoom: number): Handle[] {
  const [room, other] = roomsOf(dungeon, selection);
  if (!room || other || zoom < DETAILS_FROM) return [];
  const frame: Rect = grown(boundsOf(room), HANDLE_INSET);
  const centre = centreOf(frame);
  return [-1, 1].flatMap((y) =>
    [-1, 1].map((x) => ({
      room,
      side: { x, y },
      x: centre.x + (x * frame.width) / 2,
      y: centre.y + (y * frame.height) / 2,
    })),
  );
}

export const handleAt = (dungeon: Dungeon, selection: Selection, aim: Aim): Handle | undefined =>
  handlesOf(dungeon, selection, dungeonCamera.state.zoom).find(
    ({ x, y }) => Math.max(Math.abs(x - aim.x), Math.abs(y - aim.y)) <= reachOf(aim),
  );

/** A link is picked by either door, or anywhere along its way. */
export function linkUnder(dungeon: Dungeon, aim: Aim): Link | undefined {
  const spot = spotAt(dungeon, aim.tile);
  const atDoor = spot && linkAt(dungeon, spot);
  if (atDoor) return atDoor;
  const reach = spot ? reachOf(aim) / 2 : Math.max(0.5, reachOf(aim));
  const place = { x: aim.x - 0.5, y: aim.y - 0.5 };
  return coursesOf(dungeon).find(
    (course) =>
      !(spot && course.isCorridor) &&
      contains(grown(course.bounds, reach), aim) &&
      distanceTo(course, place) <= reach,
  )?.link;
}

export function markerUnder(dungeon: Dungeon, { tile }: Aim): Selection | undefined {
  const spot = spotAt(dungeon, tile);
  if (!spot) return undefined;
  const key = dungeon.keys.findLast((each) => sameSpot(each, spot));
  if (key) return { kind: 'key', id: key.id };
  const kind = (['exit', 'start'] as const).find((end) => sameSpot(dungeon[end], spot));
  return kind && { kind };
}

/** The room with a tile under the aim, or with its wall there. */
export function roomUnder(dungeon: Dungeon, { x, y }: Point): string | undefined {
  for (const dy of [0, -HANDLE_INSET, HANDLE_INSET])
    for (const dx of [0, -HANDLE_INSET, HANDLE_INSET]) {
      const spot = spotAt(dungeon, { x: Math.floor(x + dx), y: Math.floor(y + dy) });
      if (spot) return spot.room;
    }
  return undefined;
}

/** What a click would select. */
export function selectableAt(dungeon: Dungeon, aim: Aim): Selection | undefined {
  const room = roomUnder(dungeon, aim);
  const rooms: Selection | undefined =
    room === undefined ? undefined : { kind: 'rooms', ids: [room] };
  if (rooms && (aim.shift || aim.mod || dungeonCamera.state.zoom < DETAILS_FROM)) return rooms;
  const link = linkUnder(dungeon, aim);
  return markerUnder(dungeon, aim) ?? (link && { kind: 'link', id: link.id }) ?? rooms;
}

export const aimAtTile = (tile: Point): Aim => ({ ...centreOf(tileRect(tile)), tile });
