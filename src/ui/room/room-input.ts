import type { DOMAttributes, KeyboardEvent } from 'react';
import { contains, shifted, sizeOf, tileAt, type Point } from '../../model/grid.ts';
import { grown } from '../../model/rects.ts';
import { areaOf, slideInto } from '../../model/shapes.ts';
import { VOID } from '../../model/tiles.ts';
import { roomCamera } from '../../state/camera.ts';
import {
  cancelTool,
  dragTool,
  isGestureActive,
  pressTool,
  releaseTool,
} from '../../state/tools/active-gesture.ts';
import { stepThrough } from '../../state/tools/room-actions.ts';
import { moveCursor, useCursor, useTools, type ToolName } from '../../state/tools/settings.ts';
import { currentRoom } from '../../state/view.ts';
import { ARROWS, type PointerHandlers } from '../canvas/index.ts';

/** By keyboard, these take one Enter for each end. */
const TWO_ENDED: readonly ToolName[] = ['line', 'rectangle', 'select'];

const currentRows = () => currentRoom()?.rows ?? [];

const isInRoom = (tile: Point): boolean => contains(areaOf(currentRows()), tile);

const pointAt = (tile: Point | null): void =>
  moveCursor(tile && isInRoom(tile) ? tile : null, false);

/** What holds a gesture down: a pointer, a key, or nothing until the next Enter. */
let heldBy: 'pointer' | 'Enter' | 'Shift' | 'nothing' = 'nothing';

const isHeldBy = (holder: typeof heldBy): boolean => isGestureActive() && heldBy === holder;

export const pointerHandlers: PointerHandlers = {
  onDown(pointer) {
    if (pointer.isTouch && !contains(grown(areaOf(currentRows()), 1), pointer.tile)) return 'pan';
    heldBy = 'pointer';
    pointAt(pointer.tile);
    return pressTool(pointer.tile, pointer);
  },
  onDrag(pointer, trail) {
    pointAt(pointer.tile);
    dragTool(trail);
  },
  onUp(pointer) {
    dragTool([pointer.tile]);
    releaseTool();
  },
  onCancel: cancelTool,
  onHover(pointer) {
    const isKeyboardAtWork = useCursor.getState().isKeyboard && (!pointer || isGestureActive());
    if (!isKeyboardAtWork) pointAt(pointer?.tile ?? null);
  },
};

let restingCursor: Point | null = null;

/** Where the keyboard is: at the cursor, else where it last left off, else in the middle. */
function keyboardTile(): Point {
  const size = sizeOf(currentRows());
  const middle = { x: Math.floor(size.width / 2), y: Math.floor(size.height / 2) };
  const tile = useCursor.getState().tile ?? restingCursor ?? middle;
  const { x, y } = slideInto({ ...tile, width: 1, height: 1 }, size);
  return { x, y };
}

function stepCursor(step: Point, event: KeyboardEvent): void {
  const from = keyboardTile();
  const to = shifted(from, step);
  moveCursor(from, true);
  if (event.shiftKey && !isGestureActive()) {
    heldBy = 'Shift';
    pressTool(from);
  }
  // A held key stops at the door instead of running on through the dungeon.
  const leaves = tileAt(currentRows(), to) === VOID && !event.repeat && !isGestureActive();
  if ((leaves && stepThrough(from)) || !isInRoom(to)) return;
  moveCursor(to, true);
  dragTool([to]);
  roomCamera.reveal({ ...to, width: 1, height: 1 });
}

function pressEnter(): void {
  if (isGestureActive()) return releaseTool();
  const tile = keyboardTile();
  moveCursor(tile, true);
  heldBy = TWO_ENDED.includes(useTools.getState().tool) ? 'nothing' : 'Enter';
  pressTool(tile);
}

export const keyboardHandlers: DOMAttributes<HTMLDivElement> = {
  onKeyDown(event) {
    const step = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || isHeldBy('pointer')) return;
    if (!step && event.key !== 'Enter') return;
    event.preventDefault();
    if (step) stepCursor(step, event);
    else if (!event.repeat) pressEnter();
  },
  onKeyUp(event) {
    if ((event.key === 'Enter' || event.key === 'Shift') && isHeldBy(event.key)) releaseTool();
  },
  onFocus(event) {
    if (event.target.matches(':focus-visible') && !isGestureActive())
      moveCursor(keyboardTile(), true);
  },
  onBlur() {
    if (isHeldBy('nothing')) cancelTool();
    else releaseTool();
    if (!useCursor.getState().isKeyboard) return;
    restingCursor = useCursor.getState().tile;
    moveCursor(null, false);
  },
};
