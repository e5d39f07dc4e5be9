import type { Dungeon } from './dungeon.ts';
import { changeRoom } from './edit-room.ts';
import { isOnOutline, pointId, tileAt, type Point, type Rows } from './grid.ts';
import { kitOf } from './kit.ts';
import { redraw, type Change, type Redrawn } from './redraw.ts';
import type { Room } from './room.ts';
import { terrainAt, withGround } from './things.ts';
import { DOOR, FLOOR, type Tile } from './tiles.ts';

/** What a stroke leaves behind: a tile, a lock, or both. */
export type Ink = Pick<Change, 'tile' | 'isLocked'>;

export const takesInk = (rows: Rows, point: Point, ink: Ink): boolean =>
  ink.tile !== DOOR || isOnOutline(rows, point);

/** Plain floor takes a thing off its ground. Any other ground goes under the things that it meets. */
export function paint(dungeon: Dungeon, room: Room, points: readonly Point[], ink: Ink): Redrawn {
  const { tile, isLocked } = ink;
  const kit = kitOf(dungeon);
  const goesUnder = tile !== undefined && tile !== FLOOR && kit.isGround(tile);
  const tileFor = (point: Point): Tile | undefined => {
    if (!kit.isThing(tileAt(room.rows, point))) return tile;
    if (tile === FLOOR) return terrainAt(room, point, kit);
    return goesUnder ? undefined : tile;
  };
  const changes = points
    .filter((point) => takesInk(room.rows, point, ink))
    .map(({ x, y }) => ({ x, y, tile: tileFor({ x, y }), isLocked }));
  const redrawn = redraw(dungeon, room, changes);
  if (!goesUnder) return redrawn;
  const painted = new Set(points.map(pointId));
  const layGround = (drawn: Room): Room =>
    withGround(drawn, (at) => (painted.has(pointId(at)) ? tile : terrainAt(drawn, at, kit)), kit);
  return { ...redrawn, dungeon: changeRoom(redrawn.dungeon, room.id, layGround) };
}
