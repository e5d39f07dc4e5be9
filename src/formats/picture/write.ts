import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
import { asOneFile, leftOut, type Exporter, type ExportSettings } from '../exporter.ts';
import { tileMapOf, type TileMap } from '../tile-map/tile-map.ts';
import { PICTURED, pictureOf } from './map-picture.ts';

/** Browsers refuse larger canvases, or run out of memory. */
const MAX_PNG_SIDE = 8192;

const PIXELS_AN_INCH = 96;
const SETTINGS = ['forPlayers', 'hasGrid', 'hasNumbers', 'savesInk', 'tileSize'] as const;

/** The wanted pixels a tile, or the most whole ones that keep the picture within a side. */
export function fitTileSize({ width, height }: TileMap, wanted: number, maxSide: number) {
  const tileSize = Math.min(wanted, Math.floor(maxSide / Math.max(width, height)));
  if (tileSize < 1)
    throw new InputError(`The map is ${width}x${height} tiles, too long for ${maxSide} pixels.`);
  const note = `A tile gets ${tileSize} pixels, not ${wanted}, to keep within ${maxSide} a side.`;
  return { tileSize, notes: tileSize < wanted ? [note] : [] };
}

const notesOn = (dungeon: Dungeon, { forPlayers, savesInk }: ExportSettings): string[] => [
  ...tileMapOf(dungeon).notes,
  ...(forPlayers ? ['Enemies, traps and keys are hidden.'] : []),
  ...(forPlayers && dungeon.links.some(({ secret }) => secret)
    ? ['So are secret doors, and what lies only behind them.']
    : []),
  ...leftOut(
    dungeon,
    PICTURED.filter((feature) => !savesInk || feature !== 'your art'),
  ),
  'A picture cannot be opened as a dungeon again.',
];

export const pngExporter: Exporter = {
  id: 'png',
  label: 'PNG picture',
  purpose: 'Roll20, Owlbear Rodeo, handouts',
  extensions: ['.png'],
  settings: SETTINGS,
  prepare(dungeon, settings) {
    const map = tileMapOf(dungeon);
    const { tileSize, notes } = fitTileSize(map, settings.tileSize, MAX_PNG_SIDE);
    const picture = pictureOf(map, { ...settings, tileSize, inOwnArt: !settings.savesInk });
    const grid = `The picture is ${picture.width / tileSize} by ${picture.height / tileSize} squares of ${tileSize} pixels.`;
    return {
      preview: picture,
      notes: [grid, ...notes, ...notesOn(dungeon, settings)],
      files: async (name, rasterise) => [{ name, bytes: await rasterise(picture) }],
    };
  },
};

export const svgExporter: Exporter = {
  id: 'svg',
  label: 'SVG picture',
  purpose: 'Printing at any size',
  extensions: ['.svg'],
  settings: SETTINGS,
  prepare(dungeon, settings) {
    const preview = pictureOf(tileMapOf(dungeon), { ...settings, inOwnArt: !settings.savesInk });
    const millimetres = ((25.4 * settings.tileSize) / PIXELS_AN_INCH).toFixed(1);
    const scale = `Printed at full size, a square is ${millimetres} mm. For miniatures, ${PIXELS_AN_INCH} pixels make an inch.`;
    return {
      preview,
      notes: [scale, ...notesOn(dungeon, settings)],
      files: asOneFile(() => preview.svg),
    };
  },
};
