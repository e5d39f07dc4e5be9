import { wrap } from 'comlink';
import { create } from 'zustand';
import { findRoom, markersIn, type Dungeon } from '../../model/dungeon.ts';
import { sameData } from '../../model/same-data.ts';
import { counted } from '../../model/wording.ts';
import { applyFurnishings } from '../../searches/furnish/furnishings.ts';
import type { Furnisher, Furnishing } from '../../searches/furnish/furnishings.ts';
import { commit, currentDungeon, useDocument } from '../document.ts';
import { selectedRoomIds } from '../dungeon/selection.ts';
import { useSession } from '../library/session.ts';
import { notify } from '../notices.ts';

/** The evaluations of a whole job are shared among its rooms, within these bounds. */
const JOB_EVALUATIONS = 60_000;
const LEAST_FOR_A_ROOM = 1500;
const MOST_FOR_A_ROOM = 10_000;

interface Job {
  readonly worker: Worker;
  readonly done: number;
  readonly total: number;
}

export const useFurnishing = create<{ readonly job: Job | null }>(() => ({ job: null }));

/** Nothing is applied until the end, so the dungeon stays as it was. */
export function cancelFurnishing(): void {
  useFurnishing.getState().job?.worker.terminate();
  useFurnishing.setState({ job: null });
}

useSession.subscribe(({ openings }, before) => {
  if (openings !== before.openings) cancelFurnishing();
});

function givensOf(dungeon: Dungeon, roomId: string): unknown {
  const room = findRoom(dungeon, roomId);
  return [room?.rows, room?.locked, markersIn(dungeon, roomId)];
}

/** Committing in the middle of a drag would take the drag over. */
const gestureEnded = (): Promise<void> =>
  new Promise((resolve) => {
    const unsubscribe = useDocument.subscribe(check);
    function check(): void {
      if (useDocument.getState().beforeGesture !== null) return;
      unsubscribe();
      resolve();
    }
    check();
  });

/** The designer may have worked on in the meantime, and their work comes first. */
function finish(original: Dungeon, results: readonly Furnishing[]): void {
  const dungeon = currentDungeon();
  const fresh = results.filter(({ roomId }) =>
    sameData(givensOf(original, roomId), givensOf(dungeon, roomId)),
  );
  const furnished = fresh.filter(({ rows }) => rows !== null);
  commit('Furnish', (before) => applyFurnishings(before, furnished));

  const [stale, tight] = [results.length - fresh.length, fresh.length - furnished.length];
  const sentences = [
    furnished.length > 0 && `Furnished ${counted(furnished.length, 'room')}.`,
    tight > 0 && `${counted(tight, 'room')} had too little free floor to change.`,
    stale > 0 && `Left ${counted(stale, 'room')} that you changed in the meantime.`,
  ];
  notify(sentences.filter(Boolean).join(' '), {
    tone: furnished.length > 0 ? 'success' : 'warning',
  });
}

async function run(worker: Worker, dungeon: Dungeon, roomIds: readonly string[]): Promise<void> {
  const furnisher = wrap<Furnisher>(worker);
  const total = roomIds.length;
  const share = Math.round(JOB_EVALUATIONS / total);
  const evaluations = Math.min(MOST_FOR_A_ROOM, Math.max(LEAST_FOR_A_ROOM, share));
  const isCancelled = (): boolean => useFurnishing.getState().job?.worker !== worker;
  const results: Furnishing[] = [];

  useFurnishing.setState({ job: { worker, done: 0, total } });
  await furnisher.begin({
    dungeon,
    roomIds,
    evaluations,
    seed: Math.floor(Math.random() * 2 ** 31),
  });
  for (let next; (next = await furnisher.next()) && !isCancelled();)
    useFurnishing.setState({ job: { worker, done: results.push(next), total } });
  await gestureEnded();
  if (isCancelled()) return;
  cancelFurnishing();
  finish(dungeon, results);
}

/** Furnishes the selected rooms, or else all, as one undo step. */
export function startFurnishing(): void {
  const dungeon = currentDungeon();
  const selected = selectedRoomIds();
  const roomIds = selected.length > 0 ? selected : dungeon.rooms.map(({ id }) => id);
  if (useFurnishing.getState().job || roomIds.length === 0) return;
  const worker = new Worker(new URL('../../../workers/furnish.ts', import.meta.url), {
    type: 'module',
  });
  function fail(): void {
    cancelFurnishing();
    notify('Furnishing failed, and nothing was changed.', {
      tone: 'error',
      action: { label: 'Try again', run: startFurnishing },
    });
  }
  worker.addEventListener('error', fail);
  run(worker, dungeon, roomIds).catch(fail);
}
