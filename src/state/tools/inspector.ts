import { create } from 'zustand';
import { contains, type Point } from '../../model/grid.ts';
import { areaOf } from '../../model/shapes.ts';
import { useView } from '../view.ts';
import type { Tool } from './gesture.ts';
import { useTools } from './settings.ts';

/** The tile whose notes and properties are on show. */
export const useInspected = create<{ readonly tile: Point | null }>(() => ({ tile: null }));

export const inspect = (tile: Point | null): void => useInspected.setState({ tile });

export const inspectTool: Tool = ({ room, tile: { x, y } }) => ({
  drag: () => {},
  finish: () => inspect(contains(areaOf(room.rows), { x, y }) ? { x, y } : null),
  cancel: () => {},
});

useTools.subscribe(({ tool }, old) => tool !== old.tool && inspect(null));
useView.subscribe(({ roomId }, old) => roomId !== old.roomId && inspect(null));
