import { unflipped } from '../model/artwork.ts';
import type { Artwork, PaintedLevel, TileId, TileLayer } from '../model/artwork.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { shifted, sizeOf, type Point, type Rect, type Rows } from '../model/grid.ts';
import { InputError } from '../model/input-error.ts';
import { kitOf, type Kit } from '../model/kit.ts';
import { grown, intersects } from '../model/rects.ts';
import { remembered } from '../model/remembered.ts';
import type { Origin, Room } from '../model/room.ts';
import { VOID } from '../model/tiles.ts';
import { quoted } from '../model/wording.ts';
import { learntTiler } from './learnt.ts';
import { overhangOf } from './overhang.ts';
import { ruleTiler, valuesOn } from './rule-tiler.ts';
import { sheetTiler } from './sheet.ts';
import { boundsOfRows, forEachCell, indexIn, isByRoom, siteApart, siteInLevel } from './site.ts';
import type { PlacedRows, Site } from './site.ts';
import { terrainsOf } from './terrains.ts';
import { keepingTiler } from './tiler.ts';
import type { LayerSetting, PlacedTile, Put, Tiler } from './tiler.ts';
import { wangTiler } from './wang.ts';

/** What the tilers need of a dungeon. */
export interface WithArt extends Pick<Dungeon, 'kinds' | 'rooms'> {
  readonly art: Artwork;
}

/** A room, or a suggestion for one: `{ ...room, rows }`. */
export interface RoomToPaint {
  /** The dungeon's room that these rows stand in for. */
  readonly id?: string | undefined;
  readonly rows: Rows;
  readonly ground?: Rows | undefined;
  readonly origin?: Origin | undefined;
  /** The side on which a door opens, where the caller knows. */
  readonly facing?: ((door: Point) => Point | undefined) | undefined;
}

export interface LayerPainting {
  readonly layer: TileLayer;
  /** In pixels. */
  readonly offset: Point;
  /** In the order of drawing. */
  readonly tiles: readonly PlacedTile[];
}

/** The bits of `Painting.flags`. */
export const CELL = {
  /** It is the room's, or of the ring round it. */
  shown: 1,
  /** The art has no tile that fits here, and shows the nearest. */
  undrawn: 2,
  /** Its terrain is a kind that the art lacks, and has been tiled as floor. */
  foreign: 4,
  /** The thing on it is among its tiles. */
  thing: 8,
  /** Its terrain can be walked on. */
  open: 16,
} as const;

/** The tiles of an area. Tiles of the cells round it that may reach into it are included. */
export interface Painting extends Rect {
  /** From bottom to top. */
  readonly layers: readonly LayerPainting[];
  /** For each cell of the area, row by row. */
  readonly flags: Uint8Array;
}

function tilerOf(setting: LayerSetting): Tiler {
  const { source } = setting.layer;
  switch (source.type) {
    case 'none':
      return keepingTiler(setting);
    case 'learnt':
      return learntTiler(setting);
    case 'wang':
      return wangTiler(setting, source);
    case 'rules':
      return ruleTiler(setting, source);
    case 'sheet':
      return sheetTiler(setting, source);
  }
}

/** For each layer, the tile of each thing that was first painted there, by its character code. */
function thingTilesByLayer({ layers, levels, thingTiles }: Artwork): Map<number, TileId>[] {
  const seen = new Set<string>();
  return layers.map(({ id }) => {
    const tiles = new Map<number, TileId>();
    for (const level of thingTiles ? levels : [])
      for (const tile of new Set(level.layers[id]?.cells)) {
        const thing = thingTiles![unflipped(tile)];
        if (thing === undefined || seen.has(thing)) continue;
        seen.add(thing);
        tiles.set(thing.charCodeAt(0), unflipped(tile));
      }
    return tiles;
  });
}

function makePainter(art: Artwork, kit: Kit) {
  const terrains = terrainsOf(art, kit);
  const tilers = art.layers.map((layer) => tilerOf({ art, layer, terrains }));
  const radius = Math.max(1, ...tilers.map((tiler) => tiler.radius));
  const things = thingTilesByLayer(art);
  return { art, kit, terrains, tilers, things, radius, overhang: overhangOf(art) };
}

type Painter = ReturnType<typeof makePainter>;

const painters = remembered((art: Artwork) => remembered((kit: Kit) => makePainter(art, kit)));
const painterOf = (dungeon: WithArt): Painter => painters(dungeon.art)(kitOf(dungeon));

/** How many cells away the change of one cell can show. */
export function reachOf(dungeon: WithArt): number {
  const { radius, overhang } = painterOf(dungeon);
  return radius + overhang;
}

/** Tiles the cells of a site that lie `radius` within it. Their places are given from `zero`. */
function tileSite({ art, tilers, things, radius }: Painter, site: Site, zero: Point) {
  const flags = new Uint8Array(site.terrain.length);
  const layers = art.layers.map((layer, index): LayerPainting => {
    const tileCell = tilers[index]!.on(site);
    const tiles: PlacedTile[] = [];
    const cell = { at: 0, x: 0, y: 0 };
    const put: Put = (tile, dx = 0, dy = 0, alpha = 1, rule = 0) => {
      if (tile === 0) return;
      tiles.push({ x: cell.x - zero.x, y: cell.y - zero.y, tile, dx, dy, alpha, rule });
      if (!layer.hidden && art.thingTiles?.[unflipped(tile)]?.charCodeAt(0) === site.top[cell.at])
        flags[cell.at]! |= CELL.thing;
    };
    forEachCell(site, grown(site, -radius), (at, x, y) => {
      if (site.outside[at]) return;
      cell.at = at;
      cell.x = x;
      cell.y = y;
      const thing = things[index]!.get(site.top[at]!);
      if (thing && site.level?.rows[y]?.charCodeAt(x) !== site.top[at]) put(thing);
      else if (!tileCell(at, x, y, put) && !layer.hidden) flags[at]! |= CELL.undrawn;
    });
    tilers[index]!.sort?.(tiles);
    const offset = site.level?.layers[layer.id]?.offset ?? layer.offset ?? { x: 0, y: 0 };
    return { layer, offset, tiles };
  });
  return { layers, flags };
}

