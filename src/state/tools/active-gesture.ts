import type { Dungeon } from '../../model/dungeon.ts';
import { samePoint, type Point } from '../../model/grid.ts';
import { currentDungeon } from '../document.ts';
import { currentRoom, useView } from '../view.ts';
import type { Gesture, Tool } from './gesture.ts';
import { inspectTool } from './inspector.ts';
import { brush, eraser, fill, line, lock, picker, rectangle } from './paint-tools.ts';
import { selectTool } from './selection.ts';
import { moveCursor, useCursor, useTools, type ToolName } from './settings.ts';

const TOOLS: Readonly<Record<ToolName, Tool>> = {
  brush,
  eraser,
  fill,
  line,
  rectangle,
  select: selectTool,
  picker,
  lock,
  inspect: inspectTool,
};

const FREEHAND: readonly ToolName[] = ['brush', 'eraser', 'lock'];

interface Modifiers {
  readonly isSecondary?: boolean;
  readonly shift?: boolean;
  readonly mod?: boolean;
  readonly alt?: boolean;
}

/** `dungeon` is the document as the gesture left it; any other means that something cut in. */
let active: { gesture: Gesture; tile: Point; dungeon: Dungeon; room: string } | undefined;
let lastEnd: { tile: Point; room: string } | undefined;

export const isGestureActive = (): boolean => active?.dungeon === currentDungeon();

function toolFor({ isSecondary, mod, alt }: Modifiers): ToolName {
  const { tool } = useTools.getState();
  if (alt) return 'picker';
  if (mod) return 'fill';
  return isSecondary && (tool === 'select' || tool === 'picker') ? 'eraser' : tool;
}

export function pressTool(tile: Point, modifiers: Modifiers = {}): void {
  cancelTool();
  const room = currentRoom();
  if (!room) return;
  if (useView.getState().preview) useView.setState({ preview: null });
  const name = toolFor(modifiers);
  const joins = modifiers.shift && FREEHAND.includes(name) && lastEnd?.room === room.id;
  const gesture = TOOLS[name]({
    dungeon: currentDungeon(),
    room,
    tile,
    joinsTo: joins ? lastEnd?.tile : undefined,
    isInverse: Boolean(modifiers.isSecondary),
  });
  gesture.drag([tile]);
  active = { gesture, tile, dungeon: currentDungeon(), room: room.id };
}

export function dragTool(trail: readonly Point[]): void {
  if (!active || !isGestureActive()) return;
  const { gesture, tile } = active;
  if (trail.every((point) => samePoint(point, tile))) return;
  gesture.drag(trail);
  active = { ...active, tile: trail.at(-1) ?? tile, dungeon: currentDungeon() };
}

function end(how: 'finish' | 'cancel'): void {
  const ending = isGestureActive() ? active : undefined;
  active = undefined;
  ending?.gesture[how]();
  if (ending && how === 'finish') lastEnd = { tile: ending.tile, room: ending.room };
}

export const releaseTool = (): void => end('finish');
export const cancelTool = (): void => end('cancel');

// A stroke belongs to the room that it began in.
useView.subscribe((view, old) => {
  if (view.roomId === old.roomId) return;
  cancelTool();
  moveCursor(null, useCursor.getState().isKeyboard);
  if (useView.getState().selection) useView.setState({ selection: null });
});
