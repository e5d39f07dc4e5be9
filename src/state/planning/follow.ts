import type { Watchable } from '../commands/command.ts';
import { useDocument } from '../document.ts';
import { useSession } from '../library/session.ts';
import type { SearchSession } from '../suggestions/session.ts';

/** Keeps a session on its settings and the open dungeon, until the returned function is called. */
export function followSettings<Target, Value>(
  session: SearchSession<Target, Value>,
  settings: Watchable,
  currentTarget: () => Target,
): () => void {
  const follow = (): void => session.follow(`${useSession.getState().openings}`, currentTarget());
  const subscriptions = [settings, useDocument, useSession].map((store) => store.subscribe(follow));
  follow();
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    session.stop();
  };
}
