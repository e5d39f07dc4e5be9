import type { DimensionWords, ProfileName } from '../../../evolve/search.ts';
import type { RoomAnalyser } from '../analyser.ts';
import type { Board } from '../bits/board.ts';

/** Prepares a measure of whatever `room` holds when it is called. NaN stands for undefined. */
export type Measure = (room: RoomAnalyser, target: RoomAnalyser) => () => number;

export interface Dimension extends DimensionWords {
  /** The designer's measures run from 0 to 1; the reference's are EDD's, faults included. */
  readonly measures: Readonly<Record<ProfileName, Measure>>;
  /**
   * What the designer's grid and meters go by, where that is not the designer's measure, which
   * `analyze` reports. It may go beyond 0 and 1.
   */
  readonly gauge?: Measure;
  /** Whether enemies and treasure make no difference to its gauge, nor to the reference's measure. */
  readonly readsWallsAlone?: true;
  /** If the gauge moves in equal steps: how many lie between 0 and 1. */
  readonly steps?: (board: Board) => number;
}
