import * as z from 'zod/mini';
import { create } from 'zustand';
import type { Point } from '../../model/grid.ts';
import { WALL, type Tile } from '../../model/tiles.ts';
import { remember } from '../preferences.ts';
import { useView } from '../view.ts';

export type ToolName =
  'brush' | 'eraser' | 'fill' | 'line' | 'rectangle' | 'select' | 'picker' | 'lock' | 'inspect';

const TILE_TOOLS: readonly ToolName[] = ['brush', 'fill', 'line', 'rectangle'];

const SWITCHES = {
  wideBrush: false,
  hollow: false,
  paintsLocked: false,
  leftRight: false,
  topBottom: false,
  showsGrid: false,
  showsSpatial: false,
  showsMeso: false,
  showsGraph: false,
};

export type Switches = Readonly<typeof SWITCHES>;

export interface ToolSettings extends Switches {
  readonly tool: ToolName;
  /** The last tool that paints with the palette's tile. Choosing a tile returns to it. */
  readonly tileTool: ToolName;
  readonly tile: Tile;
}

export const useTools = create<ToolSettings>(() => ({
  tool: 'brush',
  tileTool: 'brush',
  tile: WALL,
  ...SWITCHES,
}));

remember(
  'tools',
  useTools,
  Object.fromEntries(Object.keys(SWITCHES).map((name) => [name, z.boolean()])),
);

interface Cursor {
  /** The tile under the pointer, or the one that the arrow keys have reached. */
  readonly tile: Point | null;
  readonly isKeyboard: boolean;
}

export const useCursor = create<Cursor>(() => ({ tile: null, isKeyboard: false }));

export function moveCursor(tile: Point | null, isKeyboard: boolean): void {
  const old = useCursor.getState();
  const isSame =
    old.tile?.x === tile?.x && old.tile?.y === tile?.y && old.isKeyboard === isKeyboard;
  if (!isSame) useCursor.setState({ tile, isKeyboard });
}

export function chooseTool(tool: ToolName): void {
  useTools.setState(TILE_TOOLS.includes(tool) ? { tool, tileTool: tool } : { tool });
  if (tool !== 'select' && useView.getState().selection) useView.setState({ selection: null });
}

export function chooseTile(tile: Tile): void {
  useTools.setState({ tile });
  chooseTool(useTools.getState().tileTool);
}
