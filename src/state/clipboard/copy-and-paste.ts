import { FILE_VERSION, FORMAT_NAME } from '../../formats/native/migrations.ts';
import { parseDungeon } from '../../formats/native/parse.ts';
import { isRefusal, orRefusal } from '../../formats/refusals.ts';
import {
  clipRooms,
  clipTiles,
  pasteRooms,
  withKindsOf,
  type Clipping,
} from '../../model/clipping.ts';
import { findRoom, type Dungeon } from '../../model/dungeon.ts';
import type { Rect } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { centreOf } from '../../model/rects.ts';
import { takePatch } from '../../model/region.ts';
import { validateRegion } from '../../model/validate.ts';
import { counted, listed } from '../../model/wording.ts';
import { announce } from '../announcements.ts';
import { currentDungeon } from '../document.ts';
import { addRooms } from '../dungeon/actions.ts';
import { viewedArea } from '../dungeon/framing.ts';
import { notify } from '../notices.ts';
import { refuse } from '../tools/explain.ts';
import { pastePatch } from '../tools/selection.ts';
import { currentRoom } from '../view.ts';
import { setCopied, useClipboard, type Copied } from './clipboard.ts';

const MOST_NAMED = 5;

/** For other programs: the rows, with a blank line between rooms. */
function textOf({ piece, region }: Clipping): string {
  const { x = 0, y = 0, width = Infinity, height = Infinity } = region ?? {};
  const grids = piece.rooms.map(({ rows }) =>
    rows.slice(y, y + height).map((row) => row.slice(x, x + width)),
  );
  return grids.map((rows) => rows.join('\n')).join('\n\n');
}

export async function copyFrom(dungeon: Dungeon, roomIds: readonly string[], region?: Rect) {
  const room = findRoom(dungeon, roomIds[0] ?? null);
  if (!room) return;
  const clipping = region ? clipTiles(dungeon, room, region) : clipRooms(dungeon, roomIds);
  const locked = new Set(dungeon.links.filter(({ key }) => key !== undefined).map(({ id }) => id));
  const opened = clipping.piece.links.filter(({ id, key }) => locked.has(id) && key === undefined);
  announce(`Copied ${region ? 'the tiles' : counted(roomIds.length, 'room')}`);
  if (opened.length > 0)
    notify(`The copy lacks ${counted(opened.length, 'lock')} whose key lies in another room.`);
  const copied = { ...clipping, time: Date.now() };
  if (!setCopied(copied)) notify('The copy could not be stored, so only this tab can paste it.');
  const text = textOf(clipping);
  try {
    await navigator.clipboard.writeText(text);
    if (useClipboard.getState().copied === copied) setCopied({ ...copied, text });
  } catch {
    // Pasting works without it.
  }
}

function checked({ piece: data, region }: Copied): Clipping {
  const piece = parseDungeon({ ...data, format: FORMAT_NAME, version: FILE_VERSION }, '');
  if (!piece.rooms[0]) throw new InputError('it has no rooms');
  if (region) validateRegion(region, piece.rooms[0].rows, 'the tiles');
  return { piece, ...(region && { region }) };
}

function pasteClipping(clipping: Clipping): void {
  const { region } = clipping;
  if (Boolean(region) !== Boolean(currentRoom()))
    return refuse(region ? 'Open a room to paste tiles.' : 'Go to the dungeon to paste rooms.');
  if (!region)
    return addRooms('Paste', (dungeon) => pasteRooms(dungeon, clipping, centreOf(viewedArea())));
  const { dungeon, rooms } = withKindsOf(currentDungeon(), clipping);
  pastePatch(dungeon, takePatch(rooms[0]!, region));
}

export function paste(): void {
  const { copied } = useClipboard.getState();
  if (!copied) return;
  const known = currentDungeon().kinds?.length ?? 0;
  const outcome = orRefusal(() => {
    pasteClipping(checked(copied));
    return {
      added:
        currentDungeon()
          .kinds?.slice(known)
          .map(({ name }) => name) ?? [],
    };
  });
  if (isRefusal(outcome)) refuse(`Could not paste: ${outcome.refusal}.`);
  else if (outcome.added.length > 0)
    notify(`Added to this dungeon’s kinds: ${listed(outcome.added, MOST_NAMED)}.`);
}
