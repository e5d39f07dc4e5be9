import { doorBeyond, linkAt } from '../../model/doors.ts';
import { findRoom, type Dungeon, type Spot } from '../../model/dungeon.ts';
import { removeLinks } from '../../model/edit-room.ts';
import { samePoint } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { roomLabel } from '../../model/labels.ts';
import { describeLosses } from '../../model/losses.ts';
import type { Redrawn } from '../../model/redraw.ts';
import { counted } from '../../model/wording.ts';
import { commit, currentDungeon, undo, type Edit } from '../document.ts';
import { notify } from '../notices.ts';

/** Makes a change as one undo step, and says what it dropped. */
export function commitAndExplain(label: string, edit: Edit): void {
  const before = currentDungeon();
  commit(label, edit);
  explainLosses(before);
}

/** Says what the last undo step dropped of the dungeon before it. */
export function explainLosses(before: Dungeon): void {
  const after = currentDungeon();
  const losses = describeLosses(before, after);
  if (!losses) return;
  const undoIt = () => {
    if (currentDungeon() === after) undo();
    else notify('There have been other changes since. Undo takes them back one by one.');
  };
  notify(losses, { tone: 'warning', action: { label: 'Bring back', run: undoIt } });
}

export function refuse(reason: string): void {
  notify(reason, { tone: 'warning' });
}

/** Makes a change, or says why it cannot be made. Tells which. */
export function attempt(label: string, edit: Edit, make = commitAndExplain): boolean {
  try {
    make(label, edit);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refuse(`${error.message[0]!.toUpperCase()}${error.message.slice(1).replace(/\.?$/, '.')}`);
    return false;
  }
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
