import type { Art } from '../../model/art.ts';
import { SMALL_KEY_LOOK } from '../../model/door-art.ts';
import type { Dungeon, Spot } from '../../model/dungeon.ts';
import type { Point } from '../../model/grid.ts';
import { keyNumber } from '../../model/keys.ts';
import { EXIT_ART, keyLook, START_ART } from '../../model/marker-art.ts';

export interface Marker extends Point {
  readonly art: Art;
}

/** The colour of a key, its art, and that of its padlocks. */
export const lookOfKey = (dungeon: Dungeon, keyId: string) =>
  dungeon.keys.some(({ id, small }) => small && id === keyId)
    ? SMALL_KEY_LOOK
    : keyLook(keyNumber(dungeon, keyId));

/** The start, exit and keys, ready to draw: those of one room, or else all. */
export function markersOf(dungeon: Dungeon, roomId?: string): (Marker & Spot)[] {
  const { start, exit, keys } = dungeon;
  const isWanted = (spot: Spot | null): spot is Spot =>
    spot !== null && spot.room === (roomId ?? spot.room);
  return [
    ...(isWanted(start) ? [{ ...start, art: START_ART }] : []),
    ...(isWanted(exit) ? [{ ...exit, art: EXIT_ART }] : []),
    ...keys.filter(isWanted).map((key) => ({ ...key, art: lookOfKey(dungeon, key.id).key })),
  ];
}
