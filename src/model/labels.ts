import { roomsById, type Dungeon, type Link } from './dungeon.ts';
import type { Room } from './room.ts';

/** What to call a room in a sentence, even if it has no name. */
export const roomLabel = (room: Room | undefined): string =>
  room?.name.trim() || `Room ${room?.id ?? ''}`.trim();

export function linkLabel(dungeon: Dungeon, { from, to }: Link): string {
  const rooms = roomsById(dungeon);
  return `${roomLabel(rooms.get(from.room))} and ${roomLabel(rooms.get(to.room))}`;
}
