import { moveRooms } from '../../../model/arrange-rooms.ts';
import { findRoom, type Dungeon, type Spot } from '../../../model/dungeon.ts';
import { isOpenSpot, moveKey, setEnd } from '../../../model/edit-markers.ts';
import { samePoint, shifted, type Point, type Rect } from '../../../model/grid.ts';
import { boundsOf } from '../../../model/placement.ts';
import { spanning } from '../../../model/rects.ts';
import { clampSide, resizeRoom } from '../../../model/resize-room.ts';
import { roomsIn, spotAt } from '../../../model/room-index.ts';
import { cancelGesture, currentDungeon, finishGesture, updateGesture } from '../../document.ts';
import { commitAndExplain } from '../../tools/explain.ts';
import { NOTHING, select, selectRooms, useDungeonEditor, type Selection } from '../editor.ts';
import { selectedRoomIds, toggleRoom } from '../selection.ts';
import { snapOffset } from './snap.ts';
import { handleAt, reachOf, selectableAt, type Handle } from './targets.ts';
import type { Aim, Drag, Tool } from './tool.ts';

/** In tiles. Under one, so that every place can still be reached at close range. */
const LEAST_PULL = 0.8;

function dragRooms(press: Aim, pressed: string): Drag {
  if (!selectedRoomIds().includes(pressed)) selectRooms([pressed]);
  const ids = selectedRoomIds();
  let offset: Point = { x: 0, y: 0 };
  const dungeon = currentDungeon();
  return {
    move(aim) {
      const wanted = { x: aim.x - press.x, y: aim.y - press.y };
      const snapped = snapOffset(
        dungeon,
        ids,
        wanted,
        aim.alt ? 0 : Math.max(LEAST_PULL, reachOf(aim)),
      );
      if (samePoint(snapped, offset)) return;
      offset = snapped;
      updateGesture((before) => moveRooms(before, ids, snapped));
    },
    release: (_, hasMoved) => (hasMoved ? finishGesture('Move') : selectRooms([pressed])),
  };
}

/** The room's new rectangle, in its own coordinates, once a handle is pulled by `by`. */
function pulledFrame({ room, side }: Handle, by: Point): Rect {
  const old = boundsOf(room);
  const width = clampSide(old.width + side.x * by.x);
  const height = clampSide(old.height + side.y * by.y);
  return {
    x: side.x < 0 ? old.width - width : 0,
    y: side.y < 0 ? old.height - height : 0,
    width,
    height,
  };
}

function dragHandle(press: Aim, handle: Handle): Drag {
  const { room } = handle;
  const dungeon = currentDungeon();
  let pull: Point = { x: 0, y: 0 };
  const resized = (before: Dungeon, by: Point) =>
    resizeRoom(before, room.id, pulledFrame(handle, by));
  // A room that would land on another steps aside; under the hand it should stop short instead.
  const staysPut = (by: Point): boolean =>
    samePoint(
      findRoom(resized(dungeon, by), room.id) ?? room,
      shifted(room, pulledFrame(handle, by)),
    );
  return {
    move(aim) {
      const frame = pulledFrame(handle, { x: aim.x - press.x, y: aim.y - press.y });
      const { width, height } = boundsOf(room);
      const wanted = {
        x: handle.side.x * (frame.width - width),
        y: handle.side.y * (frame.height - height),
      };
      const before = pull;
      for (const axis of ['x', 'y'] as const)
        while (pull[axis] !== wanted[axis]) {
          const next = { ...pull, [axis]: pull[axis] + Math.sign(wanted[axis] - pull[axis]) };
          if (!staysPut(next)) break;
          pull = next;
        }
      if (pull !== before) updateGesture((unchanged) => resized(unchanged, pull));
    },
    release() {
      cancelGesture();
      commitAndExplain('Resize room', (before) => resized(before, pull));
    },
  };
}

/** Puts the start, the exit or a key on another tile. */
export function moveMarker(dungeon: Dungeon, marker: Selection, spot: Spot): Dungeon {
  if (marker.kind === 'key') return moveKey(dungeon, marker.id, spot);
  return marker.kind === 'start' || marker.kind === 'exit'
    ? setEnd(dungeon, marker.kind, spot)
    : dungeon;
}

export function dragMarker(marker: Selection): Drag {
  select(marker);
  return {
    move({ tile }) {
      const spot = spotAt(currentDungeon(), tile);
      if (spot && isOpenSpot(currentDungeon(), spot))
        updateGesture((before) => moveMarker(before, marker, spot));
    },
    release: () => finishGesture(`Move ${marker.kind}`),
  };
}

function dragBand(press: Aim): Drag {
  const kept = press.shift || press.mod ? selectedRoomIds() : [];
  selectRooms(kept);
  return {
    move({ tile }) {
      const band = spanning(press.tile, tile);
      useDungeonEditor.setState({ band });
      selectRooms([...new Set([...kept, ...roomsIn(currentDungeon(), band).map(({ id }) => id)])]);
    },
  };
}

export const selectTool: Tool = (aim) => {
  const dungeon = currentDungeon();
  const handle = handleAt(dungeon, useDungeonEditor.getState().selection, aim);
  if (handle) return dragHandle(aim, handle);

  const target = selectableAt(dungeon, aim);
  if (!target && aim.isTouch) {
    select(NOTHING);
    return 'pan';
  }
  if (!target) return dragBand(aim);
  if (target.kind !== 'rooms' && target.kind !== 'link') return dragMarker(target);
  if (target.kind !== 'rooms') select(target);
  else if (aim.shift || aim.mod) target.ids.forEach(toggleRoom);
  else return dragRooms(aim, target.ids[0]!);
  return {};
};
