import type { Rows } from '../../model/grid.ts';
import { PRESETS } from '../../searches/room/presets.ts';
import { otherRoomsFor, targetFor, type RoomTarget } from '../../searches/room/target.ts';
import { currentDungeon } from '../document.ts';
import { roomSubject } from '../subjects.ts';
import { currentRoom, useView } from '../view.ts';
import { followTarget } from './follow.ts';
import { useRegion } from './region.ts';
import { SearchSession } from './session.ts';

/** Apart from the room's own session, so that the presets stay out of the first screen's script. */
export const starterSession = new SearchSession<RoomTarget, Rows>({
  kind: 'starters',
  axes: [{ dimension: 'preset', bins: PRESETS.length }],
  usesOneWorker: true,
});

function currentTarget(): RoomTarget | null {
  const room = currentRoom();
  if (!room) return null;
  const dungeon = currentDungeon();
  return {
    ...targetFor(dungeon, room),
    ...(dungeon.kinds && { otherRooms: otherRoomsFor(dungeon, room) }),
    region: useRegion.getState().region ?? undefined,
  };
}

/** Keeps the starters on the room being edited, until the returned function is called. */
export const followWithStarters = (): (() => void) =>
  followTarget(starterSession, [useView, useRegion], currentTarget, roomSubject);
