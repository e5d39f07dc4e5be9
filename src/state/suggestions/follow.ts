import { isAnalysisBehind, useAnalysed } from '../analysed.ts';
import { useDocument } from '../document.ts';
import { useSession } from '../library/session.ts';
import { dungeonSubject, type Subject } from '../subjects.ts';
import { watch, type Watchable } from '../watch.ts';
import type { SearchSession } from './session.ts';

interface Follower {
  /** Called at once, and after each change. */
  readonly update: () => void;
  /** Hears whether a moving stroke is holding the updates back. */
  readonly onOutrun?: (isOutrun: boolean) => void;
  readonly stop: () => void;
}

/** Keeps background work on the document and on further stores, until the returned function is called. */
export function followDocument(stores: readonly Watchable[], follower: Follower): () => void {
  function follow(): void {
    follower.onOutrun?.(isAnalysisBehind());
    if (!isAnalysisBehind()) follower.update();
  }
  follow();
  const unwatch = watch([useDocument, useAnalysed, useSession, ...stores], follow);
  return () => {
    unwatch();
    follower.stop();
  };
}

/** Keeps a search on its target, until the returned function is called. A null target is passed over. */
export function followTarget<Target, Value>(
  session: SearchSession<Target, Value>,
  stores: readonly Watchable[],
  currentTarget: () => Target | null,
  currentSubject: () => Subject = dungeonSubject,
): () => void {
  return followDocument(stores, {
    update() {
      const target = currentTarget();
      if (target !== null) session.follow(currentSubject(), target);
    },
    onOutrun: (isOutrun) => session.setOutrun(isOutrun),
    stop: () => session.stop(),
  });
}
