import { useDungeonEditor, type DungeonTool } from '../editor.ts';
import { beginDrag, moveCursor } from './active-tool.ts';
import { endTool, keyTool, linkTool, pathTool, roomTool, smallKeyTool } from './placing-tools.ts';
import { selectTool } from './select-tool.ts';
import { splitTool } from './split-tool.ts';
import { reachOf } from './targets.ts';
import type { Aim, Tool } from './tool.ts';

const TOOLS: Readonly<Record<DungeonTool, Tool>> = {
  select: selectTool,
  room: roomTool,
  link: linkTool,
  key: keyTool,
  'small-key': smallKeyTool,
  start: endTool('start'),
  exit: endTool('exit'),
  path: pathTool,
  split: splitTool,
};

/** Apart from the drag under way, which undo must know of, so that the first screen needs no tool. */
export function pressDungeonTool(aim: Aim): 'pan' | void {
  moveCursor(aim.tile);
  const { tool, pending } = useDungeonEditor.getState();
  const drag = TOOLS[tool](aim);
  if (drag === 'pan') return drag;
  beginDrag({ drag, press: aim, slack: reachOf(aim) / 2, pendingBefore: pending });
}
