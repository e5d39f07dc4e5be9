import { decodeText } from '../../formats/decode.ts';
import { fileNameFor } from '../../formats/file-name.ts';
import { MAX_FILE_BYTES, TOO_LARGE } from '../../formats/limits.ts';
import { KIT_EXTENSION, readKit, writeKit } from '../../formats/native/kit-file.ts';
import { isTiedToMap, mergeKit } from '../../model/edit-kinds.ts';
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/wording.ts';
import { currentDungeon } from '../document.ts';
import { download } from '../library/download.ts';
import { notify } from '../notices.ts';
import { attempt } from '../tools/explain.ts';

export function saveKit(): void {
  const dungeon = currentDungeon();
  download(
    new Blob([writeKit(dungeon)], { type: 'application/json' }),
    fileNameFor(dungeon.name, KIT_EXTENSION),
  );
}

export async function loadKit(file: File): Promise<void> {
  try {
    if (file.size > MAX_FILE_BYTES) throw new InputError(TOO_LARGE);
    const kit = readKit(decodeText(new Uint8Array(await file.arrayBuffer()), TextDecoder));
    const before = currentDungeon().kinds?.length ?? 0;
    if (!attempt('Load kit', (dungeon) => mergeKit(dungeon, kit))) return;
    const added = (currentDungeon().kinds?.length ?? 0) - before;
    const updated = kit.kinds!.length - added;
    const sentences = [
      added + updated > 0 &&
        `Added ${counted(added, 'kind')}${updated > 0 ? `, and updated ${updated} of the same name` : ''}.`,
      kit.art &&
        (isTiedToMap(currentDungeon())
          ? 'Left out the kit’s art: this dungeon has that of its own map.'
          : 'Took the kit’s art.'),
    ];
    notify(sentences.filter(Boolean).join(' '), { tone: 'success' });
  } catch (error) {
    const cause = error instanceof InputError ? error.message : 'it could not be read';
    notify(`${file.name}: ${cause}.`, { tone: 'error' });
  }
}
