import type { Dungeon, Spot } from '../model/dungeon.ts';
import { roomLabel } from '../model/losses.ts';
import type { Room } from '../model/room.ts';
import { asOneFile, type Exporter } from './exporter.ts';
import { ldtkExporter } from './ldtk/write.ts';
import { miniDungeonsExporter } from './minidungeons-exporter.ts';
import { NATIVE_EXTENSION, writeDungeon } from './native/write.ts';
import { pngExporter, svgExporter } from './picture/write.ts';
import { shareLinkExporter } from './share-link.ts';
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

/** Every format that can be written, in the order of the export dialog. */
export const EXPORTERS: readonly [Exporter, ...Exporter[]] = [
  tmjExporter,
  tmxExporter,
  ldtkExporter,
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

/** One room as a dungeon of its own, with the markers that lie in it. Its doors lead nowhere. */
export function roomAlone({ start, exit, keys }: Dungeon, room: Room): Dungeon {
  const ifInside = (spot: Spot | null): Spot | null => (spot?.room === room.id ? spot : null);
  return {
    name: roomLabel(room),
    start: ifInside(start),
    exit: ifInside(exit),
    rooms: [room],
    links: [],
    keys: keys.filter(ifInside),
  };
}

export const notesOnRoomAlone = ({ rooms }: Dungeon): string[] =>
  rooms.length > 1 ? ['The other rooms are left out, so this room’s doors lead nowhere.'] : [];
