import { useCallback, useSyncExternalStore } from 'react';
import { canRun, type Command } from '../../state/commands/command.ts';
import { useDocument } from '../../state/document.ts';
import { useView } from '../../state/view.ts';
import { watch } from '../../state/watch.ts';

/** A command's present state. `isActive` is undefined for a command that is not a toggle. */
export function useCommand(command: Command) {
  const subscribe = useCallback(
    (listener: () => void) => watch([useDocument, useView, ...(command.watches ?? [])], listener),
    [command],
  );
  return {
    isAvailable: useSyncExternalStore(subscribe, () => canRun(command)),
    isActive: useSyncExternalStore(subscribe, () => command.isActive?.()),
  };
}
