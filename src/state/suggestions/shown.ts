import { create } from 'zustand';
import type { SearchSession, SessionState } from './session.ts';

type Controls = Pick<SearchSession<unknown, unknown>, 'setPaused' | 'restart'>;

interface Shown {
  readonly session: Controls | null;
  readonly isPaused: boolean;
  /** Whether it heeds the choice of how near to stay. The published methods never do. */
  readonly heedsFollow: boolean;
}

const NONE: Shown = { session: null, isPaused: false, heedsFollow: false };

/** The search whose grid is on screen: the one that the commands act on. */
export const useShownSession = create<Shown>(() => NONE);

/** Makes a session the shown one, until the returned function is called. */
export function showSession<Target, Value>(session: SearchSession<Target, Value>): () => void {
  const show = ({ isPaused, profile }: SessionState<Target, Value>) =>
    useShownSession.setState({
      session,
      isPaused,
      heedsFollow: session.hasFollow && profile === 'designer',
    });
  show(session.useState.getState());
  const unsubscribe = session.useState.subscribe((state, before) => {
    if (state.isPaused !== before.isPaused || state.profile !== before.profile) show(state);
  });
  return () => {
    unsubscribe();
    useShownSession.setState(NONE);
  };
}
