import type { Dungeon } from '../../model/dungeon.ts';
import { sizeOf, type Point, type Rows } from '../../model/grid.ts';
import { artOf, isMasonry, showsGround } from '../../model/kind-art.ts';
import { BUILT_IN_KIT } from '../../model/kit.ts';
import { DETAILS_ART } from '../../model/marker-art.ts';
import { layMasonry, type MasonryOptions } from '../../model/masonry.ts';
import type { Room } from '../../model/room.ts';
import { groundAround } from '../../model/things.ts';
import { DOOR, FLOOR, isBuiltIn, VOID, type Tile } from '../../model/tiles.ts';
import type { Marker } from './markers.ts';
import { ownArtOf } from './own-art.ts';
import type { Palette } from './palette.ts';
import { areaInView, withPixelPen } from './pixel-pen.ts';
import { clipBeside, isOpeningAt, markOpenings } from './touching-rooms.ts';

const SHADED_FROM = 12;
const FINE_FROM = 26;

/** The dungeon whose art draws some rows, and the room of it that they stand in for. */
export interface Place {
  readonly dungeon: Dungeon;
  readonly room?: Pick<Room, 'id' | 'origin'> | undefined;
  /** Where it lies, if it is drawn among the other rooms, which its ring must then not cover. */
  readonly at?: Point;
}

export interface RoomDrawing extends Pick<MasonryOptions, 'facing' | 'kit'> {
  readonly palette: Palette;
  readonly place?: Place | undefined;
  /** Leaves out the marks on cells that the art cannot draw. */
  readonly hidesUndrawn?: boolean | undefined;
  /** What the things stand on. */
  readonly ground?: Rows | undefined;
  /** Those with notes or values of their own get a mark. */
  readonly things?: readonly Point[] | undefined;
  readonly markers?: readonly Marker[] | undefined;
  /** Draws over the floor but under what stands on it. */
  readonly onFloor?: () => void;
}

function drawPlain(context: CanvasRenderingContext2D, rows: Rows, drawing: RoomDrawing): void {
  const { palette, facing, onFloor, ground, kit } = drawing;
  const area = areaInView(context, sizeOf(rows));
  withPixelPen(context, (pen) => {
    const detail = pen.scale >= FINE_FROM ? 'fine' : pen.scale >= SHADED_FROM ? 'shaded' : 'plain';
    layMasonry(rows, { area, detail, facing, kit }, (colour, x, y, width, height) =>
      pen.fill(palette[colour], x, y, width, height),
    );
  });
  const stampEach = (tileAt: (x: number, y: number) => Tile): void =>
    withPixelPen(context, (pen) => {
      for (let y = area.y; y < area.y + area.height; y++)
        for (let x = area.x; x < area.x + area.width; x++) {
          const kind = kit.kindOf(tileAt(x, y));
          if (!isMasonry(kind)) pen.stamp(artOf(kind), palette, x, y);
        }
    });
  const isOwnTerrain = (tile: Tile): boolean => !isBuiltIn(tile) && !kit.isThing(tile);
  // The designer's own terrain fills its tiles, so it goes under the marks on the floor.
  if (kit !== BUILT_IN_KIT) {
    stampEach((x, y) =>
      showsGround(kit.kindOf(rows[y]![x]!)) ? groundAround(rows, { x, y }, kit) : VOID,
    );
    stampEach((x, y) => {
      const tile = rows[y]![x]!;
      return kit.isThing(tile)
        ? (ground?.[y]?.[x] ?? FLOOR)
        : isOwnTerrain(tile) || tile === FLOOR
          ? tile
          : VOID;
    });
  }
  onFloor?.();
  stampEach((x, y) => {
    const tile = rows[y]![x]!;
    const isBare = tile === DOOR ? isOpeningAt(drawing, { x, y }) : tile === FLOOR;
    return isBare || isOwnTerrain(tile) ? VOID : tile;
  });
}

/**
 * Draws a room, one unit a tile, its first tile at the origin: scale and translate the context
 * first. The outer wall reaches `OUTER_WALL` beyond the tiles, or in the designer's art a whole tile.
 */
export function drawRoom(
  context: CanvasRenderingContext2D,
  rows: Rows,
  drawing: RoomDrawing,
): void {
  const { palette, place, markers = [], things = [] } = drawing;
  context.save();
  if (place) clipBeside(context, rows, place);
  (ownArtOf(place?.dungeon, palette)?.drawTiles ?? drawPlain)(context, rows, drawing);
  context.restore();
  markOpenings(context, rows, drawing);
  withPixelPen(context, (pen) => {
    for (const { art, x, y } of markers) pen.stamp(art, palette, x, y);
    if (pen.scale >= SHADED_FROM)
      for (const { x, y } of things) pen.stamp(DETAILS_ART, palette, x, y);
  });
}
