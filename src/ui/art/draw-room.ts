import type { ArtPalette } from '../../model/art.ts';
import { sizeOf, type Rows } from '../../model/grid.ts';
import { artOf } from '../../model/kind-art.ts';
import { BUILT_IN_KIT } from '../../model/kit.ts';
import { layMasonry, type MasonryOptions } from '../../model/masonry.ts';
import { FLOOR, VOID, WALL, type Tile } from '../../model/tiles.ts';
import type { Marker } from './markers.ts';
import { areaInView, withPixelPen } from './pixel-pen.ts';

const SHADED_FROM = 12;
const FINE_FROM = 26;

interface RoomDrawing extends Pick<MasonryOptions, 'facing' | 'kit'> {
  readonly palette: ArtPalette;
  /** What the things stand on. */
  readonly ground?: Rows | undefined;
  readonly markers?: readonly Marker[] | undefined;
  /** Draws over the floor but under what stands on it. */
  readonly onFloor?: () => void;
}

/**
 * Draws a room, one unit a tile, its first tile at the origin: scale and translate the context
 * first. The outer wall reaches `OUTER_WALL` beyond the tiles.
 */
export function drawRoom(
  context: CanvasRenderingContext2D,
  rows: Rows,
  drawing: RoomDrawing,
): void {
  const { palette, markers = [], facing, onFloor, ground, kit = BUILT_IN_KIT } = drawing;
  const area = areaInView(context, sizeOf(rows));
  withPixelPen(context, (pen) => {
    const detail = pen.scale >= FINE_FROM ? 'fine' : pen.scale >= SHADED_FROM ? 'shaded' : 'plain';
    layMasonry(rows, { area, detail, facing, kit }, (colour, x, y, width, height) =>
      pen.fill(palette[colour], x, y, width, height),
    );
  });
  onFloor?.();
  withPixelPen(context, (pen) => {
    for (let y = area.y; y < area.y + area.height; y++) {
      for (let x = area.x; x < area.x + area.width; x++) {
        const tile = (rows[y]?.[x] ?? VOID) as Tile;
        if (tile === FLOOR || tile === WALL || tile === VOID) continue;
        const below = kit.isThing(tile) ? (ground?.[y]?.[x] ?? FLOOR) : FLOOR;
        if (below !== FLOOR) pen.stamp(artOf(kit.kindOf(below)), palette, x, y);
        pen.stamp(artOf(kit.kindOf(tile)), palette, x, y);
      }
    }
    for (const { art, x, y } of markers) pen.stamp(art, palette, x, y);
  });
}
