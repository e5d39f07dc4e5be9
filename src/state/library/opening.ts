import { writeDungeon } from '../../formats/native/write.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { notify } from '../notices.ts';
import { saveOpenWork } from './autosave.ts';
import { downloadOpenWork } from './download.ts';
import {
  beginSession,
  inTurn,
  isOnlyCopy,
  isSaved,
  openingOfEntry,
  openingOfNew,
  settledDungeon,
  useSession,
  type Opening,
} from './session.ts';
import { listEntries } from './storage/dungeons.ts';
import type { Entry, SoundEntry } from './storage/records.ts';

/** The readable dungeons, the latest first; none if storage is unavailable. */
export async function soundEntries(): Promise<SoundEntry[]> {
  const entries = await listEntries().catch((): Entry[] => []);
  return entries.filter((entry) => entry.state === 'sound');
}

function offerDownloadFirst(opening: Opening): void {
  const { name } = settledDungeon();
  const run = (): void => {
    downloadOpenWork();
    void inTurn(() => switchTo(opening));
  };
  notify(`“${name}” is not saved, and opening another dungeon would lose it.`, {
    tone: 'error',
    action: { label: 'Download it and go on', run },
  });
}

/** Opens another dungeon if the open work is safe, and tells whether. Call it only inside a turn. */
export async function switchTo(opening: Opening): Promise<boolean> {
  await saveOpenWork();
  if (opening.id === useSession.getState().id) return true;
  if (isOnlyCopy()) {
    offerDownloadFirst(opening);
    return false;
  }
  beginSession(opening);
  if (!isSaved()) await saveOpenWork();
  return true;
}

/** Adds a dungeon to the library and opens it. If the very same one is there, opens that. */
export const openAsNew = (dungeon: Dungeon): Promise<boolean> =>
  inTurn(async () => {
    await saveOpenWork();
    const file = writeDungeon(dungeon);
    const twin = (await soundEntries()).find(
      (entry) => entry.dungeon.name === dungeon.name && writeDungeon(entry.dungeon) === file,
    );
    return switchTo(twin ? openingOfEntry(twin) : openingOfNew(dungeon));
  });
