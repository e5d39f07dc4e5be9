import { LOCKED_DOOR_DIMENSIONS } from '../../searches/locked-door/dimension-words.ts';
import type { LockedDoorDungeon } from '../../searches/locked-door/locked-door-search.ts';
import { REQUEST_LIMITS, type LockedDoorTarget } from '../../searches/locked-door/request.ts';
import {
  changeRequest,
  followRequest,
  lockedDoorSession,
  useRequest,
} from '../../state/generate/locked-door.ts';
import { NumberField, Tooltip } from '../kit/index.ts';
import type { DungeonGenerator } from './generator.ts';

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
  return FIELDS.map(({ name, label, step, hint }) => (
    <Tooltip key={name} label={label} hint={hint} side="top">
      <span>
        <NumberField
          label={label}
          value={request[name]}
          min={REQUEST_LIMITS[name][0]}
          max={REQUEST_LIMITS[name][1]}
          step={step}
          onChange={(value) => changeRequest(name, value)}
        />
      </span>
    </Tooltip>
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
