import { sumBy, sumOf } from '../../model/numbers.ts';
import { DOOR, FLOOR, isOpenRole, VOID, WALL } from '../../model/tiles.ts';
import type { Evidence } from './evidence.ts';
import { forEachCell, isObject, topKinds, type Clue, type Level } from './level.ts';
import { floorLookalikes, type LookOf } from './look.ts';
import { partsOf, type KindMeaning, type Meaning } from './meanings.ts';
import { kindHinted } from './names.ts';
import { regionsOf } from './regions.ts';

/** Fewer tiles than this in a clump are props that stand on the floor. */
const SMALLEST_WALL = 5;
/** Less floor than this is a niche, which no steps lead to. */
const SMALLEST_ROOM = 6;
/** With less floor than this share of the walls, the empty cells are where one walks. */
const LEAST_FLOOR = 0.25;
/** A map that names more than this has named its things one by one. */
const MOST_KINDS = 100;

/** What is settled of a tile before the layout of the map is looked at. */
interface Settled extends Omit<Clue, 'meaning'> {
  readonly meaning: Meaning | undefined;
}

/** For one kind of tile, the cells where it shows. */
interface Tally {
  cells: number;
  /** Beside the level's edge or an empty cell. */
  onRim: number;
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

/** For each kind, how many of its cells lie in large clumps of the kinds that pass the test. */
function inClumps(views: readonly View[], count: number, isSolid: (kind: number) => boolean) {
  const cells = new Int32Array(count);
  for (const { level, top } of views) {
    const { regions, sizes } = regionsOf(level, (cell) => top[cell]! >= 0 && isSolid(top[cell]!));
    regions.forEach((region, cell) => {
      if (region >= 0 && sizes[region]! >= SMALLEST_WALL) cells[top[cell]!]!++;
    });
  }
  return cells;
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

/** Undercroft's doors stand on a room's outline. These kinds mostly stand within. */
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
  readonly evidence: Evidence;
  /** A door that stands within the level, and not on its outline. */
  readonly isInnerDoor?: boolean;
}

function viewsOf(levels: readonly Level[], clues: readonly Settled[]): View[] {
  const isSeen = (kind: number): boolean => clues[kind]!.meaning !== 'ignore';
  return levels.map((level) => ({ level, top: topKinds(level, isSeen) }));
}

function talliesOf(views: readonly View[], clues: readonly Settled[]): Tally[] {
  const tallies = clues.map((): Tally => ({ cells: 0, onRim: 0 }));
  for (const view of views)
    view.top.forEach((kind, cell) => {
      if (kind < 0) return;
      tallies[kind]!.cells++;
      if (!isBlank(view.level, clues, kind) && isOnRim(view, clues, cell)) tallies[kind]!.onRim++;
    });
  return tallies;
}

/** For each kind, whether it is only ever laid on top of other tiles. */
function overlaysIn(levels: readonly Level[], clues: readonly Settled[]): boolean[] {
  const bears = clues.map(({ meaning }) => meaning !== 'ignore' && meaning !== VOID);
  const isOverlay = clues.map(() => true);
  for (const level of levels) {
    const isCovered = new Uint8Array(level.width * level.height);
    for (const patch of level.patches)
      forEachCell(level, patch, (cell, kind) => {
        if (isCovered[cell] === 0) isOverlay[kind] = false;
        if (bears[kind] && !isObject(patch)) isCovered[cell] = 1;
      });
    if (level.empty !== undefined) isOverlay[level.empty] = false;
  }
  return isOverlay;
}

/** What does not collide is floor, or lies on it. So do unknown overlays, if most are scattered. */
function withDecoration(levels: readonly Level[], clues: readonly Settled[]): Settled[] {
  const isOverlay = overlaysIn(levels, clues);
  const settled = clues.map((clue, kind): Settled => {
    if (clue.meaning || clue.collides !== false) return clue;
    return { ...clue, meaning: isOverlay[kind] ? 'ignore' : FLOOR };
  });
  const isUnknown = (kind: number): boolean => isOverlay[kind]! && !settled[kind]!.meaning;
  if (!settled.some((_, kind) => isUnknown(kind))) return settled;
  const views = viewsOf(levels, settled);
  const cells = talliesOf(views, settled).filter((_, kind) => isUnknown(kind));
  const clumped = sumOf([...inClumps(views, clues.length, isUnknown)]);
  if (2 * clumped >= sumBy(cells, (tally) => tally.cells)) return settled;
  return settled.map((clue, kind) =>
    isUnknown(kind) ? { ...clue, meaning: 'ignore', evidence: 'layout' } : clue,
  );
}

/** The kinds that only ever lie between two floors which nothing else joins: steps and doorways. */
function crossingsIn(views: readonly View[], meanings: readonly Meaning[]): boolean[] {
  const isCrossing = meanings.map((meaning) => meaning === WALL);
  for (const { level, top } of views) {
    const { width } = level;
    const { regions, sizes } = regionsOf(level, (cell) => meanings[top[cell]!] === FLOOR);
    const isRoomy = (cell: number): boolean => (sizes[regions[cell] ?? -1] ?? 0) >= SMALLEST_ROOM;
    const joins = (a: number, b: number) => isRoomy(a) && isRoomy(b) && regions[a] !== regions[b];
    top.forEach((kind, cell) => {
      if (!isCrossing[kind]) return;
      const isInside = cell % width > 0 && cell % width < width - 1;
      isCrossing[kind] =
        joins(cell - width, cell + width) || (isInside && joins(cell - 1, cell + 1));
    });
  }
  return isCrossing;
}

function guessByLayout(levels: readonly Level[], clues: readonly Settled[], lookOf: LookOf) {
  const views = viewsOf(levels, clues);
  const empty = levels[0]?.empty;
  const tallies = talliesOf(views, clues);
  const floor = likeliestFloor(clues, tallies, empty);
  const meaningsWith = (floors: readonly number[]): Meaning[] => {
    const isSolid = clues.map(
      ({ meaning = WALL }, kind) => meaning === WALL && kind !== empty && !floors.includes(kind),
    );
    const inWalls = inClumps(views, clues.length, (kind) => isSolid[kind]!);
    return clues.map(
      ({ meaning }, kind) => meaning ?? (2 * inWalls[kind]! > tallies[kind]!.cells ? WALL : FLOOR),
    );
  };
  const tiles = clues.map(({ sprite }, kind) => ({ kind, sprite, ...tallies[kind]! }));
  const byPlace = meaningsWith([floor]);
  const doubtful = tiles.filter(({ kind }) => !clues[kind]!.meaning && byPlace[kind] === WALL);
  const alike = floor < 0 ? [] : floorLookalikes(tiles[floor]!, doubtful, lookOf);
  const meanings = alike.length > 0 ? meaningsWith([floor, ...alike]) : byPlace;
  const isCrossing = doubtful.length > 0 ? crossingsIn(views, meanings) : [];
  for (const { kind } of doubtful) if (isCrossing[kind]) meanings[kind] = FLOOR;

  const cellsOf = (wanted: Meaning): number =>
    sumBy(tiles, ({ kind, cells }) => (kind !== empty && meanings[kind] === wanted ? cells : 0));
  // Walls that are objects have no cells here.
  const wallCells = Math.max(cellsOf(WALL), Number(meanings.includes(WALL)));
  if (empty !== undefined && !clues[empty]!.meaning)
    meanings[empty] = cellsOf(FLOOR) >= LEAST_FLOOR * wallCells ? VOID : FLOOR;

  const isGroundOpen = empty !== undefined && meanings[empty] === FLOOR;
  const seen = isGroundOpen
    ? views.map(({ level, top }) => ({ level: { ...level, empty: undefined }, top }))
    : views;
  const inner = innerDoors(seen, clues);
  return clues.map(({ id, meaning, isKnown, evidence = 'symbol' }, kind): Guess => {
    // Our own character for a door is one, wherever it stands.
    const isInnerDoor = inner.has(kind) && id !== DOOR;
    return {
      meaning: meanings[kind]!,
      isGuess: !isKnown || isInnerDoor,
      evidence: meaning ? evidence : alike.includes(kind) ? 'look' : 'layout',
      isInnerDoor,
    };
  });
}

/** A meaning for each clue: what the file tells or names, or else what the layout and the art suggest. */
export function guessMeanings(
  levels: readonly Level[],
  clues: readonly Clue[],
  lookOf: LookOf,
): Guess[] {
  const hinted = clues.map(kindHinted);
  const taken = new Set([...new Set(hinted)].filter(Boolean).slice(0, MOST_KINDS));
  const kinds = hinted.map((kind) => (taken.has(kind) ? kind : undefined));
  const inShape = (kind: KindMeaning): Meaning => (isOpenRole(partsOf(kind).role) ? kind : WALL);
  const settled = clues.map((clue, at) => ({
    ...clue,
    meaning: kinds[at] ? inShape(kinds[at]) : clue.meaning,
  }));
  return guessByLayout(levels, withDecoration(levels, settled), lookOf).map((guess, at) =>
    kinds[at] ? { ...guess, meaning: kinds[at], isGuess: true } : guess,
  );
}
