import type { Artwork, RuleSource, TileLayer, Tileset } from '../model/artwork.ts';
import type { Point } from '../model/grid.ts';

/** In cells. Whatever reaches further from its cell is cut off at a room's edge. */
const LARGEST_OVERHANG = 8;

const largest = (numbers: readonly number[]): number =>
  numbers.reduce((most, each) => Math.max(most, each), 0);
const lengthOf = (point?: Point): number =>
  point ? Math.max(Math.abs(point.x), Math.abs(point.y)) : 0;

function ofTileset({ sheet, sprites = [], offset }: Tileset, { cell }: Artwork): number {
  const sizes = sheet ? [{ width: sheet.tileWidth, height: sheet.tileHeight }] : sprites;
  const excess = sizes.map(({ width, height }) =>
    Math.max(width - cell.width, height - cell.height),
  );
  return largest(excess) + lengthOf(offset);
}

function ofRules({ rules, tileset }: RuleSource, art: Artwork): number {
  const columns = art.tilesets[tileset]!.sheet?.columns ?? 1;
  const spanOf = (places: number[]): number => Math.max(...places) - Math.min(...places);
  const stampOf = (ids: readonly number[]): number =>
    Math.max(
      spanOf(ids.map((id) => id % columns)),
      spanOf(ids.map((id) => Math.floor(id / columns))),
    );
  return largest(
    rules.map(
      ({ isStamp, tiles, offset, jitterMin, jitterMax }) =>
        (isStamp ? largest(tiles.map(stampOf)) * art.cell.width : 0) +
        lengthOf(offset) +
        Math.max(lengthOf(jitterMin), lengthOf(jitterMax)),
    ),
  );
}

function ofLayer({ id, source, offset }: TileLayer, art: Artwork): number {
  const painted = art.levels.flatMap((level) => level.layers[id] ?? []);
  const stacked = painted.flatMap((layer) => layer.stacked ?? []);
  const moved = largest([
    ...stacked.map(([, , x, y]) => lengthOf({ x, y })),
    source.type === 'rules' ? ofRules(source, art) : 0,
    source.type === 'sheet' && source.layout === 'dual-4x4' ? art.cell.width / 2 : 0,
  ]);
  return moved + largest([offset, ...painted.map((layer) => layer.offset)].map(lengthOf));
}

/** How many cells beyond its own a tile of this art can cover. */
export function overhangOf(art: Artwork): number {
  const pixels =
    largest(art.tilesets.map((tileset) => ofTileset(tileset, art))) +
    largest(art.layers.map((layer) => ofLayer(layer, art)));
  return Math.min(LARGEST_OVERHANG, Math.ceil(pixels / Math.min(art.cell.width, art.cell.height)));
}
