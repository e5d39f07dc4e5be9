import { doorTiles, endAmong } from '../doors.ts';
import { endsOf, placeOf, sameSpot, type Dungeon, type Link, type Spot } from '../dungeon.ts';
import { withEnemies } from '../enemies.ts';
import { buildRows, shifted, sizeOf, type Point } from '../grid.ts';
import { InputError } from '../input-error.ts';
import { linkLabel } from '../labels.ts';
import { covers } from '../placement.ts';
import { isLocked, LOCK_MARK, type Room } from '../room.ts';
import { withDetails } from '../things.ts';

export const within = <T extends Point>(room: Point, place: T): T =>
  shifted(place, { x: 0 - room.x, y: 0 - room.y });

/** Gives a new room the locks, attributes and details that old ones had on its tiles. */
function withContentsOf(old: readonly Room[], room: Room): Room {
  const carried = <T extends Point>(listOf: (source: Room) => readonly T[] | undefined): T[] =>
    old
      .flatMap((source) => (listOf(source) ?? []).map((item) => shifted(item, source)))
      .filter(({ x, y }) => covers(room, x, y))
      .map((item) => within(room, item));
  const locked = buildRows(sizeOf(room.rows), (point) => {
    const place = shifted(point, room);
    const wasLocked = old.some((source) => isLocked(source, within(source, place)));
    return wasLocked && covers(room, place.x, place.y) ? LOCK_MARK : '.';
  });
  const tiles = locked.some((row) => row.includes(LOCK_MARK)) ? { ...room, locked } : room;
  const peopled = withEnemies(
    tiles,
    carried(({ enemies }) => enemies),
  );
  return withDetails(
    peopled,
    carried(({ things }) => things),
  );
}

/** A room without what hangs on its tiles. */
export function meaningOf(room: Room): Omit<Room, 'rows'> {
  const { rows: _r, locked: _l, ground: _g, enemies: _e, things: _t, ...meaning } = room;
  return meaning;
}

/**
 * Puts new rooms in the place of old ones whose tiles they cover. All that stood on those tiles
 * stays where it is in the dungeon, and passes to the new room there.
 */
export function replaceRooms(
  dungeon: Dungeon,
  old: readonly Room[],
  bare: readonly Room[],
): Dungeon {
  const added = bare.map((room) => withContentsOf(old, room));
  const rooms = dungeon.rooms.flatMap((room) =>
    room === old[0] ? added : old.includes(room) ? [] : room,
  );
  const isAffected = (spot: Spot): boolean => old.some(({ id }) => id === spot.room);
  const follow = <T extends Spot>(spot: T): T => {
    if (!isAffected(spot)) return spot;
    const place = placeOf(dungeon, spot);
    const room = added.find((each) => covers(each, place.x, place.y))!;
    return { ...spot, room: room.id, ...within(room, place) };
  };
  const followLink = (link: Link): Link => {
    if (!endsOf(link).some(isAffected)) return link;
    const [from, to] = endsOf(link).map((end) => {
      const others = doorTiles(dungeon, link, end).filter((tile) => !sameSpot(tile, end));
      return endAmong({ ...dungeon, rooms }, [end, ...others].map(follow));
    });
    if (from && to) return { ...link, from, to };
    throw new InputError(`That would break the wide door between ${linkLabel(dungeon, link)}.`);
  };
  const { start, exit, keys, links } = dungeon;
  return {
    ...dungeon,
    rooms,
    links: links.map(followLink),
    keys: keys.map(follow),
    start: start && follow(start),
    exit: exit && follow(exit),
  };
}
