import { contains, type Point, type Rect } from '../../model/grid.ts';
import { FLOOR, VOID, WALL, type Tile } from '../../model/tiles.ts';
import type { DraftRoom } from '../round-trip/draft-room.ts';
import type { Place } from '../round-trip/rebuild.ts';

const TERRAINS: readonly Tile[] = [VOID, WALL, FLOOR];

/** The floor and walls of an edited export, and the room that each cell belongs to. */
export class Ground {
  readonly bounds: Rect;
  private readonly terrain: Uint8Array;
  /** The designer's own terrain, which for finding ways is floor or wall. */
  private readonly kinds = new Map<number, Tile>();
  private readonly owners = new Map<number, DraftRoom>();

  constructor(bounds: Rect) {
    this.bounds = bounds;
    this.terrain = new Uint8Array(bounds.width * bounds.height);
  }

  /** -1 outside the map. */
  cellAt(point: Point): number {
    const { x, y, width } = this.bounds;
    return contains(this.bounds, point) ? (point.y - y) * width + point.x - x : -1;
  }

  at(point: Point): Tile {
    return TERRAINS[this.terrain[this.cellAt(point)] ?? 0]!;
  }

  lay(point: Point, tile: Tile, kind?: Tile): void {
    const cell = this.cellAt(point);
    this.terrain[cell] = TERRAINS.indexOf(tile);
    if (kind === undefined) this.kinds.delete(cell);
    else this.kinds.set(cell, kind);
  }

  /** How many tiles of the designer's own terrain lie in no room. */
  countStrays(): number {
    return [...this.kinds.keys()].filter((cell) => !this.owners.has(cell)).length;
  }

  /** Undefined if no room has the cell. */
  placeAt({ x, y }: Point): Place | undefined {
    const room = this.owners.get(this.cellAt({ x, y }));
    return room && { room, x, y };
  }

  give(point: Point, room: DraftRoom): void {
    this.owners.set(this.cellAt(point), room);
    room.set(point, this.kinds.get(this.cellAt(point)) ?? this.at(point));
  }

  /** In reading order. */
  *floor(): Generator<Point> {
    const { x, y, width } = this.bounds;
    const code = TERRAINS.indexOf(FLOOR);
    for (let cell = -1; (cell = this.terrain.indexOf(code, cell + 1)) >= 0;)
      yield { x: x + (cell % width), y: y + Math.floor(cell / width) };
  }
}
