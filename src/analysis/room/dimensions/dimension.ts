import type { RoomAnalyser } from '../analyser.ts';
import type { Board } from '../bits/board.ts';

export const PROFILE_NAMES = ['designer', 'reference'] as const;
export type ProfileName = (typeof PROFILE_NAMES)[number];

/** Prepares a measure of whatever `room` holds when it is called. NaN stands for undefined. */
export type Measure = (room: RoomAnalyser, target: RoomAnalyser) => () => number;

export interface Dimension {
  readonly label: string;
  /** The name in the papers. */
  readonly technicalName: string;
  readonly description: string;
  /** Words for the low and the high end. */
  readonly ends: readonly [string, string];
  /** The designer's measures run from 0 to 1; the reference's are EDD's, faults included. */
  readonly measures: Readonly<Record<ProfileName, Measure>>;
  /** If the designer's measure moves in equal steps: how many lie between 0 and 1. */
  readonly steps?: (board: Board) => number;
}
