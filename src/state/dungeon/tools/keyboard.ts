import { placeOf } from '../../../model/dungeon.ts';
import { isOpenSpot } from '../../../model/edit-markers.ts';
import { shifted, type Point } from '../../../model/grid.ts';
import { centreOf, tileRect } from '../../../model/rects.ts';
import { spotAt } from '../../../model/room-index.ts';
import { currentDungeon } from '../../document.ts';
import { attempt } from '../../tools/explain.ts';
import { nudgeSelection } from '../actions.ts';
import { useDungeonEditor } from '../editor.ts';
import { bringIntoView, viewedArea } from '../framing.ts';
import {
  boundsOfSelection,
  markerOf,
  presentSelection,
  revealSelection,
  selectedRooms,
  selectNextRoom,
} from '../selection.ts';
import { moveCursor, releaseDungeonTool } from './active-tool.ts';
import { pressDungeonTool } from './press.ts';
import { moveMarker } from './select-tool.ts';
import { aimAtTile } from './targets.ts';

/** How many tiles a marker may skip to get past walls, or into the next room. */
const LONGEST_HOP = 12;

/** The cursor's tile. With no pointer over the canvas, it begins in the middle of the selection. */
export function cursorTile(): Point {
  const { cursor, selection } = useDungeonEditor.getState();
  const { x, y } =
    cursor ?? centreOf(boundsOfSelection(currentDungeon(), selection) ?? viewedArea());
  return { x: Math.floor(x), y: Math.floor(y) };
}

function nudgeMarker(step: Point): void {
  const [dungeon, selection] = [currentDungeon(), presentSelection()];
  const marker = markerOf(dungeon, selection);
  if (!marker) return;
  let place = placeOf(dungeon, marker);
  for (let hop = 0; hop < LONGEST_HOP; hop++) {
    place = shifted(place, step);
    const spot = spotAt(dungeon, place);
    if (!spot || !isOpenSpot(dungeon, spot)) continue;
    attempt(`Move ${selection.kind}`, (before) => moveMarker(before, selection, spot));
    return revealSelection();
  }
}

/** With the select tool an arrow moves the selection; with any other, the cursor. */
export function pressArrow(step: Point): void {
  if (useDungeonEditor.getState().tool !== 'select') {
    const tile = shifted(cursorTile(), step);
    moveCursor(tile);
    bringIntoView(tileRect(tile));
  } else if (presentSelection().kind !== 'rooms') nudgeMarker(step);
  else if (selectedRooms().length > 0) nudgeSelection(step);
  else selectNextRoom(1);
}

export function clickAtCursor(): void {
  const aim = aimAtTile(cursorTile());
  pressDungeonTool(aim);
  releaseDungeonTool(aim);
}
