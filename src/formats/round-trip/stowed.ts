import type { Dungeon } from '../../model/dungeon.ts';
import type { Point } from '../../model/grid.ts';
import { Fields } from '../fields.ts';
import { fromFileData } from '../native/read.ts';
import { writeDungeon } from '../native/write.ts';
import { packJson, unpackJson } from '../packed-json.ts';
import { within } from '../refusals.ts';

/** The name of the property or field that holds it, in every format. */
export const STOWED_FIELD = 'undercroft';

/**
 * The dungeon as it was exported, carried inside another tool's file. What that tool shows always
 * wins; this only fills in what it cannot show, such as ids, locked tiles and the mission.
 */
export interface Stowed {
  readonly dungeon: Dungeon;
  /** Where each room's first tile was put, in the export's cells. */
  readonly places: ReadonlyMap<string, Point>;
}

export const nothingStowed = (name: string): Stowed => ({
  dungeon: { name, start: null, exit: null, rooms: [], links: [], keys: [] },
  places: new Map(),
});

/** `exported` is the same dungeon, with its rooms where the export puts them. */
export const stow = (dungeon: Dungeon, exported: Dungeon): string =>
  packJson({
    file: JSON.parse(writeDungeon(dungeon)) as unknown,
    places: exported.rooms.map(({ id, x, y }) => ({ id, x, y })),
  });

export function unstow(word: string, title: string): Stowed {
  return within(`its "${STOWED_FIELD}" field cannot be read`, () => {
    const fields = new Fields(unpackJson(word));
    const places = fields
      .list('places')
      .map((place) => [place.text('id'), { x: place.whole('x'), y: place.whole('y') }] as const);
    return { dungeon: fromFileData(fields.raw('file'), title), places: new Map(places) };
  });
}
