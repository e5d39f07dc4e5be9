import type { Remote } from 'comlink';
import { useCallback } from 'react';
import { baseNameOf } from '../../formats/file-name.ts';
import type { Mapping } from '../../formats/grid/meanings.ts';
import { isRefusal } from '../../formats/refusals.ts';
import type { Finding, Importing, MapAmong, ReadMap } from '../../formats/services/importing.ts';
import { InputError } from '../../model/input-error.ts';
import { closeLibrary } from '../library/dialogs.ts';
import { openAsNew } from '../library/opening.ts';
import { notify } from '../notices.ts';
import { askOnce, causeOf, startReader, useAnswer } from './asking.ts';
import { whileBusy } from './busy-notice.ts';
import { recallCorrections, rememberCorrections } from './corrections.ts';
import { dropChoice, dropPending, useTransferDialogs } from './dialogs.ts';
import type { PendingChoice, PendingMap } from './dialogs.ts';
import { storeOriginals } from './originals.ts';
import { askForFolder, pickedByDrop, pickedFolder, placeOfFiles } from './picking.ts';
import type { DiskPlace, Dropped, Picked } from './picking.ts';

type Chosen = FileSystemDirectoryHandle | readonly File[];

let lastSerial = 0;

/** The cause begins with the file's name. */
const refuse = (cause: string): void => void notify(`Could not open ${cause}.`, { tone: 'error' });

const fail = (error: unknown): void =>
  refuse(error instanceof InputError ? error.message : `the file: ${causeOf(error)}`);

async function keepOriginals(
  { dungeon: { project }, file, parts, picture }: ReadMap,
  place: DiskPlace,
) {
  if (!project || !picture) return;
  const files = [file, ...parts];
  const originals = { files, place: placeOfFiles(files, place) };
  if (!(await storeOriginals(project, originals)))
    notify(
      `This browser could not keep “${project.file}”. After a reload, saving into the project will ask for it.`,
      { tone: 'warning' },
    );
}

async function open(read: ReadMap, place: DiskPlace): Promise<void> {
  const isOpen = await openAsNew(read.dungeon).catch(fail);
  if (isOpen) closeLibrary();
  await keepOriginals(read, place);
  if (isOpen && read.picture && read.dungeon.rooms.length > 1)
    notify('Double-click a room to improve it. Then choose “Save into the project”.');
}

/** One note fits a notice; a project, guesses or more notes need the dialog. */
const needsALook = ({ picture, swatches, notes }: ReadMap): boolean =>
  picture !== undefined || notes.length > 1 || swatches.some(({ isGuess }) => isGuess);

async function receive(finding: Finding, { handles, folders }: DiskPlace): Promise<void> {
  if (isRefusal(finding)) return refuse(finding.refusal);
  const waiting = { serial: ++lastSerial, place: { handles, folders } };
  if ('indices' in finding)
    return useTransferDialogs.setState(({ choices }) => ({
      choices: [...choices, { ...finding, ...waiting }],
    }));
  if (needsALook(finding.read))
    return useTransferDialogs.setState(({ pending }) => ({
      pending: [...pending, { ...finding, ...waiting }],
    }));
  await open(finding.read, waiting.place);
  for (const note of finding.read.notes) notify(note, { tone: 'warning' });
}

async function importAll(names: readonly string[], list: (signal: AbortSignal) => Promise<Picked>) {
  if (names.length === 0) return;
  const what = names.length === 1 ? `“${names[0]}”` : `${names.length} files`;
  const found = await whileBusy(`Reading ${what}…`, async (signal) => {
    const picked = await list(signal);
    const question = (worker: Remote<Importing>) => worker.read(picked.files);
    return { picked, findings: await askOnce(startReader, question, signal) };
  }).catch(fail);
  for (const finding of found?.findings ?? []) await receive(finding, found!.picked);
}

export const importPicked = (chosen: Chosen): Promise<void> =>
  importAll('kind' in chosen ? [chosen.name] : chosen.map(({ name }) => name), (signal) =>
    pickedFolder(chosen, signal),
  );

export const importFolder = (): void => askForFolder(importPicked);

export const importDropped = (items: readonly Dropped[]): Promise<void> =>
  importAll(
    items.map(({ file }) => file?.name ?? ''),
    (signal) => pickedByDrop(items, signal),
  );

const readOne = ({ files, index }: MapAmong) =>
  whileBusy(`Reading “${baseNameOf(files[index]!.name)}”…`, (signal) =>
    askOnce(
      startReader,
      async (worker: Remote<Importing>) => worker.readOne({ files, index }),
      signal,
    ),
  ).catch(fail);

/** The choice stays if the map is refused, so that another can be tried. */
export async function chooseMap({ files, place }: PendingChoice, index: number): Promise<void> {
  const found = await readOne({ files, index });
  if (!found) return;
  if (!isRefusal(found)) dropChoice();
  await receive(found, place);
}

/** Reads a waiting map anew, with files that it lacked. */
export async function addFiles(map: PendingMap, chosen: Chosen): Promise<void> {
  const added = await pickedFolder(chosen).catch(fail);
  const found = added && (await readOne({ ...map, files: [...map.files, ...added.files] }));
  if (!found) return;
  if (isRefusal(found)) return refuse(found.refusal);
  if (found.read.missing.join() === map.read.missing.join())
    notify('None of the missing files is among those.', { tone: 'warning' });
  useTransferDialogs.setState(({ pending }) => ({
    pending: pending.map((each) => (each.serial === map.serial ? { ...each, ...found } : each)),
  }));
}

const isAsFirstRead = ({ read }: PendingMap, mapping: Mapping, asProject: boolean): boolean =>
  mapping.size === 0 && asProject === (read.picture !== undefined);

const again =
  ({ files, index }: MapAmong, mapping: Mapping, asProject: boolean) =>
  async (worker: Remote<Importing>) =>
    worker.readAgain({ files, index }, { mapping, asProject });

/** The map read again with the designer's meanings. */
export function useRemapped(map: PendingMap, mapping: Mapping, asProject: boolean) {
  const question = useCallback(
    (worker: Remote<Importing>) => again(map, mapping, asProject)(worker),
    [map, mapping, asProject],
  );
  const isFirst = isAsFirstRead(map, mapping, asProject);
  const { answer = map.read, isBusy } = useAnswer(startReader, isFirst ? null : question);
  return { outcome: isFirst ? map.read : answer, isBusy };
}

/** A map that nobody looked at gets the corrections that are remembered for it. */
async function openUnseen(map: PendingMap): Promise<void> {
  const mapping = recallCorrections(map.read.swatches);
  const question = again(map, mapping, true);
  const corrected =
    mapping.size > 0 &&
    (await askOnce(startReader, question, new AbortController().signal).catch(fail));
  await open(corrected && !isRefusal(corrected) ? corrected : map.read, map.place);
}

/** Opens the map on show as it has been corrected, and then `others` that wait behind it. */
export async function openPending(
  map: PendingMap,
  { read, mapping }: { readonly read: ReadMap; readonly mapping: Mapping },
  others: readonly PendingMap[],
): Promise<void> {
  dropPending(1 + others.length);
  rememberCorrections(map.read.swatches, mapping);
  await open(read, map.place);
  for (const other of others) await openUnseen(other);
}
