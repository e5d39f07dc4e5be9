import type { Art } from '../../model/art.ts';
import { SMALL_KEY_LOOK } from '../../model/door-art.ts';
import { doorMarks } from '../../model/door-marks.ts';
import type { Dungeon, Link, Spot } from '../../model/dungeon.ts';
import type { Point } from '../../model/grid.ts';
import { keyNumber } from '../../model/keys.ts';
import { coursesOf } from '../../model/link-course.ts';
import { EXIT_ART, keyLook, START_ART } from '../../model/marker-art.ts';
import { isPlain } from '../../model/partition/direct-links.ts';
import { withPixelPen } from './pixel-pen.ts';
import type { Surface } from './surface.ts';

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

/** The signs of the doors that are not plain, each `size` tiles large at most. */
export function drawDoorMarks(
  { context, palette }: Pick<Surface, 'context' | 'palette'>,
  dungeon: Dungeon,
  size: number,
  isWanted = (link: Link) => !isPlain(link),
): void {
  const marks = coursesOf(dungeon).flatMap((course) =>
    isWanted(course.link) ? doorMarks(dungeon, course, size) : [],
  );
  withPixelPen(context, (pen) => {
    for (const mark of marks)
      pen.stamp(
        mark.art,
        palette,
        mark.x + (1 - mark.size) / 2,
        mark.y + (1 - mark.size) / 2,
        mark.size,
      );
  });
}
