import type { ArtPicture, Artwork, SheetLayout, SheetSource } from '../../model/artwork.ts';
import type { Point, Size } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { validateArt } from '../../model/validate-art.ts';
import { quoted } from '../../model/wording.ts';
import { LAYOUTS } from '../../tiling/sheet.ts';

/** No sheet has more tiles, so the ids of two never meet. */
const IDS_A_SHEET = 2 ** 24;
const USUAL_TILE_SIZES = [16, 32, 48, 8, 24, 64];

/** The block of a sheet that draws one terrain. `x` and `y` are its first tile. */
export interface SheetPart extends Point {
  readonly picture: ArtPicture;
  readonly layout: SheetLayout;
  /** In pixels, round the sheet and between its tiles. */
  readonly margin: number;
  readonly spacing: number;
}

export interface SheetChoice {
  readonly tileSize: number;
  readonly wall?: SheetPart | undefined;
  readonly floor?: SheetPart | undefined;
}

/** How many whole tiles a sheet has. */
export function tilesAcross({ picture, margin, spacing }: SheetPart, tileSize: number): Size {
  const count = (pixels: number): number =>
    Math.max(0, Math.floor((pixels - margin + spacing) / (tileSize + spacing)));
  return { width: count(picture.width), height: count(picture.height) };
}

/** The layout and tile size that fill a picture exactly, where there are such. */
export function guessLayout({ width, height }: Size): { layout: SheetLayout; tileSize: number } {
  const exact = Object.entries(LAYOUTS).flatMap(([layout, block]) =>
    USUAL_TILE_SIZES.filter(
      (size) => block.width * size === width && block.height * size === height,
    ).map((tileSize) => ({ layout: layout as SheetLayout, tileSize })),
  );
  const tileSize = USUAL_TILE_SIZES.find((size) => width % size === 0 && height % size === 0);
  return exact[0] ?? { layout: 'single', tileSize: tileSize ?? Math.min(16, width, height) };
}

function checkPart(part: SheetPart, tileSize: number): void {
  const [block, sheet] = [LAYOUTS[part.layout], tilesAcross(part, tileSize)];
  if (part.x + block.width > sheet.width || part.y + block.height > sheet.height)
    throw new InputError(
      `${quoted(block.label)} does not fit: at ${tileSize} pixels a tile, ${quoted(part.picture.name)} has ${sheet.width} × ${sheet.height} tiles. Choose another layout or tile size`,
    );
  if (block.isQuartered && (tileSize % 2 === 1 || part.spacing > 0))
    throw new InputError('RPG Maker’s layouts need an even tile size, and no spacing');
}

/** The art of a dungeon that was begun in Undercroft. Throws an InputError if a block does not fit its sheet. */
export function artOfSheets({ tileSize, ...parts }: SheetChoice): Artwork {
  // A dual grid of walls draws the floor too.
  const order =
    parts.wall?.layout === 'dual-4x4' ? (['wall'] as const) : (['floor', 'wall'] as const);
  const used = order.flatMap((draws) => (parts[draws] ? [{ draws, ...parts[draws] }] : []));
  for (const part of used) checkPart(part, tileSize);
  const pictures = used
    .map(({ picture }) => picture)
    .filter(({ url }, at, all) => all.findIndex((other) => other.url === url) === at);
  const art: Artwork = {
    cell: { width: tileSize, height: tileSize },
    pictures,
    tilesets: used.map((part, at) => {
      const { picture, margin, spacing, layout } = part;
      const side = LAYOUTS[layout].isQuartered ? tileSize / 2 : tileSize;
      const sheet = {
        picture: pictures.findIndex(({ url }) => url === picture.url),
        tileWidth: side,
        tileHeight: side,
        columns: tilesAcross(part, side).width,
        margin,
        spacing,
      };
      return { name: picture.name, firstId: 1 + at * IDS_A_SHEET, sheet };
    }),
    layers: used.map(({ draws, layout, x, y }, tileset) => ({
      id: draws,
      name: draws === 'wall' ? 'Walls' : 'Floor',
      source: { type: 'sheet', layout, tileset, x, y, draws } satisfies SheetSource,
    })),
    levels: [],
  };
  validateArt(art);
  return art;
}

/** What was chosen to make this art; null if it came from a map. */
export function sheetChoiceOf({
  cell,
  pictures,
  tilesets,
  layers,
  levels,
}: Artwork): SheetChoice | null {
  if (levels.length > 0) return null;
  const parts = layers.flatMap(({ source }) => {
    const sheet = source.type === 'sheet' && tilesets[source.tileset]!.sheet;
    if (!sheet) return [];
    const [{ draws, layout, x, y }, { picture, margin, spacing }] = [source, sheet];
    return [[draws, { picture: pictures[picture]!, layout, x, y, margin, spacing }] as const];
  });
  return { tileSize: cell.width, ...Object.fromEntries(parts) };
}
