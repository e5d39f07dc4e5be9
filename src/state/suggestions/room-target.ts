import type { Room } from '../../model/room.ts';
import { otherRoomsFor, targetFor, type RoomTarget } from '../../searches/room/target.ts';
import { currentDungeon } from '../document.ts';
import { useFollow } from './follow-setting.ts';
import { imitatedRooms, imitation } from './imitation.ts';
import { useRegion } from './region.ts';
import type { SessionState } from './session.ts';

/** The stores that `followedTarget` reads, beyond the document. */
export const TARGET_STORES = [useFollow, useRegion, imitation];

/** The room being edited, with how near to stay to it, the part to work on and the rooms to learn from. */
export function followedTarget(room: Room): RoomTarget {
  const dungeon = currentDungeon();
  const { follow } = useFollow.getState();
  const { region } = useRegion.getState();
  // The other modes do not show the choice, so it must not steer them.
  const imitated = follow === 'style' ? imitatedRooms() : [];
  return {
    ...targetFor(dungeon, room),
    follow,
    otherRooms: otherRoomsFor(dungeon, room),
    ...(region && { region }),
    ...(imitated.length > 0 && { imitate: imitated.map(({ rows }) => rows) }),
  };
}

/** Whether the suggestions on show are touch-ups. */
export const isTouchingUp = ({ findings, profile }: SessionState<RoomTarget, unknown>): boolean =>
  profile === 'designer' && findings?.target.follow === 'close';
