import type { Point } from '../../../model/grid.ts';

/** Where the pointer or the keyboard's cursor is, in the dungeon's tiles and their fractions. */
export interface Aim extends Point {
  readonly tile: Point;
  readonly shift?: boolean;
  readonly mod?: boolean;
  readonly alt?: boolean;
  readonly isTouch?: boolean;
}

/** A tool in use. `move` is first called once the pointer has clearly left where it was pressed. */
export interface Drag {
  readonly move?: (aim: Aim) => void;
  readonly release?: (aim: Aim, hasMoved: boolean) => void;
}

/** What a tool does at a press. It returns 'pan' to leave the drag to the camera. */
export type Tool = (aim: Aim) => Drag | 'pan';
