import type { SheetLayout, SheetSource } from '../model/artwork.ts';
import type { Size } from '../model/grid.ts';
import type { Site } from './site.ts';
import { VOID_TERRAIN } from './terrains.ts';
import { blobMask, EDGES, type LayerSetting, type Put, type Tiler } from './tiler.ts';

const NONE = -1;

// prettier-ignore
const BLOB_12X4 = [
  16, 20, 84, 80, 213, 92, 116, 87, 28, 125, 124, 112,
  17, 21, 85, 81, 29, 127, 253, 113, 31, 119, NONE, 245,
  1, 5, 69, 65, 23, 223, 247, 209, 95, 255, 221, 241,
  0, 4, 68, 64, 117, 71, 197, 93, 7, 199, 215, 193,
];
// prettier-ignore
const BLOB_7X7 = [
  0, 4, 92, 124, 116, 80, 0,
  16, 20, 87, 223, 241, 21, 64,
  29, 117, 85, 71, 221, 125, 112,
  31, 253, 113, 28, 127, 247, 209,
  23, 199, 213, 95, 255, 245, 81,
  5, 84, 93, 119, 215, 193, 17,
  0, 1, 7, 197, 69, 68, 65,
];
/** Here NW is 1, NE 2, SW 4 and SE 8. */
const DUAL_4X4 = [4, 10, 13, 12, 9, 14, 15, 7, 2, 3, 11, 5, 0, 8, 6, 1];

/** A cell of a site, and a way to put the tile at a column and row of the block. */
interface Cell {
  readonly at: number;
  readonly width: number;
  readonly isDrawn: (at: number) => boolean;
  /** The tile is moved by so many half cells. */
  readonly put: (column: number, row: number, across?: number, down?: number) => void;
}

interface Layout extends Size {
  readonly label: string;
  /** Its tiles are quarters of a cell. */
  readonly isQuartered?: true;
  /** Its tiles show both terrains, so every cell has one. */
  readonly drawsBoth?: true;
  readonly tile: (cell: Cell) => void;
}

const byMask =
  (masks: readonly number[], columns: number, places = 0xff): Layout['tile'] =>
  ({ at, width, isDrawn, put }) => {
    const index = masks.indexOf(blobMask(at, width, isDrawn) & places);
    put(index % columns, Math.floor(index / columns));
  };

/** Each cell holds the tile that is centred on its top left corner. */
function byCorner({ at, width, isDrawn, put }: Cell): void {
  const around = [at - width - 1, at - width, at - 1, at];
  const mask = around.reduce((bits, cell, bit) => bits | (Number(isDrawn(cell)) << bit), 0);
  const index = DUAL_4X4.indexOf(mask);
  put(index % 4, index >> 2, -1, -1);
}

const byQuarters =
  (hasInnerCorners: boolean): Layout['tile'] =>
  ({ at, width, isDrawn, put }) => {
    for (const j of [0, 1])
      for (const i of [0, 1]) {
        const [across, down] = [2 * i - 1, (2 * j - 1) * width];
        const [beside, above] = [isDrawn(at + across), isDrawn(at + down)];
        const isInnerCorner = hasInnerCorners && beside && above && !isDrawn(at + across + down);
        const row = (above ? 2 - j : 3 * j) + (hasInnerCorners ? 2 : 0);
        if (isInnerCorner) put(2 + i, j, i, j - 1);
        else put(beside ? 2 - i : 3 * i, row, i, j - 1);
      }
  };

/** Sizes are in cells. */
export const LAYOUTS: Readonly<Record<SheetLayout, Layout>> = {
  'blob-12x4': { label: 'Blob, 12 × 4', width: 12, height: 4, tile: byMask(BLOB_12X4, 12) },
  'blob-7x7': { label: 'Blob, 7 × 7', width: 7, height: 7, tile: byMask(BLOB_7X7, 7) },
  'edge-4x4': { label: 'Edges, 4 × 4', width: 4, height: 4, tile: byMask(BLOB_12X4, 12, EDGES) },
  'dual-4x4': { label: 'Dual grid, 4 × 4', width: 4, height: 4, drawsBoth: true, tile: byCorner },
  'rpg-maker-2x3': {
    label: 'RPG Maker, 2 × 3',
    width: 2,
    height: 3,
    isQuartered: true,
    tile: byQuarters(true),
  },
  'rpg-maker-2x2': {
    label: 'RPG Maker, 2 × 2',
    width: 2,
    height: 2,
    isQuartered: true,
    tile: byQuarters(false),
  },
  single: { label: 'One tile', width: 1, height: 1, tile: ({ put }) => put(0, 0) },
};

export function sheetTiler({ art, terrains }: LayerSetting, source: SheetSource): Tiler {
  const layout = LAYOUTS[source.layout];
  const { firstId, sheet } = art.tilesets[source.tileset]!;
  const scale = layout.isQuartered ? 2 : 1;
  const tileAt = (column: number, row: number) =>
    firstId + (source.y * scale + row) * (sheet?.columns ?? 0) + source.x * scale + column;
  const half = { x: art.cell.width >> 1, y: art.cell.height >> 1 };
  // Thin walls leave the floor in view, so a floor of one tile goes under them too.
  const coversAll = layout.drawsBoth || (source.layout === 'single' && source.draws === 'floor');

  const isDrawnIn =
    ({ terrain }: Site) =>
    (at: number): boolean =>
      source.draws === 'floor'
        ? terrains.isOpen(terrain[at]!)
        : !terrains.isOpen(terrain[at]!) && (layout.drawsBoth ?? terrain[at] !== VOID_TERRAIN);
  const placing =
    (put: Put): Cell['put'] =>
    (column, row, across = 0, down = 0) =>
      put(tileAt(column, row), across * half.x, down * half.y);
  return {
    radius: 1,
    on(site) {
      const isDrawn = isDrawnIn(site);
      return (at, _x, _y, put) => {
        if (coversAll || isDrawn(at))
          layout.tile({ at, width: site.width, isDrawn, put: placing(put) });
        return true;
      };
    },
  };
}
