import { fileNameFor } from '../../formats/file-name.ts';
import { NATIVE_EXTENSION, writeDungeon } from '../../formats/native/write.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { settledDungeon, useSession } from './session.ts';
import { nameOf, rawText, type Entry } from './storage/records.ts';

/** The browser may ask where to save before it reads the content. */
const URL_LIFETIME_MS = 60_000;

export function download(content: Blob, fileName: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
}

function downloadDungeon(dungeon: Dungeon): void {
  const content = new Blob([writeDungeon(dungeon)], { type: 'application/json' });
  download(content, fileNameFor(dungeon.name, NATIVE_EXTENSION));
}

export function downloadOpenWork(): void {
  const dungeon = settledDungeon();
  downloadDungeon(dungeon);
  useSession.setState({ onFile: dungeon });
}

/** An unreadable entry is handed over as it is stored. */
export function downloadEntry(entry: Entry): void {
  if (entry.state !== 'sound') {
    const content = new Blob([rawText(entry)], { type: 'text/plain' });
    download(content, fileNameFor(nameOf(entry), '.raw.txt'));
  } else if (entry.id === useSession.getState().id) downloadOpenWork();
  else downloadDungeon(entry.dungeon);
}
