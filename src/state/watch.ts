export interface Watchable {
  subscribe(listener: () => void): () => void;
}

/** Calls the listener when any of the stores changes, until the returned function is called. */
export function watch(stores: readonly Watchable[], listener: () => void): () => void {
  const subscriptions = stores.map((store) => store.subscribe(listener));
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
}
