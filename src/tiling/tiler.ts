import {
  unflipped,
  type Artwork,
  type PaintedLayer,
  type TileId,
  type TileLayer,
} from '../model/artwork.ts';
import type { Point } from '../model/grid.ts';
import { groupBy } from '../model/lists.ts';
import { remembered } from '../model/remembered.ts';
import { NO_CELL, type Site } from './site.ts';
import type { Terrains } from './terrains.ts';

/** `x` and `y` are the cell that it belongs to, from which it may lie `dx` and `dy` pixels away. */
export interface PlacedTile extends Point {
  readonly tile: TileId;
  readonly dx: number;
  readonly dy: number;
  readonly alpha: number;
  /** The uid of the rule that placed it, or 0. */
  readonly rule: number;
}

/** Adds a tile to the cell in hand. Tile 0 adds nothing. */
export type Put = (tile: TileId, dx?: number, dy?: number, alpha?: number, rule?: number) => void;

/** Puts the tiles of the cell at an index of the site. False if the art has none that fit. */
export type TileCell = (at: number, x: number, y: number, put: Put) => boolean;

/** One layer's source of tiles, made once for an art and a kit. */
export interface Tiler {
  /** How many cells away a cell's terrain can change a tile. */
  readonly radius: number;
  /** The site reaches `radius` beyond the cells that will be asked for. */
  on(site: Site): TileCell;
  /** Brings tiles from the order of their cells into that of drawing. */
  sort?(tiles: PlacedTile[]): void;
}

export interface LayerSetting {
  readonly art: Artwork;
  readonly layer: TileLayer;
  readonly terrains: Terrains;
}

export const stacksOf = remembered(({ stacked = [] }: PaintedLayer) =>
  groupBy(stacked, ([cell]) => cell),
);

/** What the author painted in one layer of a site. */
export function paintedOn(site: Site, { art, layer }: LayerSetting) {
  const painted = site.level?.layers[layer.id] ?? {};
  const stacks = stacksOf(painted);
  const tileAt = (at: number): TileId => painted.cells?.[site.cells[at]!] ?? 0;
  const thingAt = (at: number) => art.thingTiles?.[unflipped(tileAt(at))];
  return {
    tileAt,
    isThing: (at: number): boolean => thingAt(at) !== undefined,
    /** Whether the cell itself still is what the author painted it as. */
    stands(at: number): boolean {
      if (site.cells[at] === NO_CELL || site.terrain[at] !== site.original[at]) return false;
      const thing = thingAt(at);
      return thing === undefined || thing.charCodeAt(0) === site.top[at];
    },
    keep(at: number, put: Put): true {
      put(tileAt(at));
      if (stacks.size > 0)
        for (const [, ...tile] of stacks.get(site.cells[at]!) ?? []) put(...tile);
      return true;
    },
  };
}

/** For decoration: the author's tiles stay until their own cell changes, and new cells get none. */
export const keepingTiler = (setting: LayerSetting): Tiler => ({
  radius: 0,
  on(site) {
    const painted = paintedOn(site, setting);
    return (at, _x, _y, put) => !painted.stands(at) || painted.keep(at, put);
  },
});

export const [N, E, S, W] = [1, 4, 16, 64];
const [NE, SE, SW, NW] = [2, 8, 32, 128];
export const EDGES = N | E | S | W;

/** The neighbours that pass a test, clockwise from N = 1. A corner counts only with both its edges. */
export function blobMask(at: number, width: number, isSame: (at: number) => boolean): number {
  let mask =
    (isSame(at - width) ? N : 0) |
    (isSame(at + 1) ? E : 0) |
    (isSame(at + width) ? S : 0) |
    (isSame(at - 1) ? W : 0);
  if (mask & N && mask & E && isSame(at - width + 1)) mask |= NE;
  if (mask & S && mask & E && isSame(at + width + 1)) mask |= SE;
  if (mask & S && mask & W && isSame(at + width - 1)) mask |= SW;
  if (mask & N && mask & W && isSame(at - width - 1)) mask |= NW;
  return mask;
}
