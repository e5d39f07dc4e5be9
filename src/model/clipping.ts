import { removeRooms, requireSpaceFor } from './arrange-rooms.ts';
import { idMaker, type Dungeon, type Link, type Spot } from './dungeon.ts';
import { addKind, fitToKinds } from './edit-kinds.ts';
import { shifted, type Point, type Rect, type Rows } from './grid.ts';
import { kitOf } from './kit.ts';
import { boundsOf, nearestFreeOffset } from './placement.ts';
import { centreOf, enclose } from './rects.ts';
import { withoutOrigin, type Room } from './room.ts';
import { FLOOR, isBuiltIn, type Tile } from './tiles.ts';

/** Rooms, or a region of one, with all that is needed to paste them into any dungeon. */
export interface Clipping {
  readonly piece: Dungeon;
  /** Of the piece's one room, if tiles were copied. */
  readonly region?: Rect;
}

const pieceOf = ({ kinds }: Dungeon, rest: Pick<Dungeon, 'rooms' | 'links' | 'keys'>): Dungeon => ({
  name: '',
  start: null,
  exit: null,
  ...(kinds && { kinds }),
  rooms: rest.rooms.map(withoutOrigin),
  links: rest.links,
  keys: rest.keys,
});

export const clipTiles = (dungeon: Dungeon, room: Room, region: Rect): Clipping => ({
  piece: pieceOf(dungeon, { rooms: [room], links: [], keys: [] }),
  region,
});

/** With their keys and the links among them. Doors that led elsewhere become floor. */
export function clipRooms(dungeon: Dungeon, roomIds: readonly string[]): Clipping {
  const others = dungeon.rooms.map(({ id }) => id).filter((id) => !roomIds.includes(id));
  return { piece: pieceOf(dungeon, removeRooms(dungeon, others)) };
}

function tilesUsed({ piece, region }: Clipping): Set<Tile> {
  const cut = (rows: Rows): Rows =>
    region
      ? rows
          .slice(region.y, region.y + region.height)
          .map((row) => row.slice(region.x, region.x + region.width))
      : rows;
  return new Set(
    piece.rooms.flatMap(({ rows, ground = [] }) => [...cut(rows), ...cut(ground)]).join(''),
  );
}

/** The dungeon with the kinds that it lacks for a clipping, and the clipping's rooms in its characters. */
export function withKindsOf(target: Dungeon, clipping: Clipping) {
  const { piece } = clipping;
  const used = tilesUsed(clipping);
  const tiles = new Map<Tile, Tile>();
  let dungeon = target;
  for (const kind of piece.kinds ?? []) {
    if (kind.builtIn || !used.has(kind.char)) continue;
    const namesakes = (target.kinds ?? []).filter(
      ({ name, role, builtIn }) => !builtIn && name === kind.name && role === kind.role,
    );
    const namesake = namesakes.find(({ char }) => char === kind.char) ?? namesakes[0];
    if (!namesake) dungeon = addKind(dungeon, kind);
    tiles.set(kind.char, (namesake ?? dungeon.kinds!.at(-1)!).char);
  }
  const spell = (rows: Rows): Rows =>
    rows.map((row) =>
      Array.from(row, (tile) => (isBuiltIn(tile) ? tile : (tiles.get(tile) ?? FLOOR))).join(''),
    );
  const rooms = piece.rooms.map((room) =>
    fitToKinds(
      { ...room, rows: spell(room.rows), ...(room.ground && { ground: spell(room.ground) }) },
      kitOf(dungeon),
    ),
  );
  return { dungeon, rooms };
}

/** Appends a clipping's rooms, with their middle as near to `centre` as the other rooms allow. */
export function pasteRooms(target: Dungeon, clipping: Clipping, centre: Point): Dungeon {
  const { dungeon, rooms } = withKindsOf(target, clipping);
  const bounds = enclose(rooms.map(boundsOf));
  if (!bounds) return target;
  requireSpaceFor(dungeon, rooms.length);
  const middle = centreOf(bounds);
  const wish = { x: Math.round(centre.x - middle.x), y: Math.round(centre.y - middle.y) };
  const offset = nearestFreeOffset(rooms, dungeon.rooms, wish);

  const { links, keys } = clipping.piece;
  const idsFor = (items: readonly { readonly id: string }[], next: () => string) =>
    new Map(items.map(({ id }) => [id, next()]));
  const roomIds = idsFor(rooms, idMaker('r', dungeon.rooms));
  const keyIds = idsFor(keys, idMaker('k', dungeon.keys));
  const newLinkId = idMaker('l', dungeon.links);
  const moved = <T extends Spot>(spot: T): T => ({ ...spot, room: roomIds.get(spot.room)! });
  const copyOf = (link: Link): Link => ({
    ...link,
    id: newLinkId(),
    from: moved(link.from),
    to: moved(link.to),
    ...(link.key !== undefined && { key: keyIds.get(link.key)! }),
  });
  return {
    ...dungeon,
    rooms: [
      ...dungeon.rooms,
      ...rooms.map((room) => ({ ...shifted(room, offset), id: roomIds.get(room.id)! })),
    ],
    links: [...dungeon.links, ...links.map(copyOf)],
    keys: [...dungeon.keys, ...keys.map((key) => ({ ...moved(key), id: keyIds.get(key.id)! }))],
  };
}
