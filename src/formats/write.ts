import { withArt } from '../model/artwork.ts';
import { asOneFile, type Exporter } from './exporter.ts';
import { godotExporter } from './godot/write.ts';
import { ldtkExporter } from './ldtk/write.ts';
import { miniDungeonsExporter } from './minidungeons.ts';
import { NATIVE_EXTENSION, writeDungeon } from './native/write.ts';
import { pngExporter, svgExporter } from './picture/write.ts';
import { shareLinkExporter } from './share-link.ts';
import { sheetExporter } from './sheet/write.ts';
import { textExporter } from './text/write.ts';
import { tmjExporter, tmxExporter } from './tiled/write.ts';
import { uvttExporter } from './uvtt/write.ts';

const nativeExporter: Exporter = {
  id: 'undercroft',
  label: 'Undercroft file',
  purpose: 'Everything, to open here again',
  extensions: [NATIVE_EXTENSION, '.json'],
  settings: [],
  prepare(dungeon) {
    const text = writeDungeon(dungeon);
    return { preview: text, notes: [], files: asOneFile(() => text) };
  },
};

/** For the formats that bring a tileset of ours. */
const inOurTiles = (exporter: Exporter): Exporter => ({
  ...exporter,
  prepare(dungeon, settings) {
    if (!dungeon.art) return exporter.prepare(dungeon, settings);
    const prepared = exporter.prepare(withArt(dungeon, undefined), settings);
    const notes = [...prepared.notes, 'Left out: your art. This export uses Undercroft’s tiles.'];
    return Object.assign(prepared, { notes });
  },
});

/** Every format that can be written, in the order of the export dialog. */
export const EXPORTERS: readonly [Exporter, ...Exporter[]] = [
  inOurTiles(tmjExporter),
  inOurTiles(tmxExporter),
  inOurTiles(ldtkExporter),
  godotExporter,
  sheetExporter,
  uvttExporter,
  pngExporter,
  svgExporter,
  textExporter,
  miniDungeonsExporter,
  shareLinkExporter,
  nativeExporter,
];

/** By the longest extension that fits: "a.md2.txt" is no plain text. */
export function exporterFor(fileName: string): Exporter | undefined {
  const fitOf = ({ extensions }: Exporter): number =>
    Math.max(...extensions.map((end) => (fileName.toLowerCase().endsWith(end) ? end.length : 0)));
  return EXPORTERS.filter(fitOf).sort((a, b) => fitOf(b) - fitOf(a))[0];
}

/** ".tmj .tmx …", for a message. */
export const KNOWN_EXTENSIONS = EXPORTERS.map(({ extensions }) => extensions[0]).join(' ');
