import { buildRows, samePoint, sizeOf, tileAt, type Point, type Rows } from '../model/grid.ts';
import { isLocked, type RoomTiles } from '../model/room.ts';
import { FLOOR, type Tile } from '../model/tiles.ts';

/** What a search for versions of a room has to leave alone, besides locked tiles. */
interface Fixing<Target> {
  /** Whether tiles of this kind are the designer's alone to place. */
  readonly isFixture: (tile: Tile) => boolean;
  readonly markersOf: (target: Target) => readonly Point[];
}

export function fixedTiles<Target extends RoomTiles>({ isFixture, markersOf }: Fixing<Target>) {
  const isFixed = (target: Target, point: Point): boolean =>
    isLocked(target, point) ||
    isFixture(tileAt(target.rows, point)) ||
    markersOf(target).some((marker) => samePoint(marker, point));

  /** Makes a suggestion, however old, agree with the target's size, outline, doors, markers and locks. */
  const conform = (rows: Rows, target: Target): Rows =>
    buildRows(sizeOf(target.rows), (point) => {
      if (isFixed(target, point)) return tileAt(target.rows, point);
      return isFixture(tileAt(rows, point)) ? FLOOR : tileAt(rows, point);
    });

  return { isFixed, conform };
}
