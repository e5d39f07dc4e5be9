import { checkDungeon as runChecks } from '../analysis/dungeon/check.ts';
import type { Finding } from '../analysis/dungeon/problem.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { validateDungeon } from '../model/validate.ts';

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
