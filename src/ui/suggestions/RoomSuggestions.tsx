import { useEffect, useSyncExternalStore } from 'react';
import type { Part } from '../../searches/room/merge.ts';
import { startersCommand } from '../../state/suggestions/commands.ts';
import { isTouchingUp } from '../../state/suggestions/room-target.ts';
import {
  areStartersShown,
  followRoom,
  onRoomChange,
  roomSession,
  useRoomSuggesting,
} from '../../state/suggestions/room.ts';
import { CommandButton, Select, onDemand, type SelectOption } from '../kit/index.ts';
import { roomPresenter } from './room-presenter.ts';
import { RoomFollow } from './RoomFollow.tsx';
import { RoomGoals } from './RoomGoals.tsx';
import { Scope } from './Scope.tsx';
import { SearchPane } from './SearchPane.tsx';

const Starters = onDemand(async () => (await import('./Starters.tsx')).Starters);

const PARTS: readonly SelectOption<Part>[] = [
  { value: 'all', label: 'everything' },
  { value: 'walls', label: 'only the walls', hint: 'Keeps your enemies and treasure' },
  { value: 'contents', label: 'only the contents', hint: 'Keeps your walls' },
];

function ApplyScope() {
  const part = useRoomSuggesting((state) => state.part);
  return (
    <>
      <Select
        label="A click applies"
        value={part}
        options={PARTS}
        onChange={(next) => useRoomSuggesting.setState({ part: next })}
      />
      <Scope session={roomSession} />
    </>
  );
}

export function RoomSuggestions() {
  const hasStarters = useSyncExternalStore(onRoomChange, areStartersShown);
  const isRanked = roomSession.useState(isTouchingUp);
  useEffect(() => followRoom(), []);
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
      isRanked={isRanked}
      above={
        <>
          {hasStarters && <Starters />}
          <RoomFollow session={roomSession} />
        </>
      }
      footer={<ApplyScope />}
    />
  );
}
