// A dungeon's rooms laid together again, at their places in the author's map.
import { lanesOf, sortsOf } from '../../model/doors.ts';
import { placeOf, roomsById, type Dungeon, type Link, type Spot } from '../../model/dungeon.ts';
import { pointId, stepsBetween, type Point } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import type { Kit } from '../../model/kit.ts';
import { roomLabel } from '../../model/labels.ts';
import type { Room } from '../../model/room.ts';
import { terrainAt, type ThingDetails } from '../../model/things.ts';
import { DOOR, FLOOR, VOID, type Tile } from '../../model/tiles.ts';
import type { Survey } from './survey.ts';

/** One level, cell by cell. Where no room lies, it is as in the map. */
export interface Layout {
  readonly width: number;
  readonly top: Tile[];
  /** The same, but looking under things. */
  readonly terrain: Tile[];
  readonly owners: (Room | undefined)[];
  readonly details: Map<number, ThingDetails>;
}

export interface LevelCell extends Point {
  readonly level: number;
}

export function refuseEdit(cause: string): never {
  throw new InputError(`${cause}. Nothing was written`);
}

function levelOf({ map }: Survey, room: Room): number {
  const level = map.levelIds.indexOf(room.origin?.level ?? '');
  if (!room.origin || level < 0)
    refuseEdit(
      `${roomLabel(room)} has no place in the map: it is new, a copy, or was flipped or turned`,
    );
  const home = { x: map.levels[level]!.x + room.origin.x, y: map.levels[level]!.y + room.origin.y };
  if (room.x !== home.x || room.y !== home.y)
    refuseEdit(
      `${roomLabel(room)} was moved, and the map has it at ${pointId(home)}. Move it back there`,
    );
  return level;
}

export function cellOfSpot(survey: Survey, dungeon: Dungeon, spot: Spot): LevelCell {
  const room = roomsById(dungeon).get(spot.room)!;
  return { level: levelOf(survey, room), x: room.origin!.x + spot.x, y: room.origin!.y + spot.y };
}

function layRoom(layout: Layout, room: Room, kit: Kit): void {
  const { width, top, terrain, owners, details } = layout;
  const cellAt = ({ x, y }: Point): number => (room.origin!.y + y) * width + room.origin!.x + x;
  room.rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) {
      if (row[x] === VOID) continue;
      const [cell, column] = [cellAt({ x, y }), room.origin!.x + x];
      if (column < 0 || column >= width || cell < 0 || cell >= top.length)
        refuseEdit(`${roomLabel(room)} reaches beyond the edge of the map`);
      if (owners[cell]) refuseEdit(`${roomLabel(room)} overlaps ${roomLabel(owners[cell])}`);
      owners[cell] = room;
      // To the map, a door tile is the ground that lies there.
      const ground =
        terrain[cell] === DOOR || kit.isGround(terrain[cell]!) ? terrain[cell]! : FLOOR;
      top[cell] = row[x] === DOOR ? ground : row[x]!;
      terrain[cell] = row[x] === DOOR ? ground : terrainAt(room, { x, y }, kit);
    }
  });
  for (const each of room.things ?? []) details.set(cellAt(each), each);
}

/** A layout for each level. Refuses a room that is not at a place of its own in the map. */
export function layOut(survey: Survey, { rooms }: Dungeon, kit: Kit): Layout[] {
  const layouts = survey.whole.levels.map(({ level, rows, ground }): Layout => {
    const [top, under] = [rows.join('').split(''), ground?.join('')];
    const terrain = top.map((tile, cell) => (kit.isThing(tile) ? (under?.[cell] ?? FLOOR) : tile));
    return { width: level.width, top, terrain, owners: Array(top.length), details: new Map() };
  });
  for (const room of rooms) layRoom(layouts[levelOf(survey, room)]!, room, kit);
  return layouts;
}

const roomsOfLink = (dungeon: Dungeon, { from, to }: Link): string =>
  [from, to].map(({ room }) => roomLabel(roomsById(dungeon).get(room))).join(' and ');

/** The links that are locked, secret, one-way or shutters, by their places and sorts. */
const gatesOf = (dungeon: Dungeon): Map<string, Link> =>
  new Map(
    dungeon.links
      .filter((link) => link.key !== undefined || sortsOf(link).length > 0)
      .map((link) => {
        const ends = [link.from, link.to].map((end) => pointId(placeOf(dungeon, end)));
        return [[...ends, link.key, ...sortsOf(link)].join(' '), link];
      }),
  );

/** In the map, one can pass wherever two floors touch, and nowhere else. */
export function checkLinks(
  opened: Dungeon,
  dungeon: Dungeon,
  layouts: readonly Layout[],
  kit: Kit,
): void {
  const isBridged = (link: Link): boolean =>
    lanesOf(dungeon, link).every(
      ([a, b]) => stepsBetween(placeOf(dungeon, a), placeOf(dungeon, b)) === 1,
    );
  const far = dungeon.links.find((link) => !isBridged(link));
  if (far)
    refuseEdit(
      `The doors that join ${roomsOfLink(dungeon, far)} do not touch, so the map cannot hold that link`,
    );

  const [before, after] = [gatesOf(opened), gatesOf(dungeon)];
  for (const [owner, gates, others] of [
    [dungeon, after, before],
    [opened, before, after],
  ] as const)
    for (const [name, link] of gates)
      if (!others.has(name))
        refuseEdit(
          `The door between ${roomsOfLink(owner, link)} is not of the sort that it was. Locks, secrets and one-way doors are set in the map itself`,
        );

  const joined = new Set(
    dungeon.links.flatMap(({ from, to }) => [`${from.room} ${to.room}`, `${to.room} ${from.room}`]),
  );
  for (const { width, top, owners } of layouts)
    owners.forEach((room, cell) => {
      for (const next of (cell + 1) % width > 0 ? [cell + 1, cell + width] : [cell + width]) {
        const other = owners[next];
        if (!room || !other || other === room || joined.has(`${room.id} ${other.id}`)) continue;
        if (kit.isOpen(top[cell]!) && kit.isOpen(top[next]!))
          refuseEdit(
            `The floors of ${roomLabel(room)} and ${roomLabel(other)} touch, but no link joins them. Link them, or put a wall between`,
          );
      }
    });
}
