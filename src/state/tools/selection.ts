import { findRoom, type Dungeon } from '../../model/dungeon.ts';
import { contains, samePoint, sizeOf, type Point, type Rect } from '../../model/grid.ts';
import { paint, type Ink } from '../../model/paint.ts';
import {
  placePatch,
  takePatch,
  turnPatch,
  turnRoom,
  type Patch,
  type Turn,
} from '../../model/region.ts';
import { isLocked, type Room } from '../../model/room.ts';
import { areaOf, regionBetween, slideInto, tilesIn } from '../../model/shapes.ts';
import { FLOOR } from '../../model/tiles.ts';
import { copy } from '../clipboard/clipboard.ts';
import { cancelGesture, currentDungeon, finishGesture, updateGesture } from '../document.ts';
import { notify } from '../notices.ts';
import { currentRoom, useView } from '../view.ts';
import { commitAndExplain, explain, explainLosses } from './explain.ts';
import type { Gesture, Press, Tool } from './gesture.ts';
import { chooseTool, useCursor } from './settings.ts';

/** Selected tiles that hover over the room as it was, so that moving on uncovers what they hid. */
interface Floating {
  readonly beneath: Dungeon;
  readonly room: Room;
  readonly patch: Patch;
  /** Where they were lifted from; null if they were pasted. */
  readonly source: Rect | null;
}

/** It floats for as long as the document and the selection are the ones that it left. */
let last: { floating: Floating; dungeon: Dungeon; selection: Rect } | undefined;

export const currentSelection = (): Rect | null => useView.getState().selection;

export const select = (selection: Rect | null): void => useView.setState({ selection });

function lift(room: Room, selection: Rect): Floating {
  const beneath = currentDungeon();
  if (last?.dungeon === beneath && last.selection === selection) return last.floating;
  return { beneath, room, patch: takePatch(room, selection), source: selection };
}

/** Shows the floating tiles at a place. Returns the function that settles them as an undo step. */
function hover(floating: Floating, wanted: Point): (label: string) => void {
  const { beneath, room, patch, source } = floating;
  const selection = slideInto(
    { ...wanted, width: patch.width, height: patch.height },
    sizeOf(room.rows),
  );
  const result = placePatch(beneath, room, patch, selection, source);
  updateGesture(() => result.dungeon);
  select(selection);
  return (label) => {
    finishGesture(label);
    explainLosses(beneath);
    last = { floating, dungeon: result.dungeon, selection };
    explain(result, room.id);
    if (selection.width < patch.width || selection.height < patch.height) {
      notify(
        `The ${patch.width} × ${patch.height} tiles do not fit this room, so some were cut off.`,
      );
    }
  };
}

function moving({ room, tile }: Press, selection: Rect): Gesture {
  const floating = lift(room, selection);
  let settle: ((label: string) => void) | undefined;
  const cancel = () => {
    cancelGesture();
    select(selection);
    settle = undefined;
  };
  return {
    drag(trail) {
      const to = trail.at(-1) ?? tile;
      if (samePoint(to, tile)) cancel();
      else
        settle = hover(floating, {
          x: selection.x + to.x - tile.x,
          y: selection.y + to.y - tile.y,
        });
    },
    finish: () => settle?.('Move tiles'),
    cancel,
  };
}

function marquee({ room, tile }: Press): Gesture {
  const before = currentSelection();
  return {
    drag: (trail) => select(regionBetween(room.rows, tile, trail.at(-1) ?? tile)),
    finish: () => {},
    cancel: () => select(before),
  };
}

/** Dragging inside the selection moves it; dragging elsewhere makes a new one. */
export const selectTool: Tool = (press) => {
  const selection = currentSelection();
  return selection && contains(selection, press.tile) ? moving(press, selection) : marquee(press);
};

function withSelection(act: (room: Room, selection: Rect) => void): void {
  const [room, selection] = [currentRoom(), currentSelection()];
  if (room && selection) act(room, selection);
}

const paintSelection = (label: string, ink: Ink) =>
  withSelection((room, selection) => {
    const result = paint(currentDungeon(), room, tilesIn(selection), ink);
    commitAndExplain(label, () => result.dungeon);
    explain(result, room.id);
  });

export function selectAll(): void {
  const room = currentRoom();
  chooseTool('select');
  if (room) select(areaOf(room.rows));
}

export const copySelection = (): void =>
  withSelection((room, selection) => copy([room.id], selection));

export const clearSelection = (label: string): void =>
  paintSelection(label, { tile: FLOOR, isLocked: false });

export function isSelectionLocked(): boolean {
  const [room, selection] = [currentRoom(), currentSelection()];
  return Boolean(room && selection && tilesIn(selection).every((tile) => isLocked(room, tile)));
}

export function toggleSelectionLock(): void {
  const locks = !isSelectionLocked();
  paintSelection(locks ? 'Lock tiles' : 'Unlock tiles', { isLocked: locks });
}

/** Pastes at the cursor, else over the selection, else where the tiles were copied. `beneath` has their kinds. */
export function pastePatch(beneath: Dungeon, patch: Patch): void {
  const room = currentRoom();
  if (!room) return;
  const place = useCursor.getState().tile ?? currentSelection() ?? patch.tiles[0]?.origin;
  chooseTool('select');
  hover({ beneath, room, patch, source: null }, place ?? { x: 0, y: 0 })('Paste');
}

/** Turns the selection about its middle; with none, or with all selected, the whole room. */
export function turn(label: string, how: Turn): void {
  const [room, selection] = [currentRoom(), currentSelection()];
  if (!room) return;
  const { width, height } = sizeOf(room.rows);
  if (!selection || (selection.width === width && selection.height === height)) {
    commitAndExplain(label, (dungeon) =>
      turnRoom(dungeon, findRoom(dungeon, room.id) ?? room, how),
    );
    if (selection) selectAll();
    return;
  }
  const floating = lift(room, selection);
  const patch = turnPatch(floating.patch, how);
  // Rounding towards zero brings it back to the same place after two turns.
  const corner = {
    x: selection.x + Math.trunc((selection.width - patch.width) / 2),
    y: selection.y + Math.trunc((selection.height - patch.height) / 2),
  };
  hover({ ...floating, patch }, corner)(label);
}
