import { create } from 'zustand';
import type { SearchSession } from './session.ts';

type Controls = Pick<SearchSession<unknown, unknown>, 'setPaused' | 'restart'>;

/** The search whose grid is on screen: the one that the commands act on. */
export const useShownSession = create<{
  readonly session: Controls | null;
  readonly isPaused: boolean;
}>(() => ({ session: null, isPaused: false }));

/** Makes a session the shown one, until the returned function is called. */
export function showSession<Target, Value>(session: SearchSession<Target, Value>): () => void {
  useShownSession.setState({ session, isPaused: session.useState.getState().isPaused });
  const unsubscribe = session.useState.subscribe(({ isPaused }, before) => {
    if (isPaused !== before.isPaused) useShownSession.setState({ isPaused });
  });
  return () => {
    unsubscribe();
    useShownSession.setState({ session: null });
  };
}
