import type { Remote } from 'comlink';
import { useCallback } from 'react';
import type { Mapping } from '../../formats/grid/meanings.ts';
import { checkFileSize } from '../../formats/limits.ts';
import { isRefusal, type Refusal } from '../../formats/refusals.ts';
import type { Importing, ReadMap } from '../../formats/services/importing.ts';
import type { InputFile } from '../../formats/source.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
import { closeLibrary } from '../library/dialogs.ts';
import { openAsNew } from '../library/opening.ts';
import { notify } from '../notices.ts';
import { askOnce, causeOf, useAnswer } from './asking.ts';
import { whileBusy } from './busy-notice.ts';
import { dropPending, useTransferDialogs } from './dialogs.ts';

const startWorker = (): Worker =>
  new Worker(new URL('../../../workers/transfer-import.ts', import.meta.url), { type: 'module' });

let lastSerial = 0;

/** The cause begins with the file's name. */
const refuse = (cause: string): void => void notify(`Could not open ${cause}.`, { tone: 'error' });

const fail = (error: unknown): void =>
  refuse(error instanceof InputError ? error.message : `the file: ${causeOf(error)}`);

async function load(file: File): Promise<InputFile> {
  checkFileSize(file.size, file.name);
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new InputError(`${file.name}: it is a folder, or the browser may not read it`);
  }
}

async function open(dungeon: Dungeon): Promise<void> {
  if (await openAsNew(dungeon).catch(fail)) closeLibrary();
}

/** One note fits a notice; guesses, or more notes, need the dialog. */
const needsALook = ({ swatches, notes }: ReadMap): boolean =>
  notes.length > 1 || swatches.some(({ isGuess }) => isGuess);

async function receive(outcome: ReadMap | Refusal): Promise<void> {
  if (isRefusal(outcome)) return refuse(outcome.refusal);
  if (needsALook(outcome)) {
    const map = { ...outcome, serial: ++lastSerial };
    return useTransferDialogs.setState(({ pending }) => ({ pending: [...pending, map] }));
  }
  await open(outcome.dungeon);
  for (const note of outcome.notes) notify(note, { tone: 'warning' });
}

export async function importAll(files: readonly File[]): Promise<void> {
  const loaded: InputFile[] = [];
  for (const file of files) await load(file).then((each) => loaded.push(each), fail);
  if (loaded.length === 0) return;
  const what = loaded.length === 1 ? `“${loaded[0]!.name}”` : `${loaded.length} files`;
  const outcomes = await whileBusy(`Reading ${what}…`, (signal) =>
    askOnce(startWorker, (worker: Remote<Importing>) => worker.read(loaded), signal),
  ).catch(fail);
  for (const outcome of outcomes ?? []) await receive(outcome);
}

/** The map read again with the designer's meanings. */
export function useRemapped(map: ReadMap, mapping: Mapping) {
  const question = useCallback(
    async (worker: Remote<Importing>) => worker.readAgain(map.file, map.company, mapping),
    [map, mapping],
  );
  const { answer = map, isBusy } = useAnswer(startWorker, mapping.size > 0 ? question : null);
  return { outcome: answer, isBusy };
}

/** Takes maps off the front of the queue, and opens the dungeons given for them. */
export async function settlePending(count: number, dungeons: readonly Dungeon[]): Promise<void> {
  dropPending(count);
  for (const dungeon of dungeons) await open(dungeon);
}
