import { roomsById, sameSpot, type Dungeon, type Link } from './dungeon.ts';
import { sameRows, samePoint } from './grid.ts';
import { roomLabel } from './labels.ts';
import type { Room } from './room.ts';
import { sameData } from './same-data.ts';
import { counted, listed } from './wording.ts';

/** What becomes of a dungeon if another takes its place. Rooms, links and keys are known by their ids. */
export interface Changes {
  readonly added: readonly Room[];
  readonly removed: readonly Room[];
  readonly moved: readonly Room[];
  /** In their old places, with other tiles or keys. */
  readonly altered: readonly Room[];
  /** Between the designer's rooms: the links that are new or of another sort. */
  readonly newLinks: readonly Link[];
  /** Of links between rooms that stay. */
  readonly lostLinks: number;
  readonly lostKeys: number;
  readonly movedKeys: number;
  readonly losesMission: boolean;
  /** The file of the author's map, if edits can no longer be written into it. */
  readonly lostProject: string | undefined;
}

export function changesBetween(before: Dungeon, after: Dungeon): Changes {
  const [was, is] = [roomsById(before), roomsById(after)];
  const staying = after.rooms.filter(({ id }) => was.has(id));
  const hasMoved = (room: Room): boolean => !samePoint(room, was.get(room.id)!);
  const keysIn = ({ keys }: Dungeon, id: string) => keys.filter(({ room }) => room === id);
  const isAltered = ({ id, rows }: Room): boolean =>
    !sameRows(rows, was.get(id)!.rows) || !sameData(keysIn(before, id), keysIn(after, id));
  const isInner = ({ from, to }: Link): boolean =>
    [from, to].every(({ room }) => was.has(room) && is.has(room));
  const joinsSame = (a: Link, b: Link): boolean =>
    (sameSpot(a.from, b.from) && sameSpot(a.to, b.to)) ||
    (sameSpot(a.from, b.to) && sameSpot(a.to, b.from));
  return {
    added: after.rooms.filter(({ id }) => !was.has(id)),
    removed: before.rooms.filter(({ id }) => !is.has(id)),
    moved: staying.filter(hasMoved),
    altered: staying.filter((room) => !hasMoved(room) && isAltered(room)),
    newLinks: after.links.filter(
      (link) => isInner(link) && !before.links.some((old) => sameData(old, link)),
    ),
    lostLinks: before.links.filter(
      (old) => isInner(old) && !after.links.some((link) => joinsSame(old, link)),
    ).length,
    lostKeys: before.keys.filter(({ id }) => !after.keys.some((key) => key.id === id)).length,
    movedKeys: after.keys.filter(({ id, room }) =>
      before.keys.some((key) => key.id === id && key.room !== room),
    ).length,
    losesMission: before.mission !== undefined && after.mission === undefined,
    lostProject: after.project ? undefined : before.project?.file,
  };
}

/** As in "2 rooms added, 1 moved. Removed: Cellar, 1 key." */
export function describeChanges(changes: Changes): string {
  const { added, removed, moved, altered, newLinks, lostLinks, lostKeys, movedKeys } = changes;
  const gains = [
    added.length > 0 && `${counted(added.length, 'room')} added`,
    moved.length > 0 && `${counted(moved.length, 'room')} moved`,
    altered.length > 0 && `${counted(altered.length, 'room')} changed`,
    newLinks.length > 0 && `${counted(newLinks.length, 'door')} new or changed`,
    movedKeys > 0 && `${counted(movedKeys, 'key')} moved`,
  ].filter(Boolean);
  const losses = [
    removed.length > 0 && listed(removed.map(roomLabel), 3),
    lostLinks > 0 && counted(lostLinks, 'link'),
    lostKeys > 0 && counted(lostKeys, 'key'),
    changes.losesMission && 'your mission graph',
    changes.lostProject !== undefined &&
      `the tie to ${changes.lostProject}, which it cannot be saved into`,
  ].filter(Boolean);
  const removal = losses.length > 0 ? `Removed: ${losses.join('; ')}.` : 'Nothing removed.';
  return gains.length > 0 ? `${gains.join(', ')}. ${removal}` : removal;
}

/** A kept room that `after` would move, redraw or remove. */
export const firstKeptLost = (before: Dungeon, after: Dungeon): Room | undefined =>
  before.rooms.find((room) => room.kept && !sameData(room, roomsById(after).get(room.id)));
