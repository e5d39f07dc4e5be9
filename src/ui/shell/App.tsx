import { useLayoutEffect } from 'react';
import { dispatchKey } from '../../state/commands/dispatch.ts';
import { catchLostFocus } from '../../state/commands/focus.ts';
import { allCommands } from '../../state/commands/registry.ts';
import { closeShellDialog, useShellDialog } from '../../state/commands/view.ts';
import { useIsInRoom } from '../../state/view.ts';
import { onDemand, Toasts } from '../kit/index.ts';
import { StorageAlerts } from '../library/index.ts';
import { RoomEditor, RoomPane, RoomStatus, RoomTools } from '../room/index.ts';
import { Announcer } from './Announcer.tsx';
import { Guide } from './Guide.tsx';
import { Panes } from './Panes.tsx';
import { TopBar } from './TopBar.tsx';
import './shell.css';

const dungeonScale = () => import('../dungeon/index.ts');
const DungeonTools = onDemand(async () => (await dungeonScale()).DungeonTools);
const DungeonEditor = onDemand(async () => (await dungeonScale()).DungeonEditor);
const DungeonPane = onDemand(async () => (await dungeonScale()).DungeonPane);
const DungeonFindings = onDemand(async () => (await dungeonScale()).DungeonFindings);

const CommandPalette = onDemand(
  async () => (await import('./CommandPalette.tsx')).CommandPalette,
  closeShellDialog,
);
const ShortcutSheet = onDemand(
  async () => (await import('./ShortcutSheet.tsx')).ShortcutSheet,
  closeShellDialog,
);

/** It listens before the first paint, so that no key is lost once the page can be seen. */
function useKeyboard(): void {
  useLayoutEffect(() => {
    // Letters typed while the palette loads must not run as shortcuts.
    const listener = (event: KeyboardEvent) =>
      useShellDialog.getState().open ?? dispatchKey(event, allCommands());
    const listening = new AbortController();
    addEventListener('keydown', listener, { signal: listening.signal });
    catchLostFocus(listening.signal);
    return () => listening.abort();
  }, []);
}

function ShellDialog() {
  const open = useShellDialog((dialog) => dialog.open);
  return open && (open === 'shortcuts' ? <ShortcutSheet /> : <CommandPalette />);
}

export function App() {
  const isInRoom = useIsInRoom();
  useKeyboard();
  return (
    <div className="app" data-scale={isInRoom ? 'room' : 'dungeon'}>
      <TopBar />
      <StorageAlerts />
      <Guide />
      <main className="workspace">
        <section className="tools" aria-label="Tools">
          {isInRoom ? <RoomTools /> : <DungeonTools />}
        </section>
        <Panes
          canvas={isInRoom ? <RoomEditor /> : <DungeonEditor />}
          side={isInRoom ? <RoomPane /> : <DungeonPane />}
        />
      </main>
      <footer className="status-line">{isInRoom ? <RoomStatus /> : <DungeonFindings />}</footer>
      <ShellDialog />
      <Toasts />
      <Announcer />
    </div>
  );
}
