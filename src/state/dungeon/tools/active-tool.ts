import type { Dungeon } from '../../../model/dungeon.ts';
import { samePoint, type Point } from '../../../model/grid.ts';
import { cancelGesture, currentDungeon } from '../../document.ts';
import { chooseDungeonTool, NOTHING, select, useDungeonEditor, type Pending } from '../editor.ts';
import type { Aim, Drag } from './tool.ts';

interface DragStart {
  readonly drag: Drag;
  readonly press: Aim;
  /** How far the aim may stray, in tiles, before it counts as moved. */
  readonly slack: number;
  readonly pendingBefore: Pending | null;
}

interface ActiveDrag extends DragStart {
  hasMoved: boolean;
  /** The document as the drag left it; any other means that something cut in, and the drag is over. */
  dungeon: Dungeon;
}

let active: ActiveDrag | undefined;

export const isDragActive = (): boolean => active?.dungeon === currentDungeon();

export function moveCursor(tile: Point | null): void {
  const { cursor } = useDungeonEditor.getState();
  if (!(tile && cursor && samePoint(tile, cursor))) useDungeonEditor.setState({ cursor: tile });
}

export function beginDrag(start: DragStart): void {
  active = { ...start, hasMoved: false, dungeon: currentDungeon() };
}

export function dragDungeonTool(aim: Aim): void {
  moveCursor(aim.tile);
  if (!active || !isDragActive()) return;
  const { press, drag, slack } = active;
  active.hasMoved ||= Math.hypot(aim.x - press.x, aim.y - press.y) > slack;
  if (active.hasMoved) drag.move?.(aim);
  active.dungeon = currentDungeon();
}

export function releaseDungeonTool(aim: Aim): void {
  const ending = isDragActive() ? active : undefined;
  active = undefined;
  useDungeonEditor.setState({ band: null });
  ending?.drag.release?.(aim, ending.hasMoved);
}

/** Takes back the press. A first click still stands, so that a pinch may come before the second. */
export function cancelDungeonTool(): void {
  if (!active) return;
  cancelGesture();
  useDungeonEditor.setState({ band: null, pending: active.pendingBefore });
  active = undefined;
}

/** Gives up one thing at a time: the action under way, then the tool, then the selection. */
export function backOut(): void {
  const { pending, tool } = useDungeonEditor.getState();
  if (active) cancelDungeonTool();
  else if (pending) useDungeonEditor.setState({ pending: null });
  else if (tool !== 'select') chooseDungeonTool('select');
  else select(NOTHING);
}
