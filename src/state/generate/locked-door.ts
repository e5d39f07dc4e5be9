import { create } from 'zustand';
import {
  LOCKED_DOOR_AXES,
  LOCKED_DOOR_DIMENSIONS,
} from '../../searches/locked-door/dimension-words.ts';
import type { LockedDoorDungeon } from '../../searches/locked-door/locked-door-search.ts';
import { DEFAULT_REQUEST } from '../../searches/locked-door/request.ts';
import type { LockedDoorTarget, Request } from '../../searches/locked-door/request.ts';
import { levelOf } from '../../searches/locked-door/survey.ts';
import { settledDungeon } from '../library/session.ts';
import { followTarget } from '../suggestions/follow.ts';
import { rememberAxes } from '../suggestions/remembered-axes.ts';
import { SearchSession } from '../suggestions/session.ts';

export const lockedDoorSession = new SearchSession<LockedDoorTarget, LockedDoorDungeon>({
  kind: 'locked-door',
  axes: LOCKED_DOOR_AXES,
});

rememberAxes(lockedDoorSession, LOCKED_DOOR_DIMENSIONS);

export const useRequest = create<Request>(() => DEFAULT_REQUEST);

/** Keys and locks move together while they are equal, and there is never a lock without a key. */
export function changeRequest(name: keyof Request, value: number): void {
  useRequest.setState(({ keys, locks }) => {
    if (name === 'keys') return { keys: value, locks: Math.min(locks, value) };
    if (name === 'locks')
      return { locks: value, keys: keys === locks ? value : Math.max(keys, value) };
    return { [name]: value };
  });
}

export const followRequest = (): (() => void) =>
  followTarget(lockedDoorSession, [useRequest], () => ({
    ...useRequest.getState(),
    own: levelOf(settledDungeon()),
  }));
