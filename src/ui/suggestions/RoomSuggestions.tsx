import { useEffect, useSyncExternalStore } from 'react';
import type { Part } from '../../searches/room/merge.ts';
import { startersCommand } from '../../state/suggestions/commands.ts';
import {
  areStartersShown,
  followRoom,
  onRoomChange,
  roomSession,
  useRoomSuggesting,
} from '../../state/suggestions/room.ts';
import { useView } from '../../state/view.ts';
import { CommandButton, Select, onDemand, type SelectOption } from '../kit/index.ts';
import { roomPresenter } from './room-presenter.tsx';
import { RoomGoals } from './RoomGoals.tsx';
import { SearchPane } from './SearchPane.tsx';

const Starters = onDemand(async () => (await import('./Starters.tsx')).Starters);

const PARTS: readonly SelectOption<Part>[] = [
  { value: 'all', label: 'everything' },
  { value: 'walls', label: 'only the walls', hint: 'Keeps your enemies and treasure' },
  { value: 'contents', label: 'only the contents', hint: 'Keeps your walls' },
];

function ApplyScope() {
  const part = useRoomSuggesting((state) => state.part);
  const hasSelection = useView((view) => view.selection !== null);
  return (
    <>
      <Select
        label="A click applies"
        value={part}
        options={PARTS}
        onChange={(next) => useRoomSuggesting.setState({ part: next })}
      />
      {hasSelection && <strong className="search-scope">in the selection</strong>}
    </>
  );
}

export function RoomSuggestions() {
  const hasStarters = useSyncExternalStore(onRoomChange, areStartersShown);
  useEffect(() => followRoom(roomSession), []);
  return (
    <SearchPane
      session={roomSession}
      presenter={roomPresenter}
      actions={
        <>
          <RoomGoals />
          <CommandButton command={startersCommand} />
        </>
      }
      above={hasStarters && <Starters />}
      footer={<ApplyScope />}
    />
  );
}
