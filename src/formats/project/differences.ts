import type { Dungeon } from '../../model/dungeon.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { WALL } from '../../model/tiles.ts';
import { checkLinks, layOut, type Layout } from './layout.ts';
import type { Survey } from './survey.ts';

/** One level as it was opened, and as the designer has it now. */
export interface LevelDifference {
  readonly before: Layout;
  readonly after: Layout;
  /** The cells whose tile or ground differs. */
  readonly cells: readonly number[];
}

export interface Differences {
  readonly survey: Survey;
  /** The dungeon as it was opened, and as it is. */
  readonly opened: Dungeon;
  readonly dungeon: Dungeon;
  /** The designer's kinds, and those of the map that they have removed. */
  readonly kinds: NonNullable<Dungeon['kinds']>;
  readonly kit: Kit;
  readonly levels: readonly LevelDifference[];
}

function compare(before: Layout, after: Layout, kit: Kit): LevelDifference {
  const cells: number[] = [];
  before.top.forEach((tile, cell) => {
    // Floor that is in no room any more is filled in.
    if (before.owners[cell] && !after.owners[cell])
      after.top[cell] = after.terrain[cell] = kit.isOpen(tile) ? WALL : tile;
    if (tile !== after.top[cell] || before.terrain[cell] !== after.terrain[cell]) cells.push(cell);
  });
  return { before, after, cells };
}

/** Throws an InputError for rooms or links that the map cannot hold. */
export function differencesOf(survey: Survey, opened: Dungeon, dungeon: Dungeon): Differences {
  const kinds = [
    ...new Map(
      [...(opened.kinds ?? []), ...(dungeon.kinds ?? [])].map((kind) => [kind.char, kind]),
    ).values(),
  ];
  const kit = kitOf({ kinds });
  const [before, after] = [layOut(survey, opened, kitOf(opened)), layOut(survey, dungeon, kit)];
  checkLinks(opened, dungeon, after, kit);
  const levels = before.map((layout, level) => compare(layout, after[level]!, kit));
  return { survey, opened, dungeon, kinds, kit, levels };
}
