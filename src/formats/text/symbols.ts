import { groupBy } from '../../model/lists.ts';
import { FLOOR, isBuiltIn, WALL } from '../../model/tiles.ts';
import type { Hint } from '../grid/evidence.ts';
import { EXTRA_MEANINGS, kindMeaning, type BuiltInMeaning } from '../grid/meanings.ts';
import { clueFromName, propNamedBy, thingRoleOf } from '../grid/names.ts';
import { isEmpty, type Cells } from './cells.ts';

/** As roguelikes and hand-typed maps use them. */
const CUSTOMS: readonly (readonly [BuiltInMeaning, RegExp])[] = [
  ['#', /[XxW|=■\u2500-\u2590▒▓⬛🧱-]/u],
  ['.', /[F·,░⬜]/u],
  ['D', /\+/],
  ['start', /[@S<]/],
  ['exit', />/],
  ['key', /[Kk]/],
  ['$', /[TC*]/],
  ['e', /[EMGgB]/],
];
const DIGIT_CUSTOMS = ['.', '#', '$', 'e', 'D'] as const;
/** Fewer cells than this are things, however they lie. */
const LEAST_TERRAIN = 8;
/** With a smaller share of the cells, spaces are not the floor. */
const LEAST_SPACES = 1 / 3;
/** A file with more characters than this is a picture or a cipher. */
const MOST_KINDS = 100;

const EXTRA_TILES = new Map([...EXTRA_MEANINGS].map(([meaning, { char }]) => [char, meaning]));

export const isOurs = (cell: string): boolean => isBuiltIn(cell) || EXTRA_TILES.has(cell);

export interface Tally {
  cells: number;
  /** Those with the same symbol on their left or above. */
  joined: number;
}

export function talliesOf(grids: readonly Cells[]): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  for (const { rows } of grids)
    rows.forEach((row, y) => {
      for (let x = 0; x < row.length; x++) {
        const cell = row[x]!;
        if (isEmpty(cell)) continue;
        const tally = tallies.get(cell) ?? tallies.set(cell, { cells: 0, joined: 0 }).get(cell)!;
        tally.cells++;
        if (row[x - 1] === cell || rows[y - 1]?.[x] === cell) tally.joined++;
      }
    });
  return tallies;
}

const isTerrain = ({ cells, joined }: Tally): boolean =>
  cells >= LEAST_TERRAIN && joined >= 0.6 * cells;

function customOf(cell: string, tally: Tally): Hint {
  if (isBuiltIn(cell)) return { meaning: cell, isKnown: true };
  if (EXTRA_TILES.has(cell)) return { kind: EXTRA_TILES.get(cell) };
  if ([...cell].length > 1) return clueFromName(cell);
  const meaning = CUSTOMS.find(([, marks]) => marks.test(cell))?.[0];
  // A ring of "*" or "@" is a wall, and not a hoard or a crowd.
  return isTerrain(tally) && meaning !== WALL && meaning !== FLOOR ? {} : { meaning };
}

/** Where "-" and "|" draw the walls, "+" may be their corners, and "#" the corridors between rooms. */
function lineDrawingHints(
  tallies: ReadonlyMap<string, Tally>,
  corner: string,
  hasSpaces: boolean,
): Map<string, Hint> {
  const [across = 0, down = 0, hashes = 0] = [...'-|#'].map((cell) => tallies.get(cell)?.cells);
  const hints = new Map<string, Hint>();
  if (across < 4 || down < 2) return hints;
  if (corner === '+') hints.set('+', { meaning: WALL });
  else if (hasSpaces && tallies.has(FLOOR) && across + down > hashes / 2)
    hints.set('#', { meaning: FLOOR });
  return hints;
}

/** Letters are monsters, by the custom of roguelikes. */
function ownKind(cell: string, tally: Tally, name?: string): Hint {
  if (isTerrain(tally)) return { kind: kindMeaning('solid', name ?? `Terrain ${cell}`) };
  if (name) return { kind: /\p{L}/u.test(name) ? propNamedBy(name) : undefined, evidence: 'name' };
  const isLetter = /\p{L}/u.test(cell);
  return { kind: isLetter ? kindMeaning('enemy', `Enemy ${cell}`) : `prop:Thing ${cell}` };
}

/** Small numbers have customary meanings. Larger ones are places in some tileset. */
function numberHints(symbols: readonly string[]): Map<string, Hint> {
  const numbers = symbols.filter((symbol) => /^\d+$/.test(symbol)).map(Number);
  const areCustomary = numbers.includes(0) && numbers.every((each) => each < DIGIT_CUSTOMS.length);
  return new Map(
    areCustomary ? numbers.map((each) => [String(each), { meaning: DIGIT_CUSTOMS[each] }]) : [],
  );
}

interface Outline {
  /** The first symbol of the first row. */
  readonly corner: string;
  readonly spaceShare: number;
}

/**
 * What each symbol hints at: by the file's legend, by our own use, or by custom. The rest become
 * kinds, but for the commonest, which may be the floor and the wall.
 */
export function hintsFor(
  tallies: ReadonlyMap<string, Tally>,
  legend: ReadonlyMap<string, string>,
  { corner, spaceShare }: Outline,
): Map<string, Hint> {
  const ofNumbers = numberHints([...tallies.keys()]);
  const ofLines = lineDrawingHints(tallies, corner, spaceShare > 0);
  const hints = new Map<string, Hint>();
  for (const [cell, tally] of tallies) {
    const name = legend.get(cell);
    const named = name === undefined ? {} : clueFromName(name);
    const usual = ofNumbers.get(cell) ?? ofLines.get(cell) ?? customOf(cell, tally);
    const isGround = usual.meaning === FLOOR || usual.meaning === WALL;
    if (named.meaning ?? named.kind) hints.set(cell, named);
    else hints.set(cell, name && !isGround ? ownKind(cell, tally, name) : usual);
  }
  const all = [...hints].sort(([a], [b]) => tallies.get(b)!.cells - tallies.get(a)!.cells);
  const isTileNumbers = /^-?\d+$/.test(all[0]?.[0] ?? '') && ofNumbers.size === 0;
  if (isTileNumbers || all.length > MOST_KINDS) return hints;

  const has = (wanted: BuiltInMeaning) => all.some(([, { meaning }]) => meaning === wanted);
  const unknown = all.filter(([cell, { meaning, kind }]) => !meaning && !kind && cell.length <= 2);
  const lacking = Number(!has(FLOOR) && spaceShare <= LEAST_SPACES) + Number(!has(WALL));
  unknown.forEach(([cell], rank) => {
    const tally = tallies.get(cell)!;
    const isGround = rank < lacking && (isTerrain(tally) || all[rank]![0] === cell);
    if (!isGround) hints.set(cell, ownKind(cell, tally));
  });
  // Monsters or treasures that the file tells apart stay apart.
  const customary = all.filter(([, hint]) => hint.evidence === undefined && !hint.kind);
  for (const [role, group] of groupBy(customary, ([, { meaning }]) => thingRoleOf(meaning)))
    for (const [cell, hint] of role && group.length > 1 ? group : []) {
      const name = `${role === 'enemy' ? 'Enemy' : 'Treasure'} ${cell}`;
      if (!hint.isKnown) hints.set(cell, { ...hint, kind: kindMeaning(role!, name) });
    }
  return hints;
}
