import { spotId, type Link, type Spot } from '../../model/dungeon.ts';
import { tileAt, withTile, type Point } from '../../model/grid.ts';
import type { Kit } from '../../model/kit.ts';
import { append } from '../../model/lists.ts';
import { boundsOf } from '../../model/placement.ts';
import type { Room } from '../../model/room.ts';
import { DOOR } from '../../model/tiles.ts';
import { counted } from '../../model/wording.ts';

interface Crossing {
  readonly ends: readonly [Spot, Spot];
  /** How many of the two tiles hold something that a door would replace. */
  readonly furnished: number;
}

/** The runs of open tiles that face each other where `b` lies against the right or bottom of `a`. */
function openingsBetween(a: Room, b: Room, axis: 'x' | 'y', kit: Kit): Crossing[][] {
  const [along, side] = axis === 'x' ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const end = Math.min(a[along] + boundsOf(a)[side], b[along] + boundsOf(b)[side]);
  const runs: Crossing[][] = [[]];
  for (let at = Math.max(a[along], b[along]); at < end; at++) {
    const spotIn = (room: Room, line: number): Spot => {
      const place: Point = axis === 'x' ? { x: line, y: at } : { x: at, y: line };
      return { room: room.id, x: place.x - room.x, y: place.y - room.y };
    };
    const ends = [spotIn(a, b[axis] - 1), spotIn(b, b[axis])] as const;
    const tiles = [tileAt(a.rows, ends[0]), tileAt(b.rows, ends[1])];
    const furnished = tiles.filter((tile) => !kit.isGround(tile) && tile !== DOOR).length;
    if (tiles.every(kit.isOpen)) runs.at(-1)!.push({ ends, furnished });
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

type RoomTest = (a: Room, b: Room) => boolean;

function openingsOf(rooms: readonly Room[], kit: Kit, mayLink: RoomTest): Crossing[][] {
  return (['x', 'y'] as const).flatMap((axis) => {
    const byStart = new Map<number, Room[]>();
    for (const room of rooms) append(byStart, room[axis], room);
    return rooms.flatMap((room) => {
      const end = room[axis] + boundsOf(room)[axis === 'x' ? 'width' : 'height'];
      return (byStart.get(end) ?? [])
        .filter((next) => mayLink(room, next))
        .flatMap((next) => openingsBetween(room, next, axis, kit));
    });
  });
}

/** One link for each opening between rooms that lie side by side, near its middle. */
export function linksAcrossSeams(
  rooms: readonly Room[],
  kit: Kit,
  note: (sentence: string) => void,
  mayLink: RoomTest = () => true,
): Link[] {
  const links: Link[] = [];
  const taken = new Set<string>();
  let [replaced, unlinked] = [0, 0];
  // The narrowest choose first, since a corner tile can serve only one of its two sides.
  for (const run of openingsOf(rooms, kit, mayLink).sort((a, b) => a.length - b.length)) {
    const [best] = run
      .map((crossing, at) => ({ ...crossing, offCentre: Math.abs(at - (run.length - 1) / 2) }))
      .filter(({ ends }) => ends.every((end) => !taken.has(spotId(end))))
      .sort((a, b) => a.furnished - b.furnished || a.offCentre - b.offCentre);
    if (!best) {
      unlinked++;
      continue;
    }
    for (const end of best.ends) taken.add(spotId(end));
    links.push({ id: `l${links.length + 1}`, from: best.ends[0], to: best.ends[1] });
    replaced += best.furnished;
  }
  if (replaced > 0) note(`Doors between rooms take the place of ${counted(replaced, 'thing')}.`);
  if (unlinked > 0)
    note(`No link for ${counted(unlinked, 'opening')} at a corner that already has a door.`);
  return links;
}

/** The rooms with a door at each of the spots. */
export function withDoors(rooms: readonly Room[], doors: readonly Spot[]): Room[] {
  const byRoom = new Map<string, Spot[]>();
  for (const door of doors) append(byRoom, door.room, door);
  return rooms.map((room) => {
    const own = byRoom.get(room.id) ?? [];
    return { ...room, rows: own.reduce((rows, door) => withTile(rows, door, DOOR), room.rows) };
  });
}
