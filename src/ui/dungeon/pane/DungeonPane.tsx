import { useVerdict } from '../../../state/dungeon/checks.ts';
import { useDungeonEditor, type PaneTab } from '../../../state/dungeon/editor.ts';
import { onDemand, Tabs, type Tab } from '../../kit/index.ts';
import { RoomList } from './RoomList.tsx';

const DungeonSuggestions = onDemand(
  async () => (await import('../../generate/DungeonSuggestions.tsx')).DungeonSuggestions,
);

const Checks = onDemand(async () => (await import('./Checks.tsx')).Checks);
const Playtest = onDemand(async () => (await import('./Playtest.tsx')).Playtest);
const Paths = onDemand(async () => (await import('./Paths.tsx')).Paths);

function ProblemCount() {
  const { length } = useVerdict().problems;
  return length > 0 && <span className="dungeon-badge">{length}</span>;
}

const TABS: readonly Tab<PaneTab>[] = [
  { name: 'suggestions', label: 'Suggestions', Content: DungeonSuggestions },
  { name: 'playtest', label: 'Playtest', Content: Playtest },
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
