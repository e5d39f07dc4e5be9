import { checkFileSize, readDungeon } from '../../formats/read.ts';
import { InputError } from '../../model/input-error.ts';
import { notify } from '../notices.ts';
import { closeLibrary } from './dialogs.ts';
import { openAsNew } from './opening.ts';

async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size, file.name);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(`${file.name}: it is a folder, or the browser may not read it`);
  }
}

/** Each file joins the library as a dungeon of its own, so opening never replaces any work. */
export async function openFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      if (await openAsNew(readDungeon(await bytesOf(file), file.name, TextDecoder))) closeLibrary();
    } catch (error) {
      const cause = error instanceof InputError ? error.message : `${file.name}: ${String(error)}`;
      notify(`Could not open ${cause}.`, { tone: 'error' });
    }
  }
}

/** It takes any file, because formats are recognised by content. */
export function pickFiles(): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  picker.addEventListener('change', () => void openFiles([...(picker.files ?? [])]));
  picker.click();
}
