import type { KeyboardEvent } from 'react';
import { create } from 'zustand';
import type { Point } from '../../../model/grid.ts';
import type { ZoomDirection } from '../../../state/camera.ts';
import { currentDungeon } from '../../../state/document.ts';
import { useDungeonEditor } from '../../../state/dungeon/editor.ts';
import { selectedRoomIds } from '../../../state/dungeon/selection.ts';
import {
  cancelDungeonTool,
  dragDungeonTool,
  moveCursor,
  releaseDungeonTool,
} from '../../../state/dungeon/tools/active-tool.ts';
import { pressDungeonTool } from '../../../state/dungeon/tools/press.ts';
import { clickAtCursor, pressArrow } from '../../../state/dungeon/tools/keyboard.ts';
import { handleAt, roomUnder, selectableAt } from '../../../state/dungeon/tools/targets.ts';
import { openRoom } from '../../../state/view.ts';
import { ARROWS, type CanvasPointer, type PointerHandlers } from '../../canvas/index.ts';

const LONG_STEP = 5;

/** The CSS cursor of the select tool, which tells what a press would take hold of. */
export const useHoverCursor = create<string>(() => 'default');

function cursorAt(pointer: CanvasPointer): string {
  const dungeon = currentDungeon();
  const handle = handleAt(dungeon, useDungeonEditor.getState().selection, pointer);
  if (handle) return handle.side.x === handle.side.y ? 'nwse-resize' : 'nesw-resize';
  const kind = selectableAt(dungeon, pointer)?.kind;
  return kind === undefined ? 'default' : kind === 'rooms' ? 'move' : 'pointer';
}

/** A double click opens a room only if its first click was a selection too. */
let selectingPresses = 0;

export const pointerHandlers: PointerHandlers = {
  onDown(pointer) {
    if (pointer.isSecondary) return 'pan';
    selectingPresses = useDungeonEditor.getState().tool === 'select' ? selectingPresses + 1 : 0;
    return pressDungeonTool(pointer);
  },
  onDrag: dragDungeonTool,
  onUp: releaseDungeonTool,
  onCancel: cancelDungeonTool,
  onHover(pointer) {
    moveCursor(pointer?.tile ?? null);
    if (pointer) useHoverCursor.setState(cursorAt(pointer), true);
  },
  onDoubleClick(pointer) {
    const room = roomUnder(currentDungeon(), pointer);
    if (room !== undefined && selectingPresses >= 2 && !pointer.shift && !pointer.mod)
      openRoom(room);
  },
};

export function enterOnZoomIn(direction: ZoomDirection, at: Point): void {
  const room = roomUnder(currentDungeon(), at) ?? selectedRoomIds()[0];
  if (direction === 'in' && room !== undefined) openRoom(room);
}

export function handleKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const arrow = ARROWS[event.key];
  const length = event.shiftKey ? LONG_STEP : 1;
  if (arrow) pressArrow({ x: arrow.x * length, y: arrow.y * length });
  else if (event.key === 'Enter' && useDungeonEditor.getState().tool !== 'select') clickAtCursor();
  else return;
  event.preventDefault();
}
