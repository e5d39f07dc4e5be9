import type { Artwork } from '../../model/artwork.ts';
import { findTiles, pointId, samePoint, shifted } from '../../model/grid.ts';
import type { Point } from '../../model/grid.ts';
import { append, groupBy } from '../../model/lists.ts';
import { grown, spanning, tileRect } from '../../model/rects.ts';
import type { Room } from '../../model/room.ts';
import { tilesIn } from '../../model/shapes.ts';
import { VOID } from '../../model/tiles.ts';
import { paintLevel, paintRoom, type Painting, type WithArt } from '../../tiling/paint.ts';
import type { PlacedTile } from '../../tiling/tiler.ts';
import type { TileMap } from '../tile-map/tile-map.ts';
import { atlasTilesOf } from './art-atlases.ts';
import type { Layer } from './tile-set.ts';

/** A painting, and the cell of the map at which its own (0, 0) lies. */
interface Patch extends Point {
  readonly painting: Painting;
}

/** The map in the author's art. */
export interface ArtLayers {
  /** From bottom to top. */
  readonly layers: readonly Layer[];
  /** The bits of `CELL` for a cell of the map. */
  flagsAt(cell: Point): number;
}

const cellsOf = (room: Room): Point[] =>
  findTiles(room.rows, (tile) => tile !== VOID).map((at) => shifted(at, room));

const withRing = (cells: readonly Point[]): Point[] =>
  cells.flatMap((cell) => tilesIn(grown(tileRect(cell), 1)));

/** The levels whose rooms all still lie as they did, for the scenery between and round them. */
function sceneryOf(dungeon: WithArt, rooms: readonly Room[]): Patch[] {
  return [...groupBy(rooms, ({ origin }) => origin!.level)].flatMap(([level, inLevel]) => {
    const corners = inLevel.map(({ x, y, origin }) => ({ x: x - origin!.x, y: y - origin!.y }));
    const isWhole = new Set(corners.map(pointId)).size === 1;
    return isWhole ? { ...corners[0]!, painting: paintLevel(dungeon, level) } : [];
  });
}

/** Rooms from the author's map keep their tiles. All else is tiled as one room that lies in no level. */
function patchesOf(map: TileMap, art: Artwork): Map<string, Patch> {
  const dungeon = { ...map.dungeon, art };
  const isFromMap = ({ origin }: Room): boolean =>
    art.levels.some(({ id }) => id === origin?.level);
  const rooms = dungeon.rooms.filter(isFromMap);
  const patches = new Map<string, Patch>();
  const claim = (cells: readonly Point[], patch: Patch): void => {
    for (const id of cells.map(pointId)) if (!patches.has(id)) patches.set(id, patch);
  };
  const painted = rooms.map((room) => ({
    cells: cellsOf(room),
    patch: { x: room.x, y: room.y, painting: paintRoom(dungeon, room) },
  }));
  for (const { cells, patch } of painted) claim(cells, patch);
  const others = findTiles(map.terrain, (tile, at) => tile !== VOID && !patches.has(pointId(at)));
  if (others.length > 0)
    claim(withRing(others), { x: 0, y: 0, painting: paintRoom(dungeon, { rows: map.terrain }) });
  for (const { cells, patch } of painted) claim(withRing(cells), patch);
  for (const patch of sceneryOf(dungeon, rooms))
    claim(tilesIn(shifted(patch.painting, patch)), patch);
  return patches;
}

/** A rule's stamp puts tiles whole cells away from its own. They must stack with the tiles there. */
function inCellShown(tile: PlacedTile, { cell }: Artwork): PlacedTile {
  const by = { x: Math.round(tile.dx / cell.width), y: Math.round(tile.dy / cell.height) };
  return {
    ...shifted(tile, by),
    dx: tile.dx - by.x * cell.width,
    dy: tile.dy - by.y * cell.height,
  };
}

/** The cells that a tile lies over, if it is moved by a part of one. */
const coveredBy = ({ x, y, dx, dy }: PlacedTile): string[] =>
  tilesIn(spanning({ x, y }, { x: x + Math.sign(dx), y: y + Math.sign(dy) })).map(pointId);

/**
 * A cell of Godot's holds one tile, so stacked tiles go into further layers. A tile also goes above
 * those of earlier rules that reach into its place, such as shadows.
 */
function unstacked(tiles: readonly PlacedTile[]): PlacedTile[][] {
  const layers: PlacedTile[][] = [];
  const lyingOver = new Map<string, { tile: PlacedTile; height: number }[]>();
  for (const tile of tiles) {
    const cells = coveredBy(tile);
    const below = cells
      .flatMap((cell) => lyingOver.get(cell) ?? [])
      .filter((other) => other.tile.rule !== tile.rule || samePoint(other.tile, tile));
    const height = Math.max(-1, ...below.map((other) => other.height)) + 1;
    for (const cell of cells) append(lyingOver, cell, { tile, height });
    (layers[height] ??= []).push(tile);
  }
  return layers;
}

export function artLayersOf(map: TileMap, art: Artwork): ArtLayers {
  const patches = patchesOf(map, art);
  const distinct = [...new Set(patches.values())];
  const placed = art.layers.map(({ offset: usual = { x: 0, y: 0 } }, index) =>
    distinct.flatMap((patch) => {
      const { tiles, offset } = patch.painting.layers[index]!;
      return tiles
        .map((tile) => ({
          ...shifted(tile, patch),
          dx: tile.dx + offset.x - usual.x,
          dy: tile.dy + offset.y - usual.y,
        }))
        .filter((tile) => patches.get(pointId(tile)) === patch)
        .map((tile) => inCellShown(tile, art));
    }),
  );
  const atlasTileOf = atlasTilesOf(art, placed.flat());
  return {
    layers: art.layers.flatMap(({ name, offset, opacity, hidden }, index) =>
      unstacked(placed[index]!.filter(atlasTileOf)).map((tiles) => ({
        name,
        offset,
        opacity,
        isHidden: hidden,
        cells: tiles.map((tile) => ({ x: tile.x, y: tile.y, tile: atlasTileOf(tile)! })),
      })),
    ),
    flagsAt(cell) {
      const patch = patches.get(pointId(cell));
      if (!patch) return 0;
      const { x, y, width, flags } = patch.painting;
      return flags[(cell.y - patch.y - y) * width + cell.x - patch.x - x] ?? 0;
    },
  };
}
