import { findRoom, idMaker, markersIn, sameSpot, type Dungeon, type Spot } from './dungeon.ts';
import { removeSpareKeys, withoutKey } from './edit-room.ts';
import { findTiles, nearestTo, samePoint, sizeOf, tileAt } from './grid.ts';
import { InputError } from './input-error.ts';
import { kitOf } from './kit.ts';
import type { Room } from './room.ts';

export const isOpenSpot = (dungeon: Dungeon, spot: Spot): boolean =>
  kitOf(dungeon).isOpen(tileAt(findRoom(dungeon, spot.room)?.rows ?? [], spot));

function openSpot(dungeon: Dungeon, { room, x, y }: Spot, what: string): Spot {
  if (!isOpenSpot(dungeon, { room, x, y })) throw new InputError(`${what} needs an open tile.`);
  return { room, x, y };
}

/** The open tile nearest the middle of a room that `suits`: bare and without a marker if any is. */
export function placeForMarker(
  dungeon: Dungeon,
  room: Room,
  suits: (spot: Spot) => boolean = () => true,
): Spot | null {
  const { width, height } = sizeOf(room.rows);
  const middle = { x: (width - 1) / 2, y: (height - 1) / 2 };
  const markers = markersIn(dungeon, room.id);
  const { isOpen, isGround } = kitOf(dungeon);
  const open = findTiles(room.rows, isOpen)
    .map((point) => ({ room: room.id, ...point }))
    .filter(suits);
  const bare = open.filter(
    (spot) =>
      isGround(tileAt(room.rows, spot)) && !markers.some((marker) => samePoint(marker, spot)),
  );
  return nearestTo(middle, bare.length > 0 ? bare : open);
}

/** Sets the start or the exit; null clears it. */
export function setEnd(dungeon: Dungeon, end: 'start' | 'exit', spot: Spot | null): Dungeon {
  if (sameSpot(dungeon[end], spot)) return dungeon;
  return { ...dungeon, [end]: spot && openSpot(dungeon, spot, `The ${end}`) };
}

/** Makes a link need one of the dungeon's keys, or none. A key left with nothing to open goes. */
export function setLinkKey(dungeon: Dungeon, linkId: string, keyId: string | null): Dungeon {
  const old = dungeon.links.find(({ id }) => id === linkId);
  if (!old || (old.key ?? null) === keyId) return dungeon;
  if (keyId !== null && !dungeon.keys.some(({ id, small }) => id === keyId && !small))
    return dungeon;
  const changed = keyId === null ? withoutKey(old) : { ...old, key: keyId };
  const links = dungeon.links.map((link) => (link === old ? changed : link));
  return removeSpareKeys({ ...dungeon, links }, [old]);
}

/** Appends a new key, lying at `spot`, and makes the link need it. */
export function lockLink(dungeon: Dungeon, linkId: string, spot: Spot): Dungeon {
  if (!dungeon.links.some(({ id }) => id === linkId)) return dungeon;
  const key = { id: idMaker('k', dungeon.keys)(), ...openSpot(dungeon, spot, 'A key') };
  return setLinkKey({ ...dungeon, keys: [...dungeon.keys, key] }, linkId, key.id);
}

export function addSmallKey(dungeon: Dungeon, spot: Spot): Dungeon {
  const key = {
    id: idMaker('s', dungeon.keys)(),
    ...openSpot(dungeon, spot, 'A key'),
    small: true,
  };
  return { ...dungeon, keys: [...dungeon.keys, key] };
}

export function moveKey(dungeon: Dungeon, keyId: string, spot: Spot): Dungeon {
  const old = dungeon.keys.find(({ id }) => id === keyId);
  if (!old || sameSpot(old, spot)) return dungeon;
  const moved = { ...old, ...openSpot(dungeon, spot, 'A key') };
  return { ...dungeon, keys: dungeon.keys.map((key) => (key === old ? moved : key)) };
}
