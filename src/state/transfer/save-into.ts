import type { Remote } from 'comlink';
import { useEffect, useMemo, useState } from 'react';
import { asGiven } from '../../formats/services/given-files.ts';
import type { PlannedFile, SavePlan, Saving } from '../../formats/services/saving.ts';
import type { Dungeon, Project } from '../../model/dungeon.ts';
import { listed } from '../../model/wording.ts';
import { tick } from '../guide.ts';
import { download } from '../library/download.ts';
import { useSession } from '../library/session.ts';
import { notify } from '../notices.ts';
import { askOnce, causeOf, startReader, useAnswer } from './asking.ts';
import { closeSave } from './dialogs.ts';
import { areEqual, handlesFor, PartlyWrittenError, placeIn, writeInPlace } from './disk.ts';
import { loadOriginals, storeOriginals, type Contents, type Originals } from './originals.ts';
import { joined, pickedFolder, placeOfFiles, type Picked } from './picking.ts';

const MOST_NAMED = 3;
const NOTHING: Picked = { files: [], handles: [], folders: [] };

const contentsOf = (files: readonly PlannedFile[]): Contents =>
  Object.fromEntries(
    files.flatMap(({ path, bytes, isChanged }) => (isChanged ? [[path, bytes]] : [])),
  );

/** The files that differ from the original, or that an earlier save left otherwise than they are to be. */
export const filesDue = ({ files }: SavePlan, { written, downloaded }: Originals): PlannedFile[] =>
  files.filter(({ path, isChanged }) => isChanged || written?.[path] || downloaded?.[path]);

/** Whether the last save in place wrote just this. */
export const isWritten = ({ files }: SavePlan, { written }: Originals): boolean =>
  written !== undefined &&
  files.every(({ path, bytes, original }) => areEqual(bytes, written[path] ?? original));

function finish(text: string): void {
  tick('export');
  closeSave();
  notify(text, { tone: 'success' });
}

/** One visit to "Save into the project": what would change, and the ways to go through with it. */
export function useSaveInto(dungeon: Dungeon, project: Project) {
  /** Undefined while they load, and null if this browser has none. */
  const [stored, setStored] = useState<Originals | null>();
  const [added, setAdded] = useState(NOTHING);
  const [failure, setFailure] = useState<string>();
  const [isWriting, setWriting] = useState(false);
  useEffect(() => void loadOriginals(project).then((found) => setStored(found ?? null)), [project]);

  const storedFiles = stored?.files;
  const question = useMemo(() => {
    const files = [...(storedFiles ?? []).map(asGiven), ...added.files];
    return files.length > 0 ? async (worker: Remote<Saving>) => worker.plan(dungeon, files) : null;
  }, [dungeon, storedFiles, added]);
  const { answer, isBusy } = useAnswer(startReader, question);
  const plan = answer && 'files' in answer ? answer : undefined;
  const originals: Originals | undefined = plan && {
    ...(stored ?? { place: placeOfFiles(plan.originals, added) }),
    files: plan.originals,
  };
  const wanted = stored === null && !answer ? [project.file] : [];

  async function attempt(work: () => Promise<void>): Promise<void> {
    if (isWriting) return;
    setWriting(true);
    setFailure(undefined);
    await work().catch((error: unknown) =>
      setFailure(
        error instanceof PartlyWrittenError
          ? error.message
          : `Nothing was written: ${causeOf(error)}.`,
      ),
    );
    setWriting(false);
  }

  const record = (change: Partial<Originals>) =>
    storeOriginals(project, { ...originals!, savedFrom: useSession.getState().id, ...change });

  return {
    plan,
    originals,
    refusal: answer && 'refusal' in answer ? answer : undefined,
    missing: answer && 'missing' in answer ? answer.missing : wanted,
    failure,
    lacksOriginals: stored === null,
    isBusy: stored === undefined || isBusy || isWriting,
    targets: (plan && originals && handlesFor(plan.files, originals.place)) ?? null,

    add: (files: FileSystemDirectoryHandle | readonly File[]) =>
      attempt(async () => setAdded(joined([await pickedFolder(files), added]))),

    chooseFolder: (folder: FileSystemDirectoryHandle | readonly File[]) =>
      attempt(async () => {
        const place = await placeIn(await pickedFolder(folder), plan!.files, originals!);
        setStored({ ...originals!, place });
        await storeOriginals(project, { ...originals!, place });
      }),

    write: () =>
      attempt(async () => {
        const names = await writeInPlace(plan!.files, originals!);
        await record({ written: contentsOf(plan!.files) });
        const files = listed(
          names.map((name) => `“${name}”`),
          MOST_NAMED,
        );
        finish(
          names.length > 0 ? `Saved into ${files}.` : 'The project already holds all of this.',
        );
      }),

    download: () =>
      attempt(async () => {
        const due = filesDue(plan!, originals!);
        const pack = (worker: Remote<Saving>) => worker.pack(due, project.file);
        const file = (await askOnce(startReader, pack, new AbortController().signal))!;
        download(new Blob([file.bytes.slice()]), file.name);
        await record({ downloaded: contentsOf(plan!.files) });
        const step =
          due.length > 1 ? 'Unpack it over your project' : 'Put it in the place of your own file';
        finish(`Downloaded “${file.name}”. ${step}.`);
      }),
  };
}
