import { useEffect } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { dispatchKey } from '../../state/commands/dispatch.ts';
import { COMMANDS } from '../../state/commands/registry.ts';
import { useShellDialog } from '../../state/commands/view.ts';
import { useIsInRoom } from '../../state/view.ts';
import { onDemand, Toasts, useMedia } from '../kit/index.ts';
import { StorageAlerts } from '../library/index.ts';
import { RoomPanes } from '../play/index.ts';
import { RoomEditor, RoomStatus, RoomTools } from '../room/index.ts';
import { CommandPalette } from './CommandPalette.tsx';
import { Guide } from './Guide.tsx';
import { ShortcutSheet } from './ShortcutSheet.tsx';
import { TopBar } from './TopBar.tsx';
import './shell.css';

const dungeonScale = () => import('../dungeon/index.ts');
const DungeonTools = onDemand(async () => (await dungeonScale()).DungeonTools);
const DungeonCanvas = onDemand(async () => (await dungeonScale()).DungeonCanvas);
const DungeonPane = onDemand(async () => (await dungeonScale()).DungeonPane);
const DungeonFindings = onDemand(async () => (await dungeonScale()).DungeonFindings);

/** On a tablet held upright, the panes are stacked. */
const UPRIGHT = matchMedia('(orientation: portrait) and (width < 1100px)');

function useShortcuts(): void {
  useEffect(() => {
    const listener = (event: KeyboardEvent) => dispatchKey(event, COMMANDS);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}

function ShellDialog() {
  const open = useShellDialog((dialog) => dialog.open);
  return open && (open === 'shortcuts' ? <ShortcutSheet /> : <CommandPalette />);
}

export function App() {
  const isInRoom = useIsInRoom();
  const isUpright = useMedia(UPRIGHT);
  useShortcuts();
  return (
    <div className="app">
      <TopBar />
      <StorageAlerts />
      <Guide />
      <main className="workspace">
        <section className="tools" aria-label="Tools">
          {isInRoom ? <RoomTools /> : <DungeonTools />}
        </section>
        <Group className="panes" orientation={isUpright ? 'vertical' : 'horizontal'}>
          <Panel className="pane" minSize={240}>
            {isInRoom ? <RoomEditor /> : <DungeonCanvas />}
          </Panel>
          <Separator className="pane-separator" aria-label="Resize the panes" />
          <Panel className="pane" defaultSize="44.4%" minSize={280}>
            {isInRoom ? <RoomPanes /> : <DungeonPane />}
          </Panel>
        </Group>
      </main>
      <footer className="status-line">{isInRoom ? <RoomStatus /> : <DungeonFindings />}</footer>
      <ShellDialog />
      <Toasts />
    </div>
  );
}