const levelOf = ({ art }: WithArt, id: string | undefined): PaintedLevel | undefined =>
  art.levels.find((level) => level.id === id);

const asPlaced = ({ rows, ground, origin }: RoomToPaint): PlacedRows => ({
  rows,
  ground,
  x: origin?.x ?? 0,
  y: origin?.y ?? 0,
});

/** The other rooms whose cells can change the tiles of this one. */
export function neighboursOf(dungeon: WithArt, room: RoomToPaint): Room[] {
  if (!room.origin) return [];
  const around = grown(boundsOfRows(asPlaced(room)), 1 + reachOf(dungeon));
  return dungeon.rooms.filter(
    (other) =>
      other.id !== room.id &&
      other.origin?.level === room.origin?.level &&
      intersects(boundsOfRows(asPlaced(other)), around),
  );
}

/**
 * The tiles of a room and of a ring of one cell round it, or of a part of that, in the room's own
 * coordinates. A room with an origin is ringed by its level, and any other by wall.
 */
export function paintRoom(
  dungeon: WithArt,
  room: RoomToPaint,
  area: Rect = grown({ x: 0, y: 0, ...sizeOf(room.rows) }, 1),
): Painting {
  const painter = painterOf(dungeon);
  const { terrains, kit } = painter;
  const level = levelOf(dungeon, room.origin?.level);
  const placed = asPlaced(level ? room : { ...room, origin: undefined });
  const wanted = shifted(area, placed);
  const seen = grown(wanted, reachOf(dungeon));
  const site = level
    ? siteInLevel(seen, level, [...neighboursOf(dungeon, room).map(asPlaced), placed], terrains)
    : siteApart(seen, placed, painter, room.facing);
  const tiled = tileSite(painter, site, placed);

  const flags = new Uint8Array(area.width * area.height);
  forEachCell(site, wanted, (at, x, y) => {
    if (site.outside[at] || !isByRoom(placed, x, y)) return;
    let bits = CELL.shown | tiled.flags[at]! | (terrains.isOpen(site.terrain[at]!) ? CELL.open : 0);
    const [column, row] = [x - placed.x, y - placed.y];
    if ((room.rows[row]?.[column] ?? VOID) === VOID) bits &= ~CELL.undrawn;
    else {
      const kind = terrains.kindAt(room.rows, room.ground, column, row);
      if (!terrains.draws(kind)) {
        // The author knows what stood there already, and a hazard is an object in most games.
        const needsNoTile =
          kit.kindOf(kind).picture || kit.roleOf(kind) === 'hazard' || level?.rows[y]?.[x] === kind;
        bits |= CELL.foreign | (needsNoTile ? 0 : CELL.undrawn);
      }
    }
    flags[indexIn(wanted, x, y)] = bits;
  });
  return { ...area, layers: tiled.layers, flags };
}

/** The cells of a painting that have a flag. */
export function cellsFlagged(painting: Painting, flag: number): Point[] {
  const cells: Point[] = [];
  forEachCell(painting, painting, (at, x, y) => {
    if (painting.flags[at]! & flag) cells.push({ x, y });
  });
  return cells;
}

/** The cells of a room, or of a suggestion for it, that the art has no fitting tile for. */
export const undrawnCells = (dungeon: WithArt, room: RoomToPaint): Point[] =>
  cellsFlagged(paintRoom(dungeon, room), CELL.undrawn);

export interface LevelPainting extends Painting {
  /** LDtk's IntGrids as they now are, by id. */
  readonly grids: Readonly<Record<string, number[]>>;
}

/**
 * A whole level of the author's map, with every room that lies in it laid over it: what their file
 * should now hold. Cells that a room has grown beyond the level's edge are not part of it.
 */
export function paintLevel(dungeon: WithArt, levelId: string): LevelPainting {
  const level = levelOf(dungeon, levelId);
  if (!level) throw new InputError(`the art has no level ${quoted(levelId)}`);
  const painter = painterOf(dungeon);
  const area = { x: 0, y: 0, ...sizeOf(level.rows) };
  const rooms = dungeon.rooms.filter(({ origin }) => origin?.level === levelId).map(asPlaced);
  const site = siteInLevel(grown(area, painter.radius), level, rooms, painter.terrains);
  const { layers, flags } = tileSite(painter, site, area);
  const inLevel = (values: ArrayLike<number>): number[] => {
    const inner: number[] = [];
    forEachCell(site, area, (at) => inner.push(values[at]!));
    return inner;
  };
  const grids = Object.keys(level.grids ?? {}).map(
    (id) => [id, inLevel(valuesOn(site, id, dungeon.art, painter.terrains))] as const,
  );
  return {
    ...area,
    layers,
    flags: Uint8Array.from(inLevel(flags), (bits) => bits | CELL.shown),
    grids: Object.fromEntries(grids),
  };
}

/** A layer as Tiled holds it: the topmost tile of each cell of the painting, row by row. */
export function cellsOfLayer(painting: Painting, { tiles }: LayerPainting): Uint32Array {
  const cells = new Uint32Array(painting.width * painting.height);
  for (const { x, y, tile } of tiles) {
    const [column, row] = [x - painting.x, y - painting.y];
    if (column >= 0 && column < painting.width && row >= 0 && row < painting.height)
      cells[row * painting.width + column] = tile;
  }
  return cells;
}
