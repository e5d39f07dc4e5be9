import type { Dungeon } from '../../../model/dungeon.ts';
import { samePoint, type Point } from '../../../model/grid.ts';
import { cancelGesture, currentDungeon } from '../../document.ts';
import {
  chooseDungeonTool,
  NOTHING,
  select,
  useDungeonEditor,
  type DungeonTool,
  type Pending,
} from '../editor.ts';
import { endTool, keyTool, linkTool, pathTool, roomTool } from './placing-tools.ts';
import { selectTool } from './select-tool.ts';
import { reachOf } from './targets.ts';
import type { Aim, Drag, Tool } from './tool.ts';

const TOOLS: Readonly<Record<DungeonTool, Tool>> = {
  select: selectTool,
  room: roomTool,
  link: linkTool,
  key: keyTool,
  start: endTool('start'),
  exit: endTool('exit'),
  path: pathTool,
};

interface ActiveDrag {
  readonly drag: Drag;
  readonly press: Aim;
  readonly pendingBefore: Pending | null;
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

export function pressDungeonTool(aim: Aim): 'pan' | void {
  moveCursor(aim.tile);
  const { tool, pending } = useDungeonEditor.getState();
  const drag = TOOLS[tool](aim);
  if (drag === 'pan') return drag;
  active = { drag, press: aim, pendingBefore: pending, hasMoved: false, dungeon: currentDungeon() };
}

export function dragDungeonTool(aim: Aim): void {
  moveCursor(aim.tile);
  if (!active || !isDragActive()) return;
  const { press, drag } = active;
  active.hasMoved ||= Math.hypot(aim.x - press.x, aim.y - press.y) > reachOf(aim) / 2;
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
