import { caught } from '../../formats/fields.ts';
import type { Mapping } from '../../formats/grid/meanings.ts';
import { checkFileSize } from '../../formats/limits.ts';
import { importFile, type Imported } from '../../formats/read.ts';
import { importFiles, type Opened } from '../../formats/read-many.ts';
import type { InputFile } from '../../formats/source.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
import { closeLibrary } from '../library/dialogs.ts';
import { openAsNew } from '../library/opening.ts';
import { notify } from '../notices.ts';
import { dropPending, useTransferDialogs } from './dialogs.ts';

function refuse(error: unknown): void {
  const cause = error instanceof InputError ? error.message : `the file: ${String(error)}`;
  notify(`Could not open ${cause}.`, { tone: 'error' });
}

async function load(file: File): Promise<InputFile> {
  checkFileSize(file.size, file.name);
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new InputError(`${file.name}: it is a folder, or the browser may not read it`);
  }
}

async function open(dungeon: Dungeon): Promise<void> {
  if (await openAsNew(dungeon).catch(refuse)) closeLibrary();
}

/** One note fits a notice; guesses, or more notes, need the dialog. */
const needsALook = ({ swatches, notes }: Imported): boolean =>
  notes.length > 1 || swatches.some(({ isGuess }) => isGuess);

async function receive(outcome: Opened | InputError): Promise<void> {
  if (outcome instanceof InputError) return refuse(outcome);
  if (needsALook(outcome))
    return useTransferDialogs.setState(({ pending }) => ({ pending: [...pending, outcome] }));
  await open(outcome.dungeon);
  for (const note of outcome.notes) notify(note, { tone: 'warning' });
}

export async function importAll(files: readonly File[]): Promise<void> {
  const loaded: InputFile[] = [];
  for (const file of files) await load(file).then((each) => loaded.push(each), refuse);
  try {
    for (const outcome of importFiles(loaded, { Decoder: TextDecoder })) await receive(outcome);
  } catch (error) {
    refuse(error);
  }
}

/** The map read again with the designer's meanings. */
export const withMapping = (opened: Opened, mapping: Mapping): Imported | InputError =>
  mapping.size === 0
    ? opened
    : caught(() =>
        importFile(opened.file, { Decoder: TextDecoder, folder: opened.folder, mapping }),
      );

/** Takes maps off the front of the queue, and opens the dungeons given for them. */
export async function settlePending(count: number, dungeons: readonly Dungeon[]): Promise<void> {
  dropPending(count);
  for (const dungeon of dungeons) await open(dungeon);
}
