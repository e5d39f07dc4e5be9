import { create } from 'zustand';

/** Counts the changes to the library, from any tab, so that lists know to reload. */
export const useLibraryChanges = create<number>(() => 0);

let channel: BroadcastChannel | undefined;

const countChange = (): void => useLibraryChanges.setState((count) => count + 1, true);

export function announceChange(id: string): void {
  countChange();
  channel?.postMessage(id);
}

/** Calls back with the id of each dungeon that another tab saves or deletes. */
export function listenToOtherTabs(onChange: (id: unknown) => void): void {
  channel = new BroadcastChannel('undercroft.library');
  channel.addEventListener('message', ({ data }) => {
    countChange();
    onChange(data);
  });
}
