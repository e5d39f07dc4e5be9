import { create } from 'zustand';
import { DEFAULT_SETTINGS, textFile } from '../../formats/exporter.ts';
import type { Export, Exporter, ExportSettings } from '../../formats/exporter.ts';
import type { OutputFile, Picture, Rasteriser } from '../../formats/exporter.ts';
import { fileNameFor } from '../../formats/file-name.ts';
import { EXPORTERS } from '../../formats/write.ts';
import { zip } from '../../formats/zip.ts';
import { InputError } from '../../model/input-error.ts';
import { download } from '../library/download.ts';
import { notify } from '../notices.ts';
// oxlint-disable-next-line import/default -- the linter takes it for the module, not its text
import gameScript from '../../../examples/phaser/game.js?raw';
import gamePage from '../../../examples/phaser/index.html?raw';
import gamePackage from '../../../examples/phaser/package.json?raw';

interface ExportChoices extends ExportSettings {
  readonly exporter: Exporter;
  readonly withGame: boolean;
}

/** Kept from one export to the next. */
export const useExportChoices = create<ExportChoices>(() => ({
  ...DEFAULT_SETTINGS,
  site: location.origin + location.pathname,
  exporter: EXPORTERS[0],
  withGame: false,
}));

export const suitsPhaser = ({ id }: Exporter): boolean => id === 'tmj';

/** Revoke it when it has been drawn. */
export const addressOf = ({ svg }: Picture): string =>
  URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));

const rasterise: Rasteriser = async (picture) => {
  const { width, height } = picture;
  const image = Object.assign(new Image(), { src: addressOf(picture) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (png) return new Uint8Array(await png.arrayBuffer());
  throw new InputError(`this browser cannot draw ${width}x${height} pixels. Use fewer a tile`);
};

async function gameFiles(prepared: Export): Promise<OutputFile[]> {
  const map = await prepared.files('dungeon.tmj', rasterise);
  return [
    textFile('package.json', gamePackage),
    textFile('index.html', gamePage),
    textFile('game.js', gameScript),
    ...map.map((file) => ({ ...file, name: `public/${file.name}` })),
  ];
}

/** Several files go as one zip archive: browsers balk at a second download. Tells whether it went. */
export async function downloadExport(prepared: Export, title: string): Promise<boolean> {
  const { exporter, withGame, forPlayers } = useExportChoices.getState();
  const isForPlayers = forPlayers && exporter.settings.includes('forPlayers');
  const name = fileNameFor(title, `${isForPlayers ? ' (players)' : ''}${exporter.extensions[0]}`);
  try {
    const hasGame = withGame && suitsPhaser(exporter);
    const files = await (hasGame ? gameFiles(prepared) : prepared.files(name, rasterise));
    const file =
      files.length > 1 ? { name: fileNameFor(title, '.zip'), bytes: zip(files) } : files[0]!;
    download(new Blob([file.bytes.slice()]), file.name);
    const next = hasGame ? ' Unpack it, and there run “npm install” and “npm start”.' : '';
    notify(`Exported “${file.name}”.${next}`, { tone: 'success' });
    return true;
  } catch (error) {
    const cause = error instanceof InputError ? error.message : String(error);
    notify(`Could not export: ${cause}.`, { tone: 'error' });
    return false;
  }
}

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify('Copied.', { tone: 'success' });
  } catch {
    notify('The browser would not copy it. Select the text, and copy that.', { tone: 'warning' });
  }
}
