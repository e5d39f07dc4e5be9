import type { Meaning } from '../../model/edit-meaning.ts';
import { withEnemies, type Enemy } from '../../model/enemies.ts';
import {
  buildRows,
  contains,
  samePoint,
  shifted,
  sizeOf,
  type Point,
  type Rect,
} from '../../model/grid.ts';
import type { Kit } from '../../model/kit.ts';
import { enclose, tileRect } from '../../model/rects.ts';
import { isLocked, LOCK_MARK, MAX_ROOM_SIDE, MIN_ROOM_SIDE, type Room } from '../../model/room.ts';
import { detailsAt, withDetails, withGround, type ThingDetails } from '../../model/things.ts';
import { FLOOR, VOID, type Tile } from '../../model/tiles.ts';
import { InputError } from '../../model/input-error.ts';
import { quoted } from '../../model/wording.ts';

/** A room as it was exported, and where its first tile was put. */
export interface Past {
  readonly room: Room;
  readonly place: Point;
}

export const fitsARoom = ({ width, height }: Rect): boolean =>
  Math.max(width, height) <= MAX_ROOM_SIDE;

/** A room being read back from another tool. All its points are in that tool's cells. */
export class DraftRoom {
  readonly id: string;
  readonly name: string;
  readonly enemies: Enemy[] = [];
  /** By `pointId`. */
  readonly details = new Map<string, ThingDetails>();
  meaning: Meaning = {};
  bounds: Rect;
  private readonly past: Past | undefined;
  /** Where the exported room's first tile is now. */
  private readonly origin: Point;
  private readonly anchor: Point;
  private readonly tiles = new Map<number, Tile>();
  private readonly grounds = new Map<number, Tile>();

  constructor(id: string, name: string, frame: Rect, past?: Past) {
    [this.id, this.name, this.past, this.anchor, this.bounds] = [id, name, past, frame, frame];
    this.cover(frame);
    const was = sizeOf(past?.room.rows ?? []);
    // A frame of the same size may have been moved; one of another size has been stretched.
    const isWhole = was.width === frame.width && was.height === frame.height;
    this.origin = past && !isWhole ? past.place : frame;
  }

  at(point: Point): Tile {
    return this.tiles.get(this.keyOf(point)) ?? VOID;
  }

  set(point: Point, tile: Tile): void {
    if (!contains(this.bounds, point)) this.cover(tileRect(point));
    this.tiles.set(this.keyOf(point), tile);
  }

  /** Sets a thing on the ground that is there. */
  put(point: Point, tile: Tile): void {
    this.grounds.set(this.keyOf(point), this.at(point));
    this.set(point, tile);
  }

  /** Those that were exported here, if the tile is of the same kind. */
  detailsBefore(point: Point): ThingDetails | undefined {
    const isSame = this.past && this.before(point) === this.at(point);
    return isSame
      ? detailsAt(this.past.room, { x: point.x - this.origin.x, y: point.y - this.origin.y })
      : undefined;
  }

  /** The tile that was exported here; undefined outside the exported room. */
  before({ x, y }: Point): string | undefined {
    return this.past?.room.rows[y - this.origin.y]?.[x - this.origin.x];
  }

  /** Where a tile of the exported room is now. */
  placeOf({ x, y }: Point): Point {
    return shifted({ x, y }, this.origin);
  }

  inRoom({ x, y }: Point): Point {
    return { x: x - this.bounds.x, y: y - this.bounds.y };
  }

  /** `shift` leads from the tool's cells to the dungeon, for a room that is new. */
  finish(shift: Point, kit: Kit): Room {
    const { id, name, bounds, past } = this;
    const size = {
      width: Math.max(MIN_ROOM_SIDE, bounds.width),
      height: Math.max(MIN_ROOM_SIDE, bounds.height),
    };
    const {
      locked: _a,
      notes: _b,
      purpose: _c,
      kept: _d,
      ...kept
    }: Partial<Room> = past?.room ?? {};
    const { x, y } = shifted(bounds, past ? shiftOf(past) : shift);
    const rows = buildRows(size, (point) => this.at(shifted(point, bounds)));
    const toPast = { x: bounds.x - this.origin.x, y: bounds.y - this.origin.y };
    const locked = buildRows(size, (point) =>
      past && isLocked(past.room, shifted(point, toPast)) ? LOCK_MARK : '.',
    );
    const hasLocks = locked.some((row) => row.includes(LOCK_MARK));
    const room: Room = {
      ...kept,
      ...this.meaning,
      id,
      name,
      x,
      y,
      rows,
      ...(hasLocks && { locked }),
    };
    const inOrderOf = <T extends Point>(
      exported: readonly Point[] = [],
      items: Iterable<T>,
    ): T[] => {
      const rankOf = (item: T): number =>
        exported.findIndex((old) => samePoint(old, shifted(item, toPast)));
      return Array.from(items, (item) => ({ ...item, ...this.inRoom(item) })).sort(
        (a, b) => rankOf(a) - rankOf(b),
      );
    };
    const groundAt = (point: Point): Tile =>
      this.grounds.get(this.keyOf(shifted(point, bounds))) ?? FLOOR;
    return withDetails(
      withEnemies(withGround(room, groundAt, kit), inOrderOf(past?.room.enemies, this.enemies)),
      inOrderOf(past?.room.things, this.details.values()),
    );
  }

  private cover(rect: Rect): void {
    this.bounds = enclose([this.bounds, rect])!;
    const { width, height } = this.bounds;
    if (!fitsARoom(this.bounds))
      throw new InputError(
        `room ${quoted(this.name)} is now ${width}x${height} tiles, but the limit is ${MAX_ROOM_SIDE} a side`,
      );
  }

  private keyOf({ x, y }: Point): number {
    return (y - this.anchor.y) * 2 ** 20 + x - this.anchor.x;
  }
}

export const shiftOf = ({ room, place }: Past): Point => ({
  x: room.x - place.x,
  y: room.y - place.y,
});
