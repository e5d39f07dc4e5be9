import { LOCKED_DOOR_DIMENSIONS } from '../../searches/locked-door/dimension-words.ts';
import type { LockedDoorDungeon } from '../../searches/locked-door/locked-door-search.ts';
import { REQUEST_LIMITS, type LockedDoorTarget } from '../../searches/locked-door/request.ts';
import {
  changeRequest,
  followRequest,
  lockedDoorSession,
  useRequest,
} from '../../state/generate/locked-door.ts';
import type { DungeonGenerator } from './generator.ts';
import { SettingField } from './SettingField.tsx';

const FIELDS = [
  { name: 'rooms', label: 'Rooms', step: 1, hint: 'The start and the exit included' },
  { name: 'keys', label: 'Keys', step: 1, hint: 'Any beyond the locks are decoys' },
  { name: 'locks', label: 'Locks', step: 1, hint: 'The exit lies behind the last' },
  { name: 'enemies', label: 'Enemies', step: 1, hint: 'In the whole dungeon' },
  {
    name: 'linearity',
    label: 'Linearity',
    step: 0.1,
    hint: 'The ways on from a room: 1 is one long path, 3 forks everywhere',
  },
] as const;

function Settings() {
  const request = useRequest();
  return FIELDS.map(({ name, ...field }) => (
    <SettingField
      key={name}
      {...field}
      value={request[name]}
      min={REQUEST_LIMITS[name][0]}
      max={REQUEST_LIMITS[name][1]}
      onChange={(value) => changeRequest(name, value)}
    />
  ));
}

export const lockedDoorGenerator: DungeonGenerator<LockedDoorTarget, LockedDoorDungeon> = {
  label: 'Keys and locks',
  hint: 'Branching rooms, with keys to find and doors to come back to',
  session: lockedDoorSession,
  dimensions: LOCKED_DOOR_DIMENSIONS,
  Settings,
  follow: followRequest,
};
