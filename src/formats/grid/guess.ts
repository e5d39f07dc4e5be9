import { sumBy } from '../../model/numbers.ts';
import { DOOR, FLOOR, isOpenRole, VOID, WALL } from '../../model/tiles.ts';
import { forEachCell, topKinds, type Clue, type Level } from './level.ts';
import { partsOf, type KindMeaning, type Meaning } from './meanings.ts';
import { kindHinted } from './names.ts';

/** Fewer tiles than this in a clump are props that stand on the floor. */
const SMALLEST_WALL = 5;
/** With less floor than this share of the walls, the empty cells are where one walks. */
const LEAST_FLOOR = 0.25;
/** A map that names more than this has named its things one by one. */
const MOST_KINDS = 100;

/** What is settled of a tile before the shape of the map is looked at. */
interface Settled {
  readonly id: string;
  readonly meaning: Meaning | undefined;
  readonly isKnown?: boolean;
}

/** For one kind of tile, the cells where it shows. */
interface Tally {
  cells: number;
  /** Beside the level's edge or an empty cell. */
  onRim: number;
  /** In a large clump of tiles that are not floor. */
  inWalls: number;
}

interface View {
  readonly level: Level;
  readonly top: Int32Array;
}

const isBlank = ({ empty }: Level, clues: readonly Settled[], kind: number): boolean =>
  kind < 0 || kind === empty || clues[kind]!.meaning === VOID;

function isOnRim({ level, top }: View, clues: readonly Settled[], cell: number): boolean {
  const { width } = level;
  const x = cell % width;
  if (x === 0 || x === width - 1 || cell < width || cell >= top.length - width) return true;
  return (
    isBlank(level, clues, top[cell - 1]!) ||
    isBlank(level, clues, top[cell + 1]!) ||
    isBlank(level, clues, top[cell - width]!) ||
    isBlank(level, clues, top[cell + width]!)
  );
}

function tallyClumps({ level, top }: View, isSolid: (kind: number) => boolean, tallies: Tally[]) {
  const seen = new Uint8Array(top.length);
  const clump = new Int32Array(top.length);
  let size = 0;
  const add = (cell: number): void => {
    if (seen[cell] !== 0 || !isSolid(top[cell]!)) return;
    seen[cell] = 1;
    clump[size++] = cell;
  };
  for (let first = 0; first < top.length; first++) {
    size = 0;
    add(first);
    for (let at = 0; at < size; at++) {
      const cell = clump[at]!;
      if (cell % level.width > 0) add(cell - 1);
      if (cell % level.width < level.width - 1) add(cell + 1);
      add(cell - level.width);
      add(cell + level.width);
    }
    if (size >= SMALLEST_WALL)
      for (let at = 0; at < size; at++) tallies[top[clump[at]!]!]!.inWalls++;
  }
}

/** The floor is common, and is not what the level is ringed with. -1 if the file names a floor. */
function likeliestFloor(
  clues: readonly Settled[],
  tallies: readonly Tally[],
  empty?: number,
): number {
  if (clues.some(({ meaning }) => meaning === FLOOR)) return -1;
  const rim = sumBy(tallies, ({ onRim }) => onRim);
  const scores = tallies.map(({ cells, onRim }, kind) =>
    clues[kind]!.meaning || kind === empty ? 0 : cells * (1.001 - onRim / rim),
  );
  const floor = scores.indexOf(scores.reduce((a, b) => Math.max(a, b), 0));
  const { cells = 0, onRim = 0 } = scores[floor] ? tallies[floor]! : {};
  const emptyCells = tallies[empty ?? -1]?.cells ?? 0;
  // Thin lines of tiles on an empty ground are all walls.
  return cells === 0 || (emptyCells > cells && onRim > 0.75 * cells) ? -1 : floor;
}

/** Undercroft's doors stand on a room's outline. Doors that stand within are ways through. */
function innerDoors(views: readonly View[], clues: readonly Settled[]): Set<number> {
  const balance = clues.map(() => 0);
  for (const view of views)
    for (const patch of view.level.patches)
      forEachCell(view.level, patch, (cell, kind) => {
        if (clues[kind]!.meaning === DOOR) balance[kind]! += isOnRim(view, clues, cell) ? 1 : -1;
      });
  return new Set([...balance.keys()].filter((kind) => balance[kind]! < 0));
}

export interface Guess {
  readonly meaning: Meaning;
  readonly isGuess: boolean;
}

function guessByShape(levels: readonly Level[], clues: readonly Settled[]): Guess[] {
  const isSeen = (kind: number): boolean => clues[kind]!.meaning !== 'ignore';
  const views = levels.map((level) => ({ level, top: topKinds(level, isSeen) }));
  const empty = levels[0]?.empty;
  const tallies = clues.map((): Tally => ({ cells: 0, onRim: 0, inWalls: 0 }));
  for (const view of views)
    view.top.forEach((kind, cell) => {
      if (kind < 0) return;
      tallies[kind]!.cells++;
      if (!isBlank(view.level, clues, kind) && isOnRim(view, clues, cell)) tallies[kind]!.onRim++;
    });

  const floor = likeliestFloor(clues, tallies, empty);
  const isSolid = (kind: number): boolean =>
    kind >= 0 && kind !== floor && kind !== empty && (clues[kind]!.meaning ?? WALL) === WALL;
  for (const view of views) tallyClumps(view, isSolid, tallies);
  const meanings = clues.map(({ meaning }, kind): Meaning => {
    const { cells, inWalls } = tallies[kind]!;
    return meaning ?? (2 * inWalls > cells ? WALL : FLOOR);
  });

  const cellsOf = (wanted: Meaning): number =>
    tallies.reduce(
      (sum, { cells }, kind) => sum + (kind !== empty && meanings[kind] === wanted ? cells : 0),
      0,
    );
  if (empty !== undefined && !clues[empty]!.meaning)
    meanings[empty] = cellsOf(FLOOR) >= LEAST_FLOOR * cellsOf(WALL) ? VOID : FLOOR;

  const isGroundOpen = empty !== undefined && meanings[empty] === FLOOR;
  const seen = isGroundOpen
    ? views.map(({ level, top }) => ({ level: { ...level, empty: undefined }, top }))
    : views;
  const ways = innerDoors(seen, clues);
  return meanings.map((meaning, kind) => {
    const { isKnown, id } = clues[kind]!;
    // Our own character for a door is one, wherever it stands.
    if (ways.has(kind) && id !== DOOR) return { meaning: FLOOR, isGuess: true };
    return { meaning, isGuess: !isKnown };
  });
}

/** A meaning for each clue: what the file tells or names, or else what the shape of the map suggests. */
export function guessMeanings(levels: readonly Level[], clues: readonly Clue[]): Guess[] {
  const hinted = clues.map(kindHinted);
  const taken = new Set([...new Set(hinted)].filter(Boolean).slice(0, MOST_KINDS));
  const kinds = hinted.map((kind) => (taken.has(kind) ? kind : undefined));
  const inShape = (kind: KindMeaning): Meaning => (isOpenRole(partsOf(kind).role) ? kind : WALL);
  const settled = clues.map((clue, at) => ({
    ...clue,
    meaning: kinds[at] ? inShape(kinds[at]) : clue.meaning,
  }));
  return guessByShape(levels, settled).map((guess, at) =>
    kinds[at] ? { meaning: kinds[at], isGuess: true } : guess,
  );
}
