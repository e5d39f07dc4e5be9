import { lanesOf, linkAt } from '../../model/doors.ts';
import { findRoom, sameSpot, type Dungeon, type Spot } from '../../model/dungeon.ts';
import { removeLinks } from '../../model/edit-room.ts';
import { samePoint } from '../../model/grid.ts';
import { roomLabel } from '../../model/labels.ts';
import { describeLosses } from '../../model/losses.ts';
import type { Redrawn } from '../../model/redraw.ts';
import { counted } from '../../model/wording.ts';
import { commit, currentDungeon, undo, type Edit } from '../document.ts';
import { notify } from '../notices.ts';

/** Makes a change as one undo step, and says which links and markers it dropped. */
export function commitAndExplain(label: string, edit: Edit): void {
  const before = currentDungeon();
  commit(label, edit);
  const after = currentDungeon();
  const losses = describeLosses(before, after);
  if (!losses) return;
  const undoIt = () => {
    if (currentDungeon() === after) undo();
    else notify('There have been other changes since. Undo takes them back one by one.');
  };
  notify(losses, { tone: 'warning', action: { label: 'Bring back', run: undoIt } });
}

/** The door at the other end of a door's link. */
export function doorBeyond(dungeon: Dungeon, door: Spot): Spot | undefined {
  const link = linkAt(dungeon, door);
  const lane =
    link && lanesOf(dungeon, link).find((ends) => ends.some((end) => sameSpot(end, door)));
  return lane?.find((end) => end.room !== door.room);
}

function explainDoors(dungeon: Dungeon, doors: readonly Spot[]): void {
  const links = [...new Set(doors.flatMap((door) => linkAt(dungeon, door) ?? []))];
  const [first] = doors.map((door) => findRoom(dungeon, doorBeyond(dungeon, door)?.room ?? null));
  const isOne = links.length === 1;
  const kept = isOne ? `the door to ${roomLabel(first)}` : counted(links.length, 'linked door');
  const label = isOne ? 'Remove door and link' : 'Remove doors and links';
  // Ids are reused, so only the very same links may go.
  const idsIn = (present: Dungeon) =>
    links.filter((link) => present.links.includes(link)).map(({ id }) => id);
  const run = () => commitAndExplain(label, (present) => removeLinks(present, idsIn(present)));
  notify(`Kept ${kept}.`, { action: { label, run } });
}

/** Says what an edit left undone, and why. */
export function explain(
  { dungeon, keptDoors, keptMarkers, isRefused }: Redrawn,
  room: string,
): void {
  if (isRefused) notify('A room needs at least one tile that is not void.', { tone: 'warning' });
  if (keptDoors.length > 0)
    explainDoors(
      dungeon,
      keptDoors.map((door) => ({ ...door, room })),
    );
  if (keptMarkers.some((marker) => !keptDoors.some((door) => samePoint(door, marker)))) {
    notify('The start, the exit and keys need open tiles, so theirs were kept.');
  }
}
