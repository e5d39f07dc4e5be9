import { useCallback, useSyncExternalStore } from 'react';
import { canRun, type Command } from '../../state/commands/command.ts';
import { useDocument } from '../../state/document.ts';
import { useView } from '../../state/view.ts';

/** A command's present state. `isActive` is undefined for a command that is not a toggle. */
export function useCommand(command: Command) {
  const subscribe = useCallback(
    (listener: () => void) => {
      const stores = [useDocument, useView, ...(command.watches ?? [])];
      const stops = stores.map((store) => store.subscribe(listener));
      return () => stops.forEach((stop) => stop());
    },
    [command],
  );
  return {
    isAvailable: useSyncExternalStore(subscribe, () => canRun(command)),
    isActive: useSyncExternalStore(subscribe, () => command.isActive?.()),
  };
}
