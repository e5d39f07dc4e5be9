import { checkPastExit } from '../analysis/dungeon/check.ts';
import type { Finding } from '../analysis/dungeon/problem.ts';
import type { WalkStep } from '../analysis/dungeon/progress/explain.ts';
import { LARGEST_BOARD } from '../analysis/room/bits/board.ts';
import { reportRoom, type RoomReport } from '../analysis/room/report.ts';
import type { ProfileName } from '../evolve/search.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { sizeOf, type Rows } from '../model/grid.ts';
import { InputError } from '../model/input-error.ts';
import { kitOf } from '../model/kit.ts';
import type { Kind } from '../model/tiles.ts';
import { validateKinds } from '../model/validate-kinds.ts';
import { validateDungeon, validateGrid } from '../model/validate.ts';

export interface CheckResult {
  /** False also for a dungeon that is too intricate to decide, which has the problem `undecided`. */
  readonly playable: boolean;
  readonly problems: readonly Finding[];
  readonly warnings: readonly Finding[];
  /** With a `soft-lock`, the steps that lead to it. */
  readonly walk?: readonly WalkStep[];
  /** With the warning `stuck-past-exit`, the steps that lead to it. */
  readonly walkPastExit?: readonly WalkStep[];
}

/** Whether every open tile can be reached, and the exit can never be lost. Throws an InputError for a malformed dungeon. */
export function checkDungeon(dungeon: Dungeon): CheckResult {
  validateDungeon(dungeon);
  const { playable, problems, warnings, softLock, pastExit } = checkPastExit(dungeon);
  return {
    playable,
    problems,
    warnings,
    ...(softLock && { walk: softLock.steps }),
    ...(pastExit && { walkPastExit: pastExit.steps }),
  };
}

/** The patterns, dimensions and problems of a room, or of a larger grid. Throws an InputError for malformed rows. */
export function analyzeRoom(
  rows: Rows,
  target = rows,
  profile?: ProfileName,
  kinds?: readonly Kind[],
): RoomReport {
  validateKinds(kinds ?? []);
  const kit = kitOf({ kinds });
  validateGrid(rows, (y) => `row ${y + 1}`, kit);
  const { width, height } = sizeOf(rows);
  if (width > LARGEST_BOARD.width || height > LARGEST_BOARD.height)
    throw new InputError(
      `${width}x${height} tiles, but ${LARGEST_BOARD.width}x${LARGEST_BOARD.height} is the most that can be analysed`,
    );
  return reportRoom(kit.plainRows(rows), kit.plainRows(target), profile);
}
