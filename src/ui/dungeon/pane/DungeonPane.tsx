import { useChecks } from '../../../state/dungeon/checks.ts';
import { deleteCommand } from '../../../state/dungeon/commands.ts';
import { useDungeonEditor, type PaneTab } from '../../../state/dungeon/editor.ts';
import { onDemand, Tabs } from '../../kit/index.ts';
import type { Tab } from '../../kit/Tabs.tsx';
import { useCommand } from '../../kit/use-command.ts';
import { Findings } from './Findings.tsx';
import { Pacing } from './Pacing.tsx';
import { Paths } from './Paths.tsx';
import { Properties } from './Properties.tsx';
import { RoomList } from './RoomList.tsx';

const DungeonSuggestions = onDemand(
  async () => (await import('../../generate/DungeonSuggestions.tsx')).DungeonSuggestions,
);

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

const TABS: readonly Tab<PaneTab>[] = [
  { name: 'suggestions', label: 'Suggestions', Content: DungeonSuggestions },
  {
    name: 'checks',
    label: (
      <>
        Checks
        <ProblemCount />
      </>
    ),
    Content: Checks,
  },
  { name: 'paths', label: 'Paths', Content: Paths },
  { name: 'rooms', label: 'Rooms', Content: RoomList },
];

export function DungeonPane() {
  const tab = useDungeonEditor((editor) => editor.tab);
  // The grid takes the whole pane while there is no selection to show.
  const hasSelection = useCommand(deleteCommand).isAvailable;
  return (
    <div className="dungeon-pane">
      <Tabs
        label="About the dungeon"
        tabs={TABS}
        value={tab}
        onChange={(name) => useDungeonEditor.setState({ tab: name })}
      />
      {(tab !== 'suggestions' || hasSelection) && <Properties />}
    </div>
  );
}
