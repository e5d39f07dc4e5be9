import { checkDungeon } from '../../analysis/dungeon/check.ts';
import { quickChecks } from '../../analysis/dungeon/quick-checks.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { remembered } from '../../model/remembered.ts';
import type { FurnishOrder } from '../furnish/furnishings.ts';
import type { Generated } from '../generated.ts';
import type { Brief } from './brief.ts';
import { buildDungeon, type Design } from './build.ts';
import type { PlanShape } from './gates.ts';

/** A dungeon that lacks only the walls of its new rooms. Those are drawn when it is looked at or taken. */
export interface DungeonSuggestion extends Generated {
  readonly design: Design;
  readonly furnishing: Pick<FurnishOrder, 'roomIds' | 'seed' | 'imitates'>;
}

export function suggestionOf(shape: PlanShape, design: Design, brief: Brief): DungeonSuggestion {
  const dungeon = buildDungeon(shape, design, brief);
  const own = new Set(brief.dungeon.rooms.map(({ id }) => id));
  const roomIds = dungeon.rooms.flatMap(({ id }) => (own.has(id) ? [] : id));
  const furnishing = { roomIds, seed: design.seed, imitates: brief.follow !== 'free' };
  return { dungeon, design, furnishing };
}

/** The rooms with floor that the designer walled off, which is not for a suggestion to mend. */
const roomsWithPockets = remembered(
  (dungeon: Dungeon) =>
    new Set(
      quickChecks(dungeon).problems.flatMap(({ kind, at }) =>
        kind === 'sealed-pocket' ? (at?.room ?? []) : [],
      ),
    ),
);

/** By the real checks, which see the walls within rooms and every order of small keys. */
export const isPlayable = (dungeon: Dungeon, brief: Brief): boolean =>
  checkDungeon(dungeon).problems.every(
    ({ kind, at }) =>
      kind === 'sealed-pocket' && at && roomsWithPockets(brief.dungeon).has(at.room),
  );
