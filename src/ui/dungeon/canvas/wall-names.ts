import { roomsById, type Dungeon } from '../../../model/dungeon.ts';
import { findTiles, shifted, tileAt, type Point, type Rect } from '../../../model/grid.ts';
import { boundsOf, crowds } from '../../../model/placement.ts';
import { grown } from '../../../model/rects.ts';
import { remembered } from '../../../model/remembered.ts';
import { roomsIn, spotAt } from '../../../model/room-index.ts';
import type { Room } from '../../../model/room.ts';
import { tilesIn } from '../../../model/shapes.ts';
import { VOID, WALL, type Tile } from '../../../model/tiles.ts';
import { boxOf, type Measure, type Tag } from './tags.ts';

const MOST_WALLS_TRIED = 4;
/** In tiles: how far a name may reach beyond each end of its wall. */
const OVERHANG = 1;

/** The lower edge of a stretch of wall, in the dungeon's tiles. */
interface Wall extends Point {
  length: number;
}

const isContent = (tile: Tile): boolean => tile !== WALL && tile !== VOID;

function hasContentAt(dungeon: Dungeon, place: Point): boolean {
  const spot = spotAt(dungeon, place);
  return spot !== null && isContent(tileAt(roomsById(dungeon).get(spot.room)!.rows, spot));
}

/** The walls right above a room's floor, the longest first. */
function wallsAbove(dungeon: Dungeon, room: Room): Wall[] {
  const walls: Wall[] = [];
  for (const tile of findTiles(room.rows, isContent)) {
    const { x, y } = shifted(tile, room);
    if (isContent(tileAt(room.rows, { x: tile.x, y: tile.y - 1 }))) continue;
    if (hasContentAt(dungeon, { x, y: y - 1 })) continue;
    const last = walls.at(-1);
    if (last?.y === y && last.x + last.length === x) last.length++;
    else walls.push({ x, y, length: 1 });
  }
  return walls.sort((a, b) => b.length - a.length).slice(0, MOST_WALLS_TRIED);
}

const wallsIn = remembered((dungeon: Dungeon) =>
  remembered((room: Room) => wallsAbove(dungeon, room)),
);

/** Whether a room is part of one map with others, and so has no outer wall to itself. */
export const sharesWallsIn = remembered((dungeon: Dungeon) =>
  remembered(
    (room: Room): boolean =>
      room.origin !== undefined ||
      roomsIn(dungeon, grown(boundsOf(room), 1)).some(
        (other) => other !== room && crowds(room, other),
      ),
  ),
);

function tilesUnder({ x, y, width, height }: Rect): Point[] {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const [right, bottom] = [Math.ceil(x + width), Math.round(y + height)];
  return tilesIn({ x: left, y: top, width: right - left, height: bottom - top });
}

/**
 * Sets a name on a wall above the room's floor where it hides nothing but wall, if there is one.
 * Of "Level: Hall", the last part will do.
 */
export function nameOnWall(
  dungeon: Dungeon,
  room: Room,
  name: string,
  { zoom, measure }: { readonly zoom: number; readonly measure: Measure },
): Tag | undefined {
  for (const text of new Set([name, name.split(': ').at(-1)!])) {
    const width = measure(text) / zoom;
    for (const { x, y, length } of wallsIn(dungeon)(room)) {
      if (width > length + 2 * OVERHANG) continue;
      const tag = { text, at: { x: x + Math.min(0, (length - width) / 2), y } };
      if (!tilesUnder(boxOf(tag, zoom, measure)).some((tile) => hasContentAt(dungeon, tile)))
        return tag;
    }
  }
  return undefined;
}
