import { useChecks } from '../../../state/dungeon/checks.ts';
import { useDungeonEditor, type PaneTab } from '../../../state/dungeon/editor.ts';
import { onDemand, Tabs, type Tab } from '../../kit/index.ts';
import { Findings } from './Findings.tsx';
import { Pacing } from './Pacing.tsx';
import { Paths } from './Paths.tsx';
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
  return (
    <Tabs
      label="About the dungeon"
      tabs={TABS}
      value={tab}
      onChange={(name) => useDungeonEditor.setState({ tab: name })}
    />
  );
}
