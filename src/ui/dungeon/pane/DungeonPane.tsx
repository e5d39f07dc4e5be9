import { Tabs } from 'radix-ui';
import { lazy, Suspense, type ComponentType } from 'react';
import { useChecks } from '../../../state/dungeon/checks.ts';
import { deleteCommand } from '../../../state/dungeon/commands.ts';
import { useDungeonEditor, type PaneTab } from '../../../state/dungeon/editor.ts';
import { useCommand } from '../../kit/use-command.ts';
import { Findings } from './Findings.tsx';
import { Pacing } from './Pacing.tsx';
import { Paths } from './Paths.tsx';
import { Properties } from './Properties.tsx';
import { RoomList } from './RoomList.tsx';

const DungeonSuggestions = lazy(() => import('../../generate/DungeonSuggestions.tsx'));

function Checks() {
  return (
    <>
      <Findings />
      <Pacing />
    </>
  );
}

function ProblemCount() {
  const { length } = useChecks().problems;
  return length > 0 && <span className="dungeon-badge">{length}</span>;
}

interface Tab {
  readonly name: PaneTab;
  readonly label: string;
  readonly Content: ComponentType;
}

const TABS: readonly Tab[] = [
  { name: 'suggestions', label: 'Suggestions', Content: DungeonSuggestions },
  { name: 'checks', label: 'Checks', Content: Checks },
  { name: 'paths', label: 'Paths', Content: Paths },
  { name: 'rooms', label: 'Rooms', Content: RoomList },
];

export function DungeonPane() {
  const tab = useDungeonEditor((editor) => editor.tab);
  // The grid takes the whole pane while there is no selection to show.
  const hasSelection = useCommand(deleteCommand).isAvailable;
  return (
    <div className="dungeon-pane">
      <Tabs.Root
        className="dungeon-tabs"
        value={tab}
        onValueChange={(name) => useDungeonEditor.setState({ tab: name as PaneTab })}
      >
        <Tabs.List aria-label="About the dungeon">
          {TABS.map(({ name, label }) => (
            <Tabs.Trigger key={name} value={name}>
              {label}
              {name === 'checks' && <ProblemCount />}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {TABS.map(({ name, Content }) => (
          <Tabs.Content key={name} value={name}>
            <Suspense>
              <Content />
            </Suspense>
          </Tabs.Content>
        ))}
      </Tabs.Root>
      {(tab !== 'suggestions' || hasSelection) && <Properties />}
    </div>
  );
}
