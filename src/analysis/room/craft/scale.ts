import { clampToUnit } from '../../../model/numbers.ts';
import type { Board } from '../bits/board.ts';

/** The weights of craft were set by eye on rooms of this area, and scale from there. */
export const STANDARD_AREA = 13 * 7;

/** A room's size against the standard, as a length. */
export const scaleOf = ({ area }: Board): number => Math.sqrt(area / STANDARD_AREA);

/** 0 up to about 13x13 and 1 from 19x19: how much space a room has for walls that do not line up. */
export const roominessOf = (board: Board): number => clampToUnit((scaleOf(board) - 1.4) / 0.6);
