import { cellOf, terrainOf } from '../../analysis/dungeon/areas.ts';
import { overlapProblems } from '../../analysis/dungeon/layout-problems.ts';
import { doorTiles, lanesOf } from '../../model/doors.ts';
import { endsOf, placeOf, roomsById, spotId } from '../../model/dungeon.ts';
import type { Dungeon, Link, Spot } from '../../model/dungeon.ts';
import { findTiles, isOnOutline, neighbours, tileAt } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { sumBy } from '../../model/numbers.ts';
import { isDirect, isPlain } from '../../model/partition/direct-links.ts';
import { spotAt } from '../../model/room-index.ts';

/** The open tiles beside a tile, in its own room and in others. */
function openBeside(dungeon: Dungeon, spot: Spot): Spot[] {
  const { isOpen } = kitOf(dungeon);
  return neighbours(placeOf(dungeon, spot))
    .flatMap((place) => spotAt(dungeon, place) ?? [])
    .filter((next) => isOpen(tileAt(roomsById(dungeon).get(next.room)!.rows, next)));
}

const openAcross = (dungeon: Dungeon, spot: Spot): Spot[] =>
  openBeside(dungeon, spot).filter(({ room }) => room !== spot.room);

/** The end of a direct link on which a door shuts it: the one that juts out, or else the narrower. */
export function doorEndOf(dungeon: Dungeon, link: Link): 0 | 1 {
  const [from, to] = endsOf(link).map((end) =>
    sumBy(
      doorTiles(dungeon, link, end),
      (tile) => 4 * openAcross(dungeon, tile).length - openBeside(dungeon, tile).length,
    ),
  );
  return from! > to! ? 0 : 1;
}

/**
 * Whether the rooms are the parts of one map, as after a split, and can stay where they are: some
 * link is direct, and no floor meets another room's in a way that gets round the links.
 */
export function liesAsOneMap(dungeon: Dungeon): boolean {
  const direct = dungeon.links.filter((link) => isDirect(dungeon, link));
  const isFromMap = direct.length > 0 || dungeon.rooms.some(({ origin }) => origin);
  if (!isFromMap || overlapProblems(dungeon).length > 0) return false;
  const kit = kitOf(dungeon);
  const areaOf = (spot: Spot): string => {
    const terrain = terrainOf(roomsById(dungeon).get(spot.room)!.rows, kit);
    return `${terrain.areaOf[cellOf(terrain, spot)]},${spot.room}`;
  };
  // From an area, or from a tile that holds a door, into another area.
  const allowed = new Set<string>();
  const way = (from: string, to: Spot): string => JSON.stringify([from, areaOf(to)]);
  for (const link of direct) {
    const end = doorEndOf(dungeon, link);
    for (const ends of lanesOf(dungeon, link)) {
      const [door, beyond] = [ends[end], ends[1 - end]!];
      allowed.add(way(`door ${spotId(door)}`, beyond));
      if (isPlain(link)) allowed.add(way(areaOf(door), beyond));
    }
  }
  const leads = (from: Spot, to: Spot): boolean =>
    allowed.has(way(areaOf(from), to)) || allowed.has(way(`door ${spotId(from)}`, to));
  return dungeon.rooms.every(({ id, rows }) =>
    findTiles(rows, (tile, at) => kit.isOpen(tile) && isOnOutline(rows, at))
      .map((at) => ({ room: id, ...at }))
      .every((spot) =>
        openAcross(dungeon, spot).every((next) => leads(spot, next) || leads(next, spot)),
      ),
  );
}
