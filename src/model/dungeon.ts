import type { Artwork } from './artwork.ts';
import type { Point } from './grid.ts';
import type { Mission } from './mission.ts';
import { remembered } from './remembered.ts';
import type { Room } from './room.ts';
import type { Kind } from './tiles.ts';

export const MAX_ROOMS = 1000;

/** A tile of a room, in that room's coordinates. */
export interface Spot extends Point {
  readonly room: string;
}

/** Joins two doors of different rooms. */
export interface Link {
  readonly id: string;
  readonly from: Spot;
  readonly to: Spot;
  /** The id of the key that opens it. That key is kept, and may open other doors too. */
  readonly key?: string;
  /** It uses up any small key, and then stays open. */
  readonly smallKey?: boolean;
  /** It leads from `from` to `to` only. */
  readonly oneWay?: boolean;
  /** The players' map hides it. Checks and paths count it as found. */
  readonly secret?: boolean;
  /** It lets nobody out of the room of `from` until the enemies there are dead. */
  readonly shutter?: boolean;
  /** The door tiles at each end, side by side; 1 if absent. `doorTiles` finds them. */
  readonly width?: number;
}

export interface Key extends Spot {
  readonly id: string;
  /** It opens any one small-key door, and is then gone. */
  readonly small?: boolean;
}

/** The author's map that a dungeon was opened from, and that its edits can be written into. */
export interface Project {
  /** Its file's name. */
  readonly file: string;
  /** These tell whether its files have changed since, and whether they are still read in the same way. */
  readonly contentHash: string;
  readonly readingHash: string;
  /** The designer's meanings for its tiles and objects, by their ids. */
  readonly corrections: Readonly<Record<string, string>>;
}

export interface Dungeon {
  readonly name: string;
  readonly notes?: string;
  /** The designer's own kinds. Read them, with the built-in ones, through `kitOf`. */
  readonly kinds?: readonly Kind[];
  /** The characters of the kinds that the palette lists, in the designer's order. */
  readonly palette?: string;
  /** The designer's own tile art. With the kinds it makes the kit. */
  readonly art?: Artwork;
  readonly project?: Project;
  readonly start: Spot | null;
  readonly exit: Spot | null;
  readonly rooms: readonly Room[];
  readonly links: readonly Link[];
  readonly keys: readonly Key[];
  /** The plan that the rooms were laid out from, or are to be. */
  readonly mission?: Mission;
}

export const findRoom = (dungeon: Dungeon, id: string | null): Room | undefined =>
  dungeon.rooms.find((room) => room.id === id);

/** The start, exit and keys that lie in a room. They must stay open and reachable. */
export const markersIn = (dungeon: Dungeon, roomId: string): Spot[] =>
  [dungeon.start, dungeon.exit, ...dungeon.keys].filter(
    (spot): spot is Spot => spot?.room === roomId,
  );

export const sameSpot = (a: Spot | null, b: Spot | null): boolean =>
  a === b || (a?.room === b?.room && a?.x === b?.x && a?.y === b?.y);

/** A string that is equal for equal spots, for sets and maps. */
export const spotId = ({ room, x, y }: Spot): string => `${x},${y},${room}`;

export const endsOf = (link: Link): [Spot, Spot] => [link.from, link.to];

const indexRooms = remembered(
  (rooms: readonly Room[]) => new Map(rooms.map((room) => [room.id, room])),
);

/** For many look-ups in one document. */
export const roomsById = ({ rooms }: Dungeon): ReadonlyMap<string, Room> => indexRooms(rooms);

/** Makes ids such as "r1", "r2" that none of `taken` has. */
export function idMaker(prefix: string, taken: readonly { readonly id: string }[]): () => string {
  const used = new Set(taken.map(({ id }) => id));
  let number = 0;
  return () => {
    do number++;
    while (used.has(`${prefix}${number}`));
    return `${prefix}${number}`;
  };
}

/** Where a room's tile lies in the dungeon. */
export function placeOf(dungeon: Dungeon, spot: Spot): Point {
  const { x, y } = roomsById(dungeon).get(spot.room) ?? { x: 0, y: 0 };
  return { x: x + spot.x, y: y + spot.y };
}
