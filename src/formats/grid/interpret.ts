import type { Point } from '../../model/grid.ts';
import { isOpenRole, FLOOR, VOID } from '../../model/tiles.ts';
import type { Reading } from '../source.ts';
import type { Evidence } from './evidence.ts';
import { guessMeanings, type Guess } from './guess.ts';
import { kindsFor, type ImportedKinds } from './kinds.ts';
import { checkCoverage, isObject, kindAt, NOTHING } from './level.ts';
import type { Clue, Legend, Level, Origin } from './level.ts';
import { looksIn } from './look.ts';
import { assignedTo, type MarkerMeaning } from './meanings.ts';
import { paintLevel, type Brush, type Marker, type PaintedLevel } from './paint.ts';

/** One of the map's kinds of tile or object, with what it is taken for and why. */
export interface InterpretedTile extends Omit<Clue, 'meaning' | 'evidence'>, Brush {}

export interface InterpretedLevel extends PaintedLevel {
  /** How many starts and exits gave way to ones with a better claim. */
  readonly outranked: number;
}

/** What every cell of a file's levels means, before they are cut into rooms. */
export interface Interpretation {
  /** By the kinds that the patches hold. */
  readonly tiles: readonly InterpretedTile[];
  readonly kinds: ImportedKinds;
  readonly levels: readonly InterpretedLevel[];
}

/** Of several starts or exits, only those with the best claim stay: objects beat art, and stairs come last. */
function withBestMarkers(levels: readonly PaintedLevel[], tiles: readonly InterpretedTile[]) {
  const all = levels.flatMap(({ markers }) => markers);
  const claimOf = ({ kind, patch }: Marker): number => {
    const { evidence, isStairs } = tiles[kind]!;
    if (evidence === 'choice') return 8;
    return (isObject(patch) ? 4 : 0) + (isStairs ? 0 : 2) + (evidence === 'layer-name' ? 0 : 1);
  };
  const bestOf = (wanted: MarkerMeaning): number =>
    all.reduce((best, each) => Math.max(best, each.meaning === wanted ? claimOf(each) : -1), -1);
  const best = { start: bestOf('start'), exit: bestOf('exit') };
  const settle = (marker: Marker): Marker[] => {
    if (marker.meaning === 'key' || claimOf(marker) === best[marker.meaning]) return [marker];
    // Where the player starts elsewhere and nothing is the exit, stairs that go up lead on.
    const leadsOn = best.exit < 0 && tiles[marker.kind]!.isStairs;
    return leadsOn ? [{ ...marker, meaning: 'exit' }] : [];
  };
  return levels.map((level): InterpretedLevel => {
    const markers = level.markers.flatMap(settle);
    return { ...level, markers, outranked: level.markers.length - markers.length };
  });
}

/** A tile that lay only outside the walls is void, and no floor. */
function withOutsideAsVoid(tiles: readonly InterpretedTile[], levels: readonly PaintedLevel[]) {
  if (levels.every(({ outside }) => outside === 0)) return tiles;
  const [inside, outside] = [new Set<number>(), new Set<number>()];
  for (const { level, rows, terrainPatches } of levels)
    terrainPatches.forEach((index, cell) => {
      if (index === NOTHING) return;
      const isVoid = rows[Math.floor(cell / level.width)]![cell % level.width] === VOID;
      (isVoid ? outside : inside).add(kindAt(level, level.patches[index]!, cell));
    });
  return tiles.map((each, kind): InterpretedTile =>
    outside.has(kind) && !inside.has(kind) ? { ...each, meaning: VOID, tile: VOID } : each,
  );
}

/** Gives every tile and object its meaning: the designer's, or else the one with the best evidence, which `revise` may change. */
export function interpret(
  levels: readonly Level[],
  { clues }: Legend,
  { mapping, folder }: Pick<Reading, 'mapping' | 'folder'>,
  revise: (guess: Guess, kind: number) => Guess = (guess) => guess,
): Interpretation {
  checkCoverage(levels);
  const guesses = guessMeanings(levels, clues, looksIn(folder));
  const meant = clues.map((clue, kind) => {
    const meaning = assignedTo(clue, mapping);
    const chosen = meaning && { meaning, isGuess: false, evidence: 'choice' as const };
    return { isInnerDoor: false, ...clue, ...(chosen ?? revise(guesses[kind]!, kind)) };
  });
  const kinds = kindsFor(meant);
  // A room has doors only on its outline, so one within a level stays a way through.
  const tiles = meant.map((each) => ({
    ...each,
    tile: each.isInnerDoor ? FLOOR : kinds.tileOf(each.meaning),
  }));
  const painted = levels.map((level) => paintLevel(level, tiles, kinds.kit));
  return {
    tiles: withOutsideAsVoid(tiles, painted),
    kinds,
    levels: withBestMarkers(painted, tiles),
  };
}

/** The kind of tile or object that gave a cell its meaning, and its layer and object in the file. */
export interface Cause {
  readonly tile: InterpretedTile;
  readonly origin: Origin | undefined;
}

/** Undefined for a cell that nothing covers. With `terrainPatches`, it tells of what lies under a thing. */
export function causeAt(
  { tiles }: Interpretation,
  painted: PaintedLevel,
  { x, y }: Point,
  of: 'patches' | 'terrainPatches' = 'patches',
): Cause | undefined {
  const { level } = painted;
  const cell = y * level.width + x;
  const patch = level.patches[painted[of][cell]!];
  return patch && { tile: tiles[kindAt(level, patch, cell)]!, origin: patch.origin };
}

/** One way in which a level holds cells that block the way. */
export interface WallForm {
  readonly evidence: Evidence;
  readonly layer: number | undefined;
  readonly cells: number;
}

/** The forms of a level's walls, the commonest first. */
export function wallFormsOf(whole: Interpretation, painted: PaintedLevel): WallForm[] {
  const forms = new Map<string, WallForm>();
  painted.rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) {
      const isWall = row[x] !== VOID && !isOpenRole(whole.kinds.kit.roleOf(row[x]!));
      const cause = isWall && causeAt(whole, painted, { x, y });
      if (!cause) continue;
      const [{ evidence }, layer] = [cause.tile, cause.origin?.layer];
      const key = `${evidence} ${layer}`;
      forms.set(key, { evidence, layer, cells: (forms.get(key)?.cells ?? 0) + 1 });
    }
  });
  return [...forms.values()].sort((a, b) => b.cells - a.cells);
}
