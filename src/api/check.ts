import { checkDungeon as runChecks } from '../analysis/dungeon/check.ts';
import type { Finding } from '../analysis/dungeon/problem.ts';
import { reportRoom } from '../analysis/room/report.ts';
import type { Dungeon } from '../model/dungeon.ts';
import type { Rows } from '../model/grid.ts';
import { validateDungeon, validateRows } from '../model/validate.ts';

export interface CheckResult {
  readonly playable: boolean;
  readonly problems: readonly Finding[];
  readonly warnings: readonly Finding[];
}

/** Whether every open tile can be reached from the start. Throws an InputError for a malformed dungeon. */
export function checkDungeon(dungeon: Dungeon): CheckResult {
  validateDungeon(dungeon);
  const { playable, problems, warnings } = runChecks(dungeon);
  return { playable, problems, warnings };
}

export const validateRoom = (rows: Rows): void =>
  validateRows(rows, 'the room', (y) => `row ${y + 1}`);

/** A room's patterns, dimensions and problems. Throws an InputError for malformed rows. */
export const analyzeRoom: typeof reportRoom = (rows, ...rest) => {
  validateRoom(rows);
  return reportRoom(rows, ...rest);
};
