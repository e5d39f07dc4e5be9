import { roomsById, sameSpot, type Dungeon, type Spot } from '../../../model/dungeon.ts';
import { addLink, linkRooms, whyNoDoor } from '../../../model/edit-links.ts';
import { addSmallKey, isOpenSpot, lockLink, moveKey, setEnd } from '../../../model/edit-markers.ts';
import { isOnOutline, type Point, type Rect } from '../../../model/grid.ts';
import { spanning } from '../../../model/rects.ts';
import { clampSide } from '../../../model/resize-room.ts';
import { spotAt } from '../../../model/room-index.ts';
import { currentDungeon } from '../../document.ts';
import { attempt, refuse } from '../../tools/explain.ts';
import { addRoomAt, addSelectedLink, newRoomAround } from '../actions.ts';
import { chooseDungeonTool, select, useDungeonEditor, type Pending } from '../editor.ts';
import { dragMarker } from './select-tool.ts';
import { linkUnder, markerUnder } from './targets.ts';
import type { Aim, Drag, Tool } from './tool.ts';

const setPending = (pending: Pending | null): void => useDungeonEditor.setState({ pending });

/** The open tile under the aim; if there is none, says that `what` needs one. */
function openSpotFor(what: string, { tile }: Aim): Spot | null {
  const spot = spotAt(currentDungeon(), tile);
  if (spot && isOpenSpot(currentDungeon(), spot)) return spot;
  refuse(`${what} needs an open tile in a room.`);
  return null;
}

/** The rectangle between two tiles, within the limits of a room, with the first as a corner. */
function roomBetween(corner: Point, tile: Point): Rect {
  const towards = (from: number, to: number): number =>
    from + (to < from ? -1 : 1) * (clampSide(Math.abs(to - from) + 1) - 1);
  return spanning(corner, { x: towards(corner.x, tile.x), y: towards(corner.y, tile.y) });
}

export const roomTool: Tool = (press) => ({
  move: ({ tile }) => useDungeonEditor.setState({ band: roomBetween(press.tile, tile) }),
  release({ tile }, hasMoved) {
    addRoomAt(hasMoved ? roomBetween(press.tile, tile) : newRoomAround(tile));
    chooseDungeonTool('select');
  },
});

export const endTool =
  (end: 'start' | 'exit'): Tool =>
  () => ({
    release(aim) {
      const spot = openSpotFor(`The ${end}`, aim);
      if (!spot) return;
      attempt(`Set ${end}`, (dungeon) => setEnd(dungeon, end, spot));
      select({ kind: end });
      chooseDungeonTool('select');
    },
  });

/** An action between two tiles: either a drag from one to the other, or a click on each. */
function betweenTiles(
  kind: 'link' | 'path',
  pick: (aim: Aim) => Spot | null,
  finish: (from: Spot, to: Spot) => boolean,
): Tool {
  return (press) => {
    const { pending } = useDungeonEditor.getState();
    const begun = pending?.kind === kind ? pending.from : null;
    const from = begun ?? pick(press);
    if (!from) return {};
    setPending({ kind, from });
    return {
      release(aim) {
        if (sameSpot(from, spotAt(currentDungeon(), aim.tile))) return begun && setPending(null);
        const to = pick(aim);
        // After a miss, a first click still stands, but a drag is over.
        if ((to && finish(from, to)) || !begun) setPending(null);
      },
    };
  };
}

/** Away from the outline, a tile stands for its whole room, and the door is placed for it. */
export const meansWholeRoom = (dungeon: Dungeon, spot: Spot): boolean =>
  !isOnOutline(roomsById(dungeon).get(spot.room)?.rows ?? [], spot);

function pickLinkEnd({ tile }: Aim): Spot | null {
  const dungeon = currentDungeon();
  const spot = spotAt(dungeon, tile);
  const obstacle = spot
    ? !meansWholeRoom(dungeon, spot) && whyNoDoor(dungeon, spot)
    : 'A link begins and ends in a room.';
  if (obstacle) refuse(obstacle);
  return obstacle ? null : spot;
}

export const linkTool = betweenTiles('link', pickLinkEnd, (from, to) =>
  addSelectedLink((dungeon) => {
    const fixed = [from, to].filter((end) => !meansWholeRoom(dungeon, end));
    return fixed.length === 2
      ? addLink(dungeon, from, to)
      : linkRooms(dungeon, from.room, to.room, fixed[0]);
  }),
);

export const pathTool = betweenTiles(
  'path',
  (aim) => openSpotFor('A path', aim),
  (from, to) => {
    useDungeonEditor.setState({ pathEnds: { from, to }, tab: 'paths' });
    return true;
  },
);

function placeKey(aim: Aim): void {
  const { pending } = useDungeonEditor.getState();
  const spot = openSpotFor('A key', aim);
  if (!spot) return;
  if (pending?.kind === 'move-key')
    attempt('Move key', (dungeon) => moveKey(dungeon, pending.keyId, spot));
  if (pending?.kind === 'lock')
    attempt('Lock link', (dungeon) => lockLink(dungeon, pending.linkId, spot));
  select(markerUnder(currentDungeon(), aim) ?? { kind: 'rooms', ids: [spot.room] });
  chooseDungeonTool('select');
}

/** Waits for the tile on which to put a link's key: its own if it has one, else a new one. */
export function beginPlacingKey(linkId: string, keyId: string | undefined): void {
  select({ kind: 'link', id: linkId });
  chooseDungeonTool(
    'key',
    keyId === undefined ? { kind: 'lock', linkId } : { kind: 'move-key', keyId },
  );
}

export const keyTool: Tool = (press): Drag => {
  if (useDungeonEditor.getState().pending) return { release: placeKey };
  const marker = markerUnder(currentDungeon(), press);
  if (marker?.kind === 'key') return dragMarker(marker);
  const link = linkUnder(currentDungeon(), press);
  if (link) beginPlacingKey(link.id, link.key);
  else refuse('First pick the link to lock: one of its doors, or the way between them.');
  return { release: (aim, hasMoved) => link && hasMoved && placeKey(aim) };
};

export const beginPlacingSmallKey = (): void => chooseDungeonTool('small-key');

export const smallKeyTool: Tool = () => ({
  release(aim) {
    const spot = openSpotFor('A key', aim);
    if (!spot) return;
    attempt('Place small key', (dungeon) => addSmallKey(dungeon, spot));
    select({ kind: 'key', id: currentDungeon().keys.at(-1)!.id });
    chooseDungeonTool('select');
  },
});
