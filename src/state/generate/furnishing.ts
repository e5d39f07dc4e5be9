import type { Remote } from 'comlink';
import { create } from 'zustand';
import { findRoom, markersIn, type Dungeon } from '../../model/dungeon.ts';
import { kindRules } from '../../model/kit.ts';
import { clamp } from '../../model/numbers.ts';
import { sameData } from '../../model/same-data.ts';
import { counted } from '../../model/wording.ts';
import { applyFurnishings, roomsToFurnish } from '../../searches/furnish/furnishings.ts';
import type { Furnisher, Furnishing } from '../../searches/furnish/furnishings.ts';
import { commit, currentDungeon, useDocument } from '../document.ts';
import { selectedRoomIds } from '../dungeon/selection.ts';
import { onOpening } from '../library/session.ts';
import { notify } from '../notices.ts';
import { freshSeed } from '../seeds.ts';
import { Consultant } from '../workers/consultant.ts';

/** The evaluations of a whole job are shared among its rooms, within these bounds. */
const JOB_EVALUATIONS = 60_000;
const LEAST_FOR_A_ROOM = 1500;
const MOST_FOR_A_ROOM = 10_000;

interface Job {
  readonly furnisher: Consultant<Furnisher>;
  readonly done: number;
  readonly total: number;
}

export const startFurnishWorker = (): Worker =>
  new Worker(new URL('../../../workers/furnish.ts', import.meta.url), { type: 'module' });

export const useFurnishing = create<{ readonly job: Job | null }>(() => ({ job: null }));

/** Nothing is applied until the end, so the dungeon stays as it was. */
export function cancelFurnishing(): void {
  useFurnishing.getState().job?.furnisher.dismiss();
  useFurnishing.setState({ job: null });
}

onOpening(cancelFurnishing);

function givensOf(dungeon: Dungeon, roomId: string): unknown {
  const room = findRoom(dungeon, roomId);
  return [room?.rows, room?.locked, room?.kept, dungeon.kinds, markersIn(dungeon, roomId)];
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
function finish(original: Dungeon, results: readonly Furnishing[], kept: number): void {
  const dungeon = currentDungeon();
  const fresh = results.filter(({ roomId }) =>
    sameData(givensOf(original, roomId), givensOf(dungeon, roomId)),
  );
  const furnished = fresh.filter(({ rows }) => rows !== null);
  commit('Furnish', (before) => applyFurnishings(before, furnished));

  const [stale, tight] = [results.length - fresh.length, fresh.length - furnished.length];
  const sentences = [
    furnished.length > 0 && `Furnished ${counted(furnished.length, 'room')}.`,
    kept > 0 && `Left ${counted(kept, 'kept room')} alone.`,
    tight > 0 && `${counted(tight, 'room')} had too little free floor to change.`,
    stale > 0 && `Left ${counted(stale, 'room')} that you changed in the meantime.`,
  ];
  notify(sentences.filter(Boolean).join(' '), {
    tone: furnished.length > 0 ? 'success' : 'warning',
  });
}

async function run(dungeon: Dungeon, roomIds: readonly string[], kept: number): Promise<void> {
  const furnisher = new Consultant<Furnisher>(startFurnishWorker);
  const total = roomIds.length;
  const evaluations = clamp(Math.round(JOB_EVALUATIONS / total), LEAST_FOR_A_ROOM, MOST_FOR_A_ROOM);
  const isCancelled = (): boolean => useFurnishing.getState().job?.furnisher !== furnisher;
  const showProgress = (done: number) =>
    useFurnishing.setState({ job: { furnisher, done, total } });

  async function furnishAll(service: Remote<Furnisher>): Promise<Furnishing[]> {
    const results: Furnishing[] = [];
    const sent = { ...dungeon, ...kindRules(dungeon) };
    await service.begin({ dungeon: sent, roomIds, evaluations, seed: freshSeed() });
    for (let next; (next = await service.next()) && !isCancelled();)
      showProgress(results.push(next));
    return results;
  }

  showProgress(0);
  const results = await furnisher.ask(furnishAll);
  await gestureEnded();
  if (isCancelled()) return;
  cancelFurnishing();
  finish(dungeon, results, kept);
}

function fail(): void {
  cancelFurnishing();
  notify('Furnishing failed, and nothing was changed.', {
    tone: 'error',
    action: { label: 'Try again', run: startFurnishing },
  });
}

/** Furnishes the selected rooms, or else all, as one undo step. */
export function startFurnishing(): void {
  const dungeon = currentDungeon();
  const selected = selectedRoomIds();
  const roomIds = roomsToFurnish({ dungeon, roomIds: selected.length > 0 ? selected : undefined });
  const kept = (selected.length || dungeon.rooms.length) - roomIds.length;
  if (useFurnishing.getState().job) return;
  if (roomIds.length > 0) run(dungeon, roomIds, kept).catch(fail);
  else if (kept > 0) notify('Nothing was furnished: kept rooms stay as they are.');
}
