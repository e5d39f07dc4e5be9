import { checkDungeon } from '../../analysis/dungeon/check.ts';
import { findRoom, type Dungeon } from '../../model/dungeon.ts';
import { textFile } from '../exporter.ts';
import type { Export, ExportSettings, OutputFile, Rasteriser } from '../exporter.ts';
import { fileNameFor } from '../file-name.ts';
import { orRefusal, type Refusal } from '../refusals.ts';
import { partToExport } from '../room-alone.ts';
import { EXPORTERS } from '../write.ts';
import { zip } from '../zip.ts';

/** In characters. A page must parse a picture on its own thread, and stands still meanwhile. */
const LARGEST_PREVIEW = 1_500_000;

export interface ExportOrder {
  readonly whole: Dungeon;
  /** Null for the whole dungeon. */
  readonly roomId: string | null;
  /** The `id` of an exporter. */
  readonly format: string;
  readonly settings: ExportSettings;
}

export interface Outlook extends Pick<Export, 'notes'> {
  /** Null for a picture that is too large to show. */
  readonly preview: Export['preview'] | null;
  readonly problems: readonly string[];
}

/** A game's source files by name. It loads `dungeon.tmj` from its folder `public`. */
export type Game = Readonly<Record<string, string>>;

function prepare({ whole, roomId, format, settings }: ExportOrder) {
  const exporter = EXPORTERS.find(({ id }) => id === format)!;
  const part = partToExport(whole, findRoom(whole, roomId));
  return { exporter, part, prepared: exporter.prepare(part.dungeon, settings) };
}

function outlookOn(order: ExportOrder): Outlook {
  const { part, prepared } = prepare(order);
  const { preview } = prepared;
  const problems = part.dungeon === order.whole ? checkDungeon(order.whole).problems : [];
  return {
    preview: typeof preview !== 'string' && preview.svg.length > LARGEST_PREVIEW ? null : preview,
    notes: [...part.notes, ...prepared.notes],
    problems: problems.map(({ message }) => message),
  };
}

async function filesOfGame(game: Game, prepared: Export, rasterise: Rasteriser) {
  const map = await prepared.files('dungeon.tmj', rasterise);
  return [
    ...Object.entries(game).map(([name, text]) => textFile(name, text)),
    ...map.map((file) => ({ ...file, name: `public/${file.name}` })),
  ];
}

/** Several files go as one zip archive: browsers balk at a second download. */
async function fileFor(
  order: ExportOrder,
  game: Game | null,
  rasterise: Rasteriser,
): Promise<OutputFile> {
  const { exporter, part, prepared } = prepare(order);
  const named = (ending: string): string => fileNameFor(part.dungeon.name, ending);
  if (game)
    return {
      name: named(' (Phaser).zip'),
      bytes: zip(await filesOfGame(game, prepared, rasterise)),
    };
  const isForPlayers = order.settings.forPlayers && exporter.settings.includes('forPlayers');
  const name = named(`${isForPlayers ? ' (players)' : ''}${exporter.extensions[0]}`);
  const files = await prepared.files(name, rasterise);
  return files.length > 1 ? { name: named('.zip'), bytes: zip(files) } : files[0]!;
}

/** What the editor asks of its worker for exports. */
export const exporting = {
  outlookOn: (order: ExportOrder): Outlook | Refusal => orRefusal(() => outlookOn(order)),
  fileFor,
};

export type Exporting = typeof exporting;
